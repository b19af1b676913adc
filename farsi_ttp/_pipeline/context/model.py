"""Choose readings and ezafes with the network and the sense weights."""

import struct
from collections.abc import Sequence
from itertools import chain, count
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from farsi_ttp._base.built import open_keys
from farsi_ttp._language.reading import ALWAYS, MAYBE, WRITTEN

from . import scoring
from .choices import Choices, settle_and
from .entries import MOST_READINGS, Entry
from .features import FEATURE_COUNT, features
from .network import Floats, Network
from .senses import Senses

# An entry's row: its features, its readings, and a word for the flags below.
_FEATURES = struct.Struct(f"<{FEATURE_COUNT}i")
_FLAGS = struct.Struct("<i")
_FULL_STOP, _SPOKEN, _WEIGHED, _COMMON, _OPEN = 1, 2, 4, 8, 16
_WIDTH = FEATURE_COUNT + MOST_READINGS + 1
# No clue makes up for a score this far behind. The network knows the commonest words best.
_OUT_OF_REACH, _OUT_OF_REACH_IF_COMMON = 7.5, 4.0
_COMMON_COST = 6.5


class Scored(NamedTuple):
    """The network's view of a batch, with the lines end to end."""

    flags: NDArray[np.int32]
    readings: NDArray[np.uint8]
    is_last: NDArray[np.bool_]  # in its sentence
    logits: Floats  # zeros where the lexicon leaves nothing to decide
    tags: NDArray[np.intp]
    scores: Floats


def _readings(rows: NDArray[np.int32]) -> NDArray[np.uint8]:
    packed = np.ascontiguousarray(rows[:, FEATURE_COUNT:-1])
    return packed.view(np.uint8).reshape(len(rows), MOST_READINGS, 4)


class Model:
    """The chooser that ships."""

    def __init__(self) -> None:
        self._network = Network()
        self._features = open_keys("models/context_features.marisa")
        self._senses = Senses()

    def score(self, lines: Sequence[Sequence[Entry]]) -> Scored:
        """Run the network over a batch of lines, and score every reading."""
        entries = list(chain.from_iterable(lines))
        numbers = dict(zip(dict.fromkeys(entries), count(), strict=False))
        packed = b"".join([entry.packed or self.pack(entry) for entry in numbers])
        distinct = np.frombuffer(packed, "<i4").reshape(-1, _WIDTH)
        words = np.fromiter(map(numbers.__getitem__, entries), np.intp, len(entries))
        rows = distinct[words]
        is_last = (rows[:, -1] & _FULL_STOP) != 0
        is_last[np.cumsum(list(map(len, lines))) - 1] = True
        is_open = (rows[:, -1] & _OPEN) != 0
        logits = self._network.logits(distinct[:, :FEATURE_COUNT], words, is_last, is_open)
        readings = _readings(rows)
        tags = np.where(is_open, logits[:, scoring.FIRST_TAG :].argmax(axis=1), readings[:, 0, 0])
        return Scored(rows[:, -1], readings, is_last, logits, tags, scoring.score(logits, readings))

    def choose(self, lines: Sequence[Sequence[Entry]], explain: bool = False) -> list[Choices]:
        """Decide on each line. No line affects another."""
        if not any(lines):
            return [Choices([], [], []) for _ in lines]
        scored = self.score(lines)
        _add_evidence(lines, scored, self._senses)
        picked = scored.scores.argmax(axis=1)
        ezafes = _ezafes(scored, picked).tolist()
        choices, start, indices = [], 0, picked.tolist()
        for line in lines:
            end = start + len(line)
            odds = _probabilities(scored.scores[start:end]) if explain else []
            choices.append(Choices(indices[start:end], ezafes[start:end], odds))
            settle_and(line, choices[-1])
            start = end
        return choices

    def pack(self, entry: Entry) -> bytes:
        """Work out an entry's row, and leave it with the entry."""
        find = self._features.get
        numbers = [find(name, -1) + 1 for name in features(entry)]
        weighed = self._senses.has_weights(entry)
        flags = _FULL_STOP * entry.is_full_stop | _SPOKEN * bool(entry.readings)
        is_open = len(entry.readings) > 1 or any(r.ezafe == MAYBE for r in entry.readings)
        flags |= _WEIGHED * weighed | _OPEN * is_open
        if weighed:  # which readings sound other than the first
            first = entry.readings[0].heard
            flags |= _COMMON * (entry.readings[0].cost < _COMMON_COST)
            flags |= sum((r.heard != first) << (8 + at) for at, r in enumerate(entry.readings))
        entry.packed = _FEATURES.pack(*numbers) + scoring.pack(entry.readings) + _FLAGS.pack(flags)
        return entry.packed


def _add_evidence(lines: Sequence[Sequence[Entry]], scored: Scored, senses: Senses) -> None:
    """Add the neighbours' evidence to the scores of the homographs that are still open."""
    flags = scored.flags
    places = np.flatnonzero(flags & _WEIGHED)
    scores = scored.scores[places]
    other = (flags[places, None] >> np.arange(8, 8 + MOST_READINGS) & 1).astype(bool)
    lead = np.where(other, -np.inf, scores).max(axis=1) - np.where(other, scores, -np.inf).max(
        axis=1
    )
    reach = np.where(flags[places] & _COMMON, _OUT_OF_REACH_IF_COMMON, _OUT_OF_REACH)
    places = places[np.abs(lead) < reach]
    if not len(places):
        return
    tags = scored.tags.tolist()
    remaining, added = iter(lines), []
    line: Sequence[Entry] = ()
    start = end = 0
    line_tags: list[int] = []
    for place in places.tolist():
        while place >= end:
            line = next(remaining)
            start, end = end, end + len(line)
            line_tags = tags[start:end]
        found = senses.evidence(line, line_tags, place - start)
        added.append(found + [0.0] * (MOST_READINGS - len(found)))
    scored.scores[places] += np.array(added, np.float32)


def _ezafes(scored: Scored, picked: NDArray[np.intp]) -> NDArray[np.bool_]:
    """The word's class and what the writer marked bind; the network decides the rest."""
    tag, kind = scored.readings[np.arange(len(picked)), picked, :2].T
    likely = scoring.ezafe_is_likely(scored.logits, tag)
    wanted = (kind == ALWAYS) | ((kind == MAYBE) & likely)
    wanted[:-1] &= (scored.flags[1:] & _SPOKEN) != 0  # never before a pause
    wanted &= ~scored.is_last
    linked: NDArray[np.bool_] = wanted | (kind == WRITTEN)
    return linked


def _probabilities(scores: Floats) -> list[list[float]]:
    known = np.maximum(scores, -1e4).astype(np.float64)
    odds = np.exp(known - known.max(axis=1, keepdims=True, initial=-1e4))
    shares: list[list[float]] = (odds / odds.sum(axis=1, keepdims=True)).tolist()
    return shares
