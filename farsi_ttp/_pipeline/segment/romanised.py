"""Find the Latin words that are really Persian, such as khoobi and Shiraz, and say them so.

The chat reader lies in a higher layer, so it is handed down as a `Hear`.
"""

import re
from collections.abc import Callable, Iterator
from itertools import groupby
from typing import NamedTuple

from farsi_ttp._base.patterns import deferred
from farsi_ttp._language.analyser import Analyser
from farsi_ttp._language.reading import Reading
from farsi_ttp._pipeline.nonwords.english import is_common, phones, settled

from .tokens import GIVEN, Given, Token


class Heard(NamedTuple):
    """The Persian word that some Latin letters may be."""

    reading: Reading
    cost: float
    has_ezafe: bool


Hear = Callable[[Analyser, str, str, bool], Heard | None]
"""Takes a word, the e or ye that follows it, and whether it ends its phrase."""


class _Word(NamedTuple):
    text: str
    first: int  # its tokens, as a slice
    last: int
    start: int
    end: int


_SMALL_LETTERS = re.compile("[a-zâšž]{2}")
_PLAIN = deferred(
    r"(?<![\w./@\\])([A-ZÂŠŽ]?[a-zâšž']+|[A-Z](?= [a-z]))-?(?!(?<=\w)(?:[0-9_]|[./][a-z]))"
)
_NOT_PERSIAN = deferred("c(?!h)|x$|th|ph|wh|tion|ing$")
_GAPS = ("", " ", ", ", "، ")
_SHORTEST_ALONE = 4  # shorter words are mostly abbreviations
# The costs are the chat reader's. A dearer word is likelier a chance match.
_DEAREST_ALONE = 14.0
_DEAREST_NAME = 13.0  # of a name that the English dictionary also has
_DEAREST_IN_COMPANY = 21.0


def _runs(tokens: list[Token], line: str) -> Iterator[list[_Word]]:
    """Yield each run of plain Latin words, which no sentence's end cuts."""
    run: list[_Word] = []
    at = 0
    for (start, end), group in groupby(tokens, lambda token: (token.start, token.end)):
        token, *rest = group
        first, at = at, at + 1 + len(rest)
        match = token.given and token.given.origin == "foreign" and _PLAIN.match(line, start)
        if match and match.end() == end:
            if run and line[run[-1].end : start] not in _GAPS:
                yield run
                run = []
            run.append(_Word(match[1], first, at, start, end))
    if run:
        yield run


def _given(heard: Heard, ezafe: bool | None) -> Given:
    return Given(heard.reading.sounds, heard.reading.pos, ezafe, "foreign")


class Romanised:
    """Gives Persian sounds to the Latin words that are Persian. Their text stays as typed."""

    def __init__(self, analyser: Analyser, hear: Hear) -> None:
        self._analyser, self._hear = analyser, hear

    def resound(self, tokens: list[Token], line: str) -> list[Token]:
        if not _SMALL_LETTERS.search(line):
            return tokens
        out: list[Token] = []
        done = 0
        for run in _runs(tokens, line):
            for word, given in self._persian_words(run):
                token = Token(line[word.start : word.end], word.start, word.end, GIVEN, given)
                out += [*tokens[done : word.first], token]
                done = word.last
        return out + tokens[done:] if out else tokens

    def _heard(self, text: str, ezafe: str = "", is_last: bool = True) -> Heard | None:
        if _NOT_PERSIAN.search(text.lower()):
            return None
        return self._hear(self._analyser, text, ezafe, is_last)

    def _alone(self, text: str) -> Heard | None:
        """Return the reading of a word that is Persian whatever stands around it."""
        word = text.lower()
        if len(word) < _SHORTEST_ALONE or word in settled() or is_common(word):
            return None
        if not (is_listed := bool(phones(word))) or text.istitle():
            heard = self._heard(text)
            if heard and not heard.has_ezafe and heard.cost < _DEAREST_ALONE:
                is_name = heard.reading.pos == "PROPN" and heard.cost < _DEAREST_NAME
                return heard if is_name or not is_listed else None
        return None

    def _is_persian(self, run: list[_Word]) -> bool:
        """Say whether more words of a run can only be Persian than can only be English."""
        unknown = [word.text for word in run if not phones(word.text.lower())]
        heard = (self._heard(text, is_last=False) for text in unknown if text not in settled())
        persian = sum(bool(one and one.cost < _DEAREST_ALONE) for one in heard)
        english = (w.text for w in run if w.text not in unknown and not self._heard(w.text))
        return persian > 0 and persian > sum(1 for _ in english)

    def _persian_words(self, run: list[_Word]) -> Iterator[tuple[_Word, Given]]:
        if len(run) == 1 or not self._is_persian(run):
            for word in run:
                if heard := self._alone(word.text):
                    is_tied = word.end - word.start > len(word.text)
                    yield word, _given(heard, False if is_tied else None)
            return
        at = 0
        while at < len(run):
            word, at = run[at], at + 1
            link = run[at] if at < len(run) and run[at].text in ("e", "ye") else None
            if link and (link.text == "e" or link.start == word.end or word.text[-1] in "aeiouâh"):
                word, at = word._replace(last=link.last, end=link.end), at + 1
                ezafe = link.text
            else:
                ezafe = ""
            is_last = at == len(run) or run[at].start > word.end + 1
            heard = self._heard(word.text, ezafe, is_last)
            if heard and heard.cost < _DEAREST_IN_COMPANY:
                # The ezafe is typed in Latin letters, so the context need not guess at it.
                yield word, _given(heard, heard.has_ezafe)
