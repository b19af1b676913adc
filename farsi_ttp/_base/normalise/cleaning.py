"""Clean a line, and remember how to find each part of it in the raw text."""

import re
import unicodedata
from bisect import bisect_left, bisect_right
from collections.abc import Callable

from farsi_ttp._base.letters import FATHATAN, HAMZA_ABOVE, LETTERS, MARKS, NON_JOINING, ZWNJ
from farsi_ttp._base.patterns import deferred

from .characters import HAMZA_BELOW, MADDA, ONE_FOR_ONE, as_typed

_WORD = LETTERS + MARKS
_UNUSUAL = deferred(f"[^ -~{_WORD}{ZWNJ}،؛؟«»٪٫٬]")
_LOOK_ALIKE = deferred(f"[{''.join(map(chr, ONE_FOR_ONE))}]")
_COMBINED = deferred(r"\P{M}?\p{M}{1,30}|\p{NFC_Quick_Check=No}")
_MARK = f"[{MARKS}{FATHATAN}]"
_HAS_MARK = deferred(_MARK)
_LATE_HAMZA = deferred(f"(?<=[اویه])({_MARK}{{1,4}}?)([{MADDA}{HAMZA_ABOVE}{HAMZA_BELOW}])")
_PILED_MARKS = deferred(f"{_MARK}{{5,}}")
_COMPOSED = {
    "ا" + MADDA: "آ",
    "ا" + HAMZA_ABOVE: "أ",
    "ا" + HAMZA_BELOW: "إ",
    "و" + HAMZA_ABOVE: "ؤ",
    "ی" + HAMZA_ABOVE: "ئ",
    FATHATAN + "ا": "ا" + FATHATAN,
    "ءا" + FATHATAN: "ئا" + FATHATAN,
    "هء": "ه" + HAMZA_ABOVE,
}
_DECOMPOSED = deferred("|".join((*_COMPOSED, MADDA, HAMZA_BELOW)))
_IDLE_ZWNJ = deferred(
    f"{ZWNJ}(?:(?![{LETTERS}])|(?<![{_WORD}]{ZWNJ})|(?<=[{''.join(NON_JOINING)}]{ZWNJ}))"
)
_DOUBLED_ZWNJ = deferred(f"{ZWNJ}{ZWNJ}+")
# Three of a kind can be real: جبههها, کششش, تشتتت.
_STRETCHED = deferred(f"([{LETTERS}])\\1\\1+(?!(?<=ههه)ا)(?<![^ش]ششش)(?<![^ت]تتت)")

_Edit = tuple[int, int, int, int]  # the span after a pass, then the span before it


class Cleaned:
    """A normalised line."""

    __slots__ = ("_passes", "_shift", "_shown", "text")

    def __init__(self, text: str) -> None:
        self.text = text
        self._passes: list[list[_Edit]] = []
        self._shift = 0
        self._shown: str | None = None  # the raw line without its markup, if it had any

    def shifted(self, start: int) -> "Cleaned":
        """Return the same line, with spans that count from a later place in the raw one."""
        other = Cleaned(self.text)
        other._passes, other._shift = self._passes, self._shift + start
        other._shown = self._shown
        return other

    def behind_markup(self, shown: str, edits: list[_Edit]) -> "Cleaned":
        """Return the same line, given that it was made of what some markup shows."""
        other = Cleaned(self.text)
        other._passes, other._shown = [edits, *self._passes], shown
        return other

    def without_markup(self, length: int) -> "tuple[str, Cleaned] | None":
        """Return what so many raw characters show, and the line with spans into that."""
        if self._shown is None:
            return None
        edits, places = self._passes[0], []
        for place in (self._shift, self._shift + length):
            if at := bisect_left(edits, place, key=lambda edit: edit[2]):
                place = edits[at - 1][1] + max(place - edits[at - 1][3], 0)
            places.append(place)
        other = Cleaned(self.text)
        other._passes, other._shift = self._passes[1:], places[0]
        return self._shown[slice(*places)], other

    def replace(self, pattern: re.Pattern[str], by: Callable[[re.Match[str]], str]) -> None:
        """Rewrite every match, and record the changes."""
        if not pattern.search(self.text):
            return
        edits: list[_Edit] = []
        shift = 0

        def recorded(match: re.Match[str]) -> str:
            nonlocal shift
            new, (start, end) = by(match), match.span()
            if len(new) != end - start:
                edits.append((start + shift, start + shift + len(new), start, end))
                shift += len(new) - (end - start)
            return new

        self.text = pattern.sub(recorded, self.text)
        if edits:
            self._passes.append(edits)

    def span(self, start: int, end: int) -> tuple[int, int]:
        """Return where a span of the clean text stands in the raw line."""
        for edits in reversed(self._passes):
            if at := bisect_right(edits, start, key=lambda edit: edit[0]):
                _, new_end, old_start, old_end = edits[at - 1]
                start = old_start if start < new_end else start - new_end + old_end
            if at := bisect_left(edits, end, key=lambda edit: edit[0]):
                _, new_end, _, old_end = edits[at - 1]
                end = old_end + max(end - new_end, 0)
        return start - self._shift, max(start, end) - self._shift


def _unfolded(match: re.Match[str]) -> str:
    line, at = match.string, match.start()
    return as_typed(match[0], line[max(at - 1, 0) : at], line[at + 1 : at + 2])


def _one_for_one(line: str) -> str:
    # Several times faster than str.translate, which looks up every character.
    at = 0
    while match := _LOOK_ALIKE.search(line, at):
        line, at = line.replace(match[0], ONE_FOR_ONE[ord(match[0])]), match.end()
    return line


def normalise(line: str) -> Cleaned:
    """Return a line with Persian letters, ASCII digits, plain spaces and nothing invisible."""
    cleaned = Cleaned(line)
    if not unicodedata.is_normalized("NFC", line):  # canonically equal texts must read alike
        cleaned.replace(_COMBINED, lambda match: unicodedata.normalize("NFC", match[0]))
    cleaned.text = _one_for_one(cleaned.text)
    cleaned.replace(_UNUSUAL, _unfolded)
    if _HAS_MARK.search(cleaned.text):
        cleaned.replace(_PILED_MARKS, lambda match: "".join(dict.fromkeys(match[0])))
        cleaned.replace(_LATE_HAMZA, lambda match: match[2] + match[1])
    cleaned.replace(_DECOMPOSED, lambda match: _COMPOSED.get(match[0], ""))
    if ZWNJ in cleaned.text:
        cleaned.replace(_DOUBLED_ZWNJ, lambda _: ZWNJ)
        cleaned.replace(_IDLE_ZWNJ, lambda _: "")
    cleaned.replace(_STRETCHED, lambda match: match[1])  # سلاااام
    return cleaned
