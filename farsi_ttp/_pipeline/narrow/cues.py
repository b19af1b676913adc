"""Tell from its words whether a sentence is in spoken style."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from farsi_ttp._base.built import table
from farsi_ttp._language import costs
from farsi_ttp._language.reading import Reading
from farsi_ttp._language.spoken import is_spoken
from farsi_ttp._pipeline.context.entries import Entry

_CLOSED = ("ADP", "AUX", "DET", "PART", "PRON", "SCONJ")
_THY = "Sing|Person[psor]=2"
_WRITTEN_ENDINGS = ("-ad", "-and", "=and")  # می‌کنه, می‌کنن and کردن in speech


class Cue(NamedTuple):
    """A row of `lexicon/register/cues.tsv`."""

    weight: float
    sounds: str = ""


@cache
def listed_cues() -> dict[str, Cue]:
    return {word: Cue(float(weight), *rest) for word, weight, *rest in table("register/cues")}


@cache
def _formal_stems() -> frozenset[str]:
    return frozenset(stem for (stem,) in table("register/formal_stems"))


def spoken_weight(entry: Entry) -> float:
    """Return how strongly a word speaks for spoken style."""
    if not entry.readings:
        return 0.0
    best = entry.readings[0]
    if cue := listed_cues().get(entry.word):
        # A phrase or a mark may have left only the written word: از این رو.
        settled = entry.clue and any(map(is_spoken, entry.clue.readings))
        return 0.0 if settled and not any(map(is_spoken, entry.readings)) else max(cue.weight, 0.0)
    if best.stem.origin == "guess":
        return costs.WEAK_CUE / 2 * any(map(is_spoken, entry.readings))
    if not is_spoken(best):
        ending = best.suffixes[-1].features if best.suffixes else ""
        # Formal prose seldom says "your" to one person, or puts an object on a verb: دیدمش.
        return costs.WEAK_CUE * (1 if "[obj]" in ending else ending.endswith(_THY) / 2)
    limit = best.cost + costs.SURE_CUE_LEAD
    if any(other.cost < limit and not is_spoken(other) for other in entry.readings):
        return costs.WEAK_CUE
    is_conjugated = best.pos == "VERB" and any(prefix.sounds for prefix in best.prefixes)
    is_common = best.stem.cost < costs.SURE_CUE_STEM + costs.SPOKEN_BONUS * (
        "col" in best.stem.flags
    )
    if not is_common or best.stem.state == "PROPN" or len(entry.word) < 2:
        return costs.SURE_CUE if is_conjugated else costs.WEAK_CUE
    return costs.STRONG_CUE if is_conjugated or best.pos in _CLOSED else costs.SURE_CUE


def _formal_weight(entry: Entry) -> float:
    if cue := listed_cues().get(entry.word):
        return max(-cue.weight, 0.0)
    best = entry.readings[0]
    if is_spoken(best):
        return 0.0
    replaced = best.pos == "VERB" and (
        best.sounds.endswith(_WRITTEN_ENDINGS)
        or (best.stem.spelling in _formal_stems() and best.features.get("Mood") != "Imp")
    )
    return costs.FORMAL_VERB * (replaced or best.has_flag("lit"))


def _is_address(reading: Reading) -> bool:
    return reading.pos in ("VERB", "AUX") and reading.features.get("Person") in ("1", "2")


def is_spoken_sentence(entries: Sequence[Entry], weights: Sequence[float]) -> bool:
    """Weigh a sentence's spoken cues, which `weights` holds, against its formal ones."""
    if max(weights, default=0) < costs.WEAK_CUE:
        return False
    words = [entry for entry in entries if entry.readings]
    score = sum(weights) + costs.ADDRESS * any(_is_address(entry.readings[0]) for entry in words)
    return score - sum(map(_formal_weight, words)) >= costs.SPOKEN_ENOUGH
