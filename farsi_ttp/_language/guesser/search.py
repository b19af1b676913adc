"""Guess the phonemes of an unknown stem."""

from typing import TYPE_CHECKING, NamedTuple

from farsi_ttp._base.built import rewrite
from farsi_ttp._base.letters import SUKUN, VOWEL_OF_MARK, ZWNJ
from farsi_ttp._base.spelling import split_marks

from .moves import NO_LABEL, Slot, State, moves, respell, slots

if TYPE_CHECKING:
    from .network import Array, Network

# A writer seldom marks the u of نُور or the i of سِیب, and often the ov and ey that look the same.
_NEEDLESS_MARKS, _NEEDLESS_MARK_COST = {("ou", "u"), ("ei", "i")}, 2.0

_Letters = list[tuple[Slot, "Array"]]


class _Path(NamedTuple):
    """The reading of a word's first letters, as a linked list. Fewer faults beat any cost."""

    faults: int
    cost: float
    history: tuple[int, ...]
    phonemes: str
    before: "_Path | None"

    def spelled_out(self) -> str:
        pieces = []
        path: _Path | None = self
        while path:
            pieces.append(path.phonemes)
            path = path.before
        return "".join(reversed(pieces))


def _greedy(network: "Network", letters: _Letters) -> str | None:
    """Take the likeliest legal reading of each letter; None means a dead end."""
    state, history, pieces = State(), (NO_LABEL,) * network.history_length, []
    for slot, vector in letters:
        choices = moves(slot, state, False)
        if not choices:
            return None
        move = choices[0]
        if len(choices) > 1:
            scores = network.scores(vector, history)
            move = choices[scores.take([choice.label for choice in choices]).argmax()]
        state, history = move.state, (*history[1:], move.label)
        pieces.append(move.phonemes)
    return "".join(pieces) if state.is_final else None


def _search(network: "Network", letters: _Letters, *, literal: bool) -> _Path | None:
    """Return the best legal reading, keeping one path for each place in the syllable."""
    paths = {State(): _Path(0, 0.0, (NO_LABEL,) * network.history_length, "", None)}
    for slot, vector in letters:
        following: dict[State, _Path] = {}
        for state, path in paths.items():
            costs = network.costs(vector, path.history)
            for label, phonemes, reached, is_fault in moves(slot, state, literal):
                needless = (state.awaited, phonemes[:1]) in _NEEDLESS_MARKS
                cost = path.cost + costs[label] + _NEEDLESS_MARK_COST * needless
                rank = (path.faults + is_fault, cost)
                if reached not in following or rank < following[reached][:2]:
                    following[reached] = _Path(*rank, (*path.history[1:], label), phonemes, path)
        paths = following
    ended = (path for state, path in paths.items() if state.is_final)
    return min(ended, key=lambda path: path[:2], default=None)


def _by_rule(word: str) -> str:
    return "+".join(rewrite("letters", part) or "e" for part in word.split(ZWNJ) if part) or "e"


def guess(word: str) -> str:
    """Return legal ASCII phonemes for letters with any vowel marks and ZWNJs."""
    from .network import load  # numpy is slow to import

    spelling, marks = split_marks(respell(word))
    if not spelling:
        return _by_rule(word)
    network = load()
    letters = list(zip(slots(spelling, marks), network.encode(spelling), strict=True))
    if not any(marks) and (phonemes := _greedy(network, letters)):
        return phonemes
    best = None
    if any(mark in word for mark in (*VOWEL_OF_MARK, SUKUN)):
        # A word counts as fully vowelled if its marks are enough for legal syllables.
        best = _search(network, letters, literal=True)
    best = best or _search(network, letters, literal=False)
    return best.spelled_out() if best else _by_rule(word)
