"""Cut a decided line into sentences, and a sentence that is too long at its best phrase breaks."""

from bisect import bisect_right
from collections.abc import Callable, Iterator

from farsi_ttp._base.errors import InputError

from .engine import Line
from .prosody.delivery import BOUND
from .prosody.stretches import OPENING_MARKS
from .segment.tokens import LONG

_NOT_PER_TOKEN = ("text", "cleaned", "marks")
_FULLNESS = 0.5  # what a full part gains over an empty one, so that parts are few


def part(line: Line, start: int, end: int) -> Line:
    """Return some of a line's tokens as a line of its own, with offsets into its own text."""
    tokens = line.tokens
    first = line.cleaned.span(tokens[start].start, tokens[start].end)[0] if start else 0
    last = len(line.text)
    if end < len(tokens):
        last = line.cleaned.span(0, max(tokens[end - 1].end, tokens[end].start))[1]
    is_last = end == len(tokens)
    marks = [(name, at - first) for name, at in line.marks if first <= at < last + is_last]
    columns = {
        name: column[start:end]
        for name, column in line._asdict().items()
        if name not in _NOT_PER_TOKEN
    }
    text = line.text[first:last]
    return Line(text=text.rstrip(), cleaned=line.cleaned.shifted(first), marks=marks, **columns)


def _opens(line: Line, at: int) -> bool:
    """Say whether a token may start a part: a word, or a mark that clings to what follows."""
    token = line.tokens[at]
    return line.readings[at] is not None or token.text in OPENING_MARKS


def sentences(line: Line) -> Iterator[Line]:
    """Yield each sentence with the marks that close it."""
    start, has_word, is_over = 0, False, False
    for at, token in enumerate(line.tokens):
        if is_over and _opens(line, at):
            yield part(line, start, at)
            start, has_word, is_over = at, False, False
        has_word = has_word or line.readings[at] is not None
        is_over = is_over or (has_word and token.kind == LONG)
    yield part(line, start, len(line.tokens)) if start else line


def _merit(line: Line, at: int) -> float:
    """Rate the place before a token, as the prosody has rated that after the last word."""
    if line.tokens[at - 1].text in OPENING_MARKS:
        return BOUND
    before = (place for place in range(at - 1, -1, -1) if line.readings[place])
    return line.deliveries[next(before, 0)].merit


def _best_cut(line: Line, start: int, write: Callable[[Line], str], most: int) -> int:
    """Return where the part that starts at a token should end."""
    size = len(line.tokens)
    ends = [at for at in range(start + 1, min(start + most + 1, size)) if _opens(line, at)]
    ends += [size] * (size - start <= most or not ends)
    ends = ends[: bisect_right(ends, most, key=lambda end: len(write(part(line, start, end))))]
    if not ends:
        word = line.tokens[start].text[:40]
        raise InputError(f"{word} alone takes more than {most} symbols: raise the limit")
    if ends[-1] == size:
        return size
    return max(
        ends, key=lambda at: _merit(line, at) + _FULLNESS * (at - start) / (ends[-1] - start)
    )


def within(line: Line, write: Callable[[Line], str], most: int) -> Iterator[str]:
    """Write a planned line in parts of at most `most` characters."""
    if len(whole := write(line)) <= most:
        yield whole
        return
    start = 0
    while start < len(line.tokens):
        end = _best_cut(line, start, write, most)
        yield write(part(line, start, end))
        start = end
