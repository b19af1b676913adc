"""Decide which words carry an accent in their sentence."""

from collections.abc import Iterator
from itertools import pairwise

from farsi_ttp._base.letters import letters_of
from farsi_ttp._language.lemmas import features_of, lemma_of, preverb_of
from farsi_ttp._language.reading import Reading
from farsi_ttp._pipeline.engine import Line
from farsi_ttp._pipeline.units import Unit

from .classes import NOMINALS, VERBS, is_object_mark, listed
from .stretches import Word

_TO_BE = "بودن"
_THERE_IS = ("هست", "هس")


def weak_words(line: Line, stretches: list[list[Word]], units: list[Unit]) -> set[int]:
    """Return the places of the words that have a stress of their own, and lose it."""
    weak = {at for unit in units for at in _weak_in(line, unit)}
    in_units = {at for unit in units if unit.part or unit.preverb for at in unit.tokens}
    for words in stretches:
        weak.update(
            word.at
            for before, word in pairwise(words)
            if word.at not in in_units and _leans(before, word)
        )
    return {at for at in weak if not _is_negative(line.readings[at])}


def _is_negative(reading: Reading | None) -> bool:
    return reading is not None and features_of(reading).get("Polarity") == "Neg"


def _has_a_strong_prefix(line: Line, at: int) -> bool:
    reading = line.readings[at]
    return reading is not None and (_is_negative(reading) or bool(preverb_of(reading)))


def _weak_in(line: Line, unit: Unit) -> Iterator[int]:
    strong = [at for at in unit.auxiliaries if at < unit.verb and _has_a_strong_prefix(line, at)]
    yield from (at for at in unit.auxiliaries if at not in strong)
    if strong or unit.preverb:  # نخواهد رفت, برخواهد گشت, بر گشت
        yield unit.verb
    elif unit.part and unit.features.get("VerbForm") != "Inf":
        between = filter(None, line.readings[unit.part[-1] + 1 : unit.verb])
        if not any(map(is_object_mark, between)):  # in حرفش را زد, the part is known already
            yield unit.verb


def _leans(before: Word, word: Word) -> bool:
    """Say whether a word is the copula, or a light verb whose compound is in no table."""
    reading = word.reading
    if reading.pos not in VERBS or preverb_of(reading) or before.reading.pos in ("CCONJ", "SCONJ"):
        return False
    lemma = letters_of(lemma_of(reading))
    if lemma == _TO_BE:
        return word.letters not in _THERE_IS or before.reading.pos == "ADJ"
    return lemma in listed("light") and before.reading.pos in NOMINALS
