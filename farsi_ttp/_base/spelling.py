"""Line up a word's letters with its phonemes."""

from collections.abc import Iterator
from typing import NamedTuple

from .letters import DAGGER_ALEF, FATHATAN, MARKS, SHADDA, SUKUN, VOWEL_OF_MARK, ZWNJ

_SHORT = ("a", "e", "o")
_CONSONANT_LETTERS = {
    "b": "ب", "p": "پ", "t": "تطة", "s": "ثسص", "j": "ج", "C": "چ", "h": "حه", "x": "خ",
    "d": "د", "z": "ذزضظ", "r": "ر", "Z": "ژ", "S": "ش", "q": "غق", "f": "ف", "k": "ک",
    "g": "گ", "l": "ل", "m": "م", "n": "ن", "v": "و", "y": "ی", "?": "عءأإؤئ",
}  # fmt: skip
CONSONANT = {letter: sound for sound, letters in _CONSONANT_LETTERS.items() for letter in letters}
SUN_LETTERS = frozenset("تثدذرزسشصضطظلن")
# Arabic-style pointing puts the matching short vowel before a long one: کِتَاب, نُور.
LONG_AFTER = {"a": "A", "e": "i", "o": "u"}


class Piece(NamedTuple):
    """A letter, the sounds that it stands for, and the unwritten vowel that follows it."""

    letter: str
    sounds: str
    vowel: str


def split_marks(word: str) -> tuple[str, list[str]]:
    """Return a word's letters and ZWNJs, and the marks on each."""
    letters: list[str] = []
    marks: list[str] = []
    for character in word:
        if character not in MARKS:
            letters.append(character)
            marks.append("")
        elif marks:
            marks[-1] += character
    return "".join(letters), marks


def sounds_of(spelling: str, at: int, opens_part: bool) -> Iterator[str]:
    """Yield what a letter may stand for in careful spelling, likeliest first."""
    letter, before, after = spelling[at], spelling[at - 1 : at], spelling[at + 1 : at + 4]
    ends_part = after[:1] in ("", ZWNJ)
    if letter in CONSONANT:
        yield from (CONSONANT[letter], CONSONANT[letter] * 2)
    if letter == ZWNJ or (letter in "عأإ" and opens_part) or (letter == "ء" and ends_part):
        yield ""
    elif letter == FATHATAN:
        yield "an"
    elif letter == "آ":
        yield from ("A", "?A")
    elif letter == "ا":
        yield "A"
        if opens_part:
            yield from ("?", "")
        elif after[:1] in ("ل", FATHATAN):
            yield ""
    elif letter == "و":
        yield from ("u", "o", "uv")
        if before == "خ":
            yield ""
    elif letter == "ی":
        yield from ("i", "iy", "iyy")
        if ends_part:
            yield "A"  # موسی
        if after.lstrip(ZWNJ).startswith("ال"):
            yield ""  # فی‌الواقع
    elif letter in "هة" and ends_part:
        yield from _SHORT
    elif letter == "ئ":
        yield from ("y", "iy")
    elif letter == "ل" and before == "ا" and after[:1] in SUN_LETTERS:
        yield ""  # the Arabic article takes on the next sound


# What a letter may also stand for in running text: careless hamzas, affixes and their glides.
_LOOSE = {
    "ا": ("?", "", "?A", "an", "y", "yA"),
    "آ": ("yA", "?", ""),
    "و": ("?", "?u", "yo", "vo", "?o", "uy", "oy", "o?", "yu"),
    "ی": ("?", "?i", "yi", "A", "i?", "Ay"),
    "ه": (*_SHORT, ""),
    "ع": ("",),
    "ء": ("", "y"),
    "ئ": ("i", "?i"),
    "أ": ("A", ""),
    "ؤ": ("u", "o", "v"),
    "ل": ("llA", "lA"),
    "م": ("mA",),
    FATHATAN: ("",),
}


def _obeys(marks: str, sounds: str, vowel: str, rest: str) -> bool:
    """Say whether a letter's reading agrees with the marks on it."""
    for mark in marks:
        if mark == SHADDA:
            if rest + vowel and not (len(sounds) > 1 and sounds[-1] == sounds[-2]):
                return False
        elif mark == SUKUN:
            if vowel:
                return False
        elif mark == DAGGER_ALEF:
            if "A" not in sounds + rest[:1]:
                return False
        elif mark in VOWEL_OF_MARK:
            wanted = VOWEL_OF_MARK[mark]
            heard = vowel or (sounds if sounds in _SHORT else rest[:1])
            if heard not in (wanted, LONG_AFTER[wanted]):
                return False
    return True


def align(word: str, phonemes: str, *, loose: bool = False) -> list[Piece] | None:
    """Give each letter its sounds, or return None if the word cannot carry the phonemes.

    Every letter needs a sound, and every sound but a short vowel needs a letter. Vowel marks on
    the word must be obeyed. A `+` in the phonemes lets the next letter open a part of a compound.
    `loose` admits the spellings of inflected and carelessly typed words.
    """
    spelling, marks = split_marks(word)
    came_from: dict[tuple[int, int], tuple[int, Piece]] = {}
    reached = [0]
    for at, letter in enumerate(spelling):
        following = []
        for before in reached:
            said = before + (phonemes[before : before + 1] == "+")
            opens_part = at == 0 or spelling[at - 1] == ZWNJ or said > before
            options = list(sounds_of(spelling, at, opens_part))
            if loose:
                options += _LOOSE.get(letter, ())
            for sounds in options:
                if not phonemes.startswith(sounds, said):
                    continue
                end = said + len(sounds)
                vowel = phonemes[end : end + 1]
                # A silent letter inside a word takes no vowel unless it seats one.
                seats = bool(sounds) or opens_part or letter in "اأإعء" or letter == ZWNJ
                for heard in ("", vowel) if vowel in _SHORT and seats else ("",):
                    state = (at + 1, end + len(heard))
                    if state not in came_from and _obeys(
                        marks[at], sounds, heard, phonemes[state[1] :]
                    ):
                        came_from[state] = (before, Piece(letter, sounds, heard))
                        following.append(state[1])
        reached = following
    if len(phonemes) not in reached:
        return None
    pieces, said = [], len(phonemes)
    for at in range(len(spelling), 0, -1):
        said, piece = came_from[at, said]
        pieces.append(piece)
    return pieces[::-1]
