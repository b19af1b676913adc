"""Our own model-labelled examples, in `training/data`."""

import random
import re
import zlib
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from corpora import readers
from farsi_ttp._base.letters import DAMMA, HAMZA_ABOVE, KASRA, letters_of, unmarked
from farsi_ttp._pipeline.segment.tokens import tokenise
from farsi_ttp._pipeline.sentences import Sentences

from .labels import Label, Sample

FOLDER = Path(__file__).parent / "data"
_HELD_OUT_EVERY = 10
_PLACE = re.compile(r"(.+):(\d+)\.?(\d*)")
_MARKED_WORD = re.compile(r"((?:\w|[\u064b-\u0654\u200c])+)([+=]?)(?:\{([^}]*)\})?([+=\u0650]?)")
_REAL_WORD = re.compile(r"(\d+)(\+?)(/*)(?:=(\S+))?")
# In place of a real word's sounds: none of the readings shown was right, or none was chosen.
WRONG, UNTOLD = "?", "*"


class Real(NamedTuple):
    """A labelled sentence of the public texts."""

    genre: str
    sample: Sample


def rows(pattern: str) -> Iterator[list[str]]:
    for path in sorted(FOLDER.glob(pattern)):
        lines = path.read_text("utf-8").splitlines()
        yield from (line.split("\t") for line in lines if line and not line.startswith("#"))


@cache
def text_lines(data: Path, name: str) -> list[str]:
    return readers.lines(data / "text" / f"{name}.txt")


def sentences(line: str) -> list[str]:
    cutter = Sentences(tokenise)
    return [text.strip() for text in cutter.feed(line) + cutter.finish() if text.strip()]


def checksum(text: str) -> str:
    return f"{zlib.crc32(text.encode()):08x}"


def real(data: Path, part: str) -> Iterator[Real]:
    """Yield the sentences of `real-PART.tsv`, with their text fetched from the data folder."""
    for name, line, start, end, check, genre, words in rows(f"real-{part}.tsv"):
        text = text_lines(data, name)[int(line) - 1][int(start) : int(end)]
        if checksum(text) != check:
            raise ValueError(f"line {line} of {name}.txt is not the text that was labelled")
        labels = {
            int(at): Label(bool(ezafe), sounds, boundary=len(slashes), is_ordinary=not sounds)
            for at, ezafe, slashes, sounds in _REAL_WORD.findall(words)
        }
        yield Real(genre, Sample(text, labels, Label(False, boundary=0, is_ordinary=True)))


def twice_labelled(data: Path) -> Iterator[tuple[Real, Sample]]:
    """Yield each held-out sentence with the first labeller's labels, and with the second's."""
    again = {one.sample.text: one.sample for one in real(data, "held-out-again")}
    for one in real(data, "held-out"):
        if one.sample.text in again:
            yield one, again[one.sample.text]


def agreed(data: Path) -> list[Real]:
    """Return the held-out sentences, with only the labels that both labellers gave."""
    found = []
    for (genre, first), second in twice_labelled(data):
        labels = {}
        for end in first.labels.keys() | second.labels.keys():
            a, b = (one.labels.get(end, one.rest) for one in (first, second))
            labels[end] = Label(
                a.ezafe if a.ezafe == b.ezafe else None, a.sounds * (a.sounds == b.sounds)
            )
        found.append(Real(genre, first._replace(labels=labels)))
    return found


def parse_marked(line: str, marks_and: bool = False) -> Sample:
    """Read a written sentence, in which every ezafe is marked.

    A word may be followed by + or = for a stressed or an unstressed final ی, or by {its phonemes}.
    With `marks_and`, a damma marks each و that is -o.
    """
    text, labels, at = "", {}, 0
    for match in _MARKED_WORD.finditer(line):
        word, stress, phonemes, late = match.groups("")
        text += line[at : match.start()] + unmarked(word)
        at, marks = match.end(), stress + late
        labels[len(text)] = Label(
            ezafe=word.rstrip("\u0651").endswith((KASRA, HAMZA_ABOVE)) or KASRA in marks,
            sounds=("o" if DAMMA in word else "va") if marks_and and unmarked(word) == "و" else "",
            phonemes=phonemes,
            unstressed_i=True if "=" in marks else False if "+" in marks else None,
        )
    return Sample(text + line[at:], labels)


def _without_ezafes(sample: Sample) -> Sample:
    labels = {end: label._replace(ezafe=None) for end, label in sample.labels.items()}
    return sample._replace(labels=labels)


def with_reading(sample: Sample, spelling: str, phonemes: str) -> Sample:
    """Give the phonemes to the shortest word that holds a spelling."""
    holders = [
        word
        for word in _MARKED_WORD.finditer(sample.text)
        if letters_of(spelling) in letters_of(word[1])
    ]
    if holders:
        end = min(holders, key=lambda word: len(word[1])).end(1)
        sample.labels[end] = sample.labels.get(end, Label())._replace(phonemes=phonemes)
    return sample


def ezafes(held_out: bool = False) -> Iterator[Sample]:
    """Yield the sentences with hard ezafes: those to train on, or the tenth that is held out."""
    for (line,) in rows("ezafe-*.txt"):
        if (zlib.crc32(line.encode()) % _HELD_OUT_EVERY == 0) == held_out:
            yield parse_marked(line)


def written(name: str) -> Iterator[Sample]:
    """Yield the sentences of one file in which -o is marked too."""
    return (parse_marked(line, marks_and=True) for (line,) in rows(f"{name}.txt"))


def conjunctions() -> Iterator[Sample]:
    """Yield the sentences in which va and -o are marked, and nothing else."""
    return map(_without_ezafes, written("conjunctions"))


def homographs() -> Iterator[Sample]:
    """Yield our sentences for each reading of a homograph."""
    for name, has_ezafes in (("homographs.tsv", False), ("homographs-marked.tsv", True)):
        for spelling, phonemes, _, sentences in rows(name):
            for sample in map(parse_marked, sentences.split("|")):
                sample = sample if has_ezafes else _without_ezafes(sample)
                yield with_reading(sample, spelling, phonemes)


def cues() -> Iterator[Sample]:
    """Yield each homograph among a few of the words that point to one of its readings."""
    rng = random.Random(0)
    for spelling, phonemes, listed, _ in rows("homographs*.tsv"):
        words = rng.sample(listed.split(), len(listed.split()))
        for at in range(0, len(words), 2):
            before, after = words[at], "، ".join(words[at + 1 : at + 3])
            end = len(text := f"{before}، {spelling}")
            yield Sample(f"{text}، {after}", {end: Label(phonemes=phonemes)})


def occurrences(data: Path, held_out: bool = False, reach: int = 12) -> Iterator[Sample]:
    """Yield the homographs labelled in real text, each among `reach` words to either side."""
    for letters, phonemes, places in rows("occurrences.tsv"):
        for name, line, nth in (_PLACE.findall(place)[0] for place in places.split()):
            if (int(line) % 5 == 0) != held_out:
                continue
            text = text_lines(data, name)[int(line) - 1]
            words = list(_MARKED_WORD.finditer(text))
            found = [at for at, word in enumerate(words) if letters_of(word[1]) == letters]
            if len(found) >= int(nth or 1):
                at = found[int(nth or 1) - 1]
                start = words[max(at - reach, 0)].start()
                end = words[at + reach].end() if at + reach < len(words) else len(text)
                label = Label(phonemes=phonemes)
                yield Sample(text[start:end], {words[at].end(1) - start: label})
