"""Say a string of digits: as a cardinal, an ordinal, a decimal or a code."""

from functools import cache, lru_cache

from farsi_ttp._base.built import rewrite
from farsi_ttp._base.patterns import deferred

from .spoken import AND, Spoken, Words, join, with_ezafe
from .tables import rows, word

MAX_DIGITS = 15  # up to the trillions; larger numbers have no agreed names
_ROMAN_ONES = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
_ROMAN = deferred(f"(X{{0,3}})({'|'.join(_ROMAN_ONES)})")
_NOT_DIGIT = deferred(r"\D")


def _ascii_digits(text: str) -> str:
    if text.isascii() and text.isdigit():
        return text
    return "".join(str(int(digit)) for digit in _NOT_DIGIT.sub("", text))


@cache
def _names() -> dict[str, list[str]]:
    return {value: names for value, *names in rows("number_words")}


@cache
def _inner_word(value: str) -> Spoken:
    if value == "+":
        return AND
    text, phonemes, _, _ = _names()[value]
    return Spoken(text, phonemes, "NUM", False)


@lru_cache(maxsize=4096)
def _say(digits: str, *, is_ordinal: bool = False) -> Words:
    *inner, last = rewrite("numbers", digits).split()
    # Only the last word of an ordinal differs: بیست و سوم.
    text, phonemes = _names()[last][2:] if is_ordinal else _names()[last][:2]
    return (*map(_inner_word, inner), Spoken(text, phonemes, "ADJ" if is_ordinal else "NUM", None))


def cardinal(digits: str) -> Words:
    """Say a whole number. Whatever is not a digit is ignored, and so are leading zeros."""
    digits = _ascii_digits(digits)
    value = digits.lstrip("0") or digits[:1]
    return _say(value) if 0 < len(value) <= MAX_DIGITS else digit_by_digit(digits)


def ordinal(digits: str) -> Words:
    """Say a whole number as an ordinal: 23 is بیست و سوم."""
    digits = _ascii_digits(digits)
    value = digits.lstrip("0") or digits[:1]
    if len(value) > MAX_DIGITS:
        return join(digit_by_digit(digits[:-1]), _say(digits[-1], is_ordinal=True))
    return _say(value, is_ordinal=True) if value else ()


def digit_by_digit(digits: str) -> Words:
    """Say each digit by itself."""
    return with_ezafe(tuple(map(_inner_word, _ascii_digits(digits))), None)


def _padded(digits: str) -> Words:
    """Say the leading zeros, then the number: 021 is صفر بیست و یک."""
    value = digits.lstrip("0")
    return join(digit_by_digit(digits[: len(digits) - len(value)]), cardinal(value))


def code(digits: str) -> Words:
    """Say a phone, card or serial number in twos and threes, as it is dictated."""
    if len(digits) > 26:  # longer than any account number
        return digit_by_digit(digits)
    if len(digits.lstrip("0")) <= 3:
        return _padded(digits)
    if len(digits) == 11 and digits[0] == "0":
        # A mobile prefix has four digits (0912), an area code three (021).
        cut = 4 if digits[1] == "9" else 3
        return join(_padded(digits[:cut]), code(digits[cut:]))
    if len(digits) == 10 and digits[0] == "9":
        return join(_padded(digits[:3]), code(digits[3:]))
    first = 2 + len(digits) % 2
    pairs = (digits[at : at + 2] for at in range(first, len(digits), 2))
    return join(_padded(digits[:first]), *map(_padded, pairs))


def integer(digits: str) -> Words:
    """Say unseparated digits as a quantity, unless they look like a code."""
    is_long = len(digits) >= 10 and not digits.endswith("000")
    if is_long or len(digits) > MAX_DIGITS or (digits[0] == "0" and len(digits) > 1):
        return code(digits)
    return cardinal(digits)


def decimal(whole: str, places: str) -> Words:
    """Say a decimal: 2.5 is دو ممیزِ پنج دهم."""
    if len(places) > 3 or not places.strip("0"):
        return join(cardinal(whole), word("point"), digit_by_digit(places))
    return join(cardinal(whole), word("point"), fraction(places, "1" + "0" * len(places)))


def fraction(numerator: str, denominator: str) -> Words:
    """Say a fraction: 3/4 is سه چهارم."""
    return join(cardinal(numerator), ordinal(denominator))


def roman_value(letters: str) -> str:
    """Return the digits of a Roman numeral below 40, or none. XXX is more often something else."""
    match = None if letters.istitle() and len(letters) > 1 else _ROMAN.fullmatch(letters.upper())
    if not match or match[0] in ("", "XXX"):
        return ""
    return str(10 * len(match[1]) + _ROMAN_ONES.index(match[2]))
