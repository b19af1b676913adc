"""What the two models share: the way from entries to choices."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from itertools import chain, count
from typing import Any

import numpy as np
from numpy.typing import NDArray

from farsi_ttp._language.lexicon.stems import Stem

from .choices import Choices, settle_and
from .entries import Entry
from .head import Head, decide
from .network import Flags, Floats, Places, Stored, parts
from .rows import FULL_STOP, NO_READING, OPEN, SPOKEN, Packer, Rows, unpack

# How often the guesser is right on words that it has not seen.
_GUESS_IS_RIGHT = 0.7


class Model(ABC):
    """A chooser that scores each word's readings against a state of the word in its sentence."""

    def __init__(self, name: str, stored: Stored) -> None:
        self._head, self._packer = Head(stored), Packer(name)

    @abstractmethod
    def packed(self, entries: Sequence[Entry]) -> list[bytes]:
        """Return the row of each entry."""

    @abstractmethod
    def _states(
        self, entries: Sequence[Entry], rows: Rows, words: Places, is_last: Flags, wanted: Places
    ) -> Floats:
        """Return the states of the wanted tokens. `words` says which of the rows each token is."""

    def _seen(
        self, states: Floats, rows: Rows, words: Places, is_last: Flags, places: Places
    ) -> Floats:
        """Return what the readings at some places are scored against, given the states there."""
        return states

    def choose(self, lines: Sequence[Sequence[Entry]], explain: bool = False) -> list[Choices]:
        """Decide on each line. No line affects another."""
        entries = list(chain.from_iterable(lines))
        if not entries:
            return [Choices([], []) for _ in lines]
        numbers = dict(zip(dict.fromkeys(entries), count(), strict=False))
        rows = unpack(b"".join(self.packed(list(numbers))))
        words = np.fromiter(map(numbers.__getitem__, entries), np.intp, len(entries))
        flags = rows.flags[words]
        is_last = (flags & FULL_STOP) != 0
        is_last[np.cumsum(list(map(len, lines))) - 1] = True
        is_spoken = (flags & SPOKEN) != 0
        is_linkable = is_spoken & np.append(is_spoken[1:], False) & ~is_last
        is_wanted = is_spoken if explain else (flags & OPEN) != 0
        columns: list[list[Any]] = [[] for _ in Choices._fields]
        for part in parts(is_last):
            distinct, places = np.unique(words[part], return_inverse=True)
            own = Rows._make(column[distinct] for column in rows)
            scores, logits = self.score(entries[part], own, places, is_last[part], is_wanted[part])
            decided = decide(own, places, scores, logits[:, 0], is_linkable[part])
            found: list[NDArray[Any]] = [decided.readings, decided.ezafes]
            if explain:
                breaks = is_linkable[part] / (1 + np.exp(-logits[:, 1], dtype=np.float64))
                found += [decided.outcomes.sum(axis=2), breaks]
                found += [decided.outcomes[:, :, 1].sum(axis=1), decided.confidences]
            for column, values in zip(columns, found, strict=False):
                column += values.tolist()
        choices, end = [], 0
        for line in lines:
            start, end = end, end + len(line)
            choices.append(_settled(line, *(column[start:end] for column in columns)))
        return choices

    def score(
        self, entries: Sequence[Entry], rows: Rows, words: Places, is_last: Flags, is_wanted: Flags
    ) -> tuple[Floats, Floats]:
        """Return each token's scores of its readings, and its log odds of an ezafe and a break."""
        wanted = np.flatnonzero(is_wanted)
        states = self._states(entries, rows, words, is_last, wanted)
        logits = np.zeros((len(words), 2), np.float32)
        logits[wanted] = self._head.logits(states)
        has_rivals = rows.ezafes[words[wanted], 1] != NO_READING
        places = wanted[has_rivals]
        seen = self._seen(states[has_rivals], rows, words, is_last, places)
        scores = np.zeros((len(words), rows.costs.shape[1]), np.float32)
        scores[places] = self._head.scores(rows, words[places], seen)
        return scores, logits


def _is_guessed(stem: Stem) -> bool:
    if stem.origin != "foreign" or stem.state != "PROPN":  # a Latin word is tagged as a name
        return stem.origin == "guess"
    from farsi_ttp._pipeline.nonwords.latin import is_sounded_out

    return is_sounded_out(stem.spelling)


def _settled(line: Sequence[Entry], *columns: list[Any]) -> Choices:
    """Apply what is known apart from the model: the rules of و, and the doubt of a guess."""
    picked, ezafes, probabilities, _, _, confidences = columns
    settled = settle_and(line, picked, ezafes)
    if confidences:
        for at in settled:
            probabilities[at] = [float(other == picked[at]) for other in range(2)]
            confidences[at] = 1.0
        for at, entry in enumerate(line):
            if entry.readings and _is_guessed(entry.readings[picked[at]].stem):
                confidences[at] *= _GUESS_IS_RIGHT
    return Choices(*columns)
