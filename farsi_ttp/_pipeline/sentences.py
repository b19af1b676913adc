"""Cut text that arrives in pieces into sentences, as soon as each is complete."""

import re
from collections.abc import Iterable, Iterator

# A full stop ends a sentence only before a space, and not after an initial or an abbreviation
# of one letter: ۳.۱۴, م. امید, ه.ق.
_END = re.compile(r"""(?:[!?؟…]|(?<![\s.]\w)(?<!^\w)\.)[.!?؟…]*[»"”')\]]*(?=\s)|[\n\r]""")
_LOOK_BACK = 20
_LONGEST = 2000  # text with no punctuation is cut at a space after this many characters


def sentences(pieces: Iterable[str]) -> Iterator[str]:
    """Yield the sentences of a text. The pieces may be cut anywhere, even inside a word."""
    pending = ""
    for piece in pieces:
        start, searched = 0, max(len(pending) - _LOOK_BACK, 0)
        pending += piece
        for match in _END.finditer(pending, searched):
            yield from _bounded(pending[start : match.end()])
            start = match.end()
        pending = pending[start:]
        while cut := _forced_cut(pending):
            yield from _bounded(pending[:cut])
            pending = pending[cut:]
    yield from _bounded(pending)


def _forced_cut(text: str, start: int = 0) -> int:
    return max(text.find(" ", start + _LONGEST), 0)


def _bounded(text: str) -> Iterator[str]:
    start = 0
    while start < len(text):
        end = _forced_cut(text, start) or len(text)
        if sentence := text[start:end].strip():
            yield sentence
        start = end
