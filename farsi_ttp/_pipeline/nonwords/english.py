"""Find the sounds of an English word: in the table of settled loans, in CMUdict, or by its parts.

The sounds are Persian phonemes that have yet to be cut into Persian syllables.
"""

from functools import cache

import marisa_trie

from farsi_ttp._base.built import open_keys, rewrite

from .tables import rows

_SHORTEST_PART = 3
_SHORTEST_STEM = 4


@cache
def settled() -> dict[str, str]:
    """Return `latin_words.tsv`."""
    return dict(rows("latin_words"))


@cache
def _dictionary() -> marisa_trie.Trie:
    return open_keys("models/english.marisa")


@cache
def _affixes() -> dict[str, str]:
    return dict(rows("english_affixes"))


def phones(word: str) -> str:
    """Return the dictionary's phones for a word in small letters, or none."""
    entry: str = next(_dictionary().iterkeys(f"{word}\t"), "")
    return entry[len(word) + 1 :]


def _loan(word: str) -> str:
    sounds = settled().get(word, "") if len(word) > 1 else ""
    return sounds if sounds != "-" and not sounds.isdigit() else ""


def _simple(word: str) -> str:
    return _loan(word) or ((found := phones(word)) and rewrite("english_sounds", found))


def is_common(word: str) -> bool:
    """Tell a word from the many surnames of the dictionary, which have no other forms there."""
    stem = word.removesuffix("e")
    forms = (f"{word}s", f"{word}es", f"{word}ly", f"{stem}ing", f"{word}{word[-1]}ing")
    return bool(_loan(word) or (phones(word) and any(map(phones, forms))))


def with_s(sounds: str) -> str:
    """Add the plural or possessive ending."""
    return sounds + ("ez" if sounds[-1] in "szSZCj" else "s" if sounds[-1] in "ptkf" else "z")


def _suffixed(word: str, depth: int) -> str:
    for affix, sounds in _affixes().items():
        if affix[0] == "-" and word.endswith(affix[1:]):
            bare = word.removesuffix(affix[1:])
            undoubled = bare[:-1] if bare[-2:-1] == bare[-1:] else bare
            stems = (f"{bare}e", bare, undoubled) if len(bare) >= _SHORTEST_STEM else ()
            found = next(filter(None, map(_part, stems)), "")
            if stems and depth and not found:
                found = _built(bare, depth - 1) or _built(f"{bare}e", depth - 1)
            if found:
                return found + sounds
    return ""


def _part(word: str) -> str:
    return _simple(word) if is_common(word) else ""


def _built(word: str, depth: int) -> str:
    """Return the sounds of a word that is made of known ones: changelog, tokenizers."""
    if word.endswith("s") and len(word) > _SHORTEST_STEM:
        stem = word[:-1]
        if found := _part(stem) or (depth and _built(stem, depth - 1)):
            return with_s(found)
    if found := _suffixed(word, depth):
        return found
    cuts = range(_SHORTEST_PART, len(word) - _SHORTEST_PART + 1)
    for at in sorted(cuts, key=lambda at: -min(at, len(word) - at)):
        if (first := _part(word[:at])) and (second := _part(word[at:])):
            return first + second
    for affix, sounds in _affixes().items():
        stem = word.removeprefix(affix[:-1]) if affix[-1] == "-" else word
        if _SHORTEST_STEM <= len(stem) < len(word) and (found := _simple(stem)):
            return sounds + found
    return ""


def english_sounds(word: str) -> str:
    """Return the sounds of a word in small letters, or none if it does not seem English."""
    if word.endswith("s") and len(word) > _SHORTEST_PART and (stem := _loan(word[:-1])):
        return with_s(stem)
    return _simple(word) or _built(word, depth=1)
