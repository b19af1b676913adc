"""What a string of letters costs as one word: by its count if it has one, else by analysis."""

import struct
from collections.abc import Collection, Iterator
from functools import lru_cache
from mmap import mmap
from typing import NamedTuple

from .._analyse.analyser import Analyser
from .._analyse.unknown import guess_cost
from .._cache import Recent
from .._letters import HAMZA_ABOVE, breaks_of, letters_of, unmarked
from .._lexicon.store import open_bytes, open_keys

_RECORD = struct.Struct("<BBB?I")
_STEP = 0.125
_DOUBTFUL = 15.0  # a word this rare is as likely to be a fragment, or two words
_DOUBTFUL_IF_SHORT = 10.0
_UNMARKED_COMPOUND = 5.0
LONGEST_USUAL = 13  # a longer block that is no word was typed without spaces
_LONGEST_UNSEEN_STEM = 8
_CACHED = 14_000


def unseen_cost(letters: str) -> float:
    """Return the cost of taking letters for one word that the lexicon lacks."""
    return guess_cost(letters) + 2.0 * max(len(letters) - _LONGEST_UNSEEN_STEM, 0)


def is_doubtful(letters: str, cost: float) -> bool:
    """Say whether a counted form is so rare that it may be a fragment, or two words."""
    return cost > (_DOUBTFUL_IF_SHORT if len(letters) < 3 else _DOUBTFUL)


class Form(NamedTuple):
    """A counted string of letters: as one word, and as two words with a space."""

    cost: float  # 0 if it is no word
    joints: int  # a bit mask of where its ZWNJs belong
    space: int = 0
    pair_cost: float = 0.0
    joins: bool = False  # with some word that may follow it

    def encode(self) -> bytes:
        costs = round(self.cost / _STEP), round(self.pair_cost / _STEP)
        return _RECORD.pack(*costs, self.space, self.joins, self.joints)

    @classmethod
    def decode(cls, records: mmap | bytes, number: int) -> "Form":
        cost, pair_cost, space, joins, joints = _RECORD.unpack_from(records, number * _RECORD.size)
        return cls(cost * _STEP, joints, space, pair_cost * _STEP, joins)


class Block(NamedTuple):
    """What stands between two spaces, taken as one word."""

    letters: str  # empty for a word with vowel marks, which was typed with care
    breaks: int
    cost: float
    doubtful: bool
    joins: Collection[str] = ()  # the sound blocks with which it would cost less as one word


class Vocabulary:
    """The segmenter's view of the lexicon."""

    def __init__(self, analyser: Analyser) -> None:
        self._analyser = analyser
        self._records = open_bytes("forms.bin")  # in the order of the keys
        self.counted = open_keys("forms.marisa")
        self._joinable = open_keys("joinable.marisa")  # pairs of sound blocks, with their space
        self.least_uncounted = 0.0 if analyser.lexicon.has_own else _DOUBTFUL - 1
        self.form = lru_cache(_CACHED // 2)(self._form)
        self.block = Recent(self._block, _CACHED).__getitem__

    def _form(self, letters: str) -> Form | None:
        number = self.counted.get(letters)
        return None if number is None else Form.decode(self._records, number)

    def forms_at(self, letters: str) -> Iterator[tuple[int, Form]]:
        """Yield each counted form that the letters start with, and its length."""
        for key in self.counted.prefixes(letters):
            if form := self.form(key):
                yield len(key), form

    def _block(self, text: str) -> Block:
        bare = unmarked(text)
        if bare != text.replace(HAMZA_ABOVE, "") and len(bare) <= LONGEST_USUAL:
            return Block("", 0, 0.0, False)
        letters, breaks = letters_of(bare), breaks_of(bare)
        form = self.form(letters)
        counted = form and form.cost and not breaks & ~form.joints
        if form and counted and not self._analyser.lexicon.own_prefixes(letters):
            pairs = self._joinable.keys(f"{letters} ") if form.joins else ()
            joins = {pair.partition(" ")[2] for pair in pairs}
            return Block(letters, breaks, form.cost, is_doubtful(letters, form.cost), joins or ())
        cost = unseen_cost(letters)
        readings = self._analyser.known(letters, breaks)
        if readings and readings[0].stem.origin == "user":
            return Block(letters, breaks, min(readings[0].cost, cost), False)
        if readings:  # with no ZWNJ in it, a new compound is more often two words
            cost = min(cost, max(readings[0].cost, _DOUBTFUL) + _UNMARKED_COMPOUND * (not breaks))
        return Block(letters, breaks, min(self.analysed(letters, breaks), cost), True)

    def analysed(self, letters: str, breaks: int) -> float:
        """Return the cost of a word that was never counted and is no compound, or infinity."""
        readings = self._analyser.simple(letters, breaks)
        if not readings:
            return float("inf")
        own = readings[0].stem.origin == "user"
        return readings[0].cost if own else max(readings[0].cost, _DOUBTFUL - 1)

    def word_ends(self, letters: str) -> set[int]:
        """Return the lengths at which the letters might be a stem with inflections."""
        return self._analyser.word_ends(letters)
