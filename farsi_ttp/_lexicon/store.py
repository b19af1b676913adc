"""The compiled lexicon, memory-mapped, with a user's own stems laid over it."""

import mmap
from collections.abc import Iterable, Iterator
from functools import lru_cache

import marisa_trie

from .._grammar import data_file
from .stems import Stem

# The affix tables ride in the same trie, under keys that no word can have.
TABLE_MARK = "\x01"
_CACHED_KEYS = 5000


def open_trie(name: str) -> marisa_trie.BytesTrie:
    """Map a built trie into memory."""
    return marisa_trie.BytesTrie().mmap(data_file(name))


def open_keys(name: str) -> marisa_trie.Trie:
    """Map a trie of keys alone, which is several times faster to search than one with records."""
    return marisa_trie.Trie().mmap(data_file(name))


def open_bytes(name: str) -> mmap.mmap:
    """Map a built file into memory."""
    with open(data_file(name), "rb") as file:
        return mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)


class Lexicon:
    """Finds the stems that a string of letters starts with."""

    def __init__(
        self,
        own: Iterable[tuple[str, Stem]] = (),
        trie: marisa_trie.BytesTrie | None = None,
    ) -> None:
        self._trie = open_trie("lexicon.marisa") if trie is None else trie
        self._keys = (
            open_keys("lexicon_keys.marisa") if trie is None else marisa_trie.Trie(trie.keys())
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

    def table(self, name: str) -> list[list[str]]:
        """Return the rows of one of the affix tables."""
        text: str = self._trie[TABLE_MARK + name][0].decode()
        return [line.split("\t") for line in text.split("\n")]

    def __iter__(self) -> Iterator[tuple[str, Stem]]:
        """Yield every key with each of its stems, the user's first."""
        for key, stems in self._own.items():
            yield from ((key, stem) for stem in stems)
        for key, record in self._trie.iteritems():
            if not key.startswith(TABLE_MARK):
                yield key, Stem.decode(record)
