"""Parse text that arrives in pieces, a line and a run at a time. By itself, it reads plain text."""

from collections.abc import Iterable

from .pieces import Edit, Piece, edited, literal
from .runs import Runs
from .stray import CONTEXT, stray_edits


class Plain:
    """Gives each run with its stray markup taken out."""

    def __init__(self) -> None:
        self._runs = Runs()
        self._before = ""
        self._has_return = False

    def feed(self, text: str) -> list[Piece]:
        # The return of a CRLF is held back, so that a line's last pause stands before it.
        *lines, rest = ("\r" * self._has_return + text).split("\n")
        pieces: list[Piece] = []
        for line in lines:
            pieces += self._end_line(self._runs.finish(line.removesuffix("\r")))
            pieces.append(literal("\r\n" if line.endswith("\r") else "\n"))
            self._before = ""
        self._has_return = rest.endswith("\r")
        return pieces + self._read(self._runs.feed(rest.removesuffix("\r")))

    def finish(self) -> list[Piece]:
        pieces = self._end_line(self._runs.finish()) + [literal("\r")] * self._has_return
        self._has_return = False
        return pieces

    def _read(self, runs: list[str]) -> list[Piece]:
        return self._pieces("".join(runs)) if runs else []

    def _end_line(self, runs: list[str]) -> list[Piece]:
        return self._read(runs)

    def _pieces(self, text: str, parsed: Iterable[Edit] | None = None) -> list[Piece]:
        edits = [*stray_edits(text, self._before, parsed is not None), *(parsed or ())]
        self._before = (self._before + text)[-CONTEXT:]
        return list(edited(text, edits))
