"""The dictionary formats."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from html import escape
from typing import NamedTuple

from farsi_ttp._base.phonemes import IPA, VOWELS, mark_diphthongs, to_ipa

_PLS_HEAD = (
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<lexicon version="1.0" xmlns="http://www.w3.org/2005/01/pronunciation-lexicon" '
    'alphabet="ipa" xml:lang="fa">',
)
_LEAST_PROBABILITY = 0.01  # MFA takes no less
_CONTROL = r"[\x00-\x1f\x7f\ufffe\uffff]"
_NOT_KALDI = _CONTROL + "|^(?:</?s>|<eps>|#0)$"


def _spaced_ipa(said: str) -> str:
    return " ".join(IPA.get(sound, sound) for sound in said.replace("'", ""))


def _stress_digits(said: str) -> str:
    phones, digit = [], "0"
    for sound in said:
        if sound == "'":
            digit = "1"
        elif sound in VOWELS:
            phones.append(sound + digit)
            digit = "0"
        else:
            phones.append(sound)
    return " ".join(phones)


def _plain_rows(gap: str, word: str, readings: Sequence[str]) -> Iterator[str]:
    return (f"{word}{gap}{phones}" for phones in readings)


def _numbered_rows(word: str, readings: Sequence[str]) -> Iterator[str]:
    for number, phones in enumerate(readings, 1):
        yield f"{word}({number}) {phones}" if number > 1 else f"{word} {phones}"


def _lexeme(word: str, readings: Sequence[str]) -> Iterator[str]:
    preferred = ' prefer="true"' * (len(readings) > 1)
    phonemes = "".join(
        f"<phoneme{'' if at else preferred}>{said}</phoneme>" for at, said in enumerate(readings)
    )
    yield f"  <lexeme><grapheme>{escape(word, quote=False)}</grapheme>{phonemes}</lexeme>"


class Format(NamedTuple):
    """How a format writes a reading and a word, and which headwords it cannot hold."""

    phones: Callable[[str], str]
    rows: Callable[[str, Sequence[str]], Iterator[str]]
    reserved: str = _CONTROL
    is_ipa: bool = True
    head: Sequence[str] = ()
    foot: Sequence[str] = ()
    probability_gap: str = ""  # between a probability and its phones, if the format has any
    silence: str = ""  # the phone of a headword that makes no sound

    def holds(self, word: str) -> bool:
        return not re.search(self.reserved, word)

    def lines(
        self, words: Mapping[str, Mapping[str, float]], syllables: bool, probabilities: bool
    ) -> Iterator[str]:
        """Yield the dictionary, sorted by code point. Readings that it writes alike are one."""
        yield from self.head
        for word in sorted(words):
            weights: dict[str, float] = {}
            for said, weight in words[word].items():
                phones = self._written(said, syllables) or self.silence
                weights[phones] = weights.get(phones, 0.0) + weight
            yield from self.rows(word, self._weighed(weights) if probabilities else list(weights))
        yield from self.foot

    def _weighed(self, weights: Mapping[str, float]) -> list[str]:
        """Both Kaldi and MFA give 1.0 to the likeliest reading."""
        most = max(weights.values())
        return [
            f"{max(round(weight / most, 2), _LEAST_PROBABILITY)}{self.probability_gap}{phones}"
            for phones, weight in sorted(weights.items(), key=lambda pair: -pair[1])
        ]

    def _written(self, said: str, syllables: bool) -> str:
        said = mark_diphthongs(said) if self.is_ipa else said
        return self.phones(said if syllables else said.replace(".", ""))


_TABBED = Format(_spaced_ipa, partial(_plain_rows, "\t"))
FORMATS = {
    "kaldi": Format(_spaced_ipa, partial(_plain_rows, " "), _NOT_KALDI, probability_gap=" "),
    "mfa": _TABBED._replace(probability_gap="\t", silence="sil"),
    "cmudict": Format(_stress_digits, _numbered_rows, _CONTROL + r"|^;;;|^#|\(\d+\)$", False),
    "pls": Format(to_ipa, _lexeme, head=_PLS_HEAD, foot=("</lexicon>",)),
    "tsv": _TABBED,
}
