"""Read Latin letters that stand for Persian words: ناپلئون III, ۳۰ درجه C."""

from farsi_ttp._base.patterns import deferred

from .characters import IN_WORD
from .cues import Cues
from .numbers import cardinal, ordinal, roman_value
from .spoken import Expansion
from .tables import word

_LETTERS = deferred(rf"(?<=[{IN_WORD}] )(?:[CF]|[IVX]+)(?![-./']?[A-Za-z0-9]| [A-Za-z]|[+#])")
_DEGREES = deferred(r"[0-9] ?درجه \Z")


def read_cued_letters(line: str, start: int) -> Expansion | None:
    """Read a Roman numeral or a scale of temperature that follows a Persian word."""
    match = _LETTERS.match(line, start)
    if not match:
        return None
    if match[0] in ("C", "F"):
        is_scale = _DEGREES.search(line, max(start - 8, 0), start)
        return Expansion(*match.span(), word(match[0]), "number") if is_scale else None
    value, kind = roman_value(match[0]), Cues(line, *match.span()).nearest("ruler", "product")
    if not value or (len(match[0]) == 1 and kind != "ruler"):
        return None
    nth = word("first") if value == "1" else ordinal(value)
    return Expansion(*match.span(), cardinal(value) if kind == "product" else nth, "number")
