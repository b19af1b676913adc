"""Score a word's readings and its ezafe against its state, and choose among them."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .candidates import COST_STEPS
from .entries import MOST_READINGS
from .network import Flags, Floats, Layer, Places, Stored, slices
from .rows import NO_READING, Rows

# Whether a reading may go without the ezafe and with it, by its class: NEVER, MAYBE, ALWAYS,
# WRITTEN and NO_READING. Before a pause only a written one stands.
POSSIBLE = np.array(
    [
        [(1, 0), (1, 0), (1, 0), (0, 1), (0, 0)],  # before a pause
        [(1, 0), (1, 1), (0, 1), (0, 1), (0, 0)],  # before a word
    ],
    np.float64,
)
_LARGEST_LOGIT = 40.0


class Decided(NamedTuple):
    """A row for each token."""

    readings: Places
    ezafes: Flags
    outcomes: NDArray[np.float64]  # [token, reading, ezafe]: probabilities
    confidences: NDArray[np.float64]  # of all the outcomes that sound like the chosen one


class Head:
    """The last layer of a model."""

    def __init__(self, stored: Stored) -> None:
        self._output = Layer(stored, "output")
        self._vectors, self._scales = stored["name_vectors"], stored["name_scales"]
        self._biases = stored["name_biases"]
        self._cost_weight = stored["cost_weight"] / np.float32(COST_STEPS)

    def logits(self, states: Floats) -> Floats:
        """Return for each state the log odds of an ezafe, and of a phrase break."""
        return self._output(self._output.rounded(states)).clip(-_LARGEST_LOGIT, _LARGEST_LOGIT)

    def scores(self, rows: Rows, words: Places, seen: Floats) -> Floats:
        """Score the readings of tokens that have several. `seen` has a row for each token."""
        has_rivals = (rows.ezafes != NO_READING) & (rows.ezafes[:, 1:2] != NO_READING)
        names = rows.names[has_rivals].T
        vectors = np.zeros((names.shape[1], seen.shape[1]), np.float32)
        for column in names:
            vectors += self._vectors.take(column, axis=0) * self._scales.take(column)[:, None]
        priors = sum(self._biases[names]) - self._cost_weight * rows.costs[has_rivals]
        tokens, readings = has_rivals[words].nonzero()
        own = (has_rivals.cumsum().reshape(has_rivals.shape) - 1)[words[tokens], readings]
        fits = priors[own]
        # Each product is summed by itself, so that a score does not depend on the batch.
        for part in slices(len(own)):
            fits[part] += (vectors.take(own[part], 0) * seen.take(tokens[part], 0)).sum(axis=1)
        scores = np.zeros((len(words), MOST_READINGS), np.float32)
        scores[tokens, readings] = fits
        return scores


def decide(rows: Rows, words: Places, scores: Floats, ezafe: Floats, is_linkable: Flags) -> Decided:
    """Choose the likeliest sounds, then the ezafe, and then the likeliest reading with both."""
    tokens = np.arange(len(words))
    outcomes = POSSIBLE[is_linkable.astype(np.intp)[:, None], rows.ezafes[words]]
    outcomes *= np.exp(scores, dtype=np.float64)[:, :, None]
    outcomes[:, :, 1] *= np.exp(ezafe, dtype=np.float64)[:, None]
    totals = outcomes.reshape(len(words), 2 * MOST_READINGS).sum(axis=1)
    outcomes /= np.where(totals > 0, totals, 1)[:, None, None]
    groups = rows.groups[words]
    cells = (tokens[:, None] * MOST_READINGS + groups).ravel()
    without, linked = (
        np.bincount(cells, outcomes[:, :, side].ravel(), cells.size).reshape(groups.shape)
        for side in (0, 1)
    )
    group = (without + linked).argmax(axis=1)
    without, linked = without[tokens, group], linked[tokens, group]
    ezafes = linked > without
    is_eligible = (groups == group[:, None]) & (rows.repeats[words] == 0)
    fitting = outcomes[tokens, :, ezafes.astype(np.intp)] * is_eligible
    return Decided(fitting.argmax(axis=1), ezafes, outcomes, np.maximum(without, linked))
