"""The first stage: one form for each letter, digit and space, with offsets into the raw line."""

from .cleaning import Cleaned, normalise

__all__ = ["Cleaned", "normalise"]
