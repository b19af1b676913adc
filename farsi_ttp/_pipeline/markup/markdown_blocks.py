"""Ask markdown-it what kind of block a line belongs to, without waiting for the next line.

The parser takes whole documents. So it is shown each line after the few earlier ones that opened
a block which is still open, and these put it into the state that the whole document would.
"""

from enum import Enum, auto
from functools import cache
from typing import NamedTuple

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock
from markdown_it.token import Token

from farsi_ttp._base.patterns import deferred

_LONGEST_HEAD = 400
_QUOTED = deferred(r"[ \t>]*")
_ITEM_NUMBER = deferred(r"(?<!\d)\d{1,3}(?=[.)](?:\s|$))")
_BULLETS = str.maketrans("•\r", "- ")
_LEAVES = ("paragraph_open", "heading_open", "fence", "code_block", "hr")


class Kind(Enum):
    TEXT = auto()
    ITEM = auto()
    HEADING = auto()
    CODE = auto()
    INDENTED = auto()
    SILENT = auto()  # an empty line, a rule, an underline or a fence


class Block(NamedTuple):
    kind: Kind
    start: int = 0  # of the line's content, after the marks of lists and quotes


def _note_start(state: StateBlock, line: int, end: int, silent: bool) -> bool:
    """A rule that never matches. The innermost block of a line is the last to try it."""
    state.env["starts"][line] = state.bMarks[line] + state.tShift[line]
    return False


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark").disable(["html_block", "reference"])
    parser.block.ruler.before("code", "note_start", _note_start)
    return parser


def _open_blocks(tokens: list[Token]) -> list[Token]:
    """Return the last block, after those that hold it."""
    path: list[Token] = []
    for token in tokens:
        if token.map and token.type != "inline":
            path[token.level :] = [token]
    return path


def _span(token: Token) -> list[int]:
    return token.map or [0, 0]


class Blocks:
    """Follows a document line by line."""

    def __init__(self) -> None:
        self._context: list[str] = []  # ends with the first line of a block that may go on
        self._closed: list[str] = []  # the same lines, each with its own block ended
        self.in_fence = False

    def next(self, head: str) -> Block:
        """Take a line, or at least its start up to the first letter."""
        # Persian digits number a list too, and any number may start one.
        line = head[:_LONGEST_HEAD].translate(_BULLETS)
        line = _ITEM_NUMBER.sub(lambda match: "1".zfill(len(match[0])), line)
        last, before = len(self._context), "".join(f"{one}\n" for one in self._context)
        tokens: list[Token] = []
        starts: dict[int, int] = {}
        _parser().block.parse(f"{before}{line}\n", _parser(), {"starts": starts}, tokens)
        path = _open_blocks(tokens)
        is_new = last in starts
        start = starts[last] - len(before) if is_new else len(next(_QUOTED.finditer(line))[0])
        leaf = path[-1] if path and path[-1].type in _LEAVES else None
        if leaf and _span(leaf)[1] <= last:
            leaf = None
        kind = self._kind(leaf, path, is_new) if leaf else Kind.TEXT
        self.in_fence = bool(leaf and leaf.type == "fence" and (is_new or kind is Kind.CODE))
        goes_on = self.in_fence or (leaf is not None and leaf.type == "paragraph_open")
        self._remember(line, line[:start] + "#" * bool(leaf), path, goes_on, leaf is None)
        return Block(kind if head[start:].strip() else Kind.SILENT, start)

    def _kind(self, leaf: Token, path: list[Token], is_new: bool) -> Kind:
        if leaf.type == "paragraph_open":
            return Kind.ITEM if any(one.type == "list_item_open" for one in path) else Kind.TEXT
        if leaf.type == "fence":
            first, end = _span(leaf)
            is_inside = not is_new and leaf.content.count("\n") == end - first - 1
            return Kind.CODE if is_inside else Kind.SILENT
        if leaf.type == "code_block":
            return Kind.INDENTED
        return Kind.HEADING if leaf.markup.startswith("#") else Kind.SILENT

    def _remember(
        self, line: str, closed: str, path: list[Token], goes_on: bool, is_empty: bool
    ) -> None:
        lines, ended = [*self._context, line], [*self._closed, closed]
        kept = sorted({_span(one)[0] for one in path if not one.type.endswith("list_open")})
        if is_empty and len(lines) - 1 not in kept:  # it may end a quote
            kept.append(len(lines) - 1)
        self._closed = [ended[at] for at in kept]
        self._context = [*self._closed[:-1], lines[kept[-1]]] if goes_on else self._closed
