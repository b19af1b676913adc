"""Read symbols that are not part of a number, and spell text out."""

import unicodedata
from fractions import Fraction

from farsi_ttp._base.patterns import deferred

from .amounts import read_power
from .characters import IN_WORD, LATIN, LEADING_UNITS, PERSIAN, SUPERSCRIPTS
from .cues import Cues, opens_sentence
from .latin import spell
from .numbers import cardinal, digit_by_digit, fraction
from .spoken import Expansion, Spoken, Words, join, with_ezafe
from .tables import phrases, word

_TAG = deferred(rf"(?<!#)#(?:([0-9])|[{PERSIAN}{LATIN}])")
_LEFT_OPERAND = deferred(r"[\w)%٪] ?\Z")
_RIGHT_OPERAND = deferred(r" ?[-(√]?\w")
_LEFT_NUMBER = deferred(r"(?:[0-9)%٪]|\b[A-Za-z]) ?\Z")
_RIGHT_NUMBER = deferred(r" ?[-(√]?(?:[0-9]|[A-Za-z]\b)")
_MARKUP = "*^<>"  # also emphasis, bullets and tags, so words will not do as their operands
_BOUNDS = {"<": "fewer", ">": "more", "≤": "at-most", "≥": "at-least", "~": "about", "≈": "about"}
_BOUNDS |= {"<=": "at-most", ">=": "at-least"}
_BOUNDED = deferred(rf" ?[-{LEADING_UNITS}]?[0-9]+(?![0-9>]| ?[<>])")
# An operand, an arrow, the end of a tag, or more of the same.
_NO_BOUND = deferred(r"""(?:[0-9)%٪<>~]|\b[A-Za-z]) ?\Z|[-=/"A-Za-z]\Z""")
_BASE = deferred(r"(?:\b[A-Za-z]|[0-9)])\Z")
_LENGTH = deferred(rf"(?<![{IN_WORD}])(?:[{IN_WORD}]*متر|فوت|مایل|اینچ)\Z")
_TURNED_C = deferred(r"\+\+[Cc](?![A-Za-z])")
_LOWERED = deferred("[₀-₉]+")
_LATIN_LETTER = deferred(f"[{LATIN}]")


def _has_operands(line: str, at: int) -> bool:
    strict = line[at] in _MARKUP
    left, right = (_LEFT_NUMBER, _RIGHT_NUMBER) if strict else (_LEFT_OPERAND, _RIGHT_OPERAND)
    has_both = left.search(line, max(at - 2, 0), at) and right.match(line, at + 1)
    return bool(has_both) and not opens_sentence(line, at)


def _read_bound(line: str, at: int) -> Expansion | None:
    """Read a sign of "less", "more" or "about" that has a number only after it: <30, ~200."""
    end = at + (2 if line[at : at + 2] in _BOUNDS else 1)
    key = _BOUNDS.get(line[at:end])
    number = _BOUNDED.match(line, end) if key else None
    if not key or not number:
        return None
    if opens_sentence(line, at):
        if line[at : at + 2] == "> ":  # a quotation
            return None
    elif _NO_BOUND.search(line, max(at - 2, 0), at):
        return None
    if line[at : number.end()] == "<3" and not Cues(line, at, at + 2).nearest("count", "measure"):
        return None  # a heart
    return Expansion(at, end, with_ezafe(word(key), key == "about"), "rules")


def _read_small_number(line: str, at: int) -> Expansion | None:
    """Read a number that is one character, or raised, or lowered: ③, ⅛, x², متر², H₂O."""
    symbol = line[at]
    if symbol in ("²", "³") and (length := _LENGTH.search(line, max(at - 12, 0), at)):
        words = (Spoken(length[0], "", "", True), *word("square" if symbol == "²" else "cubic"))
        return Expansion(length.start(), at + 1, words, "rules")
    if symbol in SUPERSCRIPTS + "⁻":  # after a word it marks a footnote
        if not _BASE.search(line, max(at - 2, 0), at):
            return None
        words, end = read_power(line, at)
        return Expansion(at, end, words, "number") if words else None
    if unicodedata.category(symbol) != "No" or symbol in phrases("symbols"):
        return None
    if lowered := _LOWERED.match(line, at):
        words = cardinal(unicodedata.normalize("NFKC", lowered[0]))
        return Expansion(at, lowered.end(), words, "number")
    value = Fraction(unicodedata.numeric(symbol, 0)).limit_denominator()
    above, below = str(value.numerator), str(value.denominator)
    words = cardinal(above) if below == "1" else fraction(above, below)
    return Expansion(at, at + 1, words, "number")


def read_symbol(line: str, at: int) -> Expansion | None:
    """Read the symbol at a position, if it is said there."""
    symbol = line[at]
    if found := _read_small_number(line, at) or _read_bound(line, at):
        return found
    if _TURNED_C.match(line, at):  # typed so as to show C++ in a Persian line
        return Expansion(
            at, at + 3, join(spell("C"), *[phrases("address_marks")["+"]] * 2), "foreign"
        )
    if tag := _TAG.match(line, at):
        words = word("number" if tag[1] else "hashtag")
    elif symbol in phrases("operators") and _has_operands(line, at):
        words = phrases("operators")[symbol]
    elif symbol in (line[at - 1 : at], line[at + 1 : at + 2]):  # a row of them is decoration
        return None
    else:
        words = phrases("symbols").get(symbol, ())
    return Expansion(at, at + 1, words, "rules") if words else None


def _name(character: str) -> Words:
    if character.isdecimal():
        return digit_by_digit(character)
    if _LATIN_LETTER.match(character):
        return spell(character)
    for table in ("letters", "symbols", "address_marks", "punctuation", "operators"):
        if words := phrases(table).get(character):
            return words
    return ()


def spell_out(text: str) -> Words:
    """Name each letter, digit and known symbol, and pass over the rest."""
    return join(*map(_name, text))
