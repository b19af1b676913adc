"""Our own model-labelled sentences, in `training/data`."""

import re
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from lexicon.sources import read_lines

FOLDER = Path(__file__).parent / "data"
_HELD_OUT_EVERY = 10
_PLACE = re.compile(r"(.+):(\d+)\.?(\d*)")


class Sense(NamedTuple):
    """One reading of a homograph."""

    spelling: str
    phonemes: str
    cues: str
    sentences: list[str]


class Occurrence(NamedTuple):
    """The reading of a word's nth occurrence on a line of a public text. Both count from 1."""

    letters: str
    phonemes: str
    text: str
    line: int
    nth: int


def _rows(pattern: str) -> Iterator[list[str]]:
    for path in sorted(FOLDER.glob(pattern)):
        yield from (line.fields for line in read_lines(path))


def senses(pattern: str = "homographs*.tsv") -> Iterator[Sense]:
    for spelling, phonemes, cues, sentences in _rows(pattern):
        yield Sense(spelling, phonemes, cues, sentences.split("|"))


def marked(held_out: bool = False) -> list[str]:
    """Return the sentences in which every ezafe is marked: to train on, or those held out."""
    written = [
        sentence
        for (sentence,) in _rows("ezafe-*.txt")
        if (zlib.crc32(sentence.encode()) % _HELD_OUT_EVERY == 0) == held_out
    ]
    if held_out:
        return written
    return written + [one for sense in senses("homographs-marked.tsv") for one in sense.sentences]


def conjunctions() -> list[str]:
    """Return the sentences in which a damma marks each و that is read -o."""
    return [sentence for (sentence,) in _rows("conjunctions.txt")]


def occurrences() -> Iterator[Occurrence]:
    """Yield the homographs of the public texts that we have labelled."""
    for letters, phonemes, places in _rows("occurrences.tsv"):
        for place in places.split():
            text, line, nth = _PLACE.findall(place)[0]
            yield Occurrence(letters, phonemes, text, int(line), int(nth or 1))
