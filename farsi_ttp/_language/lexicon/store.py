"""The compiled lexicon, memory-mapped, with a user's own stems laid over it."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

import marisa_trie

from farsi_ttp._base.built import open_keys, open_trie

from .stems import Stem

_CACHED_KEYS = 5000


class Lexicon:
    """Finds the stems that a string of letters starts with."""

    def __init__(
        self,
        own: Iterable[tuple[str, Stem]] = (),
        trie: marisa_trie.BytesTrie | None = None,
    ) -> None:
        self._trie = open_trie("derived/lexicon.marisa") if trie is None else trie
        self._keys = (
            open_keys("derived/lexicon_keys.marisa")
            if trie is None
            else marisa_trie.Trie(trie.keys())
        )
        self._own: dict[str, list[Stem]] = {}
        for key, stem in own:
            self._own.setdefault(key, []).append(stem)
        self._own_keys = marisa_trie.Trie(self._own) if self._own else None
        self.has_own = bool(self._own)
        self.stems = lru_cache(_CACHED_KEYS)(self._stems)

    def _stems(self, key: str) -> tuple[Stem, ...]:
        return (*self._own.get(key, ()), *map(Stem.decode, self._trie.get(key, ())))

    def prefixes(self, letters: str) -> list[str]:
        """Return the keys that `letters` starts with."""
        keys: list[str] = self._keys.prefixes(letters)
        if self._own:
            keys += [key for key in self.own_prefixes(letters) if key not in keys]
        return keys

    def own_prefixes(self, letters: str) -> list[str]:
        """Return those of the user's keys that `letters` starts with."""
        return self._own_keys.prefixes(letters) if self._own_keys else []

    def has_own_inside(self, letters: str) -> bool:
        """Say whether one of the user's stems could be a part of a word."""
        return self.has_own and any(self.own_prefixes(letters[at:]) for at in range(len(letters)))

    def __iter__(self) -> Iterator[tuple[str, Stem]]:
        """Yield every key with each of its stems, the user's first."""
        for key, stems in self._own.items():
            yield from ((key, stem) for stem in stems)
        for key, record in self._trie.iteritems():
            yield key, Stem.decode(record)
