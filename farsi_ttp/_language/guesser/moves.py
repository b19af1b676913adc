"""What the guesser may say for a letter, given the spelling, the marks and legal syllables."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from farsi_ttp._base.letters import (
    DAGGER_ALEF,
    DAMMA,
    DAMMATAN,
    FATHA,
    FATHATAN,
    KASRA,
    KASRATAN,
    SHADDA,
    SUKUN,
    VOWEL_OF_MARK,
    ZWNJ,
)
from farsi_ttp._base.phonemes import VOWELS
from farsi_ttp._base.spelling import CONSONANT, LONG_AFTER, Piece, sounds_of

_VOWELS_AFTER = ("", "a", "e", "o")
# `*` is the letter's own consonant, so that a pattern learned on one root carries over to all.
_SOUNDS = ("", "*", "**", "a", "e", "o", "A", "?A", "an", "?", "u", "uv", "i", "iy", "iyy", "y")
LABELS = {key: n for n, key in enumerate(product((False, True), _SOUNDS, _VOWELS_AFTER))}
NO_LABEL = len(LABELS)

_SEATS = "اعأإ"
_CODA = 2
# A place in a syllable: 0 is just after a vowel, and 1 to 3 count the consonants since.
_OPENING, _ONSET = -2, -1

_RESPELLINGS = (
    (DAMMATAN, DAMMA + "ن"),
    (KASRATAN, KASRA + "ن"),
    (f"(?<=الل)[{FATHA}{SHADDA}{DAGGER_ALEF}]{{0,3}}(?=ه)", DAGGER_ALEF),  # نصرالله
    (f"[اوی]?{DAGGER_ALEF}(?:ا|ی$)?", "ا" + DAGGER_ALEF),  # رحمٰن، موسیٰ
)


class State(NamedTuple):
    """The place in the syllable, and the vowels of which the next sound must be one, if any."""

    place: int = _OPENING
    awaited: str = ""

    @property
    def is_final(self) -> bool:
        return 0 <= self.place <= _CODA and not self.awaited


class Slot(NamedTuple):
    """A letter with all that limits its readings."""

    letter: str
    marks: str
    sounds: tuple[str, ...]
    opens_part: bool
    is_last: bool
    marks_before: str
    may_be_o: bool
    in_article: bool


class Move(NamedTuple):
    """One reading of a letter. It is a fault if it goes against the marks."""

    label: int
    phonemes: str
    state: State
    is_fault: bool


def respell(word: str) -> str:
    """Write out the sounds that have a mark, or nothing, in place of a letter."""
    for pattern, letters in _RESPELLINGS:
        word = re.sub(pattern, letters, word)
    return word


def label_of(piece: Piece, after_plus: bool) -> int | None:
    """Return the number of a letter's reading, or None if the guesser has no such reading."""
    own = CONSONANT.get(piece.letter)
    sounds = "*" * len(piece.sounds) if set(piece.sounds) == {own} else piece.sounds
    return LABELS.get((after_plus, sounds, piece.vowel))


def slots(spelling: str, marks: list[str]) -> Iterator[Slot]:
    """Describe each letter of a word."""
    before, marks_before = "", ""
    for at, letter in enumerate(spelling):
        opens_part = before in ("", ZWNJ)
        own_marks = marks[at] and "".join(sorted(set(marks[at])))
        yield Slot(
            letter,
            own_marks,
            tuple(sounds_of(spelling, at, opens_part)),
            opens_part,
            is_last=at == len(spelling) - 1,
            marks_before=marks_before,
            may_be_o=DAMMA in marks_before or before == "خ" or spelling.startswith("ال", at + 1),
            in_article="ال" in (spelling[at : at + 2], spelling[max(at - 2, 1) : at]),
        )
        before, marks_before = letter, own_marks


def _after(state: State, phonemes: str) -> State | None:
    """Follow sounds through CV(C)(C) syllables; None means that they do not fit."""
    place, awaited = state
    for sound in phonemes:
        if awaited and sound not in awaited:
            return None
        awaited = ""
        if sound == "+":
            fits, place = 0 <= place <= _CODA, _OPENING
        elif sound in VOWELS:
            fits, place = place != 0, 0
        else:
            fits = place not in (_ONSET, _CODA + 1) and (place, sound) != (_OPENING, "?")
            place += 1
        if not fits:
            return None
    return State(place, awaited)


