"""Labelled text as the arrays that both models train on."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from farsi_ttp._language.reading import NEVER, WRITTEN
from farsi_ttp._pipeline.context import candidates
from farsi_ttp._pipeline.context.entries import MOST_READINGS, Entry
from farsi_ttp._pipeline.context.features import features
from farsi_ttp._pipeline.context.pieces import spelled
from farsi_ttp._pipeline.engine import Engine

from .labels import Label, Sample, agreeing, token_labels

TAGS = (
    "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN",
    "NUM", "PART", "PRON", "PROPN", "PUNCT", "SCONJ", "VERB", "X",
)  # fmt: skip
UNKNOWN = -1
_LONGEST = 100


class Word(NamedTuple):
    """What the models know of an entry. The last four have a place for each reading."""

    spelling: str
    features: tuple[str, ...]
    names: tuple[tuple[str, ...], ...]
    costs: tuple[int, ...]
    ezafes: tuple[int, ...]
    groups: tuple[int, ...]


@dataclass
class Examples:
    """Every token of every sentence of a source, end to end."""

    words: NDArray[np.int32]  # an index into the `Describer`'s words
    right: NDArray[np.bool_]  # [token, reading, ezafe]: what agrees with the label
    tags: NDArray[np.int8]
    breaks: NDArray[np.float16]  # the probability of one after the token
    sentences: NDArray[np.int64]  # the start and end of each
    # In taught text, the teacher's probabilities: shaped like `right`, and one for each tag.
    odds: NDArray[np.float16] | None = None
    tag_odds: NDArray[np.float16] | None = None

    def tag_probabilities(self) -> NDArray[np.float16]:
        """Return a probability for each tag of each token: all zero where none is known."""
        if self.tag_odds is not None:
            return self.tag_odds
        return np.eye(len(TAGS) + 1, len(TAGS), dtype=np.float16)[self.tags]


class Describer:
    """Makes examples with today's analyser, and numbers their distinct words."""

    def __init__(self) -> None:
        self._engine = Engine()
        self.words: dict[Word, int] = {}
        self._numbers: dict[object, int] = {}
        self._right: dict[tuple[int, Label], bytes] = {}

    def examples(self, samples: Iterable[Sample]) -> Examples:
        words: list[int] = []
        right, tags, breaks, sentences = bytearray(), [], [], []
        for sentence in self._sentences(samples):
            sentences.append((len(words), len(words) + len(sentence)))
            for entry, label in sentence:
                words.append(self._number(entry))
                if (key := (words[-1], label)) not in self._right:
                    self._right[key] = _right(entry, label).tobytes()
                right += self._right[key]
                tags.append(TAGS.index(label.tags[0]) if label.tags else UNKNOWN)
                breaks.append(UNKNOWN if label.boundary is None else min(label.boundary, 1))
        return Examples(
            np.array(words, np.int32),
            np.frombuffer(right, bool).reshape(-1, MOST_READINGS, 2),
            np.array(tags, np.int8),
            np.array(breaks, np.float16),
            np.array(sentences, np.int64).reshape(-1, 2),
        )

    def _sentences(self, samples: Iterable[Sample]) -> Iterator[list[tuple[Entry, Label]]]:
        for sample in samples:
            cut = self._engine.segment(sample.text)
            pairs = zip(
                self._engine.entries.of_line(cut.tokens), token_labels(cut, sample), strict=True
            )
            line, start = [(entry, label) for entry, label in pairs if entry], 0
            for end, (entry, _) in enumerate(line, 1):
                if entry.is_full_stop or end == len(line):
                    if end - start <= _LONGEST and any(one.readings for one, _ in line[start:end]):
                        yield line[start:end]
                    start = end

    def _number(self, entry: Entry) -> int:
        key = (entry.word, entry.readings, entry.clue is None)
        if (number := self._numbers.get(key)) is None:
            word = Word(
                spelled(entry),
                tuple(features(entry)),
                tuple(candidates.names(entry, reading) for reading in entry.readings),
                tuple(candidates.costs(entry)),
                tuple(reading.ezafe for reading in entry.readings),
                tuple(candidates.sound_groups(entry)),
            )
            number = self._numbers[key] = self.words.setdefault(word, len(self.words))
        return number


def _right(entry: Entry, label: Label) -> NDArray[np.bool_]:
    """Return which readings, without and with the ezafe, agree with a label."""
    right = np.zeros((MOST_READINGS, 2), bool)
    readings = entry.readings
    if label.ezafe is None:
        right[agreeing(readings, label)] = True
        return right
    barred = NEVER if label.ezafe else WRITTEN
    able = [at for at, reading in enumerate(readings) if reading.ezafe != barred]
    agree = agreeing(readings, label)
    right[[at for at in agree if at in able] or able, int(label.ezafe)] = True
    return right
