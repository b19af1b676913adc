"""Read Markdown as a person would read it aloud, while it is still arriving."""

import re

from farsi_ttp._base.patterns import deferred
from farsi_ttp._pipeline.segment.tokens import LONG, SHORT, SKIPPED

from .markdown_blocks import Blocks, Kind
from .markdown_inline import inline_edits
from .pieces import Piece, blank, literal
from .plain import Plain
from .runs import runs_of

_LETTER = deferred(r"[^\W\d_]")
_INVISIBLE = "\N{ZERO WIDTH NO-BREAK SPACE}\N{RIGHT-TO-LEFT MARK}\N{LEFT-TO-RIGHT MARK}" + (
    "\N{RIGHT-TO-LEFT EMBEDDING}\N{RIGHT-TO-LEFT ISOLATE}"
)
_RAW = deferred(r"<(!--|(?:pre|script|style)\b)", re.IGNORECASE)
_NEEDS_WHOLE_LINE = deferred(r"```|~~~|<(?:!--|pre|script|style)|\[[^^][^\[\]]*\]:", re.IGNORECASE)
_DEFINITION = deferred(r"""\[[^^][^\[\]]*\]:\s*(?=\S*[/.#])<?[\w/.#]\S*(?:\s+["'(].*)?\s*$""", re.A)
_TABLE_RULE = deferred(r"(?=[^|]*\|)(?=[^-]*-)[-:|\s]+$")
_NUMBER = deferred(r"(\d+)([.)])")
_LEAD = deferred(r"(?:#{1,6}\s+)?(?:\[(?:[ xX]|![A-Z]+)\](?:\s+|$))?")
_OWN_NUMBER = deferred(r"[*_]{0,3}\d{1,3}(?:\.\d{1,3}){0,4}([.)])[*_]{0,3}\s")


class Markdown(Plain):
    """A line's start tells its block. From then on, each run is given as soon as it is complete."""

    def __init__(self) -> None:
        super().__init__()
        self._blocks = Blocks()
        self._head: list[str] = []  # the runs that wait until the block is known
        self._kind: Kind | None = None
        self._waits = self._in_table = self._in_row = False
        self._raw_end = ""  # what closes the open comment, script, style or pre

    def _read(self, runs: list[str]) -> list[Piece]:
        pieces: list[Piece] = []
        for run in runs:
            if self._kind and self._kind is not Kind.CODE:
                pieces += self._inline(run)
                continue
            self._head.append(run)
            if not (self._waits or self._kind) and _LETTER.search(run):
                self._waits = self._blocks.in_fence or bool(
                    self._raw_end or _NEEDS_WHOLE_LINE.search("".join(self._head))
                )
                pieces += [] if self._waits else self._start(is_whole=False)
        return pieces

    def _end_line(self, runs: list[str]) -> list[Piece]:
        pieces = self._read(runs)
        if not self._kind:
            pieces += self._start(is_whole=True)
        if self._kind is Kind.CODE:  # a line of code is reported as one piece
            pieces.append(blank("".join(self._head), SKIPPED))
        if self._kind is not Kind.TEXT or self._in_row:
            pieces.append(blank("", LONG))
        self._head = []
        self._kind, self._waits, self._in_row = None, False, False
        return pieces

    def _start(self, is_whole: bool) -> list[Piece]:
        """Find the line's block, and give what has waited."""
        head, self._head = "".join(self._head), []
        if self._raw_end:
            return self._raw(head, 0)
        hidden = len(head) - len(head.lstrip(_INVISIBLE))
        kind, start = self._blocks.next(head[hidden:])
        start += hidden
        if kind is Kind.INDENTED:  # prose is often indented more than the rules allow
            letter = _LETTER.search(head)
            kind = Kind.ITEM if letter and not letter[0].isascii() else Kind.CODE
        if kind in (Kind.TEXT, Kind.ITEM) and is_whole:
            if raw := _RAW.match(head, start):
                self._raw_end = "-->" if raw[1] == "!--" else f"</{raw[1].lower()}>"
                return self._raw(head, start)
            if _TABLE_RULE.match(head, start):
                self._kind, self._in_table = Kind.SILENT, True
                return [Piece(head, "")]
            kind = Kind.SILENT if _DEFINITION.match(head, start) else kind
        self._kind = kind
        self._in_table = self._in_table and kind in (Kind.TEXT, Kind.ITEM)
        if kind is Kind.SILENT:
            return [Piece(head, "")]
        if kind is Kind.CODE:
            self._head = [head[start:]]
            return [Piece(head[:start], "")]
        self._in_row = self._in_table or head.startswith("|", start)
        return self._lead(head, start)

    def _lead(self, head: str, start: int) -> list[Piece]:
        """Give the start of a line. Of the marks that open it, only an item's number is said."""
        end = next(_LEAD.finditer(head, start)).end()
        pieces, done = [blank("", LONG)] * (self._kind is not Kind.TEXT), 0
        for number in _NUMBER.finditer(head, 0, start):
            pieces += [Piece(head[done : number.start()], ""), literal(number[1])]
            pieces.append(blank(number[2], SHORT))
            done = number.end()
        pieces.append(Piece(head[done:end], ""))
        if own := _OWN_NUMBER.match(head, end):  # **۱. نصب**, or a heading's
            digits = end + len(own[0]) - len(own[0].lstrip("*_"))
            pieces += [Piece(head[end:digits], ""), literal(head[digits : own.start(1)])]
            pieces.append(blank(head[own.start(1) : own.end()], SHORT))
            end = own.end()
        return pieces + self._text(head[end:])

    def _raw(self, line: str, start: int) -> list[Piece]:
        """Pass over a line of a comment, a script, a style or a pre, up to where that ends."""
        closer = re.compile(self._raw_end, re.IGNORECASE).search(line, start)
        end = closer.end() if closer else len(line)
        pieces = [blank(line[:end], SKIPPED) if self._raw_end != "-->" else Piece(line[:end], "")]
        self._kind, self._raw_end = Kind.TEXT, "" if closer else self._raw_end
        return pieces + self._text(line[end:])

    def _text(self, text: str) -> list[Piece]:
        return [piece for run in runs_of(text) for piece in self._inline(run)]

    def _inline(self, run: str) -> list[Piece]:
        if self._kind is Kind.HEADING and not run.strip("#"):
            return [Piece(run, "")]
        return self._pieces(run, inline_edits(run, self._in_row))
