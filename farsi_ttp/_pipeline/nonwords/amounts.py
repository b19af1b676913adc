"""Read one amount: a whole number, a decimal, a fraction or an ordinal."""

import re
import unicodedata

from farsi_ttp._base.letters import DAMMA, ZWNJ
from farsi_ttp._base.patterns import deferred

from .characters import LATIN, PERSIAN, SUPERSCRIPTS, VOWEL_MARKS
from .cues import Cues
from .numbers import cardinal, decimal, fraction, integer, ordinal
from .spoken import AND, Reading, Spoken, Words, join
from .tables import phrases, word

_GROUPED = deferred(
    r"""[1-9]\d{0,2}
    (?: ([,٬،'’])\d{3} (?:\1\d{3}){0,9}
      # These have other uses, so they need two groups, a round number or a cue.
      | ([./٫])\d{3} (?:\2\d{3}){1,9}
      | [./٫]000
      | (?P<doubtful>[./٫]\d{3})
      | (?:\ \d{3}){0,3}\ 000
    )(?!\d)""",
    re.ASCII | re.VERBOSE,
)
_DIGITS = deferred(r"[0-9]+")
_PLACES = deferred(r"([.٫/])([0-9]+)")
_COMMA_PLACES = deferred(r"([,،٬])([0-9]{1,2})(?![,،٬]?[0-9])")
_DOTTED = deferred(r"[0-9]+(?:\.[0-9]+)+")
_ORDINAL = deferred(
    rf"(?:[ {ZWNJ}]?ا{DAMMA}?م|{ZWNJ}?و?م| م(?=ین))(ین)?"
    rf"(?=(?:ی(?!{ZWNJ})|ش|{ZWNJ}?ها)?(?![{VOWEL_MARKS}]?[{PERSIAN}]))"
    rf"|(?:st|nd|rd|th)(?![{LATIN}])"
)
_POWER = deferred(rf"(⁻?)([{SUPERSCRIPTS}]+)|[eE]([-+])([0-9]{{1,3}})(?![0-9A-Za-z])")
_BACKWARDS = deferred(r"000(?:/[0-9]{3})*/[1-9][0-9]{0,2}(?![0-9])")
_FRACTION = deferred("([0-9]+)\N{FRACTION SLASH}([0-9]+)")
_VULGAR = frozenset("½⅓⅔¼¾")
SCALES = ("5", "10", "20", "100")  # that a rating is out of


def _groups_thousands(match: re.Match[str], cues: Cues) -> bool:
    """Tell 48.500 تومان from 3.048 متر. Nobody pads a decimal with zeros, but for a weight."""
    if "scale" in cues:
        return False
    kind = cues.nearest("count", "money", "measure")
    if kind == "measure":
        return match[0].endswith("00") and len(match[0]) > len("2.500")
    return bool(kind) or (match[0].endswith("0") and "/" not in match[0])


def _slashed(left: str, right: str, cues: Cues) -> Words:
    """The slash is the Persian decimal point, the bar of a fraction, "out of" and "over"."""
    if len(left) > 4 or len(right) > 4 or len(left) == len(right) == 4:  # a reference number
        is_decimal = min(len(left), len(right)) < 3
        return decimal(left, right) if is_decimal else join(integer(left), integer(right))
    first, second = int(left), int(right)
    kind = cues.nearest("measure", "money", "pressure", "rating")
    if kind == "pressure" and first > second > 0:
        return join(cardinal(left), word("upon"), cardinal(right))
    if kind == "rating" and right in SCALES and first <= second:
        return join(cardinal(left), word("out-of"), cardinal(right))
    if kind not in ("measure", "money"):
        if idiom := phrases("words").get(f"{left}/{right}"):
            return idiom
        is_season = len(left) == 4 and (first + 1) % 100 == second
        are_codes = (left[0] == "0" and len(left) > 1) or (len(left) == len(right) == 3)
        if is_season or (are_codes and right not in ("0", "100")):
            return join(integer(left), integer(right))
        is_simple = first < second and (second <= 10 or right in ("100", "1000"))
        is_half = right == "5" and "rate" in cues  # 2/5 سال
        if is_simple and not is_half and len(left) <= 2 and "0" not in (left[0], right[0]):
            return fraction(left, right)
    if right == "0":  # typed from right to left: 2/0 is 0.2
        left, right = right, left
    return decimal(left, right)


