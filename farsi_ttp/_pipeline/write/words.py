"""Build the typed result of a line, and write it as JSON."""

import json
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from farsi_ttp._base.results import Alternative, Origin, Unit, Utterance, Word
from farsi_ttp._language.lemmas import lemma_of
from farsi_ttp._language.pronounce import describe
from farsi_ttp._pipeline.segment.tokens import SKIPPED
from farsi_ttp._pipeline.speak import Speech

from .phonemes import ipa
from .phrasing import paused
from .style import Style

if TYPE_CHECKING:
    from .grammar import Grammar

# The words of a longer number do not each repeat its text, or the output would grow as its square.
_LONGEST_SHARED = 200
# These three would end the line for a reader that splits as Python's splitlines does.
_LINE_BREAKS = {ord(mark): f"\\u{ord(mark):04x}" for mark in "\x85\u2028\u2029"}


def _probability(shares: Sequence[float], at: int) -> float | None:
    return round(shares[at], 4) if shares else None


def _word(at: int, speech: Speech, grammar: "Grammar | None", done: int) -> Word:
    said, line = speech.said[at], speech.line
    how = line.deliveries[at]
    start, end = speech.cleaned.span(said.token.start, said.token.end)
    if end == done and end - start > _LONGEST_SHARED:
        start = end
    text, reading = speech.text[start:end], said.reading
    if reading is None or grammar is None:
        return Word(text, start, end, [], [], None, False, "X", text, [], "", [], Origin.FOREIGN)
    alternatives = [
        Alternative(*describe(share), other.pos, lemma_of(other), probability)
        for share, other, probability in said.rivals
    ]
    return Word(
        text, start, end, *describe(said.share), said.ezafe, grammar.pos, grammar.lemma,
        reading.morphemes, "", alternatives, Origin(reading.origin), grammar.features,
        how.boundary, how.accent,
        _probability(line.confidences, at), _probability(line.ezafe_probabilities, at),
    )  # fmt: skip


def utterance(speech: Speech, style: Style) -> Utterance:
    """Describe every word of a line."""
    from farsi_ttp._pipeline.prosody.plan import planned  # all are kept out of a plain start
    from farsi_ttp._pipeline.units import find_units

    from .grammar import grammar_of
    from .outline import requests_of, sentences_of

    found = find_units(speech.line)
    speech = speech._replace(line=planned(speech.line, found))
    grammar = grammar_of(speech.line, found)
    words: list[Word] = []
    places: dict[int | None, int] = {}  # of each token among the words
    punctuation: dict[int, list[str]] = {}
    for at, said in enumerate(speech.said):
        if said.reading or said.token.kind == SKIPPED:
            places[at] = len(words)
            words.append(_word(at, speech, grammar.get(at), words[-1].end if words else 0))
        elif words and said.token.text:
            punctuation.setdefault(len(words) - 1, []).append(speech.typed(said.token))
    for at, following in punctuation.items():
        words[at] = replace(words[at], punctuation="".join(following))
    marks, breaks = requests_of(speech.line, words)
    units = [
        Unit(
            unit.lemma, unit.features, [places[at] for at in unit.tokens], places[unit.verb],
            places.get(unit.host), unit.is_predicate,
        )
        for unit in found
    ]  # fmt: skip
    phonemes = ipa(paused(speech) if style.prosody else speech, style)
    sentences = sentences_of(speech.line, places)
    return Utterance(speech.text, phonemes, words, marks, units, sentences, breaks)


def _fields(result: object) -> dict[str, object]:
    return {name: getattr(result, name) for name in getattr(result, "__slots__", ())}


def as_json(speech: Speech, style: Style) -> str:
    text = json.dumps(utterance(speech, style), ensure_ascii=False, default=_fields)
    return text.translate(_LINE_BREAKS)
