"""Write a line in Dabire: `yek sib e qermez`."""

import re
from collections.abc import Sequence
from itertools import groupby

from farsi_ttp._base.letters import FATHATAN, LETTERS, MARKS, ZWNJ, letters_of
from farsi_ttp._base.phonemes import VOWELS, plain, to_dabire
from farsi_ttp._base.spelling import align
from farsi_ttp._language.guesser.search import guess
from farsi_ttp._language.pronounce import pronounce_alone, said
from farsi_ttp._language.reading import Reading
from farsi_ttp._pipeline.segment.tokens import GIVEN, WORD
from farsi_ttp._pipeline.speak import Said, Speech

from .style import Style

_PUNCTUATION = str.maketrans("،؛؟٪٫٬۔", ",;?%.,.")
PERSIAN_WORD = re.compile(f"[{LETTERS.replace(FATHATAN, '')}][{LETTERS}{MARKS}{ZWNJ}]*")
_FIGURE_OR_LATIN = re.compile("[0-9A-Za-z]")
_SPACES = re.compile("  +")
_LONGEST_ENDING = 16


def dabire(speech: Speech, style: Style) -> str:
    """Return the line in Dabire. Figures, Latin words and punctuation stay."""
    pieces: list[str] = []
    last = None
    for (start, end), group in groupby(speech.said, lambda one: (one.token.start, one.token.end)):
        members = list(group)
        token = members[0].token
        spoken = [(one, one.reading) for one in members if one.reading]
        typed = speech.cleaned.text[start:end] if token.text else ""
        gap = _gap(speech.cleaned.text[last.end if last else 0 : start])
        split = last and {token.kind, last.kind} in ({WORD}, {WORD, GIVEN})
        pieces.append(gap or " " * bool(split))
        pieces.append(_span(typed, spoken) if spoken else typed)
        last = token
    pieces.append(_gap(speech.cleaned.text[last.end if last else 0 :]))
    return "".join(pieces).translate(_PUNCTUATION).strip(" ")


def _gap(text: str) -> str:
    """Return what stands between two tokens, less the vowel marks that have no letter."""
    return _SPACES.sub(" ", letters_of(text).replace(FATHATAN, ""))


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


def _span(typed: str, spoken: Sequence[tuple[Said, Reading]]) -> str:
    """Write a word, an abbreviation, or a number with the words that were typed in it."""
    final, last = spoken[-1]
    if final.token.kind == WORD:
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

    text = PERSIAN_WORD.sub(piece, typed).replace(ZWNJ, "")
    return f"{text} {_link(last)}" if final.ezafe else text


def _ending(typed: str, host: Reading) -> str:
    """Return the sounds of letters that were typed on a figure: the om of ۲۰ام."""
    phonemes = said(host.sounds)
    for loose in (False, True) if len(typed) < _LONGEST_ENDING else ():
        for at in range(max(1, len(phonemes) - _LONGEST_ENDING), len(phonemes))[::-1]:
            ending = phonemes[at:]
            if not set(ending).isdisjoint(VOWELS) and align(letters_of(typed), ending, loose=loose):
                return ending
    return said(guess(typed))
