"""Find the places where no break may fall."""

from collections.abc import Iterator
from itertools import pairwise

from farsi_ttp._language.pronounce import LIAISON, LINKED_AND
from farsi_ttp._pipeline.engine import Line
from farsi_ttp._pipeline.segment.tokens import HYPHEN, WORD
from farsi_ttp._pipeline.units import Unit

from .classes import LINKS, governs, is_object_mark, listed
from .stretches import Word

_LEANING_BACK = ("هم", "نیز", "است")
_COUNTED = ("NUM", "NOUN")


def inside_units(units: list[Unit]) -> Iterator[int]:
    """Yield each place in a verb of several words, but for those after the دارم that opens one."""
    for unit in units:
        first = min((unit.verb, *unit.part, *unit.preverb))
        first -= first - 1 in unit.auxiliaries
        yield from range(first, unit.tokens[-1])


def bound_words(line: Line, words: list[Word], leaning: set[int]) -> Iterator[int]:
    """Yield the place of each word that must run on into the next, as all do before `leaning`."""
    for at, (word, following) in enumerate(pairwise(words)):
        if (
            _leans_on(word)
            or following.at in leaning
            or _leans_back(following)
            or _is_one_name(line, word, following)
            or _is_one_amount(words[at : at + 3])
            or _is_typed_together(line, word.at, following.at)
        ):
            yield word.at


def _leans_on(word: Word) -> bool:
    return governs(word.reading, word.ezafe) or word.letters in LINKS


def _leans_back(word: Word) -> bool:
    reading = word.reading
    return (
        reading.sounds == LINKED_AND
        or reading.sounds.startswith(LIAISON)
        or word.letters == "را"
        or is_object_mark(reading)
        or (word.letters in _LEANING_BACK and reading.sounds.lstrip("_") in ("ham", "niz", "ast"))
    )


def _is_name(line: Line, word: Word) -> bool:
    is_latin = word.reading.origin == "foreign" and line.tokens[word.at].text.isascii()
    is_unknown = word.reading.origin == "guess"
    return word.reading.pos == "PROPN" or is_latin or is_unknown or word.letters in listed("name")


def _is_one_name(line: Line, word: Word, following: Word) -> bool:
    if _is_name(line, word):
        return _is_name(line, following) or following.letters in listed("after_name")
    return word.letters in listed("person", "call") and _is_name(line, following)


def _is_one_amount(words: list[Word]) -> bool:
    """Say whether the first word is a number that goes on, or counts the second."""
    first, second, *rest = words
    if first.reading.pos != "NUM":
        return False
    if second.letters in (*LINKS, "تا"):
        return bool(rest) and rest[0].reading.pos == "NUM"
    return second.reading.pos in _COUNTED and not first.reading.suffixes


def _is_typed_together(line: Line, at: int, following: int) -> bool:
    first, second = line.tokens[at], line.tokens[following]
    if first.end >= second.start and not first.kind == second.kind == WORD:
        return True  # one number, or a Latin word and its ending
    return any(token.kind == HYPHEN for token in line.tokens[at + 1 : following])
