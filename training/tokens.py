"""Labelled words, spelled and split as the segmenter gives them."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache

from farsi_ttp._base.letters import HAMZA_ABOVE, KASRA, SHADDA, SUKUN, ZWNJ, glue, unmarked
from farsi_ttp._base.normalise import normalise
from farsi_ttp._language.affixes.detached import detached_prefixes, detached_suffixes
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._pipeline.segment.tokens import tokenise

_EZAFE_ON_H = re.compile(f"(?<=ه){ZWNJ}[یء]$")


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
    line = normalise(text).text
    # The words that spell out a number share its span, and the sources label it as it is written.
    spans = dict.fromkeys((token.start, token.end) for token in tokenise(line))
    return [piece for start, end in spans for piece in line[start:end].split()]


def unmark(written: str) -> Token:
    """Strip a word's vowel marks; its ezafe is True if one was written, and otherwise unknown."""
    written = normalise(written).text.rstrip(SHADDA + SUKUN)
    # A ZWNJ may have shown only for the sake of a mark.
    word, on_h = _EZAFE_ON_H.subn("", normalise(unmarked(written)).text)
    return Token(word, True if on_h or written.endswith((KASRA, HAMZA_ABOVE)) else None)


def join_affixes(tokens: Iterable[Token]) -> list[Token]:
    """Attach detached prefixes and suffixes, and drop tokens with nothing left in them."""
    prefixes, suffixes = detached_prefixes(), detached_suffixes()
    joined: list[Token] = []
    for token in tokens:
        if not token.word:
            continue
        if not (joined and is_word(joined[-1].word) and is_word(token.word)):
            joined.append(token)
            continue
        last = joined[-1]
        word = glue(last.word, ZWNJ + token.word)
        # The labels know more than the segmenter: می is also "wine", and ای a vocative.
        is_prefix = last.word in prefixes and not last.ezafe and last.pos != "NOUN"
        is_closed = last.ezafe and last.pos is None  # by a written kasra: خشکیِ هامون
        is_suffix = token.word in suffixes and token.pos != "INTJ" and not is_closed
        if is_prefix and _is_one_word(last.word, token.word):
            joined[-1] = replace(token, word=word)
        elif token.word == "ی" and last.word.endswith("ه"):
            joined[-1] = replace(last, ezafe=True)
        elif is_suffix and _is_one_word(last.word, token.word):
            joined[-1] = Token(word, token.ezafe, last.pos)
        else:
            joined.append(token)
    return joined


@cache
def _engine() -> Engine:
    return Engine(mode="fast")


@cache
def _is_one_word(first: str, second: str) -> bool:
    return len(_engine().segment(f"{first} {second}").tokens) == 1
