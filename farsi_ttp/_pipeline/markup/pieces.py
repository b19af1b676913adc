"""Text in pieces, each with what is read in its place, so that every offset can be traced back."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple, Protocol

from farsi_ttp._pipeline.segment.tokens import LONG, SHORT, SKIPPED


class Piece(NamedTuple):
    """A stretch of the text as it came. Only one that is read as typed holds a line break."""

    typed: str
    shown: str
    kind: int | None = None  # of the token that it is: a pause, or something to report

    @property
    def is_literal(self) -> bool:
        return self.typed == self.shown and self.kind is None


class Edit(NamedTuple):
    """What is read in place of a span."""

    start: int
    end: int
    shown: str = ""
    kind: int | None = None


# A long pause shows as a line break, since that is where a stream is cut.
BLANKS = {SHORT: " ", LONG: "\n", SKIPPED: " "}


class Marked(str):
    """A text whose markup has been parsed. It travels wherever a line does."""

    pieces: tuple[Piece, ...] = ()  # with none, the text is taken as it stands

    @property
    def has_content(self) -> bool:
        """Whether there is something to say or to report."""
        return any(
            (typed if kind == SKIPPED else shown).strip() for typed, shown, kind in self.pieces
        )


class Parser(Protocol):
    """Reads one document. What it gives does not depend on where the text was cut."""

    def feed(self, text: str) -> list[Piece]:
        """Return the pieces that no later text can change."""

    def finish(self) -> list[Piece]:
        """Return the rest."""


def literal(text: str) -> Piece:
    return Piece(text, text)


def blank(typed: str, kind: int) -> Piece:
    """Return a pause, or something that is passed over and reported."""
    return Piece(typed, BLANKS[kind], kind)


def pause(start: int, end: int, kind: int) -> Edit:
    return Edit(start, end, BLANKS[kind], kind)


def marked(pieces: Iterable[Piece]) -> Marked:
    kept = tuple(pieces)
    text = Marked("".join([piece.typed for piece in kept]))
    text.pieces = kept
    return text


def edited(text: str, edits: Iterable[Edit]) -> Iterator[Piece]:
    """Cut a text at its edits. Of two that overlap the first wins, or else the longer."""
    done = 0
    for start, end, shown, kind in sorted(edits, key=lambda edit: (edit.start, -edit.end)):
        if start >= done:
            if start > done:
                yield literal(text[done:start])
            yield Piece(text[start:end], shown, kind)
            done = end
    if done < len(text):
        yield literal(text[done:])
