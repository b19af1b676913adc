"""Tell the plus or minus of a number from a hyphen, a bullet and an operator."""

from farsi_ttp._base.patterns import deferred

from .characters import DASHES, LATIN, MINUS, PERSIAN
from .cues import Cues, opens_sentence
from .links import YEAR
from .spoken import Reading, Words, join
from .tables import word

_TRAILING = deferred(rf"[{DASHES}{MINUS}+](?! ?[0-9(]|[-+{LATIN}])")
_WORD_FOLLOWS = deferred(f" [{PERSIAN}{LATIN}]")


def signed(sign: str, words: Words) -> Words:
    return join(word("plus" if sign == "+" else "minus"), words)


def _is_temperature(cues: Cues) -> bool:
    """Tell 5- درجه from an item of a list, 1- درجه حرارت."""
    return cues.nearest("heading", "degrees") == "degrees"


def has_sign(line: str, start: int, end: int) -> bool:
    """Say whether the mark at `start` is the sign of the amount that ends at `end`."""
    if line[start] != MINUS and YEAR.fullmatch(line, start + 1, end):
        return False
    if opens_sentence(line, start):
        is_bullet = line[start] == "-" and line[start + 1 : end].isdigit()
        if is_bullet and _WORD_FOLLOWS.match(line, end):
            return _is_temperature(Cues(line, start, end))
        return True
    before = line[max(start - 2, 0) : start]
    return before[-1] in " ([{«=:،,<>~" and not (before[0].isdigit() and before[-1] == " ")


def read_trailing_sign(line: str, start: int, amount: Reading, *, is_version: bool) -> Reading:
    """Read a sign that is typed after the amount from `start`, so as to show on its left: 8-."""
    words, end = amount
    if not _TRAILING.match(line, end):
        return amount
    sign, cues = line[end], Cues(line, start, end + 1)
    # After a colon it may also be the first number of a list.
    is_listed = sign != "+" and line[start:end] == "1" and ":" in line[max(start - 2, 0) : start]
    if sign == MINUS or _is_temperature(cues) or ("signed" in cues and not is_listed):
        return signed(sign, words), end + 1
    if sign != "+":
        return amount
    return join(words, word("and-up")) if is_version else join(word("more"), words), end + 1
