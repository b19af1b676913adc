"""Read amounts that are tied together: 10-15, 2-1, 4-4-2, 16:9, 3x4, 3.5/5."""

from farsi_ttp._base.patterns import deferred

from .amounts import SCALES, read_amount
from .characters import DASHES
from .cues import Cues
from .dates import read_date, read_time
from .numbers import cardinal
from .spoken import Reading, Words, join
from .tables import word

LINK = deferred(rf"(?:[{DASHES}~_:xX/]| [{DASHES}~_xX/] )(?=[0-9])")
YEAR = deferred(r"(?:1[2-9]|20)[0-9][0-9](?<!00)")
_EQUATION = deferred(r"(?:[-+*×÷ 0-9]|\.[0-9]){0,24}=")
_MOST_LINKED = 8
_LONGEST_SPAN = 150  # of years, as of a life or a reign


def _is_range(low: str, high: str, kind: str) -> bool:
    """Say whether two numbers that were typed from right to left, as in 15-10 روز, are a range."""
    if len(low) == 4 and len(high) == 2:  # 89-1388
        return 0 < (int(high) - int(low)) % 100 <= 10 and bool(YEAR.fullmatch(low))
    if len(low) > 4 or len(high) > 4 or int(low) >= int(high):
        return False
    if kind == "period" or (len(low) == 4 and not kind):
        return int(high) - int(low) <= (_LONGEST_SPAN if len(low) > 2 else 1)
    return bool(kind) and kind != "label" and 2 * int(low) >= int(high)


def _range(low: str, high: str) -> Words:
    if len(low) == 4 and len(high) == 2 and high[0] == "0":  # 2005-06
        high = str(int(low) + (int(high) - int(low)) % 100)
    return join(cardinal(low), word("to"), cardinal(high))


def _dashed(left: str, right: str, first: Words, second: Words, cues: Cues) -> Words:
    """Say two amounts with a dash between them: a score, a range, or just the two."""
    if not (left.isdigit() and right.isdigit()):
        return join(first, word("to"), second)
    if any(text[0] == "0" and len(text) > 2 for text in (left, right)):  # a code
        return join(first, second)
    kinds = ("score",) * (max(len(left), len(right)) <= 3)
    kind = cues.nearest(*kinds, "money", "count", "measure", "month", "period", "label")
    if kind == "score":
        return join(first, word("against"), second)
    if _is_range(right, left, kind):
        return _range(right, left)
    rises = (len(left), left) < (len(right), right) and (left[0] != "0" or bool(kind))
    is_short_year = len(left) == 4 and len(right) == 2 and left[2:] < right
    if (rises and kind) or is_short_year:
        return _range(left, right)
    return join(first, word("to") if rises or (left == "0" and len(right) > 1) else (), second)


def _pair(mark: str, texts: list[str], first: Words, second: Words, cues: Cues) -> Words:
    left, right = texts
    if mark == "/":
        is_rating = right in SCALES and (not left.isdigit() or "rating" in cues)
        return join(first, word("out-of") if is_rating else (), second)
    if mark == ":":
        return join(first, () if left.count(".") > 1 else word("ratio"), second)  # a port
    return _dashed(left, right, first, second, cues)


def read_linked(line: str, start: int, first: Reading) -> Reading:
    """Read the amount from `start`, which has been read as `first`, and those tied to it."""
    words, end = first
    texts = [line[start:end]]
    others: list[tuple[str, Words]] = []
    while len(others) < _MOST_LINKED and (link := LINK.match(line, end)):
        if read_date(line, link.end()) or read_time(line, link.end()):
            break
        amount, end = read_amount(line, link.end())
        others.append((link[0].strip().lower(), amount))
        texts.append(line[link.end() : end])
    for mark, amount in others:
        if mark == "x":
            words = join(words, word("times"), amount)
        elif _EQUATION.match(line, end):
            words = join(words, word("over" if mark in "/:" else "less"), amount)
        elif len(others) == 1:
            words = _pair(mark, texts, words, amount, Cues(line, start, end))
        else:
            words = join(words, amount)
    return words, end
