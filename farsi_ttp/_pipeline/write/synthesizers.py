"""Write a line as `[[ ]]` input for Piper or eSpeak NG, in the symbols of eSpeak's Persian."""

import re
from functools import lru_cache
from textwrap import wrap

from farsi_ttp._base.phonemes import mark_diphthongs
from farsi_ttp._pipeline.segment.tokens import LONG, SHORT
from farsi_ttp._pipeline.speak import Speech

from .style import Style

_COMMON = {"q": "q1", "y": "j", "w": ""}  # these voices know the diphthong ow as plain o
_PIPER = str.maketrans({
    **_COMMON, "A": "ɑ", "g": "ɡ", "?": "ʔ", "S": "ʃ", "Z": "ʒ", "C": "tʃ", "j": "dʒ", "'": "ˈ",
})  # fmt: skip
_ESPEAK = str.maketrans({**_COMMON, "r": "R", "C": "tS", "j": "dZ"})
_STRESSED_ONSET = re.compile("'(.)")
_READ_AS_ONE = re.compile("(?<=t)(?=[SC])|(?<=d)(?=[Zj])")  # t then ʃ is not tʃ
_MARKS = {"؟": "?", "?": "?", "!": "!", "؛": ";", ";": ";", ":": ":"}
_PLAIN_MARKS = {SHORT: ",", LONG: "."}
# eSpeak cuts a clause at about 700 bytes, even inside a block, and only a mark starts a new one.
_LONGEST_CLAUSE = 500
_CACHED_WORDS = 16_000


def _as_espeak_does(word: str, stress: bool) -> str:
    """Put the stress straight before its vowel, and drop the dots and a first glottal stop."""
    word = _STRESSED_ONSET.sub(r"\1'" if stress else r"\1", mark_diphthongs(word))
    return word.replace(".", "").removeprefix("?")


@lru_cache(_CACHED_WORDS)
def _piper_word(word: str, stress: bool) -> str:
    return _as_espeak_does(word, stress).translate(_PIPER)


@lru_cache(_CACHED_WORDS)
def _espeak_word(word: str, stress: bool) -> str:
    said = _READ_AS_ONE.sub("|", _as_espeak_does(word, stress)).translate(_ESPEAK)
    # eSpeak stresses a word that has no mark, unless its vowels are marked as weak.
    return said if "'" in said else re.sub("(?=[aeoAiu])", "%", said)


def _phrases(speech: Speech, style: Style) -> list[tuple[list[str], str]]:
    """Return each run of words with the one ASCII mark that ends it."""
    phrases: list[tuple[list[str], str]] = []
    words: list[str] = []
    for said in speech.said:
        token = said.token
        if said.heard:
            words.append(said.heard)
        elif token.kind in _PLAIN_MARKS and style.punctuation != "drop":
            mark = _MARKS.get(token.text, _PLAIN_MARKS[token.kind])
            if words:
                phrases.append((words, mark))
                words = []
            elif phrases and token.kind == LONG and phrases[-1][1] in ",;:":
                phrases[-1] = (phrases[-1][0], mark)
    return [*phrases, (words, "")] if words else phrases


def piper(speech: Speech, style: Style) -> str:
    """One block with the punctuation inside it, as Piper loses what follows a block."""
    text = " ".join(
        " ".join([_piper_word(word, style.stress) for word in words]) + mark
        for words, mark in _phrases(speech, style)
    )
    return f"[[{text}]]" if text else ""


def espeak(speech: Speech, style: Style) -> str:
    """A block for each phrase, with the punctuation outside, where eSpeak hears it."""
    blocks = []
    for words, mark in _phrases(speech, style):
        phrase = " ".join([_espeak_word(word, style.stress) for word in words])
        parts = wrap(phrase, _LONGEST_CLAUSE) if len(phrase) > _LONGEST_CLAUSE else [phrase]
        blocks.append(", ".join(f"[[{part}]]" for part in parts) + mark)
    return " ".join(blocks)
