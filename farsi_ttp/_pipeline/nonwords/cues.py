"""Tell what kind of thing a token is from the words around it, by `lexicon/nonwords/cues.tsv`.

Nothing here looks past the end of a sentence, so a stream reads as the whole text does.
"""

from functools import cache, cached_property, lru_cache

from farsi_ttp._base.letters import letters_of
from farsi_ttp._base.patterns import deferred

from .characters import DASHES, IN_WORD, LONG_MARKS
from .tables import rows

_WINDOW = 64  # characters on each side
_TOKEN = deferred(
    rf"(?<![{IN_WORD}])[{IN_WORD}]+|(?<![A-Za-z])[A-Za-z]+|[0-9]+(?:[.,/:٫٬][0-9]+)*"
    rf"|[%٪°،؛,{LONG_MARKS}]|[{DASHES}](?= ?[0-9])"
)
_OPENING = deferred(rf"""(?:\A|[{LONG_MARKS}][…»"”')\]]* ) *\Z""")
# A cue reaches over the other numbers of a range or a list: 2/5 تا 3/5 درصد.
_RANGE = frozenset(("تا", "الی", "یا", *DASHES.lstrip("\\")))
_LINKS = {"after": _RANGE, "before": _RANGE | {"و", "،"}}
_ENDINGS = ("", "ی", "های")
_FURTHEST = 5  # words


@cache
def _table() -> dict[tuple[str, str], list[tuple[str, int]]]:
    found: dict[tuple[str, str], list[tuple[str, int]]] = {}
    for kinds, side, reach, cues in rows("cues"):
        for cue in cues.split():
            known = found.setdefault((side, letters_of(cue)), [])
            known += [(kind, int(reach)) for kind in kinds.split()]
    return found


@lru_cache(maxsize=4096)
def _kinds(side: str, text: str) -> list[tuple[str, int]]:
    """Return the kinds that a word, or two with an underscore, is a cue of, with their reach."""
    keys = {text.removesuffix(ending) for ending in _ENDINGS}
    shortest = text.find("_") + 2  # the open ending of a pair is that of its second word
    keys.update(f"{text[:size]}*" for size in range(shortest, len(text) + 1))
    return [found for key in keys for found in _table().get((side, key), ())]


def _distances(side: str, words: list[str]) -> dict[str, int]:
    """Return how far off the nearest cue of each kind is. The words come nearest first."""
    skipped = 0
    while len(words) > 1 and words[0] in _LINKS[side] and words[1][0].isdigit():
        words, skipped = words[2:], 1
    found: dict[str, int] = {}
    for at, word in enumerate(words[:_FURTHEST]):
        if word in LONG_MARKS:
            break
        pair = "_".join(words[at : at + 2][:: 1 if side == "after" else -1])
        for kind, reach in (*_kinds(side, word), *_kinds(side, pair)):
            if at < reach:
                found.setdefault(kind, at + skipped)
    return found


class Cues:
    """The cues around a span of a line."""

    def __init__(self, line: str, start: int, end: int) -> None:
        self._line, self._start, self._end = line, start, end

    def nearest(self, *kinds: str) -> str:
        """Return the kind whose cue is nearest, the first of a tie, or "" if none has a cue."""
        return min((k for k in kinds if k in self._found), key=self._found.__getitem__, default="")

    def __contains__(self, kind: str) -> bool:
        return kind in self._found

    @cached_property
    def _found(self) -> dict[str, int]:
        before = _distances("before", self._words(self._start - _WINDOW, self._start)[::-1])
        after = _distances("after", self._words(self._end, self._end + _WINDOW))
        return before | {kind: min(far, before.get(kind, far)) for kind, far in after.items()}

    def _words(self, start: int, end: int) -> list[str]:
        return [letters_of(word).lower() or word for word in _TOKEN.findall(self._line, start, end)]


def opens_sentence(line: str, at: int) -> bool:
    """Say whether only spaces stand between a place and the start of its sentence."""
    while at and line[at - 1] == " " and line[max(at - 2, 0)] == " ":
        at -= 1
    return bool(_OPENING.search(line, max(at - _WINDOW, 0), at))
