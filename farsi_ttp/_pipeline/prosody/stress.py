"""Correct the stress that depends on the sentence. This runs on every line."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import chain, islice
from typing import TYPE_CHECKING

from farsi_ttp._base.letters import letters_of
from farsi_ttp._base.phonemes import VOWELS
from farsi_ttp._language.analyser import Analyser
from farsi_ttp._language.lexicon.rows import MARKED_LAST
from farsi_ttp._language.reading import MAYBE, NEVER, Reading

from .classes import listed
from .copula import copulas
from .stretches import Stretch, by_sentence, stretches
from .vocatives import calls

if TYPE_CHECKING:
    from farsi_ttp._pipeline.engine import Line

_FIRST_VOWEL = re.compile(f"(?=[{VOWELS}])")
_BREAK_CHANCE = 0.6  # at least, after a call or a copula that no comma follows


def correct_stress(line: "Line", analyser: Analyser) -> None:
    """Change, in place, the readings of the calls and of the words that end in a copula."""
    for sentence in by_sentence(stretches(line)):
        for at, reading in chain(copulas(line, sentence, analyser), _invoked(line, sentence)):
            _overrule(line, at, reading)
            _unlink(line, at - 1, at)
            _favour_a_break(line, at)
        for call in calls(line, sentence):
            first = call[0]
            _overrule(line, first.at, _stressed_first(first.reading))
            before_dear = (word.at - 1 for word in call if word.letters in listed("after_name"))
            _unlink(line, first.at - 1, *before_dear, call[-1].at)
            _favour_a_break(line, call[-1].at)


def _unlink(line: "Line", *places: int) -> None:
    """Take away each ezafe that was the model's own choice."""
    for at in places:
        if at >= 0 and (reading := line.readings[at]) and reading.ezafe in (NEVER, MAYBE):
            line.ezafes[at] = False
            _amend(line.ezafe_probabilities, at, 0.0)


def _favour_a_break(line: "Line", at: int) -> None:
    _amend(line.breaks, at, max([_BREAK_CHANCE, *line.breaks[at : at + 1]]))


def _amend(chances: Sequence[float], at: int, chance: float) -> None:
    if chances and isinstance(chances, list):  # there are none unless they were asked for
        chances[at] = chance


def _stressed_first(reading: Reading) -> Reading:
    is_marked = "'" in reading.sounds or MARKED_LAST in reading.stem.flags
    is_settled = is_marked and reading.stem.origin == "user"
    if is_settled or reading.sounds.endswith("=A") or reading.pos == "INTJ":
        return reading
    sounds = _FIRST_VOWEL.sub("'", reading.sounds.replace("'", ""), count=1)
    return reading._replace(sounds=sounds)


def _invoked(line: "Line", sentence: list[Stretch]) -> Iterator[tuple[int, Reading]]:
    """Yield each word that opens a stretch with the vocative ا, or follows ای and is no verb."""
    for places, _, _ in sentence:
        first = line.tokens[places[0]].text
        if first[-1:] == "ا" and first[:-1] in listed("invoked"):
            yield from _other_reading(line, places[0], _has_vocative_ending)
        elif first in listed("summons") and len(places) > 1:
            yield from _other_reading(line, places[1], _is_a_person)


def _has_vocative_ending(reading: Reading) -> bool:
    return reading.sounds.endswith("=A")


def _is_a_person(reading: Reading) -> bool:
    return reading.pos == "NOUN" and letters_of(reading.lemma) in listed("person")


def _other_reading(
    line: "Line", at: int, is_right: Callable[[Reading], bool]
) -> Iterator[tuple[int, Reading]]:
    """Yield a word's first reading of some kind, unless it has one or is settled already."""
    entry, chosen = line.entries[at], line.readings[at]
    if not entry or not chosen or is_right(chosen) or line.ezafes[at]:
        return
    if chosen.pos != "INTJ" and chosen.stem.origin != "user":
        yield from ((at, reading) for reading in islice(filter(is_right, entry.readings), 1))


def _overrule(line: "Line", at: int, reading: Reading) -> None:
    """Put a reading in the place of the model's, and of each rival that differs only in stress."""
    line.readings[at] = reading
    if line.alternatives:
        line.alternatives[at] = [
            (reading if other.heard == reading.heard else other, probability)
            for other, probability in line.alternatives[at]
        ]
