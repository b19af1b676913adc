"""The fixed phrases and spaced compounds of `lexicon/phrases/`, found by their first word."""

import re
from collections.abc import Callable, Iterator, Sequence
from enum import Enum
from functools import cache, lru_cache
from typing import NamedTuple

from marisa_trie import BytesTrie

from farsi_ttp._base.built import open_trie
from farsi_ttp._base.letters import ZWNJ, letters_of

from . import costs
from .reading import Reading, without_marks

_CACHED_WORDS = 16_000
_HAMZAS = str.maketrans("أإآؤئ", "اااوی")
_UNHEARD = str.maketrans("E", "e", "?y")
_LINK = re.compile(r"(.*?)(?:-(y?e)|-\((y?e)\))?")


class Link(Enum):
    """What a row says of the ezafe after a word."""

    NONE = "none"
    EZAFE = "ezafe"
    OPEN = "open"  # both are real, or the row ends here


class Part(NamedTuple):
    """A word of a phrase."""

    letters: str  # folded
    sounds: str  # as `sound_key` gives them
    link: Link


class Phrase(NamedTuple):
    """A row. One with a part of speech is a term, whose last word may take endings."""

    parts: tuple[Part, ...]
    pos: str

    @classmethod
    def parse(cls, spelling: str, phonemes: str, pos: str = "") -> "Phrase":
        """Read a row, or raise ValueError if its two columns differ in their number of words."""
        words = spelling.split()
        said = [""] * len(words) if is_compound(phonemes) else phonemes.split()
        parts = []
        for at, (word, sounds) in enumerate(zip(words, said, strict=True), 1):
            bare, fixed, optional = split_link(sounds)
            is_open = optional or at == len(words)
            link = Link.EZAFE if fixed else Link.OPEN if is_open else Link.NONE
            parts.append(Part(folded(word), sound_key(bare), link))
        return cls(tuple(parts), pos)


class Starts(NamedTuple):
    """The rows that open with one word, longest first."""

    seconds: tuple[str, ...]  # a quick first sieve
    phrases: tuple[Phrase, ...]


def is_compound(phonemes: str) -> bool:
    """Say whether a row's words are said as one."""
    return " " not in phonemes


def split_link(sounds: str) -> tuple[str, str, str]:
    """Split a word of a row into its sounds, a fixed ezafe and an optional one: `kAr-(e)`."""
    match = _LINK.fullmatch(sounds)
    assert match
    return match[1], match[2] or "", match[3] or ""


@lru_cache(_CACHED_WORDS)
def folded(word: str) -> str:
    """Return a word's letters, however its hamzas and its ezafe were typed."""
    return letters_of(word.removesuffix(ZWNJ + "ی")).translate(_HAMZAS)


def sound_key(sounds: str) -> str:
    """Return sounds without what joining adds or takes: glides, glottal stops, a last doubling."""
    key = without_marks(sounds).translate(_UNHEARD)
    return key[:-1] if key[-2:-1] == key[-1:] else key


def trie_key(first: str, compound: bool) -> str:
    return folded(first) + "+" * compound


@cache
def _rows() -> BytesTrie:
    return open_trie("derived/phrases.marisa")


def _starts(key: str) -> Starts | None:
    records = _rows().get(key)
    if not records:
        return None
    phrases = [Phrase.parse(*record.decode().split("\t")) for record in records]
    phrases.sort(key=lambda phrase: (-len(phrase.parts), -len(phrase.parts[-1].letters)))
    return Starts(tuple({phrase.parts[1].letters for phrase in phrases}), tuple(phrases))


@lru_cache(_CACHED_WORDS)
def phrases_from(word: str) -> Starts | None:
    """Return the phrases that open with a word."""
    return _starts(trie_key(word, compound=False))


@lru_cache(_CACHED_WORDS)
def compounds_from(word: str) -> Starts | None:
    """Return the spaced compounds that open with a word."""
    return _starts(trie_key(word, compound=True))


def openings(
    words: Sequence[str], rows_from: Callable[[str], Starts | None]
) -> Iterator[tuple[int, Starts]]:
    """Yield each place where a word and the next may open a row, with that word's rows."""
    for at, starts in enumerate(map(rows_from, words[:-1])):
        if starts and folded(words[at + 1]).startswith(starts.seconds):
            yield at, starts


def is_form_of(part: Part, word: str, readings: Sequence[Reading]) -> bool:
    """Say whether a longer word is most likely a phrase's word with inflections: لرزه‌ها."""
    letters = folded(word)
    if not letters.startswith(part.letters) or readings[0].pos == "VERB":
        return False
    length = len(letters_of(word)) - len(part.letters)
    limit = readings[0].cost + costs.INFLECTED_PHRASE_BEAM
    return any(_inflections_span(r, length) for r in readings if r.cost < limit)


def _inflections_span(reading: Reading, length: int) -> bool:
    for suffix in reversed(reading.suffixes):
        if suffix.derives or "Degree" in suffix.features or length <= 0:
            break
        length -= len(letters_of(suffix.spelling))
    return length == 0
