"""Guess the phonemes of an unknown stem."""

from .._grammar import rewrite
from .._letters import ZWNJ


def guess(word: str) -> str:
    """Return legal ASCII phonemes for letters with any vowel marks and ZWNJs."""
    return "+".join(rewrite("letters", part) or "e" for part in word.split(ZWNJ) if part)
