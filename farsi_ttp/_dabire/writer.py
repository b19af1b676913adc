"""Write a line in Dabire: `yek sib e qermez`."""

import re
from collections.abc import Sequence
from itertools import groupby

from .._analyse.analyser import Analyser
from .._analyse.reading import WRITTEN, Reading
from .._engine import Line
from .._letters import FATHATAN, LETTERS, MARKS, ZWNJ, letters_of
from .._phonemes import VOWELS
from .._pronounce.words import EZAFE, LINKED_AND, LONE_AND, said
from .._segment.tokens import GIVEN, WORD, Token
from .._spelling import align
from .alphabet import letters

_PUNCTUATION = str.maketrans("،؛؟٪٫٬۔", ",;?%.,.")
_PERSIAN_WORD = re.compile(f"[{LETTERS.replace(FATHATAN, '')}][{LETTERS}{MARKS}{ZWNJ}]*")
_FIGURE_OR_LATIN = re.compile("[0-9A-Za-z]")
_SPACES = re.compile("  +")
_LONGEST_ENDING = 16
# A reading this much dearer than the best is a chance split, unless it is a row or a verb form.
_BUILT_BEAM, _VERB_BEAM = 4.0, 9.0

_Spoken = tuple[Token, Reading, bool]


def dabire(line: Line) -> str:
    """Return the line in Dabire. Figures, Latin words and punctuation stay."""
    pieces: list[str] = []
    last = None
    rows = zip(line.tokens, line.readings, line.ezafes, strict=True)
    for (start, end), group in groupby(rows, lambda row: (row[0].start, row[0].end)):
        members = list(group)
        token = members[0][0]
        spoken = [(one, reading, ezafe) for one, reading, ezafe in members if reading]
        typed = line.cleaned.text[start:end] if token.text else ""
        gap = _gap(line.cleaned.text[last.end if last else 0 : start])
        split = last and {token.kind, last.kind} in ({WORD}, {WORD, GIVEN})
        pieces.append(gap or " " * bool(split))
        pieces.append(_span(typed, spoken) if spoken else typed)
        last = token
    pieces.append(_gap(line.cleaned.text[last.end if last else 0 :]))
    return "".join(pieces).translate(_PUNCTUATION).strip(" ")


def _gap(text: str) -> str:
    """Return what stands between two tokens, less the vowel marks that have no letter."""
    return _SPACES.sub(" ", letters_of(text).replace(FATHATAN, ""))


def romanizations(analyser: Analyser, word: str) -> list[str]:
    """Return the real readings of one normalised word, or none if it is no word."""
    if not _PERSIAN_WORD.fullmatch(word):
        return []
    readings = analyser.analyse(word)
    found: dict[str, str] = {}
    for reading in readings:
        usual = not any(map(reading.has_flag, ("object", "lit")))
        beam = _VERB_BEAM if reading.pos == "VERB" and usual else _BUILT_BEAM
        if reading.origin in ("lexicon", "user") or reading.cost <= readings[0].cost + beam:
            written = _word(reading, reading.ezafe == WRITTEN)
            found.setdefault(written.lower(), written)
    return list(found.values())


def _word(reading: Reading, ezafe: bool) -> str:
    if reading.sounds == LINKED_AND:
        return said(LONE_AND)
    word = letters(said(reading.sounds + EZAFE * ezafe))
    if ezafe:
        link = _link(reading)
        word = f"{word[: -len(link)]} {link}"
    return word.capitalize() if reading.pos == "PROPN" else word


def _link(reading: Reading) -> str:
    """Return a word's ezafe. The lexicon has the glide of برای and روی in the stem."""
    glided = reading.pos == "ADP" and reading.sounds.endswith(("Ay", "uy"))
    return "ye" if glided or reading.sounds[-1] in VOWELS else "e"


def _span(typed: str, spoken: Sequence[_Spoken]) -> str:
    """Write a word, an abbreviation, or a number with the words that were typed in it."""
    token, last, ezafe = spoken[-1]
    if token.kind == WORD:
        return _word(last, ezafe)
    if _PERSIAN_WORD.search(typed) and not _FIGURE_OR_LATIN.search(typed):
        words = " ".join(_word(reading, linked) for _, reading, linked in spoken)
        return "(" * typed.startswith("(") + words + ")" * typed.endswith(")")
    by_letters = {letters_of(one.text): reading for one, reading, _ in spoken}

    def romanized(match: re.Match[str]) -> str:
        reading = by_letters.get(letters_of(match[0]))
        return _word(reading, False) if reading else letters(_ending(match[0], last))

    text = _PERSIAN_WORD.sub(romanized, typed).replace(ZWNJ, "")
    return f"{text} {_link(last)}" if ezafe else text


def _ending(typed: str, host: Reading) -> str:
    """Return the sounds of letters that were typed on a figure: the om of ۲۰ام."""
    phonemes = said(host.sounds) if host.sounds != LINKED_AND else ""
    for loose in (False, True) if len(typed) < _LONGEST_ENDING else ():
        for at in range(max(1, len(phonemes) - _LONGEST_ENDING), len(phonemes))[::-1]:
            ending = phonemes[at:]
            if not set(ending).isdisjoint(VOWELS) and align(letters_of(typed), ending, loose=loose):
                return ending
    from .._analyse.guesser import guess

    return said(guess(typed))
