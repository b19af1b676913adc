"""Cut entries into the word pieces that the large model reads."""

from farsi_ttp._base.letters import letters_of

from .entries import Entry

START, END = 1, 2  # the numbers of SentencePiece's own marks
UNKNOWN = 0
_MOST_PIECES = 6


def spelled(entry: Entry) -> str:
    """Return a word as careful writers type it, however this one did."""
    usual = entry.clue or entry
    careful = usual.readings[0].spelling if usual.readings else ""
    return careful if letters_of(careful) == usual.word else usual.word


def shortened(pieces: list[int]) -> list[int]:
    """A very long word keeps its two ends, which hold its stem and its endings."""
    if len(pieces) > _MOST_PIECES:
        return pieces[: _MOST_PIECES // 2] + pieces[-_MOST_PIECES // 2 :]
    return pieces or [UNKNOWN]
