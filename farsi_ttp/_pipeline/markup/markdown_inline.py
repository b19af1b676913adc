"""Find the links, images, code spans, tags and emphasis marks in a run of Markdown."""

from collections.abc import Iterator
from functools import cache

from markdown_it import MarkdownIt
from markdown_it.helpers import parseLinkLabel
from markdown_it.rules_inline import StateInline

from farsi_ttp._base.patterns import deferred
from farsi_ttp._pipeline.segment.overrides import is_inline_reading
from farsi_ttp._pipeline.segment.tokens import SHORT

from .elements import PAUSES, name_of, tag_edits
from .pieces import Edit, pause

_MARK = deferred(r"[\\`<\[|]|!\[|\*+|_+|~~+")
# Its definition may come later, or never, so a reference is known by its shape.
_REFERENCE = deferred(r"!?(?<![A-Za-z\d\]])\[(?![\d^])([^\[\]]+)\]\[[^\[\]]*\]")
_SURELY_A_TAG = deferred(r"^</|\s[-\w]+=|\s/>")
_DIALLED = deferred(r"\d[\d*]{0,40}#")


@cache
def _parser() -> MarkdownIt:
    return MarkdownIt("commonmark")


def inline_edits(run: str, in_row: bool) -> Iterator[Edit]:
    """Yield a run's edits. The parser's tokens have no offsets, so it is asked mark by mark."""
    if _MARK.search(run):
        yield from _edits(StateInline(run, _parser(), {}, []), 0, len(run), in_row)


def _edits(state: StateInline, at: int, limit: int, in_row: bool) -> Iterator[Edit]:
    run = state.src
    while match := _MARK.search(run, at, limit):
        mark, (start, at) = match[0], match.span()
        if mark[0] in "*_~":
            yield from _emphasis(run, start, at)
        elif mark == "|":
            yield from [pause(start, at, SHORT)] * in_row
        elif not mark.endswith("["):
            at = _end(state, start, limit)
            yield from _literal(run[start:at], start)
        elif link := _link(state, start, at, limit):
            label_end, end = link
            if not is_inline_reading(run[start:end]):
                yield Edit(start, at)
                yield from _edits(state, at, label_end, in_row)
                yield Edit(label_end, end)
            at = end


def _end(state: StateInline, start: int, limit: int) -> int:
    """Return where the construct that starts at a place ends."""
    state.pos, state.posMax = start, limit
    state.md.inline.skipToken(state)
    return min(state.pos, limit)


def _link(state: StateInline, start: int, label: int, limit: int) -> tuple[int, int] | None:
    """Return where the label ends and where the link does."""
    if reference := _REFERENCE.match(state.src, start, limit):
        return reference.end(1), reference.end()
    if state.src.find("](", label, limit) < 0:
        return None
    end = _end(state, start, limit)
    label_end = parseLinkLabel(state, label - 1) if end > label else -1
    return (label_end, end) if 0 <= label_end < end and state.src[end - 1] == ")" else None


def _literal(text: str, at: int) -> Iterator[Edit]:
    """Yield the edits of an escape, a code span, an address in angle brackets, or a tag."""
    end = at + len(text)
    if text[0] == "\\":
        if not text[1:].isalnum():
            yield Edit(at, end, text[1:])
    elif text.startswith("<!--"):
        yield Edit(at, end)
    elif text[0] == "<" and name_of(text) in PAUSES:
        yield from tag_edits(text, at)
    elif text[0] == "<" and _SURELY_A_TAG.search(text):  # else it is a placeholder: <name>
        yield Edit(at, end)
    elif inside := text.strip("`") if text[0] == "`" else text[1:-1]:
        edge = (len(text) - len(inside)) // 2
        # The edit that changes nothing keeps any other out.
        yield from (Edit(at, at + edge), Edit(at + edge, end - edge, inside), Edit(end - edge, end))


def _emphasis(run: str, start: int, end: int) -> Iterator[Edit]:
    """A mark makes no sound whether or not it has a partner, so nothing waits for one."""
    mark, before, after = run[start], run[start - 1 : start], run[end : end + 1]
    if mark == "*" and (end - start) % 2 and (code := _DIALLED.match(run, end)):  # *555*2#
        yield from (Edit(start, end - 1), Edit(end - 1, code.end(), f"*{code[0]}"))
    elif not _is_text(run[start:end], before, after):
        yield Edit(start, end)


def _is_text(marks: str, before: str, after: str) -> bool:
    if marks[0] == "_":  # snake_case, a.com/_next
        return (before.isalnum() and after.isalnum()) or before in ("/", "@", "=")
    if marks == "*" and (before + after).isascii():  # a * b, a*b
        return before == after == "" or (before.isalnum() and after.isalnum())
    return marks[0] == "*" and before.isdigit() and after.isdigit()
