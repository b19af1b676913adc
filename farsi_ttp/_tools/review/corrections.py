"""Work out what a table's corrections make of the lexicon and the text. Nothing is written here."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from farsi_ttp._base.errors import InputError
from farsi_ttp._language.lexicon.rows import is_latin
from farsi_ttp._language.lexicon.user import parse_row, user_rows
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._pipeline.segment.overrides import given_words

from .doubts import Scope
from .lexicon_file import with_words
from .marking import marked
from .table import Correction, checksum


class Applied(NamedTuple):
    lexicon: list[str]  # the lines of the file
    texts: dict[int, str]  # the lines that have changed, by number
    report: list[str]


@contextmanager
def _naming(correction: Correction) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"row {correction.row} of the table: {error}") from None


def _word_reading(one: Correction) -> str:
    """A word's row has no ezafe, though the reading of one of its places may."""
    if not one.may_hold_ezafe or is_latin(one.word) or not one.reading.isascii():
        return one.reading
    words = given_words(one.word, one.reading, 0, 0)
    return "".join(word.given.sounds for word in words if word.given)


def apply(
    corrections: Sequence[Correction], texts: Mapping[int, str], lexicon: list[str], name: str
) -> Applied:
    """Put whole words into the lines of the lexicon `name`, and single places into the text."""
    readings: dict[str, str] = {}
    for one in (one for one in corrections if one.scope is Scope.WORD):
        with _naming(one):
            reading = _word_reading(one)
            parse_row([one.word, reading])
            if readings.setdefault(one.word, reading) != reading:
                raise InputError(f"{one.word} has already been given as {readings[one.word]}")
    lines = with_words(lexicon, readings, name) if readings else lexicon
    report = [f"{name}: {word} is {reading}" for word, reading in readings.items()]
    engine = Engine([row for _, row in user_rows(lines, name)])
    changed: dict[int, str] = {}
    places = [one for one in corrections if one.scope is Scope.PLACE]
    last = None
    for one in sorted(places, key=lambda one: (one.line, -one.start)):  # so that offsets hold
        line = changed.get(one.line, texts.get(one.line, ""))
        with _naming(one):
            if last == (one.line, one.start):
                raise InputError("another row corrects the same place")
            if checksum(typed := line[one.start : one.end]) != one.checksum:
                raise InputError(f"line {one.line} is not the one that the table was made from")
            new = marked(engine, line, one.start, one.end, one.reading)
        changed[one.line], last = line[: one.start] + new + line[one.end :], (one.line, one.start)
        report.append(f"line {one.line}: {typed} is now {new}")
    return Applied(lines, changed, report)
