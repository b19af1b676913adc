"""The steps that the recipes share.

They do not use the package's normaliser: a file's checksum must outlive changes to it, and the
files keep the typing that the package is to be measured on.
"""

import re
from collections.abc import Container, Iterable, Iterator
from typing import NamedTuple, TypeVar

from farsi_ttp._base.letters import ZWNJ

from .download import Upstream

_Row = TypeVar("_Row")

_PERSIAN_LETTERS = str.maketrans("\u064a\u0649\u0643", "\u06cc\u06cc\u06a9")
_INVISIBLE = re.compile("[\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff\u00ad]")
_NOT_LETTER = re.compile("[^\u0622-\u063a\u0641-\u064a\u067e-\u06d3]")
_WITHOUT_HAMZA = str.maketrans("آأإۀةئؤ", "اااههیو")
_DECOMPOSED_YEH = re.compile("[\u06cc\u064a]\u0654")
_SENTENCE_END = re.compile(r"(?<=[.!؟?])\s+(?=[\u0621-\u06d3«])")
_MOST_WORDS, _LEAST_LETTERS, _LEAST_PERSIAN = 120, 5, 0.75


class Material(NamedTuple):
    """What a recipe works on."""

    inputs: list[Upstream]
    needed_lines: list[str]  # of the prepared files that the entry `needs`


def as_file(lines: Iterable[str]) -> bytes:
    return "".join(f"{line}\n" for line in lines).encode()


def squeeze(text: str) -> str:
    return " ".join(text.split())


def clean_lines(lines: Iterable[str]) -> bytes:
    """Squeeze each line, and drop the empty and the repeated."""
    return as_file(dict.fromkeys(filter(None, map(squeeze, lines))))


def tidy(text: str) -> str:
    """Use Persian yeh and kaf, and drop direction marks and repeated ZWNJs."""
    text = _INVISIBLE.sub("", text.translate(_PERSIAN_LETTERS))
    return squeeze(re.sub(f"{ZWNJ}+", ZWNJ, text))


def letters(text: str) -> str:
    """Return what two typings of one text share."""
    return _NOT_LETTER.sub("", text.translate(_PERSIAN_LETTERS)).translate(_WITHOUT_HAMZA)


def sample(rows: Iterable[_Row], block: int, cycle: int, keep: Container[int]) -> list[_Row]:
    """Keep some blocks out of each cycle of blocks, so that neighbouring rows stay together."""
    return [row for number, row in enumerate(rows) if number // block % cycle in keep]


def new_sentences(passages: Iterable[str], least_words: int, known: Iterable[str]) -> Iterator[str]:
    """Yield each mostly Persian sentence once, unless it is among the known lines."""
    seen = set(map(letters, known))
    for passage in passages:
        for sentence in _SENTENCE_END.split(tidy(_DECOMPOSED_YEH.sub("ئ", passage))):
            key = letters(sentence)
            least = max(_LEAST_LETTERS, _LEAST_PERSIAN * sum(map(str.isalnum, sentence)))
            fits = least_words <= len(sentence.split()) <= _MOST_WORDS and len(key) >= least
            if fits and key not in seen:
                seen.add(key)
                yield sentence
