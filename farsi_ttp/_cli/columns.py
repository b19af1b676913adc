"""Take the text from one column of a table, such as LJSpeech's `metadata.csv`."""

from argparse import ArgumentParser, Namespace
from typing import NamedTuple

from farsi_ttp._base.errors import InputError

from .streams import positive


class Column(NamedTuple):
    """Where the text stands in each line. Quotes have no special meaning."""

    number: int  # from 1; 0 is the whole line
    delimiter: str
    header: bool

    def has_text(self, line: str, line_number: int) -> bool:
        """Say whether a line is neither empty nor the header."""
        return bool(line.strip()) and not (self.header and line_number == 1)

    def text(self, line: str, line_number: int) -> str:
        """Return a line's text, which is empty for the header."""
        if not self.has_text(line, line_number):
            return ""
        if not self.number:
            return line
        cells = line.split(self.delimiter)
        if len(cells) < self.number:
            raise InputError(
                f"line {line_number} has no column {self.number}: "
                f"{self.delimiter!r} splits it into {len(cells)} (see --delimiter)"
            )
        return cells[self.number - 1]


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--column", type=positive, metavar="N", help="the column that holds the text, from 1")
    add("--delimiter", metavar="D", help="between columns (default: | in a .csv file, else a tab)")
    add("--header", action="store_true", help="the first line is a header")


def chosen(options: Namespace) -> Column:
    """Return the column that the options name."""
    if options.delimiter is not None and not options.column:
        raise InputError("--delimiter needs --column")
    usual = "|" if str(options.input).lower().endswith(".csv") else "\t"
    delimiter = (options.delimiter or usual).replace("\\t", "\t")
    return Column(options.column or 0, delimiter, options.header)
