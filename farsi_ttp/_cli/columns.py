"""Take the text from one column of a table: a CSV file, or LJSpeech's `metadata.csv`."""

import csv
import io
import re
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from farsi_ttp._base.errors import InputError
from farsi_ttp._base.files import LONGEST_LINE

from .streams import input_batches, positive

_QUOTING = (",", ";")  # with any other delimiter, a quote is plain text
_QUOTED_CELL = re.compile(r'(?<![^,;\n]) *"(?:[^"]|"")*"(?![^,;\n])')
_EXCEL_HINT = re.compile("sep=(.)")
_SAMPLE_LINES = 20


def _parsed(row: str, delimiter: str) -> list[str]:
    return next(csv.reader([row], delimiter=delimiter, skipinitialspace=True, strict=True))


class Column(NamedTuple):
    """Where the text stands in each row."""

    number: int = 0  # from 1; 0 is the whole line
    delimiter: str = "\t"
    head: int = 0  # the number of lines at the top that hold no text
    width: int = 0  # the number of cells in the first row of a CSV file

    def has_text(self, row: str, line_number: int) -> bool:
        """Say whether a row is neither empty nor the header."""
        return bool(row.strip()) and line_number > self.head

    def cells(self, row: str, line_number: int) -> list[str]:
        if self.delimiter not in _QUOTING:
            return row.split(self.delimiter)
        try:
            return _parsed(row, self.delimiter)
        except csv.Error as error:
            raise InputError(f"line {line_number}: a quote is out of place ({error})") from None

    def text(self, row: str, line_number: int) -> str:
        """Return a row's text, which is empty for the header."""
        if not self.has_text(row, line_number):
            return ""
        if not self.number:
            return row
        cells = self.cells(row, line_number)
        if len(cells) < self.number:
            raise InputError(
                f"line {line_number} has no column {self.number}: "
                f"{self.delimiter!r} splits it into {len(cells)} (see --delimiter)"
            )
        if self.width and any(cells[self.width :]):
            raise InputError(
                f"line {line_number} has {len(cells)} cells, and the first row {self.width}: "
                f"put quotes around a cell that holds {self.delimiter!r}"
            )
        return cells[self.number - 1]

    def replaced(self, row: str, line_number: int, said: str) -> str:
        """Return a row with the output in place of its text."""
        if not self.has_text(row, line_number):
            return row
        if self.delimiter == "|":  # the short pause would split the cell
            said = said.replace("||", ".").replace("|", ",")
        cells = self.cells(row, line_number)
        cells[self.number - 1] = said
        if self.delimiter in _QUOTING:
            written = io.StringIO()
            csv.writer(written, delimiter=self.delimiter, lineterminator="\n").writerow(cells)
            return written.getvalue().removesuffix("\n")
        if self.delimiter in said:
            raise InputError(
                f"line {line_number}: the output holds the delimiter {self.delimiter!r}"
            )
        return self.delimiter.join(cells)


def _number_or_name(text: str) -> int | str:
    return positive(text) if re.fullmatch(r"-?\d*", text) else text


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "--column", type=_number_or_name, metavar="N",
        help="the column that holds the text: its number from 1, or its name in the header",
    )  # fmt: skip
    add("--delimiter", metavar="D", help="between columns (default: a .csv file's own, else a tab)")
    add("--header", action="store_true", help="the first line is a header")


def _csv_delimiter(lines: list[str]) -> str:
    """Take the mark that parts every row alike. A semicolon is seldom text, and a comma often."""
    rows = _QUOTED_CELL.sub("", "\n".join(lines[:_SAMPLE_LINES])).split("\n")
    rows = [row for row in rows if row.strip()]
    if not rows or "|" in rows[0]:
        return "|"
    found = [mark for mark in "\t;," if mark in rows[0]]
    even = (mark for mark in found if len({row.count(mark) for row in rows}) == 1)
    return next(even, max(found, key=rows[0].count, default="|"))


def _ends_in_quotes(line: str, delimiter: str) -> bool:
    try:
        _parsed(line, delimiter)
    except csv.Error as error:
        return "end of data" in str(error)
    return False


def _rows(batches: Iterable[list[str]], delimiter: str) -> Iterator[list[str]]:
    """Join the lines of each row that has a line break inside quotes."""
    pending: list[str] = []
    for lines in batches:
        complete = []
        for line in lines:
            is_open = _ends_in_quotes('"' * bool(pending) + line, delimiter)
            pending.append(line)
            if not is_open:
                complete.append("\n".join(pending))
                pending = []
        if complete:
            yield complete
    if pending:
        yield ["\n".join(pending)]


def _named(name: str, header: list[str]) -> int:
    names = [cell.strip().casefold() for cell in header]
    if names.count(name.strip().casefold()) != 1:
        raise InputError(f"the header needs one column {name!r}, and has: {', '.join(header)}")
    return names.index(name.strip().casefold()) + 1


def open_table(options: Namespace) -> tuple[Column, Iterator[list[str]]]:
    """Return the column that the options name, and the input's rows in batches."""
    batches = input_batches(options)
    if not options.column:
        if options.delimiter is not None:
            raise InputError("--delimiter needs --column")
        return Column(head=options.header), batches
    first = next(batches, [])
    hint = _EXCEL_HINT.fullmatch(first[0].strip()) if first else None
    is_csv = str(options.input).lower().endswith(".csv")
    usual = hint[1] if hint else _csv_delimiter(first) if is_csv else "\t"
    column = Column(delimiter=(options.delimiter or usual).replace("\\t", "\t"), head=bool(hint))
    if column.delimiter in _QUOTING:
        csv.field_size_limit(LONGEST_LINE)
        batches = _rows(chain([first], batches), column.delimiter)
        first = next(batches, [])
    numbered = enumerate(first, 1)
    top, row = next(((n, row) for n, row in numbered if column.has_text(row, n)), (1, ""))
    cells = column.cells(row, top) if row else []
    has_header = options.header or isinstance(options.column, str)
    column = column._replace(
        number=_named(options.column, cells) if isinstance(options.column, str) else options.column,
        head=top if has_header else column.head,
        width=len(cells) if column.delimiter in _QUOTING else 0,
    )
    return column, chain([first], batches)
