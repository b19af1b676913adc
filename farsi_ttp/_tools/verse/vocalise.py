"""Every vocalisation that a word's letters permit, for words that the lexicon may lack."""

import re
from collections.abc import Iterator

from farsi_ttp._base.letters import FATHATAN, SHADDA, SUKUN, VOWEL_OF_MARK, ZWNJ
from farsi_ttp._base.phonemes import CONSONANTS, VOWELS
from farsi_ttp._base.spelling import CONSONANT, align, split_marks
from farsi_ttp._language.pronounce import said
from farsi_ttp._language.reading import Reading

from .quantities import FREE, SHAPE, Spoken

_C, _V = f"[{CONSONANTS}]", f"[{VOWELS}]"
_LEGAL_START = re.compile(f"(?:{_C}(?:{_V}{_C}{{1,3}})*{_V}?)?")
_LEGAL = re.compile(f"(?:{_C}{_V}{_C}{{0,2}})+")
_BEAM, _MOST_ODDITY = 16, 3.0
_DOUBLED, _ODD, _UNUSUAL = 2.0, 1.5, 0.5
_EZAFE_COST = 0.8


def _letter(letters: str, at: int) -> Iterator[tuple[str, float]]:
    """Yield what a letter may stand for, apart from a short vowel after it."""
    letter, before, after = letters[at], letters[at - 1 : at], letters[at + 1 : at + 2]
    opens, closes = before in ("", ZWNJ), after in ("", ZWNJ)
    if letter in CONSONANT:
        vowel_too = letter in "وی" or (letter == "ه" and closes)
        yield CONSONANT[letter], _UNUSUAL * vowel_too
    if letter == ZWNJ:
        yield "", 0.0
    elif letter == FATHATAN:
        yield "an", 0.0
    elif letter == "آ":
        yield from (("?A", 0.0), ("A", 0.0))
    elif letter == "ا":
        yield ("?" if opens else "A"), 0.0
        if before and (opens or after in ("ل", FATHATAN)):
            yield "", 0.0
    elif letter == "و":
        yield from (("u", 0.0), ("o", _ODD))
        if before == "خ":
            yield "", 0.0
    elif letter == "ی":
        yield from (("i", 0.0), ("iy", 0.0), ("iyy", _ODD))
    elif letter in "هة" and closes:
        yield "e", 0.0


def _moves(letters: str, at: int, marks: str, vowel: str) -> Iterator[tuple[str, float]]:
    marked = [VOWEL_OF_MARK[mark] for mark in marks if mark in VOWEL_OF_MARK]
    is_last = at == len(letters) - 1
    for sounds, cost in _letter(letters, at):
        if sounds[-1:] in VOWELS:  # a vowel, or silence
            yield sounds, cost
            continue
        counts = {2: 0.0} if SHADDA in marks else {1: 0.0, 2: _DOUBLED}
        for count, price in counts.items():
            doubled = sounds + sounds[-1] * (count - 1)
            yield doubled, cost + price + _ODD * bool(marked)
            if marked or not (is_last or SUKUN in marks):
                yield doubled + (marked or [vowel])[0], cost + price


def vocalisations(word: str, best: Reading, cost: float) -> Iterator[Spoken]:
    """Yield one way for each shape of syllables. An unwritten vowel is that of `best`, or a."""
    letters, marks = split_marks(word)
    pieces = align(letters, said(best.sounds), loose=True)
    vowels = [piece.vowel or "a" for piece in pieces] if pieces else ["a"] * len(letters)
    beam = [(cost, "")]
    for at, its_marks in enumerate(marks):
        moves = list(_moves(letters, at, its_marks, vowels[at]))
        shapes: dict[str, tuple[float, str]] = {}
        for total, sounds in sorted((a + b, head + tail) for a, head in beam for tail, b in moves):
            if total <= cost + _MOST_ODDITY and _LEGAL_START.fullmatch(sounds):
                shapes.setdefault(sounds.translate(SHAPE), (total, sounds))
        beam = list(shapes.values())[:_BEAM]
    for total, sounds in beam:
        if _LEGAL.fullmatch(sounds):
            morphemes = sounds.removeprefix("?")
            yield Spoken(sounds, total, False, best, morphemes)
            if sounds[-1] not in "Au":
                ezafe = FREE + "ye" if sounds[-1] == "e" else "ye" if sounds[-1] in VOWELS else "e"
                yield Spoken(sounds + ezafe, total + _EZAFE_COST, True, best, morphemes)
