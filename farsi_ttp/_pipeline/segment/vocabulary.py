"""What a string of letters costs as one word: by its count if it has one, else by analysis."""

import struct
from collections.abc import Collection, Iterator
from functools import lru_cache
from typing import NamedTuple

from farsi_ttp._base.built import open_bytes, open_keys
from farsi_ttp._base.letters import HAMZA_ABOVE, breaks_of, letters_of, unmarked
from farsi_ttp._language import costs
from farsi_ttp._language.analyser import Analyser
from farsi_ttp._language.guesser.unknown import guess_cost

_RECORD = struct.Struct("<BBB?I")
_STEP = 0.125
_CACHED = 28_000


def unseen_cost(letters: str) -> float:
    """Return the cost of taking letters for one word that the lexicon lacks."""
    return guess_cost(letters) + costs.LONG_UNSEEN_LETTER * max(
        len(letters) - costs.LONG_UNSEEN_STEM, 0
    )


def is_doubtful(letters: str, cost: float) -> bool:
    """Say whether a counted form is so rare that it may be a fragment, or two words."""
    return cost > (costs.DOUBTFUL_IF_SHORT if len(letters) < 3 else costs.DOUBTFUL)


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
    def decode(cls, records: memoryview | bytes, number: int) -> "Form":
        cost, pair_cost, space, joins, joints = _RECORD.unpack_from(records, number * _RECORD.size)
        return cls(cost * _STEP, joints, space, pair_cost * _STEP, joins)


class Block(NamedTuple):
    """What stands between two spaces, taken as one word."""

    letters: str  # empty for what is left as typed: a word with vowel marks, or the user's own
    breaks: int
    cost: float
    doubtful: bool
    joins: Collection[str] = ()  # the sound blocks with which it would cost less as one word


class Vocabulary:
    """The segmenter's view of the lexicon."""

    def __init__(self, analyser: Analyser) -> None:
        self._analyser = analyser
        self._records = open_bytes("derived/forms.bin")  # in the order of the keys
        self.counted = open_keys("derived/forms.marisa")
        self._joinable = open_keys("derived/joinable.marisa")  # pairs of sound blocks
        self.least_uncounted = 0.0 if analyser.lexicon.has_own else costs.LEAST_UNCOUNTED
        self.form = lru_cache(_CACHED // 4)(self._form)
        self.block = lru_cache(_CACHED)(self._block)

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
        if bare != text.replace(HAMZA_ABOVE, "") and len(bare) <= costs.LONGEST_USUAL:
            return Block("", 0, 0.0, False)
        letters, breaks = letters_of(bare), breaks_of(bare)
        if self._analyser.lexicon.has_own and self._analyser.is_users(letters):
            return Block("", 0, 0.0, False)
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
            cost = min(
                cost, max(readings[0].cost, costs.DOUBTFUL) + costs.UNMARKED_COMPOUND * (not breaks)
            )
        return Block(letters, breaks, min(self.analysed(letters, breaks), cost), True)

    def analysed(self, letters: str, breaks: int) -> float:
        """Return the cost of a word that was never counted and is no compound, or infinity."""
        readings = self._analyser.simple(letters, breaks)
        if not readings:
            return float("inf")
        own = readings[0].stem.origin == "user"
        return readings[0].cost if own else max(readings[0].cost, costs.LEAST_UNCOUNTED)

    def word_ends(self, letters: str) -> set[int]:
        """Return the lengths at which the letters might be a stem with inflections."""
        return self._analyser.word_ends(letters)
