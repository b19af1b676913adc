"""Write a line for a neural voice: one that heard eSpeak's Persian, or a new one."""

import re
from collections.abc import Callable
from functools import lru_cache

from farsi_ttp._base.phonemes import IPA, mark_diphthongs
from farsi_ttp._pipeline.speak import Said, Speech

from .phrases import phrases, stress_on_vowel
from .style import Style

# eSpeak knows the diphthong ow as plain o.
PIPER_SYMBOLS = {"q": "q1", "y": "j", "w": "", "A": "ɑ", "g": "ɡ", "?": "ʔ", "S": "ʃ", "Z": "ʒ",
                 "C": "tʃ", "j": "dʒ", "'": "ˈ"}  # fmt: skip
# Piper has no ligature for an affricate, so the palatal stops stand for them.
TRAIN_SYMBOLS = {sound: ipa[0] for sound, ipa in IPA.items()} | {"C": "c", "j": "ɟ", "'": "ˈ"}
_TO_PIPER, _TO_TRAIN = str.maketrans(PIPER_SYMBOLS), str.maketrans(TRAIN_SYMBOLS)
_TRAIN_MARKS = str.maketrans(";:", ",,")
# Where eSpeak nearly always writes a length mark, besides a last e that is no ezafe.
_LONG = re.compile(r"^'?[iu]|u(?=[bd])|[xj]'?u|^t'?A$|'u(?=[^aeoAiu]$)")
_GLIDE = re.compile("(?<=[Auː])y('?i)")  # for this glide, as in هوایی, it writes a long vowel
_CACHED_WORDS = 16_000


@lru_cache(_CACHED_WORDS)
def _piper_word(syllables: str, ezafe: bool, stress: bool) -> str:
    word = _LONG.sub(r"\g<0>ː", stress_on_vowel(mark_diphthongs(syllables)).removeprefix("?"))
    word = _GLIDE.sub(r"\1ː", word)
    if word.endswith("e") and not ezafe:
        word += "ː"
    return (word if stress else word.replace("'", "")).translate(_TO_PIPER)


@lru_cache(_CACHED_WORDS)
def _train_word(syllables: str, stress: bool) -> str:
    word = stress_on_vowel(mark_diphthongs(syllables))
    return (word if stress else word.replace("'", "")).translate(_TO_TRAIN)


def _line(speech: Speech, style: Style, write: Callable[[Said], str]) -> str:
    return " ".join(" ".join(map(write, words)) + mark for words, mark in phrases(speech, style))


def piper(speech: Speech, style: Style) -> str:
    """One block with the punctuation inside it, as Piper loses what follows a block."""
    text = _line(speech, style, lambda said: _piper_word(said.heard, said.ezafe, style.stress))
    return f"[[{text}]]" if text and style.brackets else text


def train(speech: Speech, style: Style) -> str:
    """One code point for each phoneme, the stress, and four ASCII marks."""
    text = _line(speech, style, lambda said: _train_word(said.heard, style.stress))
    return text.translate(_TRAIN_MARKS)
