"""Decide what a group of digits is: a date, a time, a phone number, a range, a score, a sum."""

import re

from farsi_ttp._base.patterns import deferred

from .amounts import Reading, read_amount, read_ordinal, read_scale, read_unit
from .characters import DASHES, IN_WORD, LEADING_UNITS, MINUS
from .dates import read_date, read_time
from .numbers import code
from .spoken import Expansion, Words, join
from .tables import phrases, word

_DIGITS = deferred(r"[0-9]+")
_PREFIX = deferred(rf"([{DASHES}{MINUS}+])?(?:([{LEADING_UNITS}]) ?)?(?=[0-9])")
_PHONE = deferred(
    r"""(?: \d{4}([- ])\d{4}\1\d{4}\1\d{4}
          | (?:\+|00)[1-9]\d{0,2} [- ]? \d{2,3} [- ]? \d{3,4} [- ]? \d{4}
          | 0[1-9]\d{1,2} [- ]? \d{3,4} (?:[- ]?\d\d){2}
        )(?!\d)""",
    re.ASCII | re.VERBOSE,
)
_COUNTRY = deferred(r"(?:\+|00)(?:98|[0-9]{1,3}(?![0-9]))")
_YEAR = deferred(r"(?:1[2-9]|20)[0-9][0-9](?<!00)")
_LINK = deferred(rf"(?:[{DASHES}~:xX]| [{DASHES}~xX/] )(?=[0-9])")
_EQUATION = deferred(r"[-+*×÷ 0-9.]{0,24}=")
_SCORE_CUE = deferred(
    rf"(?<![{IN_WORD}])(?:نتیجه|نتایج|شکست|پیروز|برتری|تساوی|مساوی|باخت|مغلوب|برد(?![او]))"
)
_CUE_REACH = 24
_MOST_LINKED = 8
_VERSION_CUES = ("نسخه ", "نسخه\N{ARABIC HAMZA ABOVE} ", "ورژن ", "اندروید ", "ویندوز ")


def _read_phone(line: str, start: int) -> Expansion | None:
    match = _PHONE.match(line, start)
    if not match:
        return None
    country = _COUNTRY.match(line, start, match.end())
    groups = _DIGITS.findall(line, country.end() if country else start, match.end())
    if country:
        groups.insert(0, country[0].lstrip("+"))
    words = join(word("plus") if line[start] == "+" else (), *map(code, groups))
    return Expansion(start, match.end(), words, "number")


def _has_sign(line: str, start: int, end: int) -> bool:
    """Tell the sign of the amount that ends at `end` from a hyphen, a bullet or an operator."""
    if line[start] != MINUS and _YEAR.fullmatch(line, start + 1, end):
        return False
    if start == 0:
        follows = line[end : end + 5]
        is_bullet = follows[:1] == " " and follows[1:2].isalpha() and follows != " درجه"
        return not (is_bullet and line[0] == "-" and line[1:end].isdigit())
    before = line[max(start - 2, 0) : start]
    return before[-1] in " ([«=:،," and not (before[0].isdigit() and before[-1] == " ")


def _dash_word(line: str, start: int, end: int, left: str, right: str) -> Words:
    """Choose what is said for the dash between two amounts."""
    if not (left.isdigit() and right.isdigit()):
        return word("to")
    if max(len(left), len(right)) <= 3 and _SCORE_CUE.search(
        line, max(start - _CUE_REACH, 0), end + _CUE_REACH
    ):
        return word("against")
    rises = (len(left), left) < (len(right), right) and left[0] != "0"
    is_short_year = len(left) == 4 and len(right) == 2 and left[2:] < right
    return word("to") if rises or is_short_year else ()


def _read_linked(line: str, start: int, first: Reading) -> Reading:
    """Read the amounts that are tied to the first: 10-15, 2-1, 4-4-2, 16:9, 3x4."""
    words, end = first
    texts = [line[start:end]]
    others: list[tuple[str, Words]] = []
    while len(others) < _MOST_LINKED and (link := _LINK.match(line, end)):
        if read_date(line, link.end()) or read_time(line, link.end()):
            break
        amount, end = read_amount(line, link.end())
        others.append((link[0].strip().lower(), amount))
        texts.append(line[link.end() : end])
    for mark, amount in others:
        between: Words = ()
        if mark == "x":
            between = word("times")
        elif _EQUATION.match(line, end):
            between = word("over" if mark in "/:" else "less")
        elif len(others) == 1 and mark != "/":
            between = word("ratio") if mark == ":" else _dash_word(line, start, end, *texts)
        words = join(words, between, amount)
    return words, end


def _read_moment(line: str, start: int) -> Expansion | None:
    """Read a date or a time, or a range of two."""
    for read in (read_date, read_time):
        if first := read(line, start):
            link = _LINK.match(line, first.end)
            if link and (last := read(line, link.end())):
                return Expansion(
                    start, last.end, join(first.words, word("to"), last.words), "number"
                )
            return first
    return None


def _follows_name(line: str, start: int) -> bool:
    before = line[max(start - 2, 0) : start].rstrip(" ")[-1:]
    return (before.isascii() and before.isalpha()) or line.endswith(_VERSION_CUES, 0, start)


def read_figure(line: str, start: int) -> Expansion | None:
    """Read the digits at `start`, which may have a sign or a currency before them."""
    if found := _read_phone(line, start) or _read_moment(line, start):
        return found
    prefix = _PREFIX.match(line, start)
    if not prefix:
        return None
    sign, leading_unit = prefix.groups()
    digits_at = prefix.end()
    words, end = read_amount(line, digits_at)
    if sign and not _has_sign(line, start, end):
        return None
    if _follows_name(line, start) and not read_unit(line, end)[0]:
        words, end = read_amount(line, digits_at, is_version=True)
    words, end = read_ordinal(line, digits_at, end) or _read_linked(line, digits_at, (words, end))
    if leading_unit:
        scale, end = read_scale(line, end)
        unit = join(scale, phrases("units")[leading_unit])
    else:
        unit, end = read_unit(line, end)
    if sign:
        words = join(word("plus" if sign == "+" else "minus"), words)
    return Expansion(start, end, join(words, unit), "number")
