"""Score each reading of a word by how well it fits what the network expects there."""

import struct

import numpy as np
from numpy.typing import NDArray

from farsi_ttp._language.reading import NEVER, WRITTEN, Reading

from .entries import MOST_READINGS
from .network import Floats

# The network's outputs: the ezafe, the indefinite, and then these tags.
TAGS = (
    "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN",
    "NUM", "PART", "PRON", "PROPN", "PUNCT", "SCONJ", "VERB", "X",
)  # fmt: skip
EZAFE, INDEFINITE, FIRST_TAG = 0, 1, 2

# Treebanks and the lexicon draw some lines differently, so a tag also speaks for its neighbours.
_AKIN = {
    "NOUN": {"PROPN": 0.5, "ADJ": 0.12, "ADV": 0.2, "ADP": 0.2},
    "PROPN": {"NOUN": 0.15, "ADJ": 0.03},
    "ADJ": {"NOUN": 0.05, "PROPN": 0.1, "ADV": 0.4},
    "ADV": {"ADJ": 0.1, "NOUN": 0.03, "SCONJ": 0.3, "CCONJ": 0.3, "PART": 0.5},
    "VERB": {"AUX": 1.0},
    "AUX": {"VERB": 1.0},
    "PRON": {"DET": 0.3, "NOUN": 0.03},
    "DET": {"PRON": 0.3, "NUM": 0.1, "ADJ": 0.03},
    "ADP": {"PART": 0.5, "SCONJ": 0.1},
    "CCONJ": {"SCONJ": 0.5, "ADV": 0.3},
    "SCONJ": {"CCONJ": 0.5, "ADV": 0.1},
    "PART": {"ADV": 0.8, "INTJ": 1.0, "CCONJ": 0.8, "SCONJ": 0.3},
    "INTJ": {"PART": 0.3, "ADV": 0.1},
}
_FLOOR = 0.002
_STEPS = 1000  # probabilities are rounded to whole steps, which keeps their product exact
FIT = np.array(
    [
        [round(_STEPS * {**_AKIN.get(tag, {}), tag: 1}.get(seen, _FLOOR)) for tag in TAGS]
        for seen in TAGS
    ],
    np.float32,
)
_PRIOR_WEIGHT = 0.45  # the network has seen the costs too, so they count only in part
_PRIOR_WITHIN_TAG = 0.65
_LEAST_SHARE = 0.4  # so that no ezafe is given on less than half of this probability
_UNUSUAL_COST = {"col": 0.5, "lit": 1.0, "rare": 1.0}
_CHANCE_SPLIT_COST = 3.0
_OTHER, _STRESSED_I, _UNSTRESSED_I = range(3)
_READING = struct.Struct("<4B")
_NO_READING = _READING.pack(TAGS.index("PUNCT"), NEVER, 0, 255)
_COST_STEP = 16


def pack(readings: tuple[Reading, ...]) -> bytes:
    """Return what `score` needs of a word's readings, in a row of fixed width."""
    has_both = any(reading.sounds.endswith("=i") for reading in readings)
    rows = []
    for reading in readings:
        final_i = _OTHER
        if has_both and reading.pos != "VERB":
            final_i = _UNSTRESSED_I if reading.sounds.endswith("=i") else _STRESSED_I
        # Between readings of one tag the network cannot help, so there the costs count more.
        rival = min(other.cost for other in readings if other.pos == reading.pos)
        cost = _PRIOR_WEIGHT * max(rival - readings[0].cost, 0)
        cost += _PRIOR_WITHIN_TAG * (reading.cost - rival)
        cost += sum(extra for flag, extra in _UNUSUAL_COST.items() if flag in reading.stem.flags)
        cost += _CHANCE_SPLIT_COST * (reading is not readings[0] and _is_chance_split(reading))
        tag = TAGS.index(reading.pos if reading.pos in TAGS else "X")
        rows.append(_READING.pack(tag, reading.ezafe, final_i, min(int(cost * _COST_STEP), 254)))
    return b"".join(rows) + _NO_READING * (MOST_READINGS - len(rows))


def _is_chance_split(reading: Reading) -> bool:
    """A spoken ending on a derived word is seldom meant: دریا is not در + ی + ا."""
    suffixes = reading.suffixes
    return any(one.derives for one in suffixes) and any("col" in one.flags for one in suffixes)


def score(logits: Floats, readings: NDArray[np.uint8]) -> Floats:
    """Return the log odds of each reading. `readings` holds one packed row for each token."""
    tag, ezafe, final_i, cost = (readings[:, :, column] for column in range(4))
    odds = np.exp(logits[:, FIRST_TAG:] - logits[:, FIRST_TAG:].max(axis=1, keepdims=True))
    fit = np.rint(odds * _STEPS) @ FIT
    scores: Floats = np.log(np.take_along_axis(fit, tag, axis=1)) - cost / np.float32(_COST_STEP)
    linked, indefinite = (logits[:, at, None].clip(-5, 5) for at in (EZAFE, INDEFINITE))
    scores += (ezafe == WRITTEN) * np.minimum(linked, 0) - (ezafe == NEVER) * np.maximum(linked, 0)
    scores += (final_i == _UNSTRESSED_I) * np.minimum(indefinite, 0)
    scores -= (final_i == _STRESSED_I) * np.maximum(indefinite, 0)
    scores[cost == 255] = -np.inf
    return scores


def ezafe_is_likely(logits: Floats, chosen_tags: NDArray[np.uint8]) -> NDArray[np.bool_]:
    """Say for each token whether the ezafe is likelier than not, given the chosen readings.

    The network hedges where the next word may be a preposition, which no ezafe precedes: تو is
    "in" or "you". Once the pronoun is chosen, that doubt no longer counts against the ezafe.
    """
    likely: NDArray[np.bool_] = logits[:, EZAFE] > 0
    pronouns = np.flatnonzero(chosen_tags[1:] == TAGS.index("PRON")) + 1
    odds = np.exp(logits[pronouns, FIRST_TAG:].astype(np.float64))
    not_preposition = 1 - odds[:, TAGS.index("ADP")] / odds.sum(axis=1)
    ezafe = 1 / (1 + np.exp(-logits[pronouns - 1, EZAFE].astype(np.float64)))
    likely[pronouns - 1] = ezafe > np.maximum(not_preposition, _LEAST_SHARE) / 2
    return likely