def _comma_decimal(line: str, start: int, end: int) -> Reading | None:
    """Tell 3،7 درصد from a list, and from 4،5 میلیون, which is "four or five"."""
    places = _COMMA_PLACES.match(line, end)
    if not places or end - start > 4 or line[start - 1 : start] in (",", "،"):
        return None
    whole, (mark, digits) = line[start:end], places.groups()
    is_rough = mark == "،" and int(digits) == int(whole) + 1
    if mark == "٬" or (not is_rough and "measure" in Cues(line, start, places.end())):
        return decimal(whole, digits), places.end()
    return None


def _whole(digits: str, cues: Cues) -> Words:
    """Say digits that look like a code as a number, where a cue shows that they are one."""
    if digits[0] == "0":
        is_number = len(digits) == 2 and cues.nearest("month", "label", "count", "measure")
    else:
        is_number = len(digits) >= 10 and cues.nearest("money", "count", "measure")
    return cardinal(digits) if is_number else integer(digits)


def read_amount(line: str, start: int, *, is_version: bool = False) -> Reading:
    """Read the amount that starts with the digit at `start`."""
    if typed := _BACKWARDS.match(line, start):  # from right to left: 000/500/2
        return cardinal("".join(reversed(typed[0].split("/")))), typed.end()
    if typed := _FRACTION.match(line, start):
        return fraction(*typed.groups()), typed.end()
    grouped = _GROUPED.match(line, start)
    if grouped and grouped["doubtful"]:
        is_whole = not is_version and _groups_thousands(grouped, Cues(line, *grouped.span()))
        grouped = grouped if is_whole else None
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
            return _slashed(whole[0], places[2], Cues(line, start, places.end())), places.end()
        return decimal(whole[0], places[2]), places.end()
    if not grouped and (found := _comma_decimal(line, start, end)):
        return found
    words = cardinal(whole[0]) if grouped else _whole(whole[0], Cues(line, start, end))
    if line[end : end + 1] in _VULGAR:
        return join(words, (AND,), phrases("symbols")[line[end]]), end + 1
    return words, end


def read_ordinal(line: str, start: int, end: int) -> Reading | None:
    """Read the digits from `start` to `end` as an ordinal, if a suffix makes them one."""
    suffix = _ORDINAL.match(line, end)
    if not suffix or not line[start:end].replace(",", "").replace("٬", "").isdigit():
        return None
    cues = Cues(line, start, suffix.end())
    if suffix[0] == "م" and "rank" not in cues and (end - start > 2 or "currency" in cues):
        return None  # 1984م is a Christian year, and 5م تومان five million
    if suffix[0] == " مین" and "occasion" not in cues:
        return None
    words = ordinal(line[start:end])
    if suffix[1]:
        last = words[-1]
        words = (*words[:-1], Spoken(f"{last.text}ین", f"{last.phonemes}in", last.pos, False))
    return words, suffix.end()


def read_power(line: str, start: int) -> Reading:
    """Read the power at `start`, if there is one: 10⁶, 10⁻³, 1e-5."""
    match = _POWER.match(line, start)
    if not match:
        return (), start
    base = join(phrases("operators")["×"], cardinal("10")) if match[4] else ()
    sign = word("minus") if match[1] or match[3] == "-" else ()
    power = cardinal(match[4] or unicodedata.normalize("NFKC", match[2]))
    return join(base, word("power"), sign, power), match.end()
