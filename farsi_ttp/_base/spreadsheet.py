"""Rows of a table that a person will open in a spreadsheet."""

from collections.abc import Iterable

_STARTS_FORMULA = ("=", "+", "-", "@")
_BREAKS = str.maketrans("\t\r\n", "   ")


def guarded(cell: str) -> str:
    """Put an apostrophe before a cell that would be run as a formula, quoted or not."""
    return "'" + cell if cell.lstrip().lstrip('"').startswith(_STARTS_FORMULA) else cell


def spreadsheet_row(cells: Iterable[object]) -> str:
    """Join guarded cells with tabs. A tab or a line break inside a cell becomes a space."""
    return "\t".join(guarded(str(cell).translate(_BREAKS)) for cell in cells)
