"""What each unusual character stands for."""

import unicodedata
from functools import lru_cache

from farsi_ttp._base.letters import HAMZA_ABOVE, LETTERS, MARKS, NON_JOINING, ZWNJ

MADDA = "\N{ARABIC MADDAH ABOVE}"
HAMZA_BELOW = "\N{ARABIC HAMZA BELOW}"
_TATWEEL = "\N{ARABIC TATWEEL}"

_LOOK_ALIKES = {
    "ی": "\N{ARABIC LETTER YEH}\N{ARABIC LETTER ALEF MAKSURA}\N{ARABIC LETTER YEH BARREE}"
    "\N{ARABIC LETTER YEH WITH TAIL}\N{ARABIC LETTER YEH WITH SMALL V}\N{ARABIC LETTER E}",
    "ک": "\N{ARABIC LETTER KAF}\N{ARABIC LETTER SWASH KAF}",
    "ه": "\N{ARABIC LETTER HEH DOACHASHMEE}\N{ARABIC LETTER HEH GOAL}\N{ARABIC LETTER AE}",
    "ة": "\N{ARABIC LETTER TEH MARBUTA GOAL}",
    "ئ": "\N{ARABIC LETTER YEH BARREE WITH HAMZA ABOVE}",
    "ا": "\N{ARABIC LETTER ALEF WASLA}\N{ARABIC LETTER ALEF WITH WAVY HAMZA ABOVE}",
    "و": "\N{ARABIC LETTER OE}\N{ARABIC LETTER U}\N{ARABIC LETTER VE}\N{ARABIC LETTER VEH}",
    "ن": "\N{ARABIC LETTER NOON GHUNNA}\N{ARABIC LETTER NOON WITH RING}",
    "ت": "\N{ARABIC LETTER TTEH}\N{ARABIC LETTER TEH WITH RING}",
    "د": "\N{ARABIC LETTER DDAL}\N{ARABIC LETTER DAL WITH RING}",
    "ر": "\N{ARABIC LETTER RREH}\N{ARABIC LETTER REH WITH SMALL V BELOW}",
    "ل": "\N{ARABIC LETTER LAM WITH SMALL V}",
    "گ": "\N{ARABIC LETTER KAF WITH RING}",
    " ": "\t\n\r\N{NO-BREAK SPACE}",
}
# Replacements of one character by one, which leave every offset as it is.
ONE_FOR_ONE = {ord(typed): meant for meant, forms in _LOOK_ALIKES.items() for typed in forms} | {
    ord(zero) + value: str(value)
    for zero in "\N{ARABIC-INDIC DIGIT ZERO}\N{EXTENDED ARABIC-INDIC DIGIT ZERO}"
    for value in range(10)
}
_EZAFE_ON_HEH = "\N{ARABIC LETTER HEH WITH YEH ABOVE}\N{ARABIC LETTER HEH GOAL WITH HAMZA ABOVE}"
# Word's optional hyphen, and the invisible marks that keyboards without a ZWNJ offer for it.
_STAND_INS_FOR_ZWNJ = frozenset(
    "\N{NOT SIGN}\N{SOFT HYPHEN}\x1f\N{RIGHT-TO-LEFT MARK}\N{LEFT-TO-RIGHT MARK}"
    "\N{ZERO WIDTH SPACE}\N{HAIR SPACE}\N{NARROW NO-BREAK SPACE}"
)
_LIGATURES = {"\N{ARABIC LIGATURE BISMILLAH AR-RAHMAN AR-RAHEEM}": " بسم الله الرحمن الرحیم "}


@lru_cache(4096)
def unfold(character: str) -> str:
    """Return the plain text that a character stands for: none if it is invisible."""
    if character in _EZAFE_ON_HEH:
        return "ه" + HAMZA_ABOVE
    if character in _LIGATURES:
        return _LIGATURES[character]
    if character.isspace():
        return " "
    if character in (MADDA, HAMZA_BELOW) or character in LETTERS + MARKS:
        return character
    kind = unicodedata.category(character)
    if kind in ("Cf", "Cc", "Mn", "Me") or character == _TATWEEL:
        return ""
    if kind == "Nd":
        return str(unicodedata.decimal(character))
    if "\ufb00" <= character <= "\uff5e" or (kind[0] == "L" and character >= "\U0001d400"):
        plain = unicodedata.normalize("NFKC", character).translate(ONE_FOR_ONE)
        if plain != character:
            plain = "".join(map(unfold, plain.lstrip()))
            return f" {plain} " if " " in plain else plain
    return character


def stands_for_zwnj(character: str) -> bool:
    """Say whether a character between two letters was meant as a ZWNJ."""
    return character in _STAND_INS_FOR_ZWNJ


@lru_cache(1024)
def ends_a_block(character: str) -> bool:
    """Say whether a presentation form shows that its letter does not join the next one."""
    shape = unicodedata.decomposition(character)
    return shape.startswith(("<final>", "<isolated>")) and (
        unfold(character)[-1:] in LETTERS and unfold(character)[-1:] not in NON_JOINING
    )


def as_typed(character: str, before: str, after: str) -> str:
    """Return what a character stands for between two others."""
    if character == _TATWEEL:  # also typed for a dash: ۱۵ـ۲۵, ۳ ـ ۱
        ends_number = before.isdigit() or before in ("%", "٪")
        if before == after == " " or (ends_number and not after.strip(_TATWEEL).isalpha()):
            return "-"
    if stands_for_zwnj(character) and before.isalpha() and after.isalpha():
        return ZWNJ if before > "\u0600" < after else unfold(character)
    if ends_a_block(character) and unfold(character):
        return unfold(character) + ZWNJ
    return unfold(character)
