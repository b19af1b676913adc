"""Read one amount: a whole number, a decimal or a fraction, and the unit that follows it."""

import re

from farsi_ttp._base.letters import ZWNJ
from farsi_ttp._base.patterns import deferred

from .characters import IN_WORD, LATIN, PERSIAN, VOWEL_MARKS
from .numbers import cardinal, decimal, fraction, integer, ordinal
from .spoken import AND, Spoken, Words, join
from .tables import phrases, word

Reading = tuple[Words, int]
"""The words, and the place in the line where what they stand for ends."""

_GROUPED = deferred(
    r"""[1-9]\d{0,2}
    (?: ([,٬،'’])\d{3} (?:\1\d{3}){0,9}
      # These have other uses, so they need two groups or a round number.
      | ([./٫])\d{3} (?:\2\d{3}){1,9}
      | [./٫]000
      | (?:\ \d{3}){0,3}\ 000
    )(?!\d)""",
    re.ASCII | re.VERBOSE,
)
_DIGITS = deferred(r"[0-9]+")
_PLACES = deferred(r"([.٫/])([0-9]+)")
_DOTTED = deferred(r"[0-9]+(?:\.[0-9]+)+")
_MEASURE = deferred(
    r" ?(?:[%٪]|درصد|هزار|میلی|تریلیون|برابر|درجه|کیلو|سانتی|متر|گرم|لیتر|دلار|ریشتر|امتیاز|تن\b)"
)
_ORDINAL = deferred(
    rf"(?:[ {ZWNJ}]?ام|{ZWNJ}?و?م)(ین)?"
    rf"(?=(?:ی(?!{ZWNJ})|ش|{ZWNJ}?ها)?(?![{VOWEL_MARKS}]?[{PERSIAN}]))"
    rf"|(?:st|nd|rd|th)(?![{LATIN}])"
)
_UNIT = deferred(r" ?([°ºµμ]?[A-Za-z]{1,4}(?:/[A-Za-z]{1,2}|[23²³])?(?![A-Za-z0-9])|[^\s\d])")
_NAME_GOES_ON = deferred(rf"[{LATIN}]|[-.'][{LATIN}]")
_SCALE = deferred(rf" ?(هزار|میلیون|میلیارد)(?![{IN_WORD}])|([kKmMbB])(?![{LATIN}])")
_VULGAR = frozenset("½⅓⅔¼¾")


def _slashed(left: str, right: str, line: str, end: int) -> Words:
    """The slash is the Persian decimal point, and also the bar of a fraction."""
    if len(left) >= 4 and len(right) >= 4:  # a season, or a reference number
        return join(integer(left), integer(right))
    if len(left) <= 2 and len(right) <= 4 and "0" not in (left[0], right[0]):
        is_simple = int(left) < int(right) and (int(right) <= 10 or right in ("100", "1000"))
        if is_simple and not _MEASURE.match(line, end):
            return fraction(left, right)
    if right == "0":  # typed from right to left: 2/0 is 0.2
        left, right = right, left
    return decimal(left, right)


def read_amount(line: str, start: int, *, is_version: bool = False) -> Reading:
    """Read the amount that starts with the digit at `start`."""
    grouped = _GROUPED.match(line, start)
    if not grouped or _PLACES.match(line, grouped.end()):
        dotted = _DOTTED.match(line, start)
        if dotted and (is_version or dotted[0].count(".") > 1):
            first, *others = map(integer, dotted[0].split("."))
            return join(first, *(join(word("dot"), part) for part in others)), dotted.end()
    whole = grouped or _DIGITS.match(line, start)
    assert whole is not None
    end = whole.end()
    if places := _PLACES.match(line, end):
        if places[1] == "/" and not grouped:
            return _slashed(whole[0], places[2], line, places.end()), places.end()
        return decimal(whole[0], places[2]), places.end()
    words = cardinal(whole[0]) if grouped else integer(whole[0])
    if line[end : end + 1] in _VULGAR:
        return join(words, (AND,), phrases("symbols")[line[end]]), end + 1
    return words, end


def read_ordinal(line: str, start: int, end: int) -> Reading | None:
    """Read the digits from `start` to `end` as an ordinal, if a suffix makes them one."""
    suffix = _ORDINAL.match(line, end)
    if not suffix or not line[start:end].replace(",", "").replace("٬", "").isdigit():
        return None
    if suffix[0] == "م" and end - start > 2:  # 1984م is a Christian year
        return None
    words = ordinal(line[start:end])
    if suffix[1]:
        last = words[-1]
        words = (*words[:-1], Spoken(f"{last.text}ین", f"{last.phonemes}in", last.pos, False))
    return words, suffix.end()


def read_unit(line: str, start: int) -> Reading:
    """Read the unit after an amount, if there is one."""
    match = _UNIT.match(line, start)
    if not match or (match[1].isalpha() and _NAME_GOES_ON.match(line, match.end())):
        return (), start
    unit = phrases("units").get(match[1])
    return (unit, match.end()) if unit else ((), start)


def read_scale(line: str, start: int) -> Reading:
    """Read the "million" of $5M or $5 میلیون, which is said before the currency."""
    match = _SCALE.match(line, start)
    return (word(match[1] or match[2].lower()), match.end()) if match else ((), start)
