"""The results of reading things that are not words."""

from typing import NamedTuple


class Spoken(NamedTuple):
    """One spoken word."""

    text: str
    """Its Persian spelling or, for a Latin word, the word as typed."""
    phonemes: str
    """ASCII phonemes; empty for an ordinary Persian word, which the analyser reads."""
    pos: str
    """The Universal Dependencies tag; empty where the phonemes are."""
    ezafe: bool | None
    """Whether it takes the ezafe; None leaves that to the context model."""


Words = tuple[Spoken, ...]
Reading = tuple[Words, int]
"""The words, and the place in the line where what they stand for ends."""


class Expansion(NamedTuple):
    """A span of a line and the words that are said for it."""

    start: int
    end: int
    words: Words
    """Never empty."""
    origin: str
    """One of "number", "foreign" (Latin script, addresses) and "rules" (abbreviations, symbols)."""


AND = Spoken("و", "o", "CCONJ", False)


def with_ezafe(words: Words, ezafe: bool | None) -> Words:
    """Set the ezafe of the last word."""
    if not words:
        return words
    last = words[-1]
    return (*words[:-1], Spoken(last.text, last.phonemes, last.pos, ezafe))


def join(*parts: Words) -> Words:
    """Say the parts in a row, with no ezafe between them unless a part has fixed one."""
    words: list[Spoken] = []
    for part in parts:
        if part and words and words[-1].ezafe is None:
            words[-1:] = with_ezafe((words[-1],), False)
        words.extend(part)
    return tuple(words)
