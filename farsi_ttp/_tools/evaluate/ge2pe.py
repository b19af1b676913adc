"""Read the transcribed sentences of the GE2PE repository, in both of its notations."""

import csv
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from farsi_ttp._base.errors import InputError

EZAFE_MARK, HOMOGRAPH_MARK = "1", "2"  # each follows its word

# Into our ASCII. The two notations give `a` and `/` opposite meanings.
FARSDAT = str.maketrans(
    {"/": "A", "]": "?", ".": "S", "'": "C", ",": "j", "[": "Z", "-": None, "\\": None}
)
_TEST_SETS = str.maketrans({"a": "A", "/": "a", "@": "?", "$": "S", "c": "C", ";": "Z"})
_TEXT, _PHONEMES, _LABELS = "Grapheme", "Phoneme", "Labels"
# Neither IPA nor our ASCII has these.
_TELLTALE = re.compile(r"[@$]|[a-z/][12]|[a-z]/[a-z]|\][aeiou/]")


class Transcription(NamedTuple):
    line: int
    text: str
    phonemes: str  # our ASCII, with the two marks
    labels: str  # one for each token of the text, in a file that has the column


def _rows(lines: Sequence[str], name: str) -> Iterator[tuple[int, dict[str, str]]]:
    table = csv.DictReader((f"{line}\n" for line in lines), restval="")
    try:
        for row in table:
            yield table.line_num, row
    except csv.Error as error:
        raise InputError(f"{name}, line {table.line_num}: {error}") from None


def _has_columns(lines: Sequence[str]) -> bool:
    heading = "".join(lines[:1]).replace('"', "").split(",")
    return _TEXT in heading and _PHONEMES in heading


def is_ge2pe(lines: Sequence[str], name: str) -> bool:
    """Tell these files from a user's own CSV that happens to have the same heading."""
    return _has_columns(lines) and any(
        _TELLTALE.search(row[_PHONEMES]) for _, row in _rows(lines, name)
    )


def read_ge2pe(lines: Sequence[str], name: str) -> list[Transcription]:
    """Return the rows, or raise InputError with the line of a bad one."""
    if not _has_columns(lines):
        raise InputError(f"{name} needs the columns {_TEXT} and {_PHONEMES}")
    rows = list(_rows(lines, name))
    for number, row in rows:
        if not (row[_TEXT].strip() and re.search("[a-z/]", row[_PHONEMES])):
            raise InputError(f"{name}, line {number}: expected text, a comma and phonemes")
    sounds = "".join(row[_PHONEMES] for _, row in rows)
    # Each has its own glottal stop. Failing that, only FarsDat numbers its rows.
    is_farsdat = "@" not in sounds and ("]" in sounds or lines[0].startswith(","))
    notation = FARSDAT if is_farsdat else _TEST_SETS
    return [
        Transcription(
            number,
            " ".join(row[_TEXT].replace("|", "،").split()),  # a bar marks a pause
            row[_PHONEMES].translate(notation),
            row.get(_LABELS, ""),
        )
        for number, row in rows
    ]
