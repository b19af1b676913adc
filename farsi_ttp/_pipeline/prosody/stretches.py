"""Divide a decided line at its pauses: into sentences, and into stretches of words."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from farsi_ttp._language.reading import Reading
from farsi_ttp._pipeline.segment.tokens import LONG, SHORT

if TYPE_CHECKING:
    from farsi_ttp._pipeline.engine import Line

OPENING_MARKS = ("(", "[", "{", "«", "“", "‹")
QUESTION_MARKS, EXCLAMATION_MARKS = frozenset("؟?⁉"), frozenset("!‼")


class Word(NamedTuple):
    at: int  # its index among the line's tokens
    letters: str
    reading: Reading
    ezafe: bool


class Stretch(NamedTuple):
    """The words between two pauses."""

    places: list[int]
    marks: str  # those of the pause that ends it
    is_last: bool  # of its sentence


def words_at(line: "Line", places: range | list[int]) -> list[Word]:
    return [
        Word(at, entry.word, reading, line.ezafes[at])
        for at in places
        if (reading := line.readings[at]) and (entry := line.entries[at])
    ]


def stretches(line: "Line") -> list[Stretch]:
    """Return a line's stretches. Quotes, hyphens and skipped symbols do not end one."""
    found: list[Stretch] = []
    places: list[int] = []
    start = 0
    for at in [at for at, reading in enumerate(line.readings) if reading is None]:
        places += range(start, at)
        start, token = at + 1, line.tokens[at]
        if token.kind not in (SHORT, LONG):
            continue
        if places:
            found.append(Stretch(places, token.text, token.kind == LONG))
            places = []
        elif found:
            before, marks, is_last = found[-1]
            marks += token.text * (token.text not in marks)
            found[-1] = Stretch(before, marks, is_last or token.kind == LONG)
    places += range(start, len(line.tokens))
    if places:
        found.append(Stretch(places, "", True))
    elif found and not found[-1].is_last:
        found[-1] = found[-1]._replace(is_last=True)
    return found


def by_sentence(found: list[Stretch]) -> Iterator[list[Stretch]]:
    start = 0
    for end, stretch in enumerate(found, 1):
        if stretch.is_last:
            yield found[start:end]
            start = end
