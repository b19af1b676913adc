"""The reader, in numpy: a convolution, an LSTM in each direction, and another convolution.

What goes into a matrix product is first rounded to whole numbers, small enough that float32 adds
them exactly. So the result for a token does not depend on its batch, or on the BLAS library.
"""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

LARGEST_INPUT, MEMORY_STEPS = 255, 127
LONGEST_RUN = 100  # the LSTM starts afresh after this many tokens with no full stop
_PART_ROWS = 10_000  # bounds the memory that a very long line takes
_SLICE_ROWS = 384  # what fits the processor's cache

Floats = NDArray[np.float32]
Places = NDArray[np.intp]
Flags = NDArray[np.bool_]
Stored = Mapping[str, NDArray[Any]]


class Layer:
    """A linear layer, from the arrays that `training.export` names after it."""

    def __init__(self, stored: Stored, name: str) -> None:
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
    """Gives each token a state that depends on its sentence."""

    def __init__(self, stored: Stored) -> None:
        # Once glibc has freed a block this large, it stops handing our arrays back to the system
        # after each batch. The block is never touched, so it takes no memory.
        np.empty(16_000_000, np.uint8)
        self._embeddings, self._embedding_scale = stored["embeddings"], stored["embedding_scale"]
        self._first = Layer(stored, "first_spread"), Layer(stored, "first_gather")
        self._gates = Layer(stored, "gates")
        self._second = Layer(stored, "second_spread"), Layer(stored, "second_gather")

    def states(
        self, features: NDArray[np.int32], words: Places, is_last: Flags, wanted: Places
    ) -> Floats:
        """Return the states of the wanted tokens. No sentence affects another.

        `features` has a row for each distinct word, and `words` says which each token is.
        """
        windows = _windows(is_last)
        states = self._first_states(features, words, windows)
        states += self._remember(self._gates.rounded(states), *_runs(windows))
        return self._last_layer(states, windows[wanted])

    def _first_states(self, features: NDArray[np.int32], words: Places, windows: Places) -> Floats:
        """Embed and convolve. A word gives the same to each neighbour wherever it stands."""
        spread, gather = self._first
        summed = self._embeddings.take(features.T, axis=0).sum(axis=0, dtype=np.int16)
        vectors = summed * self._embedding_scale
        gifts = _padded(spread.rounded(vectors)) @ spread.weights.reshape(3, vectors.shape[1], -1)
        states: Floats = vectors.take(words, axis=0)
        neighbours = np.append(words, -1)[windows.T]
        for rows in slices(len(states)):
            sums = gifts[0].take(neighbours[0, rows], axis=0)
            for side in (1, 2):
                sums += gifts[side].take(neighbours[side, rows], axis=0)
            states[rows] += gather(gather.rounded(spread.scaled(sums), low=0))
        return states

    def _last_layer(self, states: Floats, windows: Places) -> Floats:
        spread, gather = self._second
        seen = _padded(spread.rounded(states))
        last: Floats = states.take(windows[:, 1], axis=0)
        for rows in slices(len(windows)):
            hidden = spread(seen.take(windows[rows], axis=0).reshape(-1, len(spread.weights)))
            last[rows] += gather(gather.rounded(hidden, low=0))
        return last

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


def parts(is_last: Flags) -> Iterator[slice]:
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


def slices(count: int) -> Iterator[slice]:
    return (slice(at, at + _SLICE_ROWS) for at in range(0, count, _SLICE_ROWS))


def _padded(rows: Floats) -> Floats:
    """Add the row of zeros that -1 stands for."""
    return np.concatenate((rows, np.zeros_like(rows[:1])))
