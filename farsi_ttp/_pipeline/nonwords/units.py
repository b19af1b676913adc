"""Read what follows an amount: its scale (850k), its unit (30 MB/s) and its rate ($5/ماه)."""

from farsi_ttp._base.patterns import deferred

from .characters import IN_WORD, LATIN, PERSIAN
from .cues import Cues
from .spoken import Reading, Words, join
from .tables import phrases, word

_SYMBOL = r"[°ºµμ]?[A-Za-z]{1,4}[23²³]?"
_UNIT = deferred(rf" ?({_SYMBOL}(?:/{_SYMBOL})?(?![A-Za-z0-9])|[^\s\d])")
_NAME_GOES_ON = deferred(rf"[{LATIN}]|[-.'][{LATIN}]")
_SCALE = deferred(
    rf" ?(?:(هزار|میلیون|میلیارد|م)(?![{IN_WORD}])|([kKmMbB])(?![{LATIN}0-9]|[-./][{LATIN}]))"
)
_TOMANS = deferred(rf" ?ت(?![{IN_WORD}])")
_RATE = deferred(rf" ?/ ?(?=[{PERSIAN}a-z])")
_OPERATOR = deferred(r" ?[+=^²³−]| ?[0-9]")
_RESOLUTIONS = ("2", "4", "5", "8")  # 4K


def _unit(symbol: str) -> Words:
    units = phrases("units")
    if symbol in units or "/" not in symbol:
        return units.get(symbol, ())
    above, below = (units.get(part) for part in symbol.split("/", 1))
    return join(above, word("per"), below) if above and below else ()


def read_unit(line: str, start: int, *, after_name: bool = False) -> Reading:
    """Read the unit after an amount, if there is one."""
    if tomans := _TOMANS.match(line, start):
        is_plate = "plate" in Cues(line, start, start)
        return ((), start) if is_plate else (word("ت"), tomans.end())
    match = _UNIT.match(line, start)
    if not match or (match[1].isalpha() and _NAME_GOES_ON.match(line, match.end())):
        return (), start
    is_decade = line[max(start - 4, 0) : start].startswith(("19", "20")) and line[start - 1] == "0"
    is_term = _OPERATOR.match(line, match.end())
    if match[1] in ("s", "x") and (after_name or is_decade or match[0] != match[1] or is_term):
        return (), start  # iPhone 6s, 1990s, 13 x, 4x+5
    unit = _unit(match[1])
    return (unit, match.end()) if unit else ((), start)


def read_scale(line: str, amount_start: int, start: int, *, is_money: bool) -> Reading:
    """Read the "million" of 2M, and that of $5 میلیون, which is said before the currency."""
    match = _SCALE.match(line, start)
    if not match:
        return (), start
    key, cues = match[1] or match[2], Cues(line, amount_start, match.end())
    if key == "م":
        is_scale = "currency" in cues
    elif is_money or match[1]:
        is_scale = is_money or bool(_TOMANS.match(line, match.end()))
    elif cues.nearest("money", "count") or read_unit(line, match.end())[0]:
        is_scale = key != "m" or "currency" in cues or "audience" in cues
    else:  # m is a metre, B a letter, and 4K a screen
        is_screen = key in "kK" and line[amount_start:start] in _RESOLUTIONS
        is_scale = match[0] in ("k", "K", "M") and not is_screen and "signed" not in cues
    return (word(key.lower()), match.end()) if is_scale else ((), start)


def read_rate(line: str, start: int) -> Reading:
    """Read the slash between a unit and a span of time: $5/ماه."""
    match = _RATE.match(line, start)
    if match and "rate" in Cues(line, start, match.end()):
        return word("times"), match.end()
    return (), start
