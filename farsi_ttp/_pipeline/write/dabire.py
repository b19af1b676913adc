"""Write a line in Dabire: `yek sib e qermez`."""

import re
from itertools import pairwise

from farsi_ttp._base.letters import FATHATAN, LETTERS, MARKS, ZWNJ, letters_of
from farsi_ttp._base.phonemes import VOWELS, plain, to_dabire
from farsi_ttp._base.spelling import align
from farsi_ttp._language.guesser.search import guess
from farsi_ttp._language.pronounce import pronounce_alone, said
from farsi_ttp._language.reading import Reading
from farsi_ttp._pipeline.segment.tokens import GIVEN, SKIPPED, WORD
from farsi_ttp._pipeline.speak import Speech

from .spans import Span, spans
from .style import Style

_PUNCTUATION = str.maketrans("،؛؟٪٫٬۔", ",;?%.,.")
PERSIAN_WORD = re.compile(f"[{LETTERS.replace(FATHATAN, '')}][{LETTERS}{MARKS}{ZWNJ}]*")
_FIGURE_OR_LATIN = re.compile("[0-9A-Za-z]")
_LONGEST_ENDING = 16


def dabire(speech: Speech, style: Style) -> str:
    """Return the line in Dabire. Figures, Latin words and punctuation stay."""
    pieces: list[str] = []
    found, last = list(spans(speech)), SKIPPED
    for span, after in pairwise(found):
        kind = span.said[0].token.kind
        pieces.append(span.gap or " " * ({kind, last} in ({WORD}, {WORD, GIVEN})))
        if span.spoken:
            pieces.append(_span(span, stands_free=after.gap.startswith(" ") or not after.spoken))
        else:
            pieces.append(span.typed if kind == SKIPPED else span.clean)
        last = kind
    return ("".join(pieces) + found[-1].gap).translate(_PUNCTUATION).strip(" ")


def romanized(syllables: str, reading: Reading, ezafe: bool) -> str:
    """Write a spoken word, with its ezafe apart."""
    word = to_dabire(plain(syllables).removeprefix("?"))
    if ezafe:
        link = _link(reading)
        word = f"{word[: -len(link)]} {link}"
    return word.capitalize() if reading.pos == "PROPN" else word


def _link(reading: Reading) -> str:
    """Return a word's ezafe. The lexicon has the glide of برای and روی in the stem."""
    glided = reading.pos == "ADP" and reading.sounds.endswith(("Ay", "uy"))
    return "ye" if glided or reading.sounds[-1] in VOWELS else "e"


def _span(span: Span, stands_free: bool) -> str:
    """Write a word, an abbreviation, or a number with the words that were typed in it."""
    spoken = [(one, one.reading) for one in span.said if one.reading]
    typed, (final, last) = span.clean, spoken[-1]
    given = final.token.given
    if not given:
        return romanized(final.alone, last, final.ezafe)
    if PERSIAN_WORD.search(typed) and not _FIGURE_OR_LATIN.search(typed):
        words = " ".join(romanized(one.alone, reading, one.ezafe) for one, reading in spoken)
        return "(" * typed.startswith("(") + words + ")" * typed.endswith(")")
    by_letters = {letters_of(one.token.text): reading for one, reading in spoken}

    def piece(match: re.Match[str]) -> str:
        reading = by_letters.get(letters_of(match[0]))
        if reading:
            return romanized(pronounce_alone(reading.sounds), reading, False)
        return to_dabire(_ending(match[0], last))

    has_ending = PERSIAN_WORD.search(typed)
    text = PERSIAN_WORD.sub(piece, typed).replace(ZWNJ, "")
    if span.is_foreign and not has_ending:
        text = span.typed
    # The ezafe of a sign's own name, as in منفیِ, belongs to a word that is not written.
    is_linked = final.ezafe and stands_free and (given.ezafe is None or has_ending)
    return f"{text} {_link(last)}" if is_linked else text


def _ending(typed: str, host: Reading) -> str:
    """Return the sounds of letters that were typed on a figure: the om of ۲۰ام."""
    phonemes = said(host.sounds)
    for loose in (False, True) if len(typed) < _LONGEST_ENDING else ():
        for at in range(max(1, len(phonemes) - _LONGEST_ENDING), len(phonemes))[::-1]:
            ending = phonemes[at:]
            if not set(ending).isdisjoint(VOWELS) and align(letters_of(typed), ending, loose=loose):
                return ending
    return said(guess(typed))
