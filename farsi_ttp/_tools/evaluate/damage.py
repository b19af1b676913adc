"""Misplace the spaces of well-spaced text, in seeded ways. The letters never change."""

import re
from collections.abc import Callable, Iterable
from random import Random

from farsi_ttp._base.letters import FATHATAN, LETTERS, NON_JOINING, ZWNJ

_LETTER = f"[{LETTERS.replace(FATHATAN, '')}\N{ARABIC LETTER YEH}\N{ARABIC LETTER KAF}]"
_NON_JOINING = f"[{''.join(sorted(NON_JOINING))}]"
_INSIDE_WORD = re.compile(f"(?<={_LETTER})(?={_LETTER})")
_TYPING_SLIPS = re.compile(f"{ZWNJ}|(?<={_NON_JOINING})(?: |(?={_LETTER}))")
_ADDED, _REMOVED = 1 / 10, 1 / 5
_TYPED_ADDED, _TYPED_LOST = 1 / 20, 1 / 5


def clean(text: str, random: Random) -> str:
    """Leave the text as it is."""
    return text


def added(text: str, random: Random) -> str:
    """Put a space between two letters of a word one time in ten."""
    return _INSIDE_WORD.sub(lambda _: " " * (random.random() < _ADDED), text)


def removed(text: str, random: Random) -> str:
    """Drop a space one time in five."""
    return re.sub(" ", lambda _: " " * (random.random() >= _REMOVED), text)


def all_removed(text: str, random: Random) -> str:
    """Drop every space and ZWNJ."""
    return "".join(text.split()).replace(ZWNJ, "")


def typed(text: str, random: Random) -> str:
    """Make a hasty typist's slips, most of which do not show on the screen.

    A ZWNJ is kept, dropped or made a space with equal chance. After a non-joining letter, a space
    is lost one time in five, and one is gained inside a word one time in twenty.
    """

    def slip(match: re.Match[str]) -> str:
        if match[0] == ZWNJ:
            return random.choice((ZWNJ, "", " "))
        if match[0]:
            return " " * (random.random() >= _TYPED_LOST)
        return " " * (random.random() < _TYPED_ADDED)

    return _TYPING_SLIPS.sub(slip, text)


DAMAGES: dict[str, Callable[[str, Random], str]] = {
    "clean": clean,
    "typed": typed,
    "added": added,
    "removed": removed,
    "all-removed": all_removed,
}


def damaged(lines: Iterable[str], kind: str, seed: int = 0) -> list[str]:
    """Return lines with one of the DAMAGES. The same seed gives the same text."""
    random = Random(seed)
    return [DAMAGES[kind](line, random) for line in lines]
