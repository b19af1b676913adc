"""The pronouncing stage: the compiled grammar turns a reading into stressed syllables."""

from .words import describe, pronounce, symbols

__all__ = ["describe", "pronounce", "symbols"]
