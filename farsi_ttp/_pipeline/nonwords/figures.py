"""Read a group of digits: as a code, a date or a time, or else as an amount with all its parts."""

from typing import NamedTuple

from farsi_ttp._base.letters import DAMMA
from farsi_ttp._base.patterns import deferred

from .amounts import read_amount, read_ordinal, read_power
from .characters import DASHES, LEADING_UNITS, MINUS, PERSIAN
from .codes import read_code
from .cues import Cues
from .dates import read_date, read_time
from .links import LINK, read_linked
from .numbers import cardinal
from .signs import has_sign, read_trailing_sign, signed
from .spoken import Expansion, Reading, Words, join
from .tables import phrases, word
from .units import read_rate, read_scale, read_unit

_PLAIN = deferred(
    rf"[1-9][0-9]{{0,3}}(?= (?!ا{DAMMA}?م|مین|هزار ت|میلی\S* ت)[{PERSIAN}]{{2}}|[).،]?\Z)"
)
_PREFIX = deferred(rf"([{DASHES}{MINUS}+])?(?:([{LEADING_UNITS}]) ?)?(?=[0-9])")
_NAME = deferred(rf"[A-Za-z][ {DASHES}]?\Z")
_NEXT_OF_RANGE = deferred(rf"(?:[{DASHES}~]| [{DASHES}~] )(?=[{LEADING_UNITS}]?[0-9])")


class _Quantity(NamedTuple):
    words: Words
    end: int
    has_unit: bool


def _read_moment(line: str, start: int) -> Expansion | None:
    """Read a date or a time, or a range of two."""
    for read in (read_date, read_time):
        if first := read(line, start):
            link = LINK.match(line, first.end)
            if link and (last := read(line, link.end())):
                return Expansion(
                    start, last.end, join(first.words, word("to"), last.words), "number"
                )
            return first
    return None


def _is_version(line: str, start: int, end: int, after_name: bool) -> bool:
    if "." not in line[start:end] and line[end : end + 1] != "+":
        return False
    kind = Cues(line, start, end).nearest("version", "money", "measure", "count")
    if after_name and not kind:
        return not read_unit(line, end, after_name=True)[0]
    return kind == "version"


def _read_units(line: str, start: int, end: int, leading: str, after_name: bool) -> Reading:
    """Read the scale and the unit of the amount from `start` to `end`."""
    scale, end = read_scale(line, start, end, is_money=bool(leading))
    if leading:
        unit = phrases("units")[leading]
    else:
        unit, end = read_unit(line, end, after_name=after_name)
    if len(unit) == 1 and line[end : end + 16].lstrip("- ").split(" ")[0] == unit[0].text:
        unit = ()  # it is typed twice: 20° درجه
    return join(scale, unit), end


def _read_quantity(line: str, start: int, name: str) -> _Quantity | None:
    """Read an amount with its sign, scale and unit. `name` is the end of a Latin word before it."""
    prefix = _PREFIX.match(line, start)
    if not prefix:
        return None
    (sign, leading), digits_at = prefix.groups(""), prefix.end()
    words, end = read_amount(line, digits_at)
    if sign and not has_sign(line, start, end):
        return None
    is_version = _is_version(line, digits_at, end, bool(name))
    if is_version:
        words, end = read_amount(line, digits_at, is_version=True)
    if name.isalpha() and name not in "xX":  # Q5K and Qwen3-4B hold no amounts
        return _Quantity(*read_trailing_sign(line, start, (words, end), is_version=True), False)
    if nth := read_ordinal(line, digits_at, end):
        words, end = nth
    elif not name or name[-1] not in DASHES:
        words, end = read_linked(line, digits_at, (words, end))
    power, end = read_power(line, end)
    unit, end = _read_units(line, digits_at, end, leading, bool(name))
    words = join(words, power, unit)
    if sign:
        words = signed(sign, words)
    else:
        words, end = read_trailing_sign(line, start, (words, end), is_version=is_version)
    return _Quantity(words, end, bool(unit))


def read_plain(line: str, start: int) -> Expansion | None:
    """Read at once the commonest figure of all: a short number before an ordinary word."""
    match = _PLAIN.match(line, start)
    if not match or (len(match[0]) == 4 and "pin" in Cues(line, *match.span())):
        return None
    return Expansion(start, match.end(), cardinal(match[0]), "number")


def read_figure(line: str, start: int) -> Expansion | None:
    """Read the digits at `start`, which may have a sign or a currency before them."""
    if found := _read_moment(line, start) or read_code(line, start):
        return found
    name = _NAME.search(line, max(start - 2, 0), start)
    quantity = _read_quantity(line, start, name[0] if name else "")
    if not quantity:
        return None
    words, end, has_unit = quantity
    if has_unit:
        link = _NEXT_OF_RANGE.match(line, end)  # 15%-25%
        if link and (last := _read_quantity(line, link.end(), "")) and last.has_unit:
            words, end = join(words, word("to"), last.words), last.end
        rate, end = read_rate(line, end)
        words = join(words, rate)
    return Expansion(start, end, words, "number")
