"""Read web addresses, e-mail addresses and user names."""

import re

from farsi_ttp._base.patterns import deferred

from .latin import say
from .numbers import integer
from .spoken import Expansion, Words, join
from .tables import phrases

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
