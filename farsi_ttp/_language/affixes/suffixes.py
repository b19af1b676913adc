"""Read what follows a stem as a chain of suffixes in their proper order."""

from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from farsi_ttp._base.built import table
from farsi_ttp._base.letters import ZWNJ, letters_of
from farsi_ttp._base.phonemes import VOWELS
from farsi_ttp._language import costs
from farsi_ttp._language.lexicon.rows import TAGS
from farsi_ttp._language.lexicon.stems import CONSONANT, DROPPED_H, FINAL_I, SILENT_H, VOWEL, ending
from farsi_ttp._language.reading import NEVER, WRITTEN, Affix

DERIVATION, _FIRST_CLITIC, _CLOSED = 1, 4, 99
_MOST_DERIVATIONS = 3
_COMMON = 6.6  # dearer suffixes are left out of the first sieve
_CACHED_TAILS = 12_000


class Suffix(NamedTuple):
    """A row of the suffix table, in one spelling and after one kind of ending."""

    affix: Affix
    letters: str
    takes: frozenset[str]
    gives: str
    slot: int
    cost: float
    end: str
    needs: str
    prefers: str
    apart: tuple[str, ...]  # how it is typed after a space, alone or with what follows it


class Chain(NamedTuple):
    """A run of suffixes that ends a word."""

    suffixes: tuple[Affix, ...]
    sounds: str
    pos: str
    cost: float
    ezafe: int | None  # None leaves it to the stem
    derived: str  # the part of speech after the last derivation, if there is one
    joints: int  # bit masks by letter: where a ZWNJ may stand,
    needed: int  # and where its absence misleads
    needs: str = ""
    prefers: str = ""
    has_object: bool = False

    def cost_after(self, flags: frozenset[str]) -> float | None:
        """Return the cost after a stem with these flags, or None if it cannot follow."""
        if (self.needs and self.needs not in flags) or (self.has_object and "intr" in flags):
            return None
        return self.cost + costs.UNLISTED_PLURAL * bool(self.prefers and self.prefers not in flags)


def _forms(columns: list[str]) -> Iterator[tuple[str, str, int]]:
    """Yield the ending that each spelling follows, the spelling and its rank."""
    for end, column in zip((CONSONANT, VOWEL, SILENT_H, FINAL_I), columns, strict=True):
        if column == "-":
            continue
        for rank, form in enumerate((columns[0] if column == "." else column).split("/")):
            form = form.replace("~", ZWNJ).replace("0", "")
            if form.startswith("<"):
                yield DROPPED_H, form[1:], rank
            else:
                yield end, ZWNJ + form.lstrip(ZWNJ) if form and end == SILENT_H else form, rank


def _parse(row: list[str]) -> Iterator[tuple[str, Suffix]]:
    sounds, takes, gives, slot, features, cost, *rest = row[4:]
    sounds, features = sounds.strip("0"), features.strip("_")
    flags = frozenset(rest[0].split(",") if rest else ())
    settings = dict(flag.split("=") for flag in flags if "=" in flag)
    flags = frozenset(flag for flag in flags if "=" not in flag)
    apart = tuple(filter(None, settings.get("apart", "").replace("~", ZWNJ).split("|")))
    derives = int(slot) == DERIVATION and features not in ("Number=Plur", "VerbForm=Inf")
    states, relaxed = frozenset(takes.split(",")), flags | {"relaxed"}
    for after, form, rank in _forms(row[:4]):
        marked = relaxed if rank else flags
        affix = Affix(form, sounds, features, derives, marked)
        suffix = Suffix(
            affix, letters_of(form), states, gives, int(slot),
            float(cost) + rank * costs.LATER_SPELLING, ending(form, sounds) if sounds else after,
            settings.get("needs", ""), settings.get("prefers", ""), apart,
        )  # fmt: skip
        yield after, suffix
        if suffix.end == SILENT_H and sounds and suffix.slot == DERIVATION:  # نمایندگان
            cut = affix._replace(spelling=form[:-1], flags=marked | {"dropped_h"})
            yield after, suffix._replace(affix=cut, letters=suffix.letters[:-1], end=DROPPED_H)


