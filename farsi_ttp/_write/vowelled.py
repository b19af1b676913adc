"""Write a line as Persian text with its short vowels, doublings and ezafes marked."""

from functools import lru_cache

from .._analyse.marks import surface
from .._analyse.reading import Reading
from .._engine import Line
from .._letters import (
    DAMMA,
    FATHA,
    HAMZA_ABOVE,
    KASRA,
    LETTERS,
    SHADDA,
    SUKUN,
    VOWEL_OF_MARK,
    ZWNJ,
    unmarked,
)  # fmt: skip
from .._pronounce.words import LINKED_AND
from .._segment.tokens import GIVEN, WORD
from .._spelling import Piece, align

_MARK_OF_VOWEL = {vowel: mark for mark, vowel in VOWEL_OF_MARK.items()}
_CACHED_WORDS = 16_000


def _pointed(pieces: list[Piece]) -> str:
    """Mark each letter. A sukun shows where a consonant has no vowel, but not at the end."""
    letters = []
    for piece, following in zip(pieces, [*pieces[1:], None], strict=True):
        doubled = piece.sounds[-2:-1] == piece.sounds[-1:] != ""
        vowel = piece.vowel
        if following and following.sounds in _MARK_OF_VOWEL and not vowel:
            vowel = following.sounds  # خانِه, خُود
        ahead = following.sounds + following.vowel if following else "a"
        closed = piece.sounds[-1:] not in "aeoAiu" and ahead[:1] not in "aeoAiu"
        mark = _MARK_OF_VOWEL.get(vowel) or SUKUN * closed
        letters.append(piece.letter + SHADDA * doubled + mark * (piece.letter != ZWNJ))
    return "".join(letters)


@lru_cache(_CACHED_WORDS)
def _word(text: str, reading: Reading, ezafe: bool) -> str:
    if reading.sounds == LINKED_AND:
        return "و" + DAMMA
    letters, said = unmarked(text), surface(reading)
    pieces = align(letters, said, loose=True)
    word = _pointed(pieces) if pieces else letters
    if letters == "و":
        return "و" + FATHA
    if not ezafe:
        return word
    if reading.has_flag("ezafe"):
        return word.removesuffix(KASRA) + KASRA
    if letters.endswith("ه") and said[-1] in "ea":
        return word + HAMZA_ABOVE
    if letters.endswith(("ا", "و")) and said[-1] in "Auo":
        return word + "ی" + KASRA
    return word + SHADDA * reading.sounds.endswith(":") + KASRA


def vowelled(line: Line) -> str:
    """Return the line with its words pointed. Numbers are spelled out; Latin words stay."""
    pieces: list[str] = []
    last = None
    for token, reading, ezafe in zip(line.tokens, line.readings, line.ezafes, strict=True):
        same_span = last is not None and token.start < last.end
        spoken = reading is not None and last is not None and last.kind in (WORD, GIVEN)
        if reading and token.text[0] in LETTERS:
            text = _word(token.text, reading, ezafe)
        elif same_span:
            continue
        elif token.text:
            start, end = line.cleaned.span(token.start, token.end)
            text = " ".join(line.text[start:end].split())
        else:
            text = ""
        if pieces and last and (token.start > last.end or spoken):
            pieces.append(" ")
        pieces.append(text)
        last = token
    return "".join(pieces)
