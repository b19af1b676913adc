"""A line as the run of words and punctuation that every phoneme format is made from."""

from collections.abc import Callable

from .._engine import Line
from .._pronounce.words import EZAFE, LINKED_AND, LONE_AND, pronounce
from .._segment.tokens import SKIPPED, Token


def speech(line: Line, say: Callable[[str], str] = pronounce) -> list[str | Token]:
    """Return each spoken word as syllabified ASCII, and each punctuation mark as its token.

    A و that is read -o becomes the last syllable of the word before it. `say` stands in for
    `pronounce`, for a writer that remembers whole words in its own notation.
    """
    items: list[str | Token] = []
    host, host_at = "", 0
    for token, reading, ezafe in zip(line.tokens, line.readings, line.ezafes, strict=True):
        if reading is None:
            if token.kind != SKIPPED:
                items.append(token)
        elif (sounds := reading.sounds) != LINKED_AND:
            host, host_at = sounds + EZAFE if ezafe else sounds, len(items)
            items.append(say(host))
        elif host:
            items[host_at] = say(host + LINKED_AND)
            host = ""
        else:
            items.append(say(LONE_AND))
    return items


def skipped(line: Line) -> list[str]:
    """Return the pieces of a line that make no sound and are no punctuation."""
    return [token.text for token in line.tokens if token[3] == SKIPPED]
