"""A line as the run of words and punctuation that every phoneme format is made from."""

from .._engine import Line
from .._pronounce.words import EZAFE, LINKED_AND, LONE_AND, pronounce
from .._segment.tokens import SKIPPED, Token


def speech(line: Line) -> list[str | Token]:
    """Return each spoken word as syllabified ASCII, and each punctuation mark as its token.

    A و that is read -o becomes the last syllable of the word before it.
    """
    items: list[str | Token] = []
    host, host_at = "", 0
    for token, reading, ezafe in zip(line.tokens, line.readings, line.ezafes, strict=True):
        if reading is None:
            if token.kind != SKIPPED:
                items.append(token)
        elif reading.sounds == LINKED_AND and host:
            items[host_at] = pronounce(host + LINKED_AND)
            host = ""
        elif reading.sounds == LINKED_AND:
            items.append(pronounce(LONE_AND))
        else:
            host, host_at = reading.sounds + EZAFE if ezafe else reading.sounds, len(items)
            items.append(pronounce(host))
    return items


def skipped(line: Line) -> list[str]:
    """Return the pieces of a line that make no sound and are no punctuation."""
    return [token.text for token in line.tokens if token[3] == SKIPPED]
