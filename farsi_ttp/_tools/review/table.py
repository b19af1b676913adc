"""The review table: write the doubts for a spreadsheet, and read back what was corrected."""

import csv
import re
import zlib
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from farsi_ttp._base.errors import InputError
from farsi_ttp._base.spreadsheet import guarded, spreadsheet_row

from .doubts import Doubt, Scope

_COLUMNS = ("line", "word", "context", "reading", "alternatives", "confidence", "count",
            "correction", "scope", "key")  # fmt: skip
_NEEDED = {"line", "word", "reading", "alternatives", "correction", "scope", "key"}
_KEY = re.compile(r"(word|place):(\d+)-(\d+):(\w{8}):(.+)")
_NUMBERED = re.compile(r"(?:^|  )\d+\) ")


class Correction(NamedTuple):
    """A row that somebody has corrected."""

    row: int  # of the table
    scope: Scope
    line: int
    start: int
    end: int
    checksum: str  # of what was typed there
    word: str
    reading: str
    may_hold_ezafe: bool


def checksum(typed: str) -> str:
    return f"{zlib.crc32(typed.encode()):08x}"


def table_rows(doubts: Iterable[Doubt]) -> Iterator[str]:
    """Yield the table. The key finds each place again, however the rows are sorted or cut."""
    yield "\t".join(_COLUMNS)
    for one in doubts:
        others = "  ".join(f"{n}) {other}" for n, other in enumerate(one.alternatives, 1))
        key = f"{one.scope.value}:{one.start}-{one.end}:{checksum(one.typed)}:{one.reading}"
        context = one.context.replace('"', "”")  # a lone quote would swallow the next rows
        yield spreadsheet_row((
            one.line, one.word, context, one.reading, others, f"{one.confidence:.2f}", one.count,
            "", one.scope.value, key,
        ))  # fmt: skip


def _unguarded(cell: str) -> str:
    return cell[1:] if guarded(cell[1:]) == cell else cell


def _correction(number: int, cells: dict[str, str]) -> Correction | None:
    key = _KEY.fullmatch(cells["key"])
    if not key or not cells["line"].isdecimal():
        raise InputError("its line or its key has been changed")
    # Whoever types over the reading means that as a correction too.
    reading = cells["correction"] or cells["reading"] * (cells["reading"] != key[5])
    if not reading:
        return None
    if reading.isdecimal():
        others = _NUMBERED.split(cells["alternatives"])[1:]
        if not 1 <= int(reading) <= len(others):
            raise InputError(f"there is no alternative {reading}")
        reading = others[int(reading) - 1]
    scope = cells["scope"].lower() or key[1]
    if scope not in tuple(Scope):
        raise InputError(f"the scope is word or place, not {scope!r}")
    return Correction(
        number, Scope(scope), int(cells["line"]), int(key[2]), int(key[3]), key[4],
        _unguarded(cells["word"]), reading, key[1] == Scope.PLACE,
    )  # fmt: skip


def read_corrections(lines: Iterable[str], name: str) -> list[Correction]:
    """Return the corrected rows of a table, as a spreadsheet may have saved it."""
    rows = [f"{line}\n" for line in lines]
    delimiter = max("\t,;", key=lambda mark: sum(row.count(f"{mark}key") for row in rows[:5]))
    reader = csv.reader(rows, delimiter=delimiter)
    header: list[str] = []
    found = []
    try:
        for row in reader:
            cells = [cell.strip() for cell in row]
            if not header:
                names = [cell.lower() for cell in cells]
                header = names if set(names) >= _NEEDED else []
            elif any(cells):
                named = dict.fromkeys(header, "") | dict(zip(header, cells, strict=False))
                found.append(_correction(reader.line_num, named))
    except (InputError, csv.Error) as error:
        raise InputError(f"{name}, row {reader.line_num}: {error}") from None
    if not header:
        raise InputError(f"{name} is no review table: it needs {', '.join(sorted(_NEEDED))}")
    return list(filter(None, found))
