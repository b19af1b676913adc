"""Cut a word's sounds into morphemes, and propose their letters for the analyser to confirm."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from heapq import nsmallest
from itertools import takewhile

import marisa_trie

from farsi_ttp._base.built import open_trie, rewrite, table
from farsi_ttp._base.letters import ZWNJ, glue
from farsi_ttp._language.affixes.suffixes import Suffix, advance, ends_word
from farsi_ttp._language.analyser import Analyser
from farsi_ttp._language.lexicon.stems import (
    CONSONANT,
    DROPPED_H,
    FINAL_I,
    SILENT_H,
    VOWEL,
    Stem,
    VerbStem,
)
from farsi_ttp._language.verbs.segments import ISG

from .alphabet import key, stem_keys

Proposal = tuple[float, str]  # about what the analyser will charge, and a spelling

# The grammar shows an affix's sounds on these stand-ins for a stem.
_HOSTS = {CONSONANT: "dad", VOWEL: "dA", SILENT_H: "de", DROPPED_H: "de", FINAL_I: "di"}
_VERB_HOSTS = ("dad", "dod", "Ad")
_MOST_SUFFIXES, _MOST_PREFIXES = 5, 2
_MOST_ENDINGS, _MOST_PROPOSALS, _MOST_HALVES = 8, 40, 4
_CACHED = 20_000


def sound_index(stems: Iterable[tuple[str, Stem]]) -> marisa_trie.BytesTrie:
    """Return the trie from the sounds of well-spelled stems to their letters in the lexicon."""
    pairs = {
        (sounds, letters.encode())
        for letters, stem in stems
        if "relaxed" not in stem.flags
        for sounds in stem_keys(stem.sounds)
    }
    return marisa_trie.BytesTrie(sorted(pairs))


def _cheapest(count: int, proposals: Iterable[Proposal]) -> tuple[Proposal, ...]:
    best: dict[str, float] = {}
    for cost, spelling in proposals:
        best[spelling] = min(cost, best.get(spelling, cost))
    return tuple(nsmallest(count, ((cost, spelling) for spelling, cost in best.items())))


def _heard(sounds: str) -> str:
    return key(rewrite("pronounce", sounds))


class Proposals:
    """The analyser's tables, searched by the keys of `alphabet.key` in place of letters."""

    def __init__(self, analyser: Analyser) -> None:
        self._analyser = analyser
        own = takewhile(lambda pair: pair[1].origin == "user", analyser.lexicon)
        self._indexes = (sound_index(own), open_trie("derived/sounds.marisa"))
        self._isgs: dict[str, list[ISG]] = {}
        for isg in analyser.verbs.isgs:
            if not any("relaxed" in affix.flags for affix in isg.affixes):
                for start in {
                    _heard(isg.sounds + host).removesuffix(key(host)) for host in _VERB_HOSTS
                }:
                    self._isgs.setdefault(start, []).append(isg)
        self._prefixes = [
            (start, spelling.replace("~", ZWNJ), float(cost))
            for spelling, sounds, _, _, _, cost, *_ in table("affixes/prefixes")
            for start in sorted(stem_keys(sounds))
        ]
        self._next = lru_cache(None)(self._next_suffixes)
        self._stems = lru_cache(_CACHED)(self._stems_of)
        self.endings = lru_cache(_CACHED)(self._endings)
        self.simple = lru_cache(_CACHED)(self._simple)

    def compounds(self, sounds: str) -> tuple[Proposal, ...]:
        """Return the spellings that have two halves: کتاب‌فروش, کم‌کم."""
        return _cheapest(_MOST_PROPOSALS, self._compounds(sounds))

    def _compounds(self, sounds: str) -> Iterator[Proposal]:
        for at in range(2, len(sounds) - 1):
            if firsts := self.simple(sounds[:at])[:_MOST_HALVES]:
                rest = sounds[at:]
                seconds = _cheapest(2 * _MOST_HALVES, (*self.simple(rest), *self._agents(rest)))
                for cost, first in firsts:
                    for more, second in seconds:
                        yield cost + more * (first != second), glue(first, ZWNJ + second)

    def _simple(self, sounds: str, prefixes: int = 0) -> tuple[Proposal, ...]:
        """Return the spellings that have one stem."""
        found = list(self._verbs(sounds))
        for stem, tail in self._cuts(sounds):
            if not stem.is_verb:
                found += self._suffixed(stem, stem.state, tail)
        for start, prefix, cost in self._prefixes if prefixes < _MOST_PREFIXES else ():
            if sounds.startswith(start) and len(sounds) > len(start) + 1:
                rests = self.simple(sounds[len(start) :], prefixes + 1)
                found += [(cost + more, glue(prefix, rest)) for more, rest in rests]
        return _cheapest(_MOST_PROPOSALS, found)

    def _verbs(self, sounds: str) -> Iterator[Proposal]:
        for start, isgs in self._isgs.items():
            for stem, tail in self._cuts(sounds[len(start) :]) if sounds.startswith(start) else ():
                for isg in isgs if stem.is_verb else ():
                    if isg.suits(stem):
                        head = [affix.spelling for affix in isg.affixes]
                        for cost, rest in self._suffixed(stem, isg.gives, tail):
                            yield isg.cost + cost, glue(*head, rest)

    def _agents(self, sounds: str) -> Iterator[Proposal]:
        for stem, tail in self._cuts(sounds):
            if stem.state in (VerbStem.PRESENT, VerbStem.IMPERATIVE):
                yield from self._suffixed(stem, "NOUN", tail)

    def _suffixed(self, stem: Stem, state: str, tail: str) -> Iterator[Proposal]:
        head = stem.spelling[:-1] if stem.end == DROPPED_H else stem.spelling
        for cost, ending in self.endings(tail, state, stem.end):
            yield stem.cost + cost, glue(head, *ending.split())

    def _cuts(self, sounds: str) -> Iterator[tuple[Stem, str]]:
        """Yield each stem that the sounds start with, and what is left of them."""
        for start in sorted({one for index in self._indexes for one in index.prefixes(sounds)}):
            for stem in self._stems(start):
                yield stem, sounds[len(start) :]

    def _stems_of(self, sounds: str) -> list[Stem]:
        spellings = {found for index in self._indexes for found in index.get(sounds, ())}
        return [
            stem
            for letters in sorted(spellings)
            for stem in self._analyser.lexicon.stems(letters.decode())
            if "relaxed" not in stem.flags and sounds in stem_keys(stem.sounds)
        ]

    def _endings(
        self, tail: str, state: str, end: str, slot: int = 0, depth: int = 0
    ) -> tuple[Proposal, ...]:
        """Return the runs of suffixes that sound like `tail`, with a space between two."""
        found = [(0.0, "")] if not tail and ends_word(state) and end != DROPPED_H else []
        for start, suffix in self._next(state, end, slot) if depth < _MOST_SUFFIXES else ():
            if tail.startswith(start):
                gives, next_slot = advance(suffix, state)
                rests = self.endings(tail[len(start) :], gives, suffix.end, next_slot, depth + 1)
                found += [
                    (suffix.cost + cost, f"{suffix.affix.spelling} {rest}") for cost, rest in rests
                ]
        return _cheapest(_MOST_ENDINGS, found)

    def _next_suffixes(self, state: str, end: str, slot: int) -> list[tuple[str, Suffix]]:
        host = _HOSTS[end]
        return [
            (start, suffix)
            for suffix in self._analyser.suffixes.after(state, end, slot)
            if suffix.affix.flags.isdisjoint(("relaxed", "ezafe"))
            for start in [
                _heard(host + suffix.affix.sounds)[len(host) :] or key(suffix.affix.sounds)
            ]
        ]
