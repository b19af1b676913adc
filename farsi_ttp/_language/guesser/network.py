"""The guesser's network in numpy: convolutions over the letters, then one label for each."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any
from zlib import crc32

import numpy as np
from numpy.typing import NDArray

from farsi_ttp._base.built import weights
from farsi_ttp._base.letters import LETTERS, ZWNJ

Array = NDArray[np.float32]

_SYMBOLS = {symbol: number for number, symbol in enumerate(LETTERS + ZWNJ + "#")}
_PLACES = 10
FEATURE_ROWS = len(_SYMBOLS) + len(_SYMBOLS) ** 2 + 2 * _PLACES
# The runs of letters that are hashed, as offsets from a letter. They remember known morphemes.
GRAM_SPANS = ((-1, 2), (0, 3), (-1, 3), (-2, 3))
GRAM_ROWS = 44_017


def features(spelling: str) -> list[tuple[int, int, int, int]]:
    """Number each letter, its pair with the next, and its distances from the word's ends."""
    codes = [_SYMBOLS[symbol] for symbol in spelling + "#"]
    return [
        (
            codes[at],
            (codes[at] + 1) * len(_SYMBOLS) + codes[at + 1],
            FEATURE_ROWS - 2 * _PLACES + min(at, _PLACES - 1),
            FEATURE_ROWS - _PLACES + min(len(spelling) - 1 - at, _PLACES - 1),
        )
        for at in range(len(spelling))
    ]


def grams(spelling: str) -> list[list[int]]:
    """Hash the runs of letters around each letter."""
    codes = bytes(map(_SYMBOLS.__getitem__, f"##{spelling}##"))
    return [
        [crc32(codes[at + start : at + end]) % GRAM_ROWS for start, end in GRAM_SPANS]
        for at in range(2, len(spelling) + 2)
    ]


class Network:
    """The forward pass of `training.guesser_model.Model`."""

    def __init__(self, stored: Mapping[str, NDArray[Any]]) -> None:
        def widened(name: str) -> Array:
            return stored[name].astype(np.float32)

        self._features = widened("features")
        self._grams, self._gram_scale = stored["grams"], widened("gram_scale")
        self._layers = list(zip(widened("kernels"), widened("biases"), strict=True))
        self._history = list(widened("history"))
        self._output, self._output_bias = widened("output"), widened("output_bias")
        self.history_length = len(self._history)

    def encode(self, spelling: str) -> Array:
        """Return a vector for each letter that describes it among its neighbours."""
        vectors: Array = self._features.take(features(spelling), axis=0).sum(axis=1)
        remembered = self._grams.take(grams(spelling), axis=0) * self._gram_scale
        vectors += remembered.reshape(vectors.shape)
        width = vectors.shape[1]
        windows = np.zeros((len(spelling), 3 * width), np.float32)
        for kernel, bias in self._layers:
            windows[1:, :width] = vectors[:-1]
            windows[:, width:-width] = vectors
            windows[:-1, -width:] = vectors[1:]
            vectors += np.maximum(windows @ kernel + bias, 0)
        return vectors

    def scores(self, vector: Array, history: Sequence[int]) -> Array:
        """Score each label for a letter, after the given earlier labels. Higher is likelier."""
        for table, label in zip(self._history, history, strict=True):
            vector = vector + table[label]
        scores: Array = np.maximum(vector, 0) @ self._output + self._output_bias
        return scores

    def costs(self, vector: Array, history: Sequence[int]) -> list[float]:
        """Return the scores as negative log probabilities, which add up along a word."""
        scores = self.scores(vector, history)
        scores -= scores.max()
        costs: list[float] = (np.log(np.exp(scores).sum()) - scores).tolist()
        return costs


@cache
def load() -> Network:
    """Return the shipped network."""
    return Network(weights("guesser"))
