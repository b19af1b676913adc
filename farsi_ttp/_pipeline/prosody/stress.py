"""Correct the stress that depends on the sentence. This runs on every line."""

import re
from collections.abc import Iterator
from itertools import chain
from typing import TYPE_CHECKING

from farsi_ttp._base.phonemes import VOWELS
from farsi_ttp._language.analyser import Analyser
from farsi_ttp._language.lexicon.rows import MARKED_LAST
from farsi_ttp._language.reading import MAYBE, NEVER, Reading
from farsi_ttp._pipeline.segment.tokens import WORD

from .classes import listed
from .copula import copulas
from .stretches import EXCLAMATION_MARKS, Stretch, by_sentence, stretches, words_at
from .vocatives import calls

if TYPE_CHECKING:
    from farsi_ttp._pipeline.engine import Line

_FIRST_VOWEL = re.compile(f"(?=[{VOWELS}])")


def correct_stress(line: "Line", analyser: Analyser) -> None:
    """Change, in place, the readings of the calls and of the words that end in a copula."""
    for sentence in by_sentence(stretches(line)):
        for at, reading in chain(copulas(line, sentence, analyser), _invoked(line, sentence)):
            _overrule(line, at, reading)
            _unlink(line, at - 1, at)
        for call in calls(line, sentence):
            first = call[0]
            _overrule(line, first.at, _stressed_first(first.reading))
            before_dear = (word.at - 1 for word in call if word.letters in listed("after_name"))
            _unlink(line, first.at - 1, *before_dear, call[-1].at)


def _unlink(line: "Line", *places: int) -> None:
    """Take away each ezafe that was the model's own choice."""
    for at in places:
        if at >= 0 and (reading := line.readings[at]) and reading.ezafe in (NEVER, MAYBE):
            line.ezafes[at] = False


def _stressed_first(reading: Reading) -> Reading:
    is_marked = "'" in reading.sounds or MARKED_LAST in reading.stem.flags
    is_settled = is_marked and reading.stem.origin == "user"
    if is_settled or reading.sounds.endswith("=A") or reading.pos == "INTJ":
        return reading
    sounds = _FIRST_VOWEL.sub("'", reading.sounds.replace("'", ""), count=1)
    return reading._replace(sounds=sounds)


def _invoked(line: "Line", sentence: list[Stretch]) -> Iterator[tuple[int, Reading]]:
    """Yield each word that opens a stretch and ends in the vocative ا: حافظا، دلا."""
    for stretch in sentence:
        at = stretch.places[0]
        token, entry, chosen = line.tokens[at], line.entries[at], line.readings[at]
        if token.text[-1:] != "ا" or token.kind != WORD or not entry or not chosen:
            continue
        if chosen.pos == "INTJ" or chosen.stem.origin == "user" or line.ezafes[at]:
            continue
        stands_apart = len(stretch.places) == 1 and (
            not stretch.is_last or not EXCLAMATION_MARKS.isdisjoint(stretch.marks)
        )
        for reading in entry.readings:
            if reading.sounds.endswith("=A") and _is_invoked(line, stretch, reading, stands_apart):
                yield at, reading
                break


def _is_invoked(line: "Line", stretch: Stretch, reading: Reading, stands_apart: bool) -> bool:
    """The spoken plural looks the same, so only some words will do: not پسرا، بیاین."""
    if reading.stem.spelling in listed("invoked"):
        return stands_apart or not any(
            word.reading.has_flag("col") for word in words_at(line, stretch.places[1:])
        )
    chosen = line.readings[stretch.places[0]]
    is_plural = chosen is not None and chosen.sounds.endswith(("-A", "=A"))
    return stands_apart and is_plural and reading.pos == "PROPN"


def _overrule(line: "Line", at: int, reading: Reading) -> None:
    """Put a reading in the place of the model's, and of each rival that differs only in stress."""
    line.readings[at] = reading
    if line.alternatives:
        line.alternatives[at] = [
            (reading if other.heard == reading.heard else other, probability)
            for other, probability in line.alternatives[at]
        ]
