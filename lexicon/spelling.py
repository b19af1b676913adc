"""Decide whether a spelling can carry a string of phonemes."""

from collections.abc import Iterator

ZWNJ = "\N{ZERO WIDTH NON-JOINER}"
_SHORT = ("a", "e", "o")
_CONSONANT_LETTERS = {
    "b": "ب", "p": "پ", "t": "تطة", "s": "ثسص", "j": "ج", "C": "چ", "h": "حه", "x": "خ",
    "d": "د", "z": "ذزضظ", "r": "ر", "Z": "ژ", "S": "ش", "q": "غق", "f": "ف", "k": "ک",
    "g": "گ", "l": "ل", "m": "م", "n": "ن", "v": "و", "y": "ی", "?": "عءأإؤئ",
}  # fmt: skip
_CONSONANT = {letter: sound for sound, letters in _CONSONANT_LETTERS.items() for letter in letters}
_SUN_LETTERS = "تثدذرزسشصضطظلن"
LETTERS = frozenset(_CONSONANT) | {"ا", "آ", "\N{ARABIC FATHATAN}", ZWNJ}


def _sounds_of(spelling: str, at: int, opens_part: bool) -> Iterator[str]:
    """Yield what the letter at a position may stand for."""
    letter, before, after = spelling[at], spelling[:at], spelling[at + 1 :]
    ends_part = after[:1] in ("", ZWNJ)
    if letter in _CONSONANT:
        yield from (_CONSONANT[letter], _CONSONANT[letter] * 2)
    if letter == ZWNJ or (letter in "عأإ" and opens_part) or (letter == "ء" and ends_part):
        yield ""
    elif letter == "\N{ARABIC FATHATAN}":
        yield "an"
    elif letter == "آ":
        yield from ("A", "?A")
    elif letter == "ا":
        yield "A"
        if opens_part:
            yield from (*_SHORT, "?")
        if (opens_part and after[:1] in ("و", "ی")) or after[:1] in ("ل", "\N{ARABIC FATHATAN}"):
            yield ""
    elif letter == "و":
        yield from ("u", "o", "uv", "ovv")
        if before.endswith("خ"):
            yield ""
    elif letter == "ی":
        yield from ("i", "iy", "iyy")
        if ends_part:
            yield "A"  # موسی
        if after.startswith("ال"):
            yield ""  # فی‌الواقع
    elif letter in "هة" and ends_part:
        yield from _SHORT
    elif letter == "ئ":
        yield from ("y", "iy")
    if letter == "ل" and before.endswith("ا") and after[:1] in _SUN_LETTERS:
        yield ""  # the Arabic article takes on the next sound
    if letter == "ی" and after.startswith(ZWNJ + "ال"):
        yield from _SHORT


def carries(spelling: str, phonemes: str) -> bool:
    """Say whether every letter has a sound, and every sound but a short vowel a letter."""
    states = {(0, 0)}
    seen = set(states)
    while states:
        at, said = states.pop()
        if at == len(spelling) and said == len(phonemes):
            return True
        steps = []
        if phonemes[said : said + 1] in (*_SHORT, "+"):
            steps.append((at, said + 1))
        if at < len(spelling):
            opens_part = at == 0 or spelling[at - 1] == ZWNJ or phonemes[:said].endswith("+")
            steps += [
                (at + 1, said + len(sound))
                for sound in _sounds_of(spelling, at, opens_part)
                if phonemes.startswith(sound, said)
            ]
        states.update(step for step in steps if step not in seen)
        seen.update(steps)
    return False
