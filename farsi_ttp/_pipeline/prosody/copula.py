"""Find the ی that says "you are": خوبی؟ It takes no stress, unlike that of خوبی "goodness"."""

from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING

from farsi_ttp._language.analyser import Analyser
from farsi_ttp._language.lemmas import features_of
from farsi_ttp._language.reading import MAYBE, WRITTEN, Reading
from farsi_ttp._pipeline.segment.tokens import WORD

from .callers import HELLO
from .classes import governs, is_human, is_predicate, listed, person_of
from .stretches import QUESTION_MARKS, Stretch, Word, words_at

if TYPE_CHECKING:
    from farsi_ttp._pipeline.engine import Line

_CUES = frozenset({"تو", HELLO})  # with no question mark, one of these must be near
_LONGEST_CLAUSE = 8  # in words
_MAY_FOLLOW = frozenset({"که", "تو", "هنوز", "الان", "حالا", "دیگه", "امروز"})


def copulas(
    line: "Line", sentence: list[Stretch], analyser: Analyser
) -> Iterator[tuple[int, Reading]]:
    """Yield the place of each word that ends in this copula, and its reading as such."""
    is_asked = not QUESTION_MARKS.isdisjoint(sentence[-1].marks)
    for stretch in sentence:
        places = stretch.places
        is_short = not sentence[-1].marks and len(places) <= _LONGEST_CLAUSE  # as in a chat
        if not (is_asked or is_short or line.tokens[places[0]].text in _CUES):
            continue
        for at, place in enumerate(places):
            token = line.tokens[place]
            if token.text[-1:] != "ی" or token.kind != WORD:
                continue
            (word,) = words_at(line, [place])
            is_state = word.letters in _states()
            if word.reading.pos == "VERB" or not (is_state or place == places[-1]):
                continue
            before = _clause(words_at(line, places[max(at - _LONGEST_CLAUSE, 0) : at]))
            if before and _holds_the_next(before[-1], is_state):
                continue
            if is_state:
                fits = _state_fits(before, words_at(line, places[at + 1 : at + 4]), is_asked)
            else:
                fits = stretch.is_last and _other_fits(word, before, is_asked)
            reading = _with_copula(word.reading, analyser.analyse(token.text)) if fits else None
            if reading and (is_state or reading.pos == "ADJ" or is_human(reading)):
                yield place, reading


@cache
def _states() -> frozenset[str]:
    return frozenset(state + ending for state in listed("state") for ending in ("ی", "یی", "ای"))


def _with_copula(chosen: Reading, readings: list[Reading]) -> Reading | None:
    if chosen.ezafe == WRITTEN or (chosen.stem.origin == "user" and not chosen.suffixes):
        return None
    found = [
        reading
        for reading in readings
        if reading.suffixes
        and reading.suffixes[-1].features == "Copula=2sg"
        and reading.heard == chosen.heard
    ]
    return next((r for r in found if r.pos == "ADJ"), found[0] if found else None)


def _clause(words: list[Word]) -> list[Word]:
    """Return the words since the last clause ended."""
    ends = [
        at
        for at, word in enumerate(words, 1)
        if is_predicate(word.reading) and word.reading.features.get("VerbForm") != "Inf"
    ]
    return words[max(ends, default=0) :]


def _has_you(words: list[Word]) -> bool:
    """Say whether تو is the subject."""
    is_governed = [False, *(governs(word.reading, word.ezafe) for word in words)]
    return any(
        word.letters == "تو" and word.reading.pos == "PRON" and not governed
        for word, governed in zip(words, is_governed, strict=False)
    )


def _state_fits(before: list[Word], after: list[Word], is_asked: bool) -> bool:
    is_greeted = bool(before) and before[0].letters == HELLO
    is_wondered = any(word.letters in listed("question", "yes_no") for word in before)
    if not (is_asked or is_greeted or is_wondered or _has_you(before)):
        return False
    return _ends_a_clause(after) or (is_greeted and after[0].reading.pos != "AUX")


def _other_fits(word: Word, before: list[Word], is_asked: bool) -> bool:
    """A word with a row of its own, such as آزادی, is more often what it seems."""
    is_led_up_to = bool(before) and before[-1].reading.pos in ("CCONJ", "NOUN", "NUM")
    return _has_you(before) or (is_asked and bool(word.reading.suffixes) and not is_led_up_to)


def _holds_the_next(word: Word, is_state: bool) -> bool:
    is_said_first = word.letters == HELLO or word.letters in listed("name", "call")
    if is_state and is_said_first and word.reading.ezafe == MAYBE:
        return False  # the model does not know that علی خوبی؟ has no ezafe
    return governs(word.reading, word.ezafe) or word.letters in ("یا", "یعنی")


def _ends_a_clause(after: list[Word]) -> bool:
    """Say whether these words can follow a predicate: خوبی علی؟ حاضری برویم؟"""
    if not after or after[0].letters in listed("name", "call"):
        return len(after) < 3 and not any(is_predicate(word.reading) for word in after)
    first = after[0]
    if first.letters in _MAY_FOLLOW:
        return len(after) == 1 or first.letters == "که"
    if first.letters == "یا":
        return len(after) == 2 and (
            after[1].letters == "نه" or after[1].letters[:-1] in listed("state")
        )
    features = features_of(first.reading)
    is_wished = features.get("Mood") == "Sub" and person_of(first.reading) in ("1", "2")
    return is_wished and bool(first.reading.prefixes) and first.reading.lemma not in listed("light")
