"""Read symbols that are not part of a number, and spell text out."""

from farsi_ttp._base.patterns import deferred

from .characters import LATIN, PERSIAN
from .latin import spell
from .numbers import digit_by_digit
from .spoken import Expansion, Words, join
from .tables import phrases, word

_TAG = deferred(rf"(?<!#)#(?:([0-9])|[{PERSIAN}{LATIN}])")
_LEFT_OPERAND = deferred(r"[\w)%٪] ?\Z")
_RIGHT_OPERAND = deferred(r" ?[-(√]?\w")
_LEFT_NUMBER = deferred(r"(?:[0-9)%٪]|\b[A-Za-z]) ?\Z")
_RIGHT_NUMBER = deferred(r" ?[-(√]?(?:[0-9]|[A-Za-z]\b)")
_MARKUP = "*^<>"  # also emphasis, bullets and tags, so words will not do as their operands
_LATIN_LETTER = deferred(f"[{LATIN}]")


def _has_operands(line: str, at: int) -> bool:
    strict = line[at] in _MARKUP
    left, right = (_LEFT_NUMBER, _RIGHT_NUMBER) if strict else (_LEFT_OPERAND, _RIGHT_OPERAND)
    return bool(left.search(line, max(at - 2, 0), at) and right.match(line, at + 1))


def read_symbol(line: str, at: int) -> Expansion | None:
    """Read the symbol at a position, if it is said there."""
    symbol = line[at]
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