def _pieces(slot: Slot) -> Iterator[tuple[Piece, bool]]:
    """Yield a letter's readings, and whether each begins a new part of a compound."""
    for sounds, vowel in product(slot.sounds, _VOWELS_AFTER):
        if sounds or not vowel or slot.letter in _SEATS + "ء" + ZWNJ:
            yield Piece(slot.letter, sounds, vowel), False
    if slot.letter in "اآ":
        yield Piece(slot.letter, "A", ""), True
    if slot.letter == FATHATAN:  # a stray one, after a vowel
        yield Piece(slot.letter, "an", ""), True
    if slot.letter in _SEATS:
        yield from ((Piece(slot.letter, "", vowel), True) for vowel in _VOWELS_AFTER)
    if slot.opens_part and slot.letter == "ء":  # a first glottal stop is left unwritten
        yield from ((Piece(slot.letter, "", vowel), False) for vowel in _VOWELS_AFTER)
    if slot.opens_part and slot.letter == "ؤ":
        yield from ((Piece(slot.letter, sounds, ""), False) for sounds in "ou")


def _marked_vowel(marks: str) -> str:
    return next((VOWEL_OF_MARK[mark] for mark in marks if mark in VOWEL_OF_MARK), "")


def _breaks_marks(slot: Slot, piece: Piece, marked: str) -> bool:
    sounds = piece.sounds
    if DAGGER_ALEF in slot.marks:
        return sounds != "A"
    if SUKUN in slot.marks_before and slot.letter in "ویه" and sounds[:1] in tuple(VOWELS):
        return True  # مَرْیَم
    if SHADDA in slot.marks:
        # A word's last consonant is said once: حقّ is haq.
        doubled = len(sounds) > 1 and sounds[-1] == sounds[-2]
        if doubled == (slot.is_last and not piece.vowel):
            return True
    if marked:
        return piece.vowel not in ("", marked)
    if SUKUN in slot.marks:
        is_glide = slot.letter in "وی" and _marked_vowel(slot.marks_before) != ""  # نُوْروز
        return bool(piece.vowel) or (is_glide and sounds != CONSONANT[slot.letter])
    return False


def _adds_to_marks(slot: Slot, piece: Piece, marked: str, opens_part: bool) -> bool:
    """Say whether a reading holds a sound that a fully vowelled word would have shown."""
    letter, sounds, vowel = piece
    if letter == "ا" and sounds == "A" and opens_part:
        return DAGGER_ALEF not in slot.marks
    if letter in "وه" and sounds in LONG_AFTER:
        return bool(marked) or (letter == "و" and not slot.may_be_o)
    if sounds == "uv" and marked and not slot.may_be_o:
        return True
    doubles = len(sounds) > 1 and sounds[-1] == sounds[-2] and SHADDA not in slot.marks
    if slot.in_article:
        return bool(vowel) and not marked and letter != "ا"
    return doubles or (bool(vowel) and not marked)


def _runs_on(slot: Slot, state: State, piece: Piece) -> bool:
    """Say whether a vowel would reach across a letter or a ZWNJ that should stop it."""
    if slot.letter == "و" and not piece.sounds:
        return bool(state.awaited)  # خَوارِج is not xArej
    opens_later_part = slot.opens_part and state.place >= 0 and not slot.in_article
    return opens_later_part and slot.letter in "اآ"


@lru_cache(maxsize=1 << 13)
def moves(slot: Slot, state: State, literal: bool) -> tuple[Move, ...]:
    """Return a letter's legal readings. If `literal`, only those that say just what is marked."""
    marked = _marked_vowel(slot.marks)
    found = []
    for piece, after_plus in _pieces(slot):
        said = piece.sounds + piece.vowel
        phonemes = "+" * after_plus + said
        label, following = label_of(piece, after_plus), _after(state, phonemes)
        if label is None or following is None:
            continue
        if not after_plus and _runs_on(slot, state, piece):
            continue
        opens_part = slot.opens_part or after_plus
        if opens_part and slot.letter in _SEATS and not said:  # the alef of ایران
            following = State(following.place, following.awaited or VOWELS)
        is_fault = _breaks_marks(slot, piece, marked) or (
            literal and _adds_to_marks(slot, piece, marked, opens_part)
        )
        if marked and not piece.vowel and piece.sounds != marked:
            # The next letter may spell the marked vowel: خانِه، نُور.
            found.append(Move(label, phonemes, following, True))
            following = State(following.place, marked + LONG_AFTER[marked])
        found.append(Move(label, phonemes, following, is_fault))
    return tuple(move for move in found if not (literal and move.is_fault))
