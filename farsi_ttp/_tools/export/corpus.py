"""Find the words that an aligner will look up in a corpus."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import pairwise

from farsi_ttp._base.errors import check_text
from farsi_ttp._base.normalise import normalise
from farsi_ttp._language.affixes.detached import detached_prefixes

from .mfa import mfa_lookups

# Unicode files these under punctuation, but they are read out: ۵۰٪, #ایران.
_SPOKEN_MARKS = "%٪‰#@&"
_SIGNED_NUMBER = re.compile(r"-\d")
_INNER_PUNCTUATION = re.compile(r"""(?<!\d)[,.:/،-]|[,.:/،-](?!\d)|[;!?؛؟…«»"“”()\[\]–—]""")


@dataclass
class Corpus:
    """The whitespace-separated tokens of a text, as they were typed."""

    for_mfa: bool = False
    tokens: Counter[str] = field(default_factory=Counter)
    mfa_words: Counter[str] = field(default_factory=Counter)
    after_verb_prefix: set[str] = field(default_factory=set)  # the رود of می رود

    def read(self, lines: Iterable[str]) -> None:
        for line in lines:
            check_text(line)
            tokens = line.split()
            self.tokens.update(tokens)
            self.mfa_words.update(mfa_lookups(line) if self.for_mfa else ())
            self.after_verb_prefix.update(
                stripped(token) for before, token in pairwise(tokens) if _is_verb_prefix(before)
            )

    def headwords(self, keep_punctuation: bool = False) -> Counter[str]:
        """Count each token in every way in which an aligner may trim or split it."""
        found: Counter[str] = Counter()
        for token, count in self.tokens.items():
            whole = token if keep_punctuation and stripped(token) else ""
            for word in {whole, *_lookups(token)} - {""}:
                found[word] += count
        return found | self.mfa_words

    def text_of(self, headword: str) -> str:
        """Return the text that a headword stands for: MFA joins the words in brackets."""
        is_joined = headword in self.mfa_words and headword not in self.tokens
        return headword.replace("_", " ") if is_joined else headword


@lru_cache(10_000)
def _is_verb_prefix(token: str) -> bool:
    ends_in_letter = token[-1].isalpha()
    return ends_in_letter and normalise(stripped(token)).text in detached_prefixes()


def _lookups(token: str) -> Iterator[str]:
    word = stripped(token)
    yield word
    yield token if _SIGNED_NUMBER.match(token) and token[1:] == word else ""
    yield stripped(token, _SPOKEN_MARKS)
    yield from map(stripped, _INNER_PUNCTUATION.split(word))


def stripped(token: str, kept: str = "") -> str:
    """Return a token without the punctuation at its edges, but for the marks in `kept`."""
    token = token[_edge_length(token, kept) :]
    return token[: len(token) - _edge_length(reversed(token), kept)]


def _edge_length(characters: Iterable[str], kept: str) -> int:
    """Measure a run of punctuation, with any direction marks that hide it."""
    length = 0
    for at, character in enumerate(characters, 1):
        category = unicodedata.category(character)
        if category[0] == "P" and character not in kept:
            length = at
        elif category != "Cf":
            break
    return length
