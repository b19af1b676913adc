"""Labelled words, spelled and split as the segmenter gives them."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace

ZWNJ = "\u200c"
KASRA = "\u0650"

_LETTERS = str.maketrans("يىكة", "ییکه", "\u0640\u200d\u200e\u200f\ufeff")
# The an-tanwin (U+064B) and the hamza (U+0654) are spelling, so they are not among these.
_VOWEL_MARKS = re.compile("[\u064c-\u0652\u0670]")
_EZAFE_ON_H = re.compile(f"(?:ۀ|ه{ZWNJ}?\u0654|ه{ZWNJ}[یء])$")
_TOKEN = re.compile(rf"\d+(?:[./٫٬,]\d+)*|(?:[^\W\d_]|[\u064b-\u0655\u0670{ZWNJ}])+|\S")
_PREFIXES = frozenset({"می", "نمی"})
_SUFFIX = re.compile("ها(?:ی(?:ی|م|ت|ش|مان|تان|شان)?)?|تری?|ترین|ی")
# Elsewhere these are words of their own: the vocative ای, the letter name ام.
_SUFFIXES_AFTER_VOWEL = frozenset({"ای", "ام", "اش", "ات", "ایم", "اید"})


@dataclass(frozen=True)
class Token:
    """A written word or a punctuation mark. A label is None where the source does not tell."""

    word: str
    ezafe: bool | None = None
    pos: str | None = None
    indefinite: bool | None = None  # is a final ی the unstressed clitic?


@dataclass(frozen=True)
class Sentence:
    tokens: tuple[Token, ...]
    tags_names: bool = True  # False where NOUN stands for PROPN too

    @property
    def words(self) -> list[str]:
        return [token.word for token in self.tokens]


def is_word(text: str) -> bool:
    return any(letter.isalpha() for letter in text)


def split_text(text: str) -> list[str]:
    """Split into words, numbers and punctuation marks, keeping the vowel marks."""
    return _TOKEN.findall(text.translate(_LETTERS))


def unmark(written: str) -> Token:
    """Strip a word's vowel marks; its ezafe is True if one was written, and otherwise unknown."""
    written = written.translate(_LETTERS).strip(ZWNJ)
    word = re.sub(f"{ZWNJ}+", ZWNJ, _VOWEL_MARKS.sub("", written)).strip(ZWNJ)
    word, on_h = _EZAFE_ON_H.subn("ه", word)
    kasra = written.rstrip("\u0651\u0652").endswith(KASRA)
    return Token(word, True if on_h or kasra else None)


def join_affixes(tokens: Iterable[Token]) -> list[Token]:
    """Attach detached prefixes and suffixes, and drop tokens with nothing left in them."""
    joined: list[Token] = []
    for token in tokens:
        if not token.word:
            continue
        if not (joined and is_word(joined[-1].word) and is_word(token.word)):
            joined.append(token)
            continue
        last = joined[-1]
        word = last.word + ZWNJ + token.word
        if last.word in _PREFIXES and not last.ezafe and last.pos != "NOUN":  # می is also "wine"
            joined[-1] = replace(token, word=word)
        elif token.word == "ی" and last.word.endswith("ه"):
            joined[-1] = replace(last, ezafe=True)
        elif _is_suffix(token, last):
            joined[-1] = Token(word, token.ezafe, last.pos)
        else:
            joined.append(token)
    return joined


def _is_suffix(token: Token, host: Token) -> bool:
    if token.word in _SUFFIXES_AFTER_VOWEL:
        return host.word[-1] in "هی" and host.word not in ("که", "به") and token.pos != "INTJ"
    return token.word == "اند" or _SUFFIX.fullmatch(token.word) is not None
