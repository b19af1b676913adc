"""What chat types for short or for show: b for be, mer30 for mersi, vaaay for vây."""

import re
from functools import cache

from farsi_ttp._base.built import table

# A word of small letters with one number in it.
REBUS = re.compile(r"(?<![\w.,:/-])(?=\d*[a-z])([a-z]*)([0-9]+)([a-z]*)(?![\w/-]|[.,:]\d)")
STRETCH = re.compile(r"([a-z])\1{2,}", re.IGNORECASE)


@cache
def _shorthand() -> dict[str, list[str]]:
    return {typed: full for typed, *full in table("chat/shorthand")}


def in_full(word: str) -> str:
    """Return a word without its stretched letters, or what it is short for."""
    word = STRETCH.sub(r"\1", word)
    return _shorthand().get(word, [word])[0]


def solutions(rebus: re.Match[str]) -> list[str]:
    """Return the words that a match of `REBUS` may stand for."""
    before, number, after = rebus.groups()
    return [before + name + after for name in _shorthand().get(number, ())]
