"""Spell a word that the lexicon lacks, from the place of each sound in its syllable."""

from collections.abc import Iterator

from farsi_ttp._base.phonemes import CONSONANTS, VOWELS

from .alphabet import single

# Of the letters for one sound, the one that native words and new loans take.
_CONSONANT = dict(zip(CONSONANTS, "پبتدکگقعفوسزشژخهچجمنلری", strict=True))
_FIRST = dict(zip(VOWELS, ("ا", "ا", "ا", "آ", "ای", "او"), strict=True))
_MIDDLE = dict(zip(VOWELS, ("", "", "", "ا", "ی", "و"), strict=True))
_LAST = dict(zip(VOWELS, ("ه", "ه", "و", "ا", "ی", "و"), strict=True))


def spell(phonemes: str) -> str:
    """Return Persian letters for any string of phonemes."""
    return "".join(_letters(single(phonemes).replace("?", "", phonemes.startswith("?"))))


def _letters(phonemes: str) -> Iterator[str]:
    for at, sound in enumerate(phonemes):
        before, after = phonemes[at - 1 : at], phonemes[at + 1 : at + 2]
        if sound in VOWELS:
            if before and before in VOWELS:  # a glide or a glottal stop was left out
                yield "" if before == "i" else _seat(before, sound)
            if before == "?" and sound == "A" and phonemes[at - 2 : at - 1] not in VOWELS:
                yield "آ"
            else:
                yield (_FIRST if not before else _MIDDLE if after else _LAST)[sound]
        elif sound == "?":
            yield _seat(before, after)
        elif not (sound == "y" and before == "i" and after != "i"):  # one ی spells iy
            yield _CONSONANT[sound]


def _seat(before: str, after: str) -> str:
    """Return the letter that carries a glottal stop between two sounds."""
    if not after:
        return {"a": "أ", "o": "ؤ"}.get(before, "ء")
    if after == "A":
        return "ؤ" if before == "o" else "ئ" if before in VOWELS else ""
    if after in "iue":
        return "ئ"
    return {"a": "أ", "o": "ؤ"}.get(before, "ئ")