class Suffixes:
    """The suffix table as a machine whose state is a part of speech, a slot and an ending."""

    def __init__(self) -> None:
        self._following: dict[tuple[str, str], list[Suffix]] = {}
        for row in table("affixes/suffixes"):
            for after, suffix in _parse(row):
                self._following.setdefault((after, suffix.letters[:1]), []).append(suffix)
        self._common = {
            suffix.letters
            for suffixes in self._following.values()
            for suffix in suffixes
            if suffix.letters and suffix.cost < _COMMON
        }
        self._spellings: dict[str, set[str]] = {}
        for (_, initial), suffixes in self._following.items():
            self._spellings.setdefault(initial, set()).update(s.letters for s in suffixes)
        self._candidates = cache(self._fitting)
        self.may_be_ending = lru_cache(_CACHED_TAILS // 4)(self._may_be_ending)
        self.ending_lengths = lru_cache(_CACHED_TAILS // 4)(self._ending_lengths)
        self.chains = lru_cache(_CACHED_TAILS)(self._chains)

    def _ending_lengths(self, letters: str) -> list[int]:
        """Return the lengths at which letters are a few common suffixes, in whatever order."""
        reached = {0: 0}
        for start in range(len(letters)):
            if reached.get(start, _MOST_DERIVATIONS) < _MOST_DERIVATIONS:
                for end in range(start + 1, min(start + 5, len(letters) + 1)):
                    if letters[start:end] in self._common:
                        reached.setdefault(end, reached[start] + 1)
        return list(reached)

    def after(self, state: str, end: str, slot: int) -> Iterator[Suffix]:
        """Yield every suffix that may come next."""
        for (follows, _), suffixes in self._following.items():
            if follows == end:
                yield from (suffix for suffix in suffixes if _fits(suffix, state, slot))

    def _may_be_ending(self, tail: str) -> bool:
        """Say whether letters are suffixes in whatever order: a cheap first sieve."""
        for letters in self._spellings.get(tail[0], ()) if tail else ():
            if tail.startswith(letters) and self.may_be_ending(tail[len(letters) :]):
                return True
        return not tail

    def _fitting(self, initial: str, state: str, end: str, slot: int) -> list[Suffix]:
        """Return the suffixes that may come next and are unwritten or start with a letter."""
        groups = (self._following.get((end, start), ()) for start in dict.fromkeys(("", initial)))
        return [suffix for group in groups for suffix in group if _fits(suffix, state, slot)]

    def _chains(
        self, tail: str, state: str, end: str, slot: int = 0, derivations: int = 0
    ) -> tuple[Chain, ...]:
        """Return each way to read `tail`. The slots bound the depth of the recursion."""
        found = []
        if not tail and ends_word(state) and end != DROPPED_H:
            found.append(Chain((), "", state, 0.0, None, "", 0, 0))
        for suffix in self._candidates(tail[:1], state, end, slot):
            if not tail.startswith(suffix.letters):
                continue
            count, rest = derivations + (suffix.slot == DERIVATION), tail[len(suffix.letters) :]
            if count <= _MOST_DERIVATIONS and self.may_be_ending(rest):
                gives, next_slot = advance(suffix, state)
                for chain in self.chains(rest, gives, suffix.end, next_slot, count):
                    if not _stutters(suffix, chain):
                        found.append(prepend(suffix, gives, end, chain))
        return tuple(found)


def ends_word(state: str) -> bool:
    """Say whether a word may stop in a state. One inside a verb still waits for its ending."""
    return state in TAGS


def _fits(suffix: Suffix, state: str, slot: int) -> bool:
    return state in suffix.takes and (suffix.slot > slot or suffix.slot == slot == DERIVATION)


def _stutters(suffix: Suffix, chain: Chain) -> bool:
    """No word takes the same derivation twice running."""
    if not (chain.suffixes and suffix.affix.derives and chain.suffixes[0].derives):
        return False
    return chain.suffixes[0].sounds.replace("G", "") == suffix.affix.sounds.replace("G", "")


def advance(suffix: Suffix, state: str) -> tuple[str, int]:
    """Return the state and the slot that a suffix leaves behind."""
    slot = _CLOSED if "final" in suffix.affix.flags else suffix.slot
    return (state if suffix.gives == "=" else suffix.gives), slot


def prepend(suffix: Suffix, gives: str, after: str, chain: Chain) -> Chain:
    """Put a suffix in front of a chain."""
    affix, length = suffix.affix, len(suffix.letters)
    ezafe = chain.ezafe
    if "ezafe" in affix.flags:
        ezafe = WRITTEN
    elif ezafe is None and suffix.slot >= _FIRST_CLITIC:
        ezafe = NEVER
    spaced = affix.spelling.startswith(ZWNJ)
    # A ZWNJ never stands before a suffix that opens with a bare vowel: ماه‌ی is not ماهی.
    opens_with_vowel = affix.sounds.lstrip("-=G")[:1] in VOWELS and bool(affix.sounds)
    # Without it, the ه of a stem would be heard, and دری‌ای would be دریای.
    misleads = after == SILENT_H or (after == FINAL_I and suffix.letters == "ای")
    is_second = "col" in affix.flags and any("col" in one.flags for one in chain.suffixes)
    return Chain(
        (affix, *chain.suffixes),
        affix.sounds + chain.sounds,
        chain.pos,
        suffix.cost + chain.cost - costs.SECOND_SPOKEN_SUFFIX * is_second,
        ezafe,
        chain.derived or (gives if suffix.slot == DERIVATION else ""),
        chain.joints << length | (spaced or not opens_with_vowel),
        chain.needed << length | (spaced and misleads),
        suffix.needs or (chain.needs if not length else ""),
        suffix.prefers,
        chain.has_object or "object" in affix.flags,
    )
