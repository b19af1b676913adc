"""Pronounce one word."""

import re
from functools import cache, lru_cache

from marisa_trie import BytesTrie

from farsi_ttp._base.built import open_trie, rewrite
from farsi_ttp._base.phonemes import IPA, mark_diphthongs, plain, to_ipa

EZAFE = "=Ye"
LINKED_AND = "=Wo"  # the و of بیست و دو, which leans on the word before it
LIAISON = "~"  # first in a word that runs on from the one before, with no glottal stop
_LONE_AND = "_o"  # the same with no word before it
_CACHED_WORDS = 16_000


@cache
def _precomputed() -> BytesTrie:
    """The grammar's output for the commonest words, stored when the package was built."""
    return open_trie("derived/pronounced.marisa")


@lru_cache(_CACHED_WORDS // 4)
def pronounce(sounds: str) -> str:
    """Return a reading's sounds as syllabified ASCII: `ketAb=Ye` gives `ke.'tA.be`."""
    if sounds.startswith(LIAISON):
        return re.sub(r"^('?)\?", r"\1", pronounce(sounds[1:]))
    ready = _precomputed().get(sounds)
    spoken: str = ready[0].decode() if ready else rewrite("pronounce", sounds)
    if not spoken:
        raise AssertionError(f"the grammar cannot pronounce {sounds!r}")
    return spoken


@lru_cache(_CACHED_WORDS)
def pronounce_alone(sounds: str, ezafe: bool = False) -> str:
    """Pronounce a reading as a word by itself, even one that would lean on its neighbour."""
    return pronounce(_LONE_AND if sounds == LINKED_AND else sounds + EZAFE if ezafe else sounds)


def said(sounds: str) -> str:
    """Return the phonemes of joined morphemes, less the glottal stop that opens a word."""
    return plain(pronounce_alone(sounds)).removeprefix("?")


def symbols(syllabified: str) -> list[str]:
    """Return a word's IPA phonemes."""
    return [IPA.get(sound, sound) for sound in plain(mark_diphthongs(syllabified))]


def describe(syllabified: str) -> tuple[list[str], list[str], int | None]:
    """Return a word's IPA phonemes, its syllables and the index of the stressed one."""
    head, stressed, _ = syllabified.partition("'")
    syllables = to_ipa(syllabified).replace("ˈ", "").split(".")
    return symbols(syllabified), syllables, head.count(".") if stressed else None
