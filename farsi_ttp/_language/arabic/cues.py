"""Spot, at a glance, the words of Persian text that may belong to an Arabic quotation."""

from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import filterfalse

from farsi_ttp._base.built import table
from farsi_ttp._base.letters import DAMMA, DAMMATAN, FATHA, KASRATAN, SUKUN, ZWNJ, letters_of
from farsi_ttp._base.patterns import deferred

_NOT_IN_ARABIC = deferred(f"[پچژگ]|{ZWNJ}(?!ال|ء)")  # بسم‌الله and شی‌ء are Arabic
_ARABIC_ONLY = frozenset(KASRATAN + DAMMATAN)


@cache
def listed(kind: str) -> frozenset[str]:
    """Return the words of one kind in `lexicon/segment/arabic_cues.tsv`."""
    rows = table("segment/arabic_cues")
    return frozenset(word for name, words in rows if name == kind for word in words.split())


def can_be_arabic(word: str) -> bool:
    return not _NOT_IN_ARABIC.search(word)


def has_article(letters: str) -> bool:
    """Say whether a word starts with ال, and is not one of the Persian words that do."""
    if not letters.startswith("ال") or len(letters) < 4:
        return False
    return listed("loan").isdisjoint(letters[:size] for size in range(4, len(letters) + 1))


def has_arabic_ending(word: str) -> bool:
    """Say whether a word has a tanwin or a last mark that Persian does not write."""
    is_long = len(letters_of(word)) > 2  # not وَ, تُو or نَه
    return not _ARABIC_ONLY.isdisjoint(word) or (
        is_long and bool({FATHA, DAMMA} & set(_tail(word)))
    )


def _tail(word: str) -> str:
    return word[word.rfind(letters_of(word)[-1]) :]


def is_function_word(letters: str) -> bool:
    """Say whether a word is Arabic grammar that Persian prose hardly uses, with or without و."""
    return letters in listed("grammar") or letters.removeprefix("و") in listed("grammar")


def is_cue(word: str) -> bool:
    """Say whether a normalised word is a reason to look for Arabic around it."""
    letters = letters_of(word)
    if not letters or not can_be_arabic(word):
        return False
    if has_arabic_ending(word) or SUKUN in word or is_function_word(letters):
        return True
    return letters in listed("hint")


@cache
def _plain_cues() -> frozenset[str]:
    words = {*listed("hint"), *listed("grammar"), *("و" + word for word in listed("grammar"))}
    return frozenset(filter(is_cue, words))


def has_cue(words: Sequence[str]) -> bool:
    """Say whether any word is a cue. Only one with marks or a ZWNJ needs more than a look-up."""
    return not _plain_cues().isdisjoint(words) or any(
        map(_is_marked_cue, filterfalse(str.isalpha, words))
    )


_is_marked_cue = lru_cache(4000)(is_cue)
