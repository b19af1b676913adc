"""The student: a small convolutional network over a stream of tokens, run in numpy.

Weights and activations are whole numbers small enough that float32 adds them exactly. So the
result for a token does not depend on the batch that it came in, or on the BLAS library.
"""

import numpy as np
from numpy.typing import NDArray

from .._grammar import data_file

DILATIONS = (1, 2, 4, 1, 2)
REACH = sum(DILATIONS)  # how many tokens away a neighbour can still matter
GAP = max(DILATIONS)  # this many empty rows keep two lines apart
_SLICE_ROWS = 512  # what fits the processor's cache

Floats = NDArray[np.float32]


class Network:
    """The trained weights."""

    def __init__(self) -> None:
        self._embeddings = np.load(data_file("context_embeddings.npy"), mmap_mode="r").view(
            np.ndarray
        )
        with open(data_file("context_layers.npy"), "rb") as file:
            # The arrays follow one another in the order in which `training.export` writes them.
            def layer() -> tuple[Floats, Floats, Floats]:
                weights, scale, bias = (np.load(file).astype(np.float32) for _ in range(3))
                return weights, scale, bias

            self._embedding_scale = np.load(file)
            self._blocks = [(layer(), layer()) for _ in DILATIONS]
            self._output = layer()

    def logits(self, features: NDArray[np.int32], present: NDArray[np.bool_]) -> Floats:
        """Score every row but the REACH at each end. `present` is false between lines."""
        slices = [
            self._slice(features[at : at + _SLICE_ROWS], present[at : at + _SLICE_ROWS])
            for at in range(0, len(features) - 2 * REACH, _SLICE_ROWS - 2 * REACH)
        ]
        return slices[0] if len(slices) == 1 else np.concatenate(slices)

    def _slice(self, features: NDArray[np.int32], present: NDArray[np.bool_]) -> Floats:
        state = self._embeddings[features].sum(axis=1, dtype=np.int16) * self._embedding_scale
        mask = present.astype(np.float32)[:, None]
        for step, (spread, gather) in zip(DILATIONS, self._blocks, strict=True):
            seen = _rounded(state, -127, 127)
            seen *= mask
            window = np.concatenate((seen[: -2 * step], seen[step:-step], seen[2 * step :]), axis=1)
            update = _apply(gather, _rounded(_apply(spread, window), 0, 255))
            update += state[step:-step]
            state, mask = update, mask[step:-step]
        return _apply(self._output, _rounded(state, -127, 127))


def _rounded(values: Floats, low: int, high: int) -> Floats:
    whole: Floats = np.rint(values)
    return whole.clip(low, high, out=whole)


def _apply(layer: tuple[Floats, Floats, Floats], values: Floats) -> Floats:
    weights, scale, bias = layer
    result = values @ weights
    result *= scale
    result += bias
    return result
