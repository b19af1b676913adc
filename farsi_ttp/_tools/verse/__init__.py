"""Find the meter of classical verse, and read a line in it."""

from .recital import recited
from .scanner import scan_lines
from .scansion import Scansion

__all__ = ["Scansion", "recited", "scan_lines"]
