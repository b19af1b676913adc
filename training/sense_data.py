"""The examples and cue words from which the senses of homographs are learned."""

import csv
import re
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from farsi_ttp._base.letters import DAMMA, letters_of, unmarked
from farsi_ttp._language.marks import surface
from farsi_ttp._language.pronounce import LINKED_AND
from farsi_ttp._language.reading import Reading
from farsi_ttp._pipeline.context.entries import Entry
from farsi_ttp._pipeline.context.senses import is_homograph, sense_names
from farsi_ttp._pipeline.engine import Engine, clean

from . import own
from .plain_text import homograph_rows, is_held_out, lines, sentences_of
from .transcriptions import FARSDAT

_NEARBY = 3  # how far a word may lie from its place in a transcription


class Example(NamedTuple):
    """A homograph in its line, and the indices of its right readings."""

    line: list[Entry]
    at: int
    right: list[int]
    weight: float = 1.0
    is_balanced: bool = False  # from a set that has each reading about equally often


def fold(phonemes: str) -> str:
    """Set aside what transcribers disagree on: glottal stops, glides and a final doubling."""
    phonemes = re.sub("ov(?![aeoAiu])", "o", re.sub("[^A-Za-z]", "", phonemes))
    phonemes = re.sub("(?<=i)y+(?=[aeoAiu])|(?<=[aeoAu])y(?=i)", "", phonemes)
    return re.sub(r"(.)\1$", r"\1", phonemes)


def _entries(engine: Engine, sentence: str) -> list[Entry]:
    tokens = engine.segment(unmarked(sentence)).tokens
    return list(filter(None, map(engine.entries.of, tokens)))


def _says(reading: Reading, phonemes: str, whole: bool) -> bool:
    said, wanted = fold(surface(reading)), fold(phonemes)
    if whole:
        return wanted in (said, said + "e", said + said[-1] + "e", said + "ye")
    return wanted in said


def locate(engine: Engine, spelling: str, phonemes: str, sentence: str) -> Example | None:
    """Find a homograph in a sentence, alone or with affixes. No reading may be right."""
    line, letters = _entries(engine, sentence), letters_of(clean(spelling).text)
    holders = [at for at, entry in enumerate(line) if letters in entry.word and entry.readings]
    if not holders:
        return None
    at = min(holders, key=lambda at: len(line[at].word))
    whole = line[at].word == letters
    readings = line[at].readings
    right = [n for n, reading in enumerate(readings) if _says(reading, phonemes, whole)]
    return Example(line, at, right, is_balanced=True)


def _teaches(example: Example | None) -> bool:
    return bool(example and 0 < len(example.right) < len(example.line[example.at].readings))


def public(data: Path, engine: Engine, held_out: bool) -> Iterator[Example]:
    """Yield the sentences of HomoRich and ParsHomo: the held-out fifth whole, or the rest."""
    for spelling, phonemes, sentence in dict.fromkeys(homograph_rows(data)):
        if is_held_out(sentence) == held_out:
            example = locate(engine, spelling, phonemes, sentence)
            if example and (held_out or _teaches(example)):
                yield example


def written(engine: Engine) -> Iterator[Example]:
    """Yield our own model-labelled sentences."""
    for spelling, phonemes, _, sentences in own.senses():
        found = (locate(engine, spelling, phonemes, one) for one in sentences)
        yield from filter(None, filter(_teaches, found))


def occurrences(data: Path, engine: Engine, held_out: bool) -> Iterator[Example]:
    """Yield the homographs that we labelled in real text: a fifth of the lines, or the rest."""
    texts = cache(partial(lines, data))
    for letters, phonemes, text, number, nth in own.occurrences():
        if (number % 5 == 0) != held_out:
            continue
        places = [
            (sentence, at)
            for sentence in sentences_of(texts(text)[number - 1], engine)
            for at, token in enumerate(sentence)
            if letters_of(token.text) == letters
        ]
        for sentence, at in places[nth - 1 : nth]:  # none, if the word is now cut otherwise
            line = list(filter(None, engine.entries.of_line(sentence)))
            right = [n for n, r in enumerate(line[at].readings) if _says(r, phonemes, whole=True)]
            if held_out or _teaches(Example(line, at, right)):
                yield Example(line, at, right)


def cues(engine: Engine) -> set[tuple[str, str]]:
    """Return each sense with the lemmas that we listed as its cue words."""
    found = set()
    for spelling, phonemes, words, _ in own.senses():
        readings = engine.entries.of_word(clean(spelling).text).readings
        names = {sense_names(r)[0] for r in readings if _says(r, phonemes, whole=True)}
        others = {sense_names(r)[0] for r in readings if not _says(r, phonemes, whole=True)}
        for entry in _entries(engine, words):
            if entry.readings and entry.readings[0].pos in ("NOUN", "ADJ", "PROPN", "VERB", "ADV"):
                best = entry.readings[0].stem
                if best.cost > 6.5 and entry.word != letters_of(spelling):  # not کردن or شدن
                    found |= {(name, best.lemma) for name in names - others}
    return found


def conjunctions(engine: Engine) -> Iterator[Example]:
    """Yield each و of our sentences, in which a damma marks those that are read -o."""
    for sentence in own.conjunctions():
        line = _entries(engine, sentence)
        linked = iter(word.endswith(DAMMA) for word in sentence.split() if unmarked(word) == "و")
        for at, entry in enumerate(line):
            if entry.word == "و" and len(entry.readings) == 2:
                wanted = next(linked, False)
                right = [
                    n for n, r in enumerate(entry.readings) if (r.sounds == LINKED_AND) == wanted
                ]
                yield Example(line, at, right)


def transcribed(data: Path, engine: Engine) -> Iterator[Example]:
    """Yield the homographs of FarsDat's training rows: real text, with its true proportions."""
    with (data / "transcribed/farsdat-train.csv").open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            line = _entries(engine, row["Grapheme"])
            said = row["Phoneme"].translate(FARSDAT).split()
            spoken = [at for at, entry in enumerate(line) if entry.readings]
            for place, at in enumerate(spoken):
                if line[at].word == "و" or not is_homograph(line[at]):
                    continue
                middle = place * len(said) // len(spoken)
                nearby = said[max(middle - _NEARBY, 0) : middle + _NEARBY + 1]
                right = [
                    n
                    for n, reading in enumerate(line[at].readings)
                    if any(_says(reading, word, whole=True) for word in nearby)
                ]
                if _teaches(example := Example(line, at, right)):
                    yield example
