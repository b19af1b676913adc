"""Read Persian abbreviations and initials."""

from functools import cache

from farsi_ttp._base.letters import ZWNJ
from farsi_ttp._base.patterns import deferred
from farsi_ttp._language.acronyms import letter_names

from .characters import IN_WORD, PERSIAN, TATWEEL
from .cues import Cues
from .spoken import Expansion, Spoken, Words, join, with_ezafe
from .tables import phrases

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
_REFERENCE = deferred(rf"(?<![{IN_WORD}])(?P<letters>صص|[{PERSIAN}])(?P<dot>\.?) ?\Z")
_BEFORE_NAME = deferred(rf"([خک])(?:\.(?= ?[{PERSIAN}]{{2}})|(?= [{PERSIAN}0-9]{{2}}))")
_FIRST_NAME = deferred(rf"(?<![{IN_WORD}])[{PERSIAN}]+\Z")
_NEXT_NAME = deferred(rf"\.([{PERSIAN}]+)(?![{IN_WORD}])")
_LONGEST_NAME = 5
_NON_JOINING = frozenset("اآدذرزژو")
_MOST_LETTERS = 8


def _past_dot(line: str, end: int) -> int:
    """Take in an abbreviation's last dot, unless it also ends the line or the quotation."""
    return end + 1 if _INNER_DOT.match(line, end) else end


def _meaning(key: str, line: str, start: int, end: int) -> Words:
    """Return what an abbreviation stands for where it is. A clause or a plate has just letters."""
    cues = Cues(line, start, end)
    on_plate = "plate" in cues and line[max(start - 2, 0) : start].strip()[-1:].isdigit()
    if "." not in key and (on_plate or "letter" in cues):
        name = phrases("letters").get(key.strip("()#_").replace("الف", "ا"), ())
        return () if key == "و#" else with_ezafe(name, False)
    kind = cues.nearest(*_kinds_of().get(key, ()))
    return phrases("abbreviations").get(f"{kind}:{key}" if kind else key, ())


@cache
def _kinds_of() -> dict[str, list[str]]:
    """Return the kinds of cue that give an abbreviation a meaning of their own."""
    kinds: dict[str, list[str]] = {}
    for kind, _, key in (key.rpartition(":") for key in phrases("abbreviations")):
        if kind:
            kinds.setdefault(key, []).append(kind)
    return kinds


def read_formula(line: str, start: int) -> Expansion | None:
    """Read what is in brackets at `start`: a blessing, (ص) or (ره), or the letter of a clause."""
    match = _FORMULA.match(line, start)
    if match and (words := _meaning(f"({match[1]})", line, *match.span())):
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
        if words := _meaning(".".join(letters[:count]), line, start, ends[count - 1]):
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
    if "law" in Cues(line, *match.span()) or _NEXT_LETTER.match(line, match.end()):
        return None
    letters = ".".join(filter(phrases("letters").__contains__, match[1]))
    words = phrases("abbreviations")[letters]
    return Expansion(match.start(1), _past_dot(line, match.end()), words, "rules")


def read_reference(line: str, floor: int, number_start: int) -> Expansion | None:
    """Read the "page" or "volume" that stands between `floor` and a number: ص 12."""
    match = _REFERENCE.search(line, max(number_start - 4, floor), number_start)
    if not match:
        return None
    # Whether a dot ends the sentence must not hang on a cue, which may be far off.
    key = f"{match['letters']}#"
    if match["dot"] and match[0].endswith(" "):
        words = phrases("abbreviations").get(key, ())
    else:
        words = _meaning(key, line, match.start(), number_start)
    return Expansion(match.start(), match.end("dot"), words, "rules") if words else None


def read_before_name(line: str, start: int) -> Expansion | None:
    """Read the "street" or "alley" of an address: خ بهار, ک. نسترن."""
    match = _BEFORE_NAME.match(line, start)
    words = _meaning(f"{match[1]}_", line, *match.span()) if match else ()
    return Expansion(start, match.end(), words, "rules") if match and words else None


def read_spelled(line: str, floor: int, dot: int) -> Expansion | None:
    """Read the names of Latin letters that have dots between them: اف.تی.پی."""
    first = _FIRST_NAME.search(line, max(dot - _LONGEST_NAME, floor), dot)
    if not first or first[0] not in letter_names():
        return None
    names, end = [first[0]], dot
    while (name := _NEXT_NAME.match(line, end)) and name[1] in letter_names():
        names.append(name[1])
        end = name.end()
    words = join(*((Spoken(name, letter_names()[name].sounds, "X", None),) for name in names))
    return Expansion(first.start(), end, words, "rules") if len(names) > 1 else None
