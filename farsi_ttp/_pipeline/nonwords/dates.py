"""Read dates and clock times."""

import re

from farsi_ttp._base.patterns import deferred

from .characters import IN_WORD
from .cues import Cues
from .numbers import cardinal, fraction, ordinal
from .spoken import AND, Expansion, Words, join, with_ezafe
from .tables import phrases, word

_DATE = deferred(r"(\d{1,4})([-/.٫])(\d\d?)\2(\d{1,4})(?!\2?\d)", re.ASCII)
_SPACED_DATE = deferred(r"(\d{1,4}) ?([-/]) ?(\d\d?) ?\2 ?(\d{1,4})(?!\2?\d)", re.ASCII)
_YEAR = r"(?:1[34]|19|20)\d\d"
_MONTH = deferred(rf"(?:({_YEAR})([-/])(\d\d?)|(\d\d?)/({_YEAR}))(?![-/]?\d)", re.ASCII)
_ENGLISH = deferred(
    r"""(?P<name>[A-Za-z]{3,9}) (?:\.(?=\ \d))?
        (?: \ (?P<day>0?[1-9]|[12]\d|3[01]) (?:st|nd|rd|th)? \b(?![.:]\d) (?:,(?=\ \d{4}))? )?
        (?![A-Za-z])""",
    re.ASCII | re.VERBOSE,
)
_DAY_BEFORE = deferred(r"(?<![0-9])[0-3]?[0-9](?:st|nd|rd|th)?[- ]?\Z")
_YEAR_AFTER = deferred(r"[- ]?(?:19|20)[0-9][0-9](?![0-9])")
_CALENDAR = deferred(
    r" ?(?:ه\.? ?|هجری )?(?:(?P<lunar>قمری|ق)|(?P<solar>شمسی|خورشیدی|ش)|(?P<gregorian>میلادی|م))"
    rf"(?![{IN_WORD}])"
)
_RECORD = deferred(r"(\d\d?):([0-5]\d)\.(\d{1,3})(?!\d)", re.ASCII)
_TIME = deferred(
    r"(\d\d?)( ?: ?|[./٫])(\d\d?)(?::([0-5]\d))?(?!\2?\d)(?: ?([ap])(?:m|\.m\.?)(?![a-z]))?",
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


def _read_month(line: str, start: int) -> Expansion | None:
    """Read 1406/08 as آبانِ هزار و چهارصد و شش, unless it is a season or an amount."""
    match = _MONTH.match(line, start)
    if not match:
        return None
    year, month = match[1] or match[5], match[3] or match[4]
    kind = Cues(line, *match.span()).nearest("measure", "money", "date", "period")
    is_plain = len(month) == 2 and match[2] != "-" and int(month) != (int(year) + 1) % 100
    if not int(month) or not (kind == "date" or (is_plain and not kind)):
        return None
    words = say_date(year, month, "", _calendar(int(year), line, match.end()))
    return Expansion(start, match.end(), words, "number") if words else None


def read_english_month(line: str, start: int) -> Expansion | None:
    """Read the month of 12 Jan 2023 or March 2020 by its Persian name, and Jan 12 day first."""
    match = _ENGLISH.match(line, start)
    month = phrases("months").get(match["name"].lower()) if match else None
    if not match or not month:
        return None
    has_day = match["day"] or _DAY_BEFORE.search(line, max(start - 5, 0), start)
    has_year = _YEAR_AFTER.match(line, match.end())
    # In small letters, may and march are likelier other words.
    if not (has_day or has_year if line[start].isupper() else has_day and has_year):
        return None
    words = (*cardinal(match["day"] or ""), *with_ezafe(month, None))
    return Expansion(start, match.end(), words, "number")


def read_date(line: str, start: int) -> Expansion | None:
    """Read 1403/05/12, or 12/5/1403, as دوازدهمِ مردادِ هزار و چهارصد و سه."""
    match = _DATE.match(line, start) or _SPACED_DATE.match(line, start)
    if not match:
        return _read_month(line, start)
    year, separator, month, day = match.groups()
    cues = Cues(line, *match.span())
    if len(year) == 1 or int(day) > 31:
        year, day = day, year
    # With a short year, dots and dashes are likelier a version or a line-up.
    if len(year) != 4 and (len(year) != 2 or separator != "/"):
        return None
    if len(day) > 2 or (" " in match[0] and len(year) != 4 and "date" not in cues):
        return None
    calendar = _calendar(int(year), line, match.end())
    if calendar == "gregorian" and int(month) > 12:
        month, day = day, month
    words = say_date(year, month, day, calendar)
    return Expansion(start, match.end(), words, "number") if words else None


def _read_record(line: str, start: int) -> Expansion | None:
    """Read a racing time: 6:53.49."""
    match = _RECORD.match(line, start)
    if not match:
        return None
    minutes, seconds, part = match.groups()
    words = join(
        *(cardinal(minutes), word("minute"), (AND,), cardinal(seconds), word("second"), (AND,)),
        fraction(part, "1" + "0" * len(part)),
    )
    return Expansion(start, match.end(), words, "number")


def _read_duration(match: re.Match[str]) -> Expansion | None:
    """Read 67:45 as minutes and seconds. 50:50 and 70:30 are shares."""
    minutes, seconds = match[1], match[3]
    if int(minutes) + int(seconds) == 100:
        return None
    rest = join((AND,), cardinal(seconds), word("second")) if int(seconds) else ()
    return Expansion(*match.span(), join(cardinal(minutes), word("minute"), rest), "number")


def read_time(line: str, start: int) -> Expansion | None:
    """Read 8:30 as هشت و سی دقیقه, and 8:00 as هشت."""
    match = _TIME.match(line, start)
    if not match:
        return None
    if record := _read_record(line, start):
        return record
    hour, separator, minute, second, half = match.groups("")
    if len(minute) != 2 and int(hour) <= 24:
        return None
    kind = Cues(line, *match.span()).nearest("measure", "money", "time", "ratio")
    if not (half or kind == "time" or (separator == ":" and kind != "ratio")):
        return None
    if int(hour) > 24 and kind == "time":  # typed from right to left: 30/17
        hour, minute = minute, hour
    if int(minute) > 59 or len(minute) != 2 or (separator != ":" and int(hour) > 24):
        return None
    if int(hour) > 24 and not second:
        return _read_duration(match)
    words = cardinal(hour)
    for amount, unit in ((minute, word("minute")), (second, word("second"))):
        if amount.strip("0"):
            is_written = line.startswith(f" {unit[0].text}", match.end())
            words = join(words, (AND,), cardinal(amount), () if is_written else unit)
    if half:
        words += word(f"{half.lower()}m")
    return Expansion(start, match.end(), words, "number")
