"""Read digits that are dictated: phone and card numbers, postcodes, one-time and USSD codes."""

import re

from farsi_ttp._base.patterns import deferred

from .cues import Cues
from .numbers import code, integer
from .spoken import Expansion, join
from .tables import word

_DIGITS = deferred(r"[0-9]+")
_PHONE = deferred(
    r"""(?: \d{4}([- ])\d{4}\1\d{4}\1\d{4}
          | (?:\+|00)[1-9]\d{0,2} [- ]? \d{2,3} [- ]? \d{3,4} [- ]? \d{4}
          | 0[1-9]\d{1,2} [- ]? \d{3,4} (?:[- ]?\d\d){2}
          | (?<=\(0[1-9]\d\)\ ) \d{8}
          | (?P<local>\d{7,8}) \ ?-\ ? (?P<area>0[1-9]\d{1,2})  # as it looks from right to left
        )(?!\d)""",
    re.ASCII | re.VERBOSE,
)
_COUNTRY = deferred(r"(?:\+|00)(?:98|[0-9]{1,3}(?![0-9]))")
_GROUPS = deferred(
    r"(?:\d{2,4}(?: \d{2,4}){1,7}|\d{1,30}(?:-\d{1,30}){0,7})(?![.,/:٫٬]?\d)", re.ASCII
)
_LEAST_DIGITS = {"pin": 4, "code": 5, "serial": 7}
_LEAST_SPACED = 6
_AMOUNTS = ("money", "count", "measure", "period", "month")
_USSD = deferred(r"(?:\*[0-9]{1,20}){1,8}#|#(?:[0-9]{1,20}\*){1,8}")


def _shaped(line: str, start: int) -> Expansion | None:
    match = _PHONE.match(line, start)
    if not match or (match[0][1:].isdigit() and line[start] == "+" and _is_amount(line, match)):
        return None
    country = _COUNTRY.match(line, start, match.end())
    groups = _DIGITS.findall(line, country.end() if country else start, match.end())
    if match["area"]:
        groups = [match["area"], match["local"]]
    elif country:
        groups.insert(0, country[0].lstrip("+"))
    words = join(word("plus") if line[start] == "+" else (), *map(code, groups))
    return Expansion(start, match.end(), words, "number")


def _is_amount(line: str, match: re.Match[str]) -> bool:
    return Cues(line, *match.span()).nearest("money", "code") == "money"


def _cued(line: str, start: int) -> Expansion | None:
    match = _GROUPS.match(line, start)
    groups = _DIGITS.findall(match[0]) if match else []
    size = sum(map(len, groups))
    if not match or size < (_LEAST_SPACED if " " in match[0] else _LEAST_DIGITS["pin"]):
        return None
    if size < _LEAST_DIGITS["serial"] and match[0].endswith("000"):
        return None
    kinds = [kind for kind, least in _LEAST_DIGITS.items() if size >= least]
    if Cues(line, *match.span()).nearest(*_AMOUNTS, *kinds) not in kinds:
        return None
    return Expansion(start, match.end(), join(*map(code, groups)), "number")


def read_code(line: str, start: int) -> Expansion | None:
    """Read the digits at `start` in twos and threes, if their shape or a cue calls for it."""
    return _shaped(line, start) or _cued(line, start)


def read_ussd(line: str, start: int) -> Expansion | None:
    """Read *555*2#, which is also typed as it looks from right to left: #2*555*."""
    match = _USSD.match(line, start)
    if not match:
        return None
    groups = _DIGITS.findall(match[0])[:: 1 if line[start] == "*" else -1]
    words = join(*(join(word("star"), integer(group)) for group in groups), word("square"))
    return Expansion(start, match.end(), words, "number")
