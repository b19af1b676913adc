"""Write a line as `[[ ]]` input for eSpeak NG."""

import re
from functools import lru_cache
from textwrap import wrap

from farsi_ttp._base.phonemes import mark_diphthongs
from farsi_ttp._pipeline.speak import Speech

from .phrases import phrases, stress_on_vowel
from .style import Style

_MNEMONICS = str.maketrans({"q": "q1", "y": "j", "w": "", "r": "R", "C": "tS", "j": "dZ"})
_READ_AS_ONE = re.compile("(?<=t)(?=[SC])|(?<=d)(?=[Zj])")  # t then ʃ is not tʃ
# eSpeak cuts a clause at about 700 bytes, even inside a block, and only a mark starts a new one.
_LONGEST_CLAUSE = 500
_CACHED_WORDS = 16_000


@lru_cache(_CACHED_WORDS)
def _word(syllables: str, stress: bool) -> str:
    word = stress_on_vowel(mark_diphthongs(syllables)).removeprefix("?")
    said = _READ_AS_ONE.sub("|", word if stress else word.replace("'", "")).translate(_MNEMONICS)
    # eSpeak stresses a word that has no mark, unless its vowels are marked as weak.
    return said if "'" in said else re.sub("(?=[aeoAiu])", "%", said)


def espeak(speech: Speech, style: Style) -> str:
    """A block for each phrase, with the punctuation outside, where eSpeak hears it."""
    blocks = []
    for words, mark in phrases(speech, style):
        phrase = " ".join([_word(said.heard, style.stress) for said in words])
        parts = wrap(phrase, _LONGEST_CLAUSE) if len(phrase) > _LONGEST_CLAUSE else [phrase]
        blocks.append(", ".join(f"[[{part}]]" for part in parts) + mark)
    return " ".join(blocks)
