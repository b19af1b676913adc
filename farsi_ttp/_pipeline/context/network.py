"""The student, run in numpy: a convolution, an LSTM in each direction, and another convolution.

What goes into a matrix product is first rounded to whole numbers, small enough that float32 adds
them exactly. So the result for a token does not depend on its batch, or on the BLAS library.
"""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from farsi_ttp._base.built import weights

LARGEST_INPUT, MEMORY_STEPS = 255, 127
LONGEST_RUN = 100  # the LSTM starts afresh after this many tokens with no full stop
_PART_ROWS = 10_000  # bounds the memory that a very long line takes
_SLICE_ROWS = 384  # what fits the processor's cache

Floats = NDArray[np.float32]
Places = NDArray[np.intp]
Flags = NDArray[np.bool_]


class _Layer:
    """A linear layer, from the arrays that `training.export` names after it."""

    def __init__(self, stored: Mapping[str, NDArray[Any]], name: str) -> None:
        self._steps, self.weights, self._scale, self._bias = (
            stored[f"{name}_{part}"].astype(np.float32)
            for part in ("steps", "weights", "scale", "bias")
        )

    def rounded(self, values: Floats, low: int = -LARGEST_INPUT) -> Floats:
        whole: Floats = values * self._steps
        return np.rint(whole, out=whole).clip(low, LARGEST_INPUT, out=whole)

    def __call__(self, whole: Floats) -> Floats:
        return self.scaled(whole @ self.weights)

    def scaled(self, sums: Floats) -> Floats:
        sums *= self._scale
        sums += self._bias
        return sums


class Network:
    """The trained weights."""

    def __init__(self) -> None:
        # Once glibc has freed a block this large, it stops handing our arrays back to the system
        # after each batch. The block is never touched, so it takes no memory.
        np.empty(16_000_000, np.uint8)
        stored = weights("context")
        self._embeddings, self._embedding_scale = stored["embeddings"], stored["embedding_scale"]
        self._first = _Layer(stored, "first_spread"), _Layer(stored, "first_gather")
        self._gates = _Layer(stored, "gates")
        self._second = _Layer(stored, "second_spread"), _Layer(stored, "second_gather")
        self._output = _Layer(stored, "output")

    def logits(
        self, features: NDArray[np.int32], words: Places, is_last: Flags, is_wanted: Flags
    ) -> Floats:
        """Score the wanted tokens, and give the rest zeros. No sentence affects another.

        `features` has a row for each distinct word, and `words` says which each token is.
        """
        logits = np.zeros((len(words), self._output.weights.shape[1]), np.float32)
        for part in _parts(is_last):
            distinct, places = np.unique(words[part], return_inverse=True)
            windows = _windows(is_last[part])
            state = self._first_states(features[distinct], places, windows)
            state += self._remember(self._gates.rounded(state), *_runs(windows))
            wanted = np.flatnonzero(is_wanted[part])
            logits[part.start + wanted] = self._last_layers(state, windows[wanted])
        return logits

    def _first_states(self, features: NDArray[np.int32], words: Places, windows: Places) -> Floats:
        """Embed and convolve. A word gives the same to each neighbour wherever it stands."""
        spread, gather = self._first
        summed = self._embeddings.take(features.T, axis=0).sum(axis=0, dtype=np.int16)
        vectors = summed * self._embedding_scale
        gifts = _padded(spread.rounded(vectors)) @ spread.weights.reshape(3, vectors.shape[1], -1)
        states: Floats = vectors.take(words, axis=0)
        neighbours = np.append(words, -1)[windows.T]
        for rows in _slices(len(states)):
            sums = gifts[0].take(neighbours[0, rows], axis=0)
            for side in (1, 2):
                sums += gifts[side].take(neighbours[side, rows], axis=0)
            states[rows] += gather(gather.rounded(spread.scaled(sums), low=0))
        return states

    def _last_layers(self, states: Floats, windows: Places) -> Floats:
        spread, gather = self._second
        seen = _padded(spread.rounded(states))
        logits = np.empty((len(windows), self._output.weights.shape[1]), np.float32)
        for rows in _slices(len(windows)):
            hidden = spread(seen.take(windows[rows], axis=0).reshape(-1, len(spread.weights)))
            state = gather(gather.rounded(hidden, low=0))
            state += states.take(windows[rows, 1], axis=0)
            logits[rows] = self._output(self._output.rounded(state))
        return logits

    def _remember(self, seen: Floats, starts: Places, lengths: Places) -> Floats:
        """Run the LSTM from both ends of every run at once. The longest runs come first."""
        width = seen.shape[1]
        size = width // 2
        steps = np.arange(lengths[0])[:, None]
        places = np.stack((starts + steps, starts + lengths - 1 - steps), axis=1)
        inputs = np.zeros((2, len(starts), width + size), np.float32)
        cells = np.zeros((2, len(starts), size), np.float32)
        outputs, sides = np.empty((len(seen), 2, size), np.float32), np.array([[0], [1]])
        for both, count in zip(places, (lengths > steps).sum(axis=1).tolist(), strict=True):
            at, cell, given = both[:, :count], cells[:, :count], inputs[:, :count]
            given[..., :width] = seen.take(at, axis=0)
            gates = self._gates(given).reshape(2, count, 4, size).transpose(2, 0, 1, 3)
            gates = np.tanh(gates, order="C")
            gates[:3] += 1  # the weights are halved, so these are now twice the sigmoids
            write, keep, show, news = gates
            cell *= keep
            cell += write * news
            cell *= 0.5
            show *= np.tanh(cell)
            outputs[at, sides] = show
            show *= MEMORY_STEPS / 2
            given[..., width:] = np.rint(show, out=show)
        outputs *= 0.5
        return outputs.reshape(seen.shape)


def _parts(is_last: Flags) -> Iterator[slice]:
    """Group whole sentences. One that is too long for a part is cut, counting from its start."""
    start = 0
    while start < len(is_last):
        ends = np.flatnonzero(is_last[start : start + _PART_ROWS])
        end = start + (int(ends[-1]) + 1 if len(ends) else _PART_ROWS)
        yield slice(start, end)
        start = end


def _windows(is_last: Flags) -> Places:
    """Return each token between its neighbours. -1 stands beyond the ends of a sentence."""
    windows = np.arange(len(is_last))[:, None] + (-1, 0, 1)
    windows[is_last, 2] = windows[-1, 2] = windows[1:][is_last[:-1], 0] = -1
    return windows


def _runs(windows: Places) -> tuple[Places, Places]:
    """Return the start and the length of each run of the LSTM, the longest first."""
    ends = (np.flatnonzero(windows[:, 2] < 0) + 1).tolist()
    runs = [
        (min(end - at, LONGEST_RUN), at)
        for start, end in zip([0, *ends], ends, strict=False)
        for at in range(start, end, LONGEST_RUN)
    ]
    lengths, starts = np.array(sorted(runs, reverse=True), np.intp).T
    return starts, lengths


def _slices(count: int) -> Iterator[slice]:
    return (slice(at, at + _SLICE_ROWS) for at in range(0, count, _SLICE_ROWS))


def _padded(rows: Floats) -> Floats:
    """Add the row of zeros that -1 stands for."""
    return np.concatenate((rows, np.zeros_like(rows[:1])))
