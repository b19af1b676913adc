"""Cut a clean line at its spaces and punctuation."""

import re
from collections.abc import Iterable, Iterator, Sequence
from operator import attrgetter
from typing import NamedTuple

from farsi_ttp._base.letters import LETTERS, MARKS, ZWNJ
from farsi_ttp._pipeline.nonwords import find_nonwords
from farsi_ttp._pipeline.nonwords.characters import LONG_MARKS, PERSIAN

# WORD is read by the analyser; GIVEN brings its own sounds. The rest make none: a SHORT or LONG
# pause, a HYPHEN that only blocks the ezafe, a QUOTE that does not, and what is SKIPPED.
WORD, GIVEN, SHORT, LONG, HYPHEN, QUOTE, SKIPPED = range(7)

_SHORT = ",;:،؛٬٫()[]{}…–—―|•·﴾﴿"
_QUOTES = "\"'«»“”„‘’‹›`"
_HYPHENS = "-‐‑/\\"
_KINDS = {
    **dict.fromkeys(LONG_MARKS, LONG),
    **dict.fromkeys(_SHORT, SHORT),
    **dict.fromkeys(_QUOTES, QUOTE),
    **dict.fromkeys(_HYPHENS, HYPHEN),
}
_PUNCTUATION = re.escape("".join(_KINDS))
_TOKEN = re.compile(
    f"[{PERSIAN}][{LETTERS}{MARKS}{ZWNJ}]*|[{_PUNCTUATION}]"
    f"|[^ _{LETTERS}{MARKS}{ZWNJ}{_PUNCTUATION}]+"
)
_KIND_BY_START = _KINDS | dict.fromkeys(PERSIAN, WORD)


class Given(NamedTuple):
    """A reading that is settled before analysis: a number word, Arabic, a user's override."""

    sounds: str  # ASCII phonemes; empty for an ordinary word that a symbol stands for
    pos: str
    ezafe: bool | None  # None leaves it to the context
    origin: str


class Token(NamedTuple):
    """A piece of the clean line. The words that spell out one number share its span."""

    text: str
    start: int
    end: int
    kind: int = WORD
    given: Given | None = None


def texts_of(tokens: Iterable[Token]) -> Iterator[str]:
    return map(attrgetter("text"), tokens)


def tokenise(line: str, settled: Sequence[Token] = ()) -> list[Token]:
    """Return a line's tokens. Those of `settled`, in order, replace the text that they span."""
    tokens: list[Token] = []
    at = 0
    for token in settled:
        tokens += _free_text(line, at, token.start)
        tokens.append(token)
        at = max(at, token.end)
    tokens += _free_text(line, at, len(line))
    return tokens


def _free_text(line: str, start: int, end: int) -> list[Token]:
    tokens: list[Token] = []
    offset = start
    for found in find_nonwords(line[start:end]):
        tokens += _blocks(line, start, offset + found.start)
        start = offset + found.end
        for word in found.words:
            given = Given(word.phonemes, word.pos, word.ezafe, found.origin)
            tokens.append(Token(word.text, offset + found.start, start, GIVEN, given))
    return tokens + _blocks(line, start, end)


def _blocks(line: str, start: int, end: int) -> list[Token]:
    tokens = []
    for match in _TOKEN.finditer(line, start, end):
        text, (first, last) = match[0], match.span()
        kind = _KIND_BY_START.get(text[0], SKIPPED)
        if kind == HYPHEN and line[last : last + 1] in ("", " "):
            kind = SHORT  # a dash
        tokens.append(Token(text, first, last, kind))
    return tokens
