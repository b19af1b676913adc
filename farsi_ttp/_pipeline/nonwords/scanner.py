"""Walk along a line and hand each thing that is not a word to its reader."""

import re

from farsi_ttp._base.letters import ZWNJ

from .abbreviations import (
    read_before_name,
    read_dotted,
    read_era,
    read_formula,
    read_reference,
    read_spelled,
)
from .addresses import read_address, read_file_dot
from .characters import IN_WORD, PERSIAN, TATWEEL
from .codes import read_ussd
from .cued_letters import read_cued_letters
from .dates import read_english_month
from .figures import read_figure, read_plain
from .latin import read_latin
from .spoken import Expansion
from .symbols import read_symbol


def _read_dot(line: str, at: int, floor: int) -> Expansion | None:
    if found := read_file_dot(line, at) or read_spelled(line, floor, at):
        return found
    start = at - 2 if line[at - 1 : at] in (TATWEEL, ZWNJ) else at - 1
    if start < floor or (start and line[start - 1] in IN_WORD):
        return None
    return read_before_name(line, start) or read_dotted(line, start)


def _read(line: str, at: int, floor: int) -> Expansion | None:
    """Read what the character at a position belongs to, without going back past `floor`."""
    character = line[at]
    if character == "(":
        return read_formula(line, at)
    if character == ".":
        return _read_dot(line, at, floor)
    if character in PERSIAN:
        return read_before_name(line, at)
    if "0" <= character <= "9":
        return read_plain(line, at) or read_address(line, at) or read_figure(line, at)
    return (
        read_address(line, at)
        or read_english_month(line, at)
        or read_cued_letters(line, at)
        or read_latin(line, at)
        or read_ussd(line, at)
        or read_figure(line, at)
        or read_symbol(line, at)
    )


def scan(line: str, trigger: re.Pattern[str], at: int) -> list[Expansion]:
    """Read a line from `at` on, stopping wherever the trigger matches."""
    found: list[Expansion] = []
    floor = 0
    while match := trigger.search(line, at):
        expansion = _read(line, match.start(), floor)
        if expansion is None:
            at = match.start() + 1
            continue
        if expansion.origin == "number":
            before = read_reference(line, floor, expansion.start)
            found.extend(filter(None, (before, expansion, read_era(line, expansion.end))))
        else:
            found.append(expansion)
        at = floor = found[-1].end
    return found
