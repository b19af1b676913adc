"""Find the lexicon's multiword expressions in a row of words."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from . import matching, store
from .script import letters_of


class Match(NamedTuple):
    start: int
    end: int
    phrase: store.Phrase


def _longest(typed: Sequence[str], start: int) -> Match | None:
    found = None
    for end in range(start + 1, len(typed) + 1):
        key = store.phrase_key(typed[start:end])
        if not typed[end - 1] or not store.starts_phrase(key):
            break
        phrase = store.phrase(key)
        if phrase and matching.marks_fit("".join(typed[start:end]), "".join(phrase.spellings)):
            found = Match(start, end, phrase)
    return found


def find_phrases(typed: Sequence[str]) -> Iterator[Match]:
    """Yield the longest phrases from left to right. An empty word is one that cannot be Arabic."""
    start = 0
    while start < len(typed):
        match = _longest(typed, start)
        if match:
            yield match
        start = match.end if match else start + 1


def as_typed(typed: Sequence[str], phrase: store.Phrase) -> list[list[str]]:
    """Give each typed word the phrase's words that start in it, since spaces come and go."""
    owners = [at for at, word in enumerate(typed) for _ in letters_of(word)]
    groups: list[list[str]] = [[] for _ in typed]
    letter = 0
    for spelling in phrase.spellings:
        groups[owners[letter]].append(spelling)
        letter += len(letters_of(spelling))
    return groups
