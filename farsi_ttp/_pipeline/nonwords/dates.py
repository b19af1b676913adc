"""Read dates and clock times."""

import re

from farsi_ttp._base.patterns import deferred

from .characters import IN_WORD
from .numbers import cardinal, ordinal
from .spoken import AND, Expansion, Words, join, with_ezafe
from .tables import phrases, word

_DATE = deferred(r"(\d{1,4})([-/.])(\d\d?)\2(\d{1,4})(?!\2?\d)", re.ASCII)
_CALENDAR = deferred(
    r" ?(?:ه\.? ?|هجری )?(?:(?P<lunar>قمری|ق)|(?P<solar>شمسی|خورشیدی|ش)|(?P<gregorian>میلادی|م))"
    rf"(?![{IN_WORD}])"
)
_TIME = deferred(
    r"(\d\d?)([:./])(\d\d?)(?::([0-5]\d))?(?!\2?\d)(?: ?([ap])(?:m|\.m\.?)(?![a-z]))?",
    re.ASCII | re.IGNORECASE,
)


def _calendar(year: int, line: str, end: int) -> str:
    if named := _CALENDAR.match(line, end):
        return str(named.lastgroup)
    if year >= 1500:
        return "gregorian"
    # The lunar year 1425 began in 2004; the solar one will in 2046.
    return "lunar" if year >= 1425 else "solar"


def say_date(year: str, month: str, day: str, calendar: str = "") -> Words:
    """Say a date, any part of which may be empty. One that cannot be has no words."""
    if not (1 <= int(month or 1) <= 12 and 1 <= int(day or 1) <= 31):
        return ()
    calendar = calendar or _calendar(int(year or 0), "", 0)
    nth = word("first") if int(day or 0) == 1 else ordinal(day)
    name = phrases("months")[f"{calendar}-{int(month)}"] if month else ()
    return with_ezafe(join(with_ezafe(nth, True), name, cardinal(year)), None)


def read_date(line: str, start: int) -> Expansion | None:
    """Read 1403/05/12, or 12/5/1403, as دوازدهمِ مردادِ هزار و چهارصد و سه."""
    match = _DATE.match(line, start)
    if not match:
        return None
    year, separator, month, day = match.groups()
    if len(year) == 1 or int(day) > 31:
        year, day = day, year
    # With a short year, dots and dashes are likelier a version or a line-up.
    if len(year) != 4 and (len(year) != 2 or separator != "/"):
        return None
    calendar = _calendar(int(year), line, match.end())
    if calendar == "gregorian" and int(month) > 12:
        month, day = day, month
    words = say_date(year, month, day, calendar)
    return Expansion(start, match.end(), words, "number") if words else None


def read_time(line: str, start: int) -> Expansion | None:
    """Read 8:30 as هشت و سی دقیقه, and 8:00 as هشت."""
    match = _TIME.match(line, start)
    if not match:
        return None
    hour, separator, minute, second, half = match.groups("")
    if separator != ":" and not (half or line.endswith(("ساعت", "ساعت "), 0, start)):
        return None
    if separator == "/" and int(hour) > 24:  # typed from right to left: 30/17
        hour, minute = minute, hour
    if int(hour) > 24 or int(minute) > 59 or len(minute) != 2:
        return None
    words = cardinal(hour)
    for amount, unit in ((minute, word("minute")), (second, word("second"))):
        if amount.strip("0"):
            is_written = line.startswith(f" {unit[0].text}", match.end())
            words = join(words, (AND,), cardinal(amount), () if is_written else unit)
    if half:
        words += word(f"{half.lower()}m")
    return Expansion(start, match.end(), words, "number")
