"""Parse a document, and hand it on whole, line by line, or sentence by sentence."""

from collections import deque
from collections.abc import Iterable, Iterator

from farsi_ttp._base.errors import InputError, check_text

from .pieces import Marked, Parser, Piece, literal, marked

MARKUPS = ("markdown", "html")


def check_markup(markup: str | None) -> None:
    if markup is not None and markup not in MARKUPS:
        raise InputError(f"{markup!r} is not a markup: use {' or '.join(MARKUPS)}")


def parser_for(markup: str | None) -> Parser:
    """Return a parser for one document. Each is imported only when it is needed."""
    check_markup(markup)
    if markup == "markdown":
        from .markdown import Markdown

        return Markdown()
    if markup == "html":
        from .html import Html

        return Html()
    from .plain import Plain

    return Plain()


def parsed(text: str, markup: str) -> Marked:
    """Parse a whole document, to be read as one line."""
    check_text(text)
    parser = parser_for(markup)
    return marked(parser.feed(text) + parser.finish())


def parsed_lines(batches: Iterable[list[str]], markup: str) -> Iterator[list[str]]:
    """Parse the lines of one document, and give each as soon as it is settled."""
    parser = parser_for(markup)
    line: list[Piece] = []

    def complete(pieces: list[Piece]) -> Iterator[str]:
        for piece in pieces:
            if not piece.typed.endswith("\n"):
                line.append(piece)
                continue
            line.extend([literal("\r")] * piece.typed.endswith("\r\n"))
            yield marked(line)
            line.clear()

    for lines in batches:
        if ready := list(complete(parser.feed("".join([f"{one}\n" for one in lines])))):
            yield ready
    if ready := list(complete(parser.finish())):
        yield ready


class Backlog:
    """Holds parsed pieces while what they show is cut into sentences."""

    def __init__(self) -> None:
        self._pieces: deque[Piece] = deque()
        self._taken = 0  # of the first piece, which may hold many sentences

    def add(self, pieces: list[Piece]) -> str:
        """Return what the pieces show."""
        self._pieces.extend(pieces)
        return "".join([piece.shown for piece in pieces])

    def take(self, sentence: str) -> Marked:
        """Return the text that showed as the next sentence, without the spaces around it."""
        queue, left, taken = self._pieces, len(sentence), []
        # The marks that close on a sentence's last word belong to it.
        while queue and (left or not (queue[0].shown or sentence.endswith("\n"))):
            piece = queue[0]
            if piece.is_literal:
                piece = literal(piece.typed[self._taken : self._taken + left])
            self._taken += len(piece.shown)
            left = max(left - len(piece.shown), 0)
            if self._taken >= len(queue[0].shown):
                queue.popleft()
                self._taken = 0
            taken.append(piece)
        return marked(_stripped(taken))


def _stripped(pieces: list[Piece]) -> list[Piece]:
    solid = [at for at, piece in enumerate(pieces) if not piece.is_literal or piece.typed.strip()]
    pieces = pieces[solid[0] : solid[-1] + 1] if solid else []
    for at, strip in ((0, str.lstrip), (-1, str.rstrip)) if pieces else ():
        if pieces[at].is_literal:
            pieces[at] = literal(strip(pieces[at].typed))
    return pieces
