"""Read Latin letters that stand for Persian words: ناپلئون III, ۳۰ درجه C."""

from farsi_ttp._base.patterns import deferred

from .characters import IN_WORD
from .cues import Cues
from .numbers import cardinal, ordinal
from .spoken import Expansion
from .tables import word

_LETTERS = deferred(
    rf"(?<=[{IN_WORD}] )(?:[CF]|(?=[IVX])(X{{0,3}})(IX|IV|V?I{{0,3}}))"
    r"(?![-./']?[A-Za-z0-9]| [A-Za-z]|[+#])"
)
_ONES = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"]


def read_cued_letters(line: str, start: int) -> Expansion | None:
    """Read a Roman numeral or a scale of temperature that follows a Persian word."""
    match = _LETTERS.match(line, start)
    if not match or not match[0]:
        return None
    cues = Cues(line, *match.span())
    if match[0] in ("C", "F"):
        is_scale = "degree" in cues and line[max(start - 7, 0) : start - 5].strip()[-1:].isdigit()
        return Expansion(*match.span(), word(match[0]), "number") if is_scale else None
    # X and XXX are more often a letter and a size.
    if "ruler" not in cues and (len(match[0]) == 1 or match[0] == "XXX"):
        return None
    say = cardinal if "product" in cues and "ruler" not in cues else ordinal
    value = 10 * len(match[1]) + _ONES.index(match[2])
    words = word("first") if value == 1 else say(str(value))
    return Expansion(*match.span(), words, "number")
