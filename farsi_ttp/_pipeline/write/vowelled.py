"""Write a line as Persian text with its short vowels, doublings and ezafes marked."""

from functools import lru_cache

from farsi_ttp._base.letters import (
    FATHA,
    HAMZA_ABOVE,
    KASRA,
    SHADDA,
    SUKUN,
    VOWEL_OF_MARK,
    ZWNJ,
    unmarked,
)  # fmt: skip
from farsi_ttp._base.spelling import Piece, align
from farsi_ttp._language.marks import surface
from farsi_ttp._language.reading import Reading
from farsi_ttp._pipeline.speak import Said, Speech

from .spans import is_persian, respelled_line
from .style import Style

_MARK_OF_VOWEL = {vowel: mark for mark, vowel in VOWEL_OF_MARK.items()}
_CACHED_WORDS = 16_000


def with_marks(pieces: list[Piece]) -> str:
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
def pointed(text: str, reading: Reading, ezafe: bool) -> str:
    """Return a word with all its marks."""
    letters = unmarked(text)
    pieces = align(letters, surface(reading), loose=True)
    word = with_marks(pieces) if pieces else letters
    return with_ezafe(word, reading) if ezafe else word


@lru_cache(_CACHED_WORDS)
def with_ezafe(word: str, reading: Reading) -> str:
    """Return a word with its ezafe written."""
    letters, said = unmarked(word), surface(reading)
    if reading.has_flag("ezafe"):
        return word.removesuffix(KASRA) + KASRA
    if letters.endswith("ه") and said[-1] in "ea":
        return word + HAMZA_ABOVE
    if letters.endswith(("ا", "و")) and said[-1] in "Auo":
        return word + "ی" + KASRA
    return word + SHADDA * reading.sounds.endswith(":") + KASRA


def vowelled_word(said: Said) -> str:
    text = said.token.text
    if unmarked(text) == "و":
        return "و" + _MARK_OF_VOWEL.get(said.alone[-1], FATHA)
    return pointed(text, said.reading, said.ezafe) if said.reading and is_persian(said) else text


def vowelled(speech: Speech, style: Style) -> str:
    """Return the line with its words pointed. Numbers are spelled out; Latin words stay."""
    return respelled_line(speech, vowelled_word)
