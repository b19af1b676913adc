"""Cut text that arrives in pieces into sentences, as soon as each is complete.

It cuts only where the tokeniser finds a long pause, so the sentences read as the whole text does.
"""

import re
from collections.abc import Callable

from farsi_ttp._base.normalise import normalise

from .nonwords.characters import LONG_MARKS
from .segment.overrides import LONGEST_INLINE, inside_inline
from .segment.tokens import LONG, Token

_END = re.compile(rf"""[{LONG_MARKS}][{LONG_MARKS}…]{{0,20}}[»"”')\]]{{0,9}}(?=\s)|[\n\r]""")
_LINE_END = re.compile("[\n\r]")
_CONTEXT = 32  # characters on each side, which tell an abbreviation's dot from a full stop
# Whatever may keep a dot from ending the sentence: a name, another initial, a number, Latin.
_SEQUELS = ("امید", "م.", "12", "Ab")
_LONGEST = 2000  # text with no punctuation is cut at a space after this many characters


class Sentences:
    """Takes pieces that are cut anywhere, even inside a word, and gives whole sentences.

    Joined again, they are the text: each keeps the spaces around it.
    """

    def __init__(self, tokenise: Callable[[str], list[Token]]) -> None:
        self._tokenise = tokenise
        self._pending = ""
        self._searched = 0

    def feed(self, piece: str) -> list[str]:
        """Return the sentences that a piece completes."""
        self._pending += piece
        return self._complete(is_last=False)

    def finish(self) -> list[str]:
        """Return what is left, with a line break after it, and start afresh."""
        self._pending += "\n"
        return self._complete(is_last=True)

    def _complete(self, is_last: bool) -> list[str]:
        text, start, found = self._pending, 0, []
        searched = max(len(text) - _CONTEXT, self._searched)
        for match in _END.finditer(text, self._searched):
            ends = match[0].isspace() or self._ends(text, start, *match.span())
            if ends is None:
                searched = match.start()
                break
            searched = max(searched, match.end())
            if ends:
                found += _bounded(text[start : match.end()])
                start = match.end()
        while 0 < (cut := text.find(" ", start + _LONGEST)) <= searched:
            found += _bounded(text[start:cut])
            start = cut
        self._pending, self._searched = text[start:], 0 if is_last else max(searched - start, 0)
        return found

    def _ends(self, text: str, floor: int, start: int, end: int) -> bool | None:
        """Say whether a run of marks ends its sentence, or None if that must wait for more text."""
        before = text[max(start - LONGEST_INLINE, floor) : start]
        after, *later = _LINE_END.split(text[end : end + LONGEST_INLINE], maxsplit=1)
        is_whole = bool(later) or len(after) == LONGEST_INLINE
        inside = inside_inline(before, text[start:end] + after)
        if inside or (inside is None and not is_whole):
            return False if inside else None
        if text[start:end].strip(".»\"”')]"):
            return True
        before, dots = before[-_CONTEXT:], text[start:end]
        if all(self._pauses(before, dots, f" {sequel}") for sequel in _SEQUELS):
            return True
        if len(after) < _CONTEXT and not later:
            return None
        return self._pauses(before, dots, after[:_CONTEXT])

    def _pauses(self, before: str, marks: str, after: str) -> bool:
        cleaned = normalise(before + marks + after)
        return any(
            0 <= cleaned.span(token.start, token.end)[0] - len(before) < len(marks)
            for token in self._tokenise(cleaned.text)
            if token.kind == LONG
        )


def _bounded(text: str) -> list[str]:
    start, found = 0, []
    while start < len(text):
        end = max(text.find(" ", start + _LONGEST), 0) or len(text)
        found.append(text[start:end])
        start = end
    return found
