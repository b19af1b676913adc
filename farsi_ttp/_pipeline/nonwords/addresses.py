"""Read web addresses, e-mail addresses, user names and the dots of file names."""

import re
from functools import cache

from farsi_ttp._base.patterns import deferred

from .latin import say
from .numbers import integer
from .spoken import Expansion, Words, join, with_ezafe
from .tables import phrases, rows

_DOMAINS = "com|org|net|edu|gov|info|biz|ir|io|co|me|tv|ai|app|dev|uk|de|fr|ru|ca|us|af|tj|ly"
# Every repeat that can fail is bounded, since each word of a line is tried as an address.
_ADDRESS = deferred(
    rf"""(?: (?:https?|ftp)://[-\w.~%/?#=&+:@]+
           | \w[\w.+-]{{0,63}}@[a-z0-9][a-z0-9.-]*
           | (?:www\.[a-z0-9][a-z0-9.-]*|(?:[a-z0-9][a-z0-9-]{{0,62}}\.){{1,4}}(?:{_DOMAINS})\b)
             (?:/[-\w.~%/?#=&+:@]*)?
           | @[a-z]\w*
         )""",
    re.ASCII | re.IGNORECASE | re.VERBOSE,
)
# Percent escapes are matched so that they can be passed over.
_PIECE = deferred(r"://|%[0-9A-Fa-f]{2}|([A-Za-z]+)|([0-9]+)|([-.@/_+&])")
_AFTER_DOT = deferred(r"\.([a-z][A-Za-z0-9]*|[A-Z][A-Z0-9]+)(?![A-Za-z])")
_NAME_ENDS = deferred(r"[A-Za-z0-9*]\Z")


def _piece(letters: str, digits: str, mark: str) -> Words:
    if mark:
        return phrases("address_marks")[mark]
    return integer(digits) if digits else say(letters)


def read_address(line: str, start: int) -> Expansion | None:
    """Read the address at `start` piece by piece, naming its marks."""
    match = _ADDRESS.match(line, start)
    if not match:
        return None
    address = match[0].rstrip(".?:")
    words = join(*(_piece(*piece) for piece in _PIECE.findall(address.rstrip("/"))))
    return Expansion(start, start + len(address), words, "foreign")


@cache
def _extensions() -> frozenset[str]:
    return frozenset(name for (names,) in rows("extensions") for name in names.split())


def read_file_dot(line: str, at: int) -> Expansion | None:
    """Read the dot of notes.txt, گزارش.pdf, os.path or .NET, which ends no sentence."""
    match = _AFTER_DOT.match(line, at)
    if not match or line[at - 1 : at] == ".":
        return None
    is_inside = match[1][0].islower() and _NAME_ENDS.search(line, max(at - 1, 0), at)
    if is_inside or match[1].lower() in _extensions():
        return Expansion(at, at + 1, with_ezafe(phrases("address_marks")["."], False), "foreign")
    return None
