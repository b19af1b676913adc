"""Read Persian abbreviations and initials."""

from farsi_ttp._base.letters import ZWNJ
from farsi_ttp._base.patterns import deferred

from .characters import IN_WORD, PERSIAN, TATWEEL
from .spoken import Expansion, join
from .tables import phrases, word

_FORMULA = deferred(rf"\( ?([{PERSIAN}]{{1,4}}) ?\)")
# A lone heh is often followed by a tatweel or a ZWNJ, for the sake of its shape.
_LETTER = deferred(rf"([{PERSIAN}])[{TATWEEL}{ZWNJ}]?(?![{IN_WORD}])")
_NEXT_LETTER = deferred(rf" ?\.(?: (?!و ))?{_LETTER.pattern}")
_INNER_DOT = deferred(rf"\.(?= ?[،؛,)]| ?[{PERSIAN}0-9])")
_NAME = deferred(rf"\. ?[{PERSIAN}]{{2}}")
_ERA = deferred(
    rf" ?(ه[{TATWEEL}{ZWNJ}]? ?\.? ?[قشخ]|[قپ] ?\.? ?م|ق\. ?[هظ]|[قشم]|ه[{TATWEEL}{ZWNJ}]?)"
    rf"(?![{IN_WORD}])"
)
_YEAR = deferred(r"(?:(?<![0-9])[0-9]{3,4}|(?:سال|قرن|سده) ?[0-9]{1,2})\Z")
_REFERENCE = deferred(rf"(?<![{IN_WORD}])(صص|ص|ج)\.? ?\Z")
_NON_JOINING = frozenset("اآدذرزژو")
_MOST_LETTERS = 8


def _past_dot(line: str, end: int) -> int:
    """Take in an abbreviation's last dot, unless it also ends the line or the quotation."""
    return end + 1 if _INNER_DOT.match(line, end) else end


def read_formula(line: str, start: int) -> Expansion | None:
    """Read the blessing in brackets at `start`: (ص), (ره)."""
    match = _FORMULA.match(line, start)
    if match and (words := phrases("abbreviations").get(f"({match[1]})")):
        return Expansion(start, match.end(), words, "rules")
    return None


def _is_initial(line: str, start: int, end: int) -> bool:
    # A stray space can cut the last letter off a sentence: کر د.
    is_cut_off = line[start] in "دتیهن" and start > 1 and line[start - 2] in _NON_JOINING
    return line[start] != "و" and not is_cut_off and bool(_NAME.match(line, end))


def read_dotted(line: str, start: int) -> Expansion | None:
    """Read the single letters with dots at `start`: an abbreviation (ق.م) or initials (م. امید)."""
    letters: list[str] = []
    ends: list[int] = []
    match = _LETTER.match(line, start)
    while match and len(letters) < _MOST_LETTERS:
        letters.append(match[1])
        ends.append(match.end())
        match = _NEXT_LETTER.match(line, match.end())
    for count in range(len(letters), 1, -1):
        if words := phrases("abbreviations").get(".".join(letters[:count])):
            return Expansion(start, _past_dot(line, ends[count - 1]), words, "rules")
    if not letters or (len(letters) == 1 and not _is_initial(line, start, ends[0])):
        return None
    words = join(*(phrases("letters")[letter] for letter in letters))
    return Expansion(start, _past_dot(line, ends[-1]), words, "rules")


def read_era(line: str, year_end: int) -> Expansion | None:
    """Read the era after a year, where it needs no dots: 1408ق, 585 ق م."""
    match = _ERA.match(line, year_end)
    if not match or not _YEAR.search(line, max(year_end - 7, 0), year_end):
        return None
    letters = ".".join(filter(phrases("letters").__contains__, match[1]))
    words = phrases("abbreviations")[letters]
    return Expansion(match.start(1), _past_dot(line, match.end()), words, "rules")


def read_reference(line: str, floor: int, number_start: int) -> Expansion | None:
    """Read the "page" or "volume" that stands between `floor` and a number: ص 12."""
    match = _REFERENCE.search(line, max(number_start - 4, floor), number_start)
    if not match:
        return None
    return Expansion(match.start(), match.start() + len(match[0].rstrip()), word(match[1]), "rules")
