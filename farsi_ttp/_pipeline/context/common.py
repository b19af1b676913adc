"""The commonest words, analysed and described to the network when the package was built."""

import struct
from collections.abc import Mapping
from functools import lru_cache
from itertools import accumulate
from typing import TYPE_CHECKING

import marisa_trie

from farsi_ttp._base.built import open_bytes, open_keys, save_trie
from farsi_ttp._language.lexicon.stems import Stem
from farsi_ttp._language.reading import Affix, Reading

if TYPE_CHECKING:
    from pathlib import Path

# The file opens with each record's offset, in the order of the trie's keys. A record is the
# packed row with its length, and then a line of text for each reading.
_SPAN = struct.Struct("<2I")
_KEYS, _RECORDS = "common.marisa", "common.bin"
Known = tuple[tuple[Reading, ...], bytes]


def _affix_text(affixes: tuple[Affix, ...]) -> str:
    return ";".join(
        "\t".join((*affix[:3], "d" * affix.derives, *sorted(affix.flags))) for affix in affixes
    )


@lru_cache(2000)
def _affixes(text: str) -> tuple[Affix, ...]:
    rows = (affix.split("\t") for affix in text.split(";") if affix)
    return tuple(Affix(a, b, c, bool(d), frozenset(flags)) for a, b, c, d, *flags in rows)


def _line(reading: Reading) -> str:
    cost, sounds, pos, ezafe, prefixes, stem, suffixes = reading
    sides = (_affix_text(prefixes), stem.encode().decode(), _affix_text(suffixes))
    return "\0".join((repr(cost), sounds, pos, str(ezafe), *sides))


_stem = lru_cache(2000)(Stem.parse)


def _reading(line: str) -> Reading:
    cost, sounds, pos, ezafe, prefixes, stem, suffixes = line.split("\0")
    parts = _affixes(prefixes), _stem(stem), _affixes(suffixes)
    return Reading(float(cost), sounds, pos, int(ezafe), *parts)


def write_common(words: Mapping[str, Known], data: "Path") -> None:
    """Write each word's readings and packed row, but for any that would not come back the same."""
    records = {
        word: bytes([len(packed)]) + packed + "\n".join(map(_line, readings)).encode()
        for word, (readings, packed) in words.items()
        if all(_reading(_line(reading)) == reading for reading in readings)
    }
    keys = marisa_trie.Trie(records)
    ordered = [records[keys.restore_key(number)] for number in range(len(keys))]
    offsets = accumulate(map(len, ordered), initial=4 * (len(ordered) + 1))
    save_trie(keys, data / _KEYS)
    (data / _RECORDS).write_bytes(
        struct.pack(f"<{len(ordered) + 1}I", *offsets) + b"".join(ordered)
    )


class Common:
    """Looks a word up by its exact spelling."""

    def __init__(self) -> None:
        self._keys = open_keys(f"derived/{_KEYS}")
        self._records = open_bytes(f"derived/{_RECORDS}")

    def get(self, word: str) -> Known | None:
        number = self._keys.get(word)
        if number is None:
            return None
        start, end = _SPAN.unpack_from(self._records, 4 * number)
        record = bytes(self._records[start:end])
        text = record[1 + record[0] :].decode()
        return tuple(map(_reading, text.split("\n"))), record[1 : 1 + record[0]]
