"""Find the meter of classical verse."""

from .scanner import scan_lines
from .scansion import Scansion

__all__ = ["Scansion", "scan_lines"]
