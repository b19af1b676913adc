"""Find and read what is not a Persian word: numbers, abbreviations, symbols and Latin script.

The line must be normalised: Persian yeh and kaf, ASCII digits, plain spaces, no invisible marks.
"""

import re
from collections.abc import Callable
from functools import cache

from farsi_ttp._base.letters import ZWNJ

from . import characters as chars
from .numbers import cardinal, digit_by_digit, ordinal
from .spoken import Expansion, Spoken

__all__ = [
    "Expansion",
    "Spoken",
    "cardinal",
    "digit_by_digit",
    "find_nonwords",
    "ordinal",
    "spell_out",
]

_NEVER_READ = re.escape(" ،؛؟«»!?:;,\"')[]_")  # by themselves


@cache
def _trigger(lone_letters: bool) -> re.Pattern[str]:
    """Match a character that may be, or belong to, something to read."""
    letter, in_word = f"[{chars.PERSIAN}]", f"[{chars.IN_WORD}]"
    lone = rf"|(?<!{in_word})[خک](?=\ )" if lone_letters else ""
    # One leading class lets `re` skip plain text in its fastest loop; the rest looks back at it.
    return re.compile(
        rf"""[^{chars.IN_WORD}{_NEVER_READ}]
        (?: (?<![(.{chars.DASHES}])
          | (?<=\() (?=\ ?{letter}{{1,4}}\ ?\))
          | (?<={letter}\.) (?<!{in_word}..)
          | (?<=\.) (?=[A-Za-z]|{letter})
          | (?<=ه[{chars.TATWEEL}{ZWNJ}]\.) (?<!{in_word}...)
          | (?<=[{chars.DASHES}]) (?=[0-9{chars.LEADING_UNITS}])
        ){lone}""",
        re.VERBOSE,
    )


@cache
def _scanner() -> Callable[[str, re.Pattern[str], int], list[Expansion]]:
    # Importing the readers compiles their patterns, which plain text never needs.
    from .scanner import scan

    return scan


def find_nonwords(line: str) -> list[Expansion]:
    """Return the spans to be read here, in order. They hold every digit and Latin letter."""
    # Looking for the خ and ک of an address would slow every line, so a plain search comes first.
    trigger = _trigger(line.startswith("خ ") or " خ " in line or "،خ " in line or " ک " in line)
    first = trigger.search(line)
    return _scanner()(line, trigger, first.start()) if first else []


def spell_out(text: str) -> tuple[Spoken, ...]:
    """Name each letter, digit and known symbol, and pass over the rest."""
    from . import symbols

    return symbols.spell_out(text)
