"""The lemma, tag and features of each word of a line, as a treebank gives them."""

from typing import NamedTuple

from farsi_ttp._language.features import Features
from farsi_ttp._language.lemmas import features_of, lemma_of
from farsi_ttp._pipeline.engine import Line
from farsi_ttp._pipeline.units import Unit


class Grammar(NamedTuple):
    lemma: str
    pos: str
    features: Features


def grammar_of(line: Line, units: list[Unit]) -> dict[int, Grammar]:
    """Describe each token that has a reading. A unit's features go to its main verb."""
    found = {
        at: Grammar(lemma_of(reading), reading.pos, features_of(reading))
        for at, reading in enumerate(line.readings)
        if reading
    }
    for unit in units:
        found[unit.verb] = Grammar(lemma_of(unit.reading), unit.reading.pos, dict(unit.features))
        for at in unit.auxiliaries:
            lemma, _, features = found[at]
            if unit.features.get("Tense") == "Fut" and features.get("Mood") == "Sub":
                features |= {"Mood": "Ind", "Tense": "Fut"}
            found[at] = Grammar(lemma, "AUX", features)
    return found
