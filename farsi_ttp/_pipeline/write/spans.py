"""Walk along a line as it was typed, for the formats that keep what is not Persian."""

import unicodedata
from collections.abc import Callable, Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from farsi_ttp._base.letters import LETTERS, letters_of
from farsi_ttp._base.normalise import normalise
from farsi_ttp._pipeline.segment.tokens import LONG, SHORT, SKIPPED, Token
from farsi_ttp._pipeline.speak import Said, Speech

_MARKS = {SHORT: "،", LONG: "."}


class Span(NamedTuple):
    """A stretch of the line: a word, a mark, or a number with all the words that say it."""

    gap: str  # what stands before it, with one space for each run
    typed: str  # as it came in
    clean: str
    said: list[Said]

    @property
    def spoken(self) -> list[Said]:
        return [one for one in self.said if one.reading]

    @property
    def is_foreign(self) -> bool:
        """Whether it is in Latin letters, or an address."""
        given = self.said[0].token.given if self.said else None
        if not given or self.clean[:1] in LETTERS:
            return False
        is_latin = self.clean[:1].isascii() and self.clean[:1].isalpha()  # III, Jan
        return is_latin or given.origin == "foreign" or not any(map(is_persian, self.said))


def is_persian(said: Said) -> bool:
    return bool(said.token.text) and said.token.text[0] in LETTERS


def _gap(typed: str, after_skipped: bool) -> str:
    """Drop stray marks, but not those that end an emoji or a word of another script."""
    if typed in ("", " "):
        return typed
    tail = ""
    while after_skipped and typed and unicodedata.category(typed[0]) in ("Mn", "Me", "Cf"):
        tail, typed = tail + typed[0], typed[1:]
    runs = groupby(sign for sign in normalise(typed).text if sign in " _")
    return tail + "".join(sign if sign == " " else "".join(run) for sign, run in runs)


def spans(speech: Speech) -> Iterator[Span]:
    """Yield the spans in order. The last is empty, and has what follows the others as its gap."""
    if shown := speech.cleaned.without_markup(len(speech.text)):
        return _punctuated(_spans(speech._replace(text=shown[0], cleaned=shown[1])))
    return _spans(speech)


def _punctuated(found: Iterator[Span]) -> Iterator[Span]:
    """Write the pauses that markup made as marks, where the text has none."""
    is_open, pause, gap = False, None, ""
    for span in found:
        token = span.said[0].token if span.said else None
        if token and (_is_asked(token) or (token.kind == SKIPPED and span.typed.isspace())):
            if token.kind in _MARKS and is_open and (not pause or token.kind == LONG):
                pause = Span("", _MARKS[token.kind], _MARKS[token.kind], span.said)
            gap = " "
            continue
        if pause and not (token and token.kind in _MARKS and token.text not in "([«"):
            yield pause
        yield span._replace(gap=span.gap or gap)
        is_open, pause, gap = (
            bool(token and (token.kind not in _MARKS or token.text in ")]")),
            None,
            "",
        )


def _is_asked(token: Token) -> bool:
    return token.kind in _MARKS and not token.text and token.end > token.start


def _spans(speech: Speech) -> Iterator[Span]:
    done, after_skipped, least_gap = 0, False, ""
    for place, group in groupby(speech.said, lambda one: (one.token.start, one.token.end)):
        said, (start, end) = list(group), speech.cleaned.span(*place)
        # Markup has no text. One typed character may hold several words: ﷽.
        shows = any(one.token.text for one in said)
        typed = speech.text[max(start, done) : end] * shows
        clean = speech.cleaned.text[slice(*place)] * shows
        if place[0] == place[1] and said[0].token.kind == SHORT and shows:  # an added break
            yield Span("", said[0].token.text, said[0].token.text, said)
            least_gap = " "  # the next word may have been typed with no space
            continue
        yield Span(_gap(speech.text[done:start], after_skipped) or least_gap, typed, clean, said)
        least_gap = ""
        done, after_skipped = max(done, end), said[-1].token.kind == SKIPPED
    yield Span(_gap(speech.text[done:], after_skipped), "", "", [])


def _is_in_a_name(span: Span, before: Span | None, after: Span) -> bool:
    """Say whether a number is a part of a Latin name: MP3, COVID-19, 4G."""
    touches = (before and before.is_foreign and not span.gap) or (
        after.is_foreign and not after.gap
    )
    return bool(touches) and span.clean.isascii()


def respelled_line(speech: Speech, spell: Callable[[Said], str]) -> str:
    """Write each Persian word anew, and those that say a number. All else stays as typed."""
    pieces: list[str] = []
    before, was_spoken, was_respelled = None, False, False
    found = list(spans(speech))
    for span, after in pairwise(found):
        spoken = span.spoken
        stays = not spoken or span.is_foreign or _is_in_a_name(span, before, after)
        if {one.token.text for one in spoken} == {letters_of(span.clean).strip()}:
            spoken = spoken[-1:]  # several words of phonemes that were given for one text
        needs_space = bool(spoken) and was_spoken and (was_respelled or not stays)
        pieces.append(span.gap or " " * needs_space)
        pieces.append(" ".join(span.typed.split() if stays else map(spell, spoken)))
        before, was_spoken, was_respelled = span, bool(spoken), not stays
    return ("".join(pieces) + found[-1].gap).strip(" ")
