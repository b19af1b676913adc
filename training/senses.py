"""Learn the clues to each homograph: `python -m training.senses DATA WORK`.

It fits a logistic model on top of the student's scores, so run it after the student.
"""

import argparse
import gc
from array import array
from collections.abc import Iterator
from pathlib import Path

import marisa_trie
import numpy as np
from numpy.typing import NDArray

from farsi_ttp._pipeline.context.entries import MOST_READINGS
from farsi_ttp._pipeline.context.model import Model
from farsi_ttp._pipeline.context.senses import clues, is_open, sense_names
from farsi_ttp._pipeline.engine import Engine

from . import sense_data
from .natural_senses import natural
from .saving import save_trie
from .sense_data import Example

_STEPS, _RATE = 60, 0.25
# A clue that only training sees. It takes up what the balanced sets would teach about priors.
_BALANCED = "\0"
# Penalties on the square of a weight. The clue "" is a sense's bias.
_OWN_PENALTY, _SHAPE_PENALTY, _BIAS_PENALTY = 0.2, 0.8, 0.3
_BALANCED_PENALTY = 1.0
_CUE_WEIGHT = 2.3
_SMALLEST = 0.06

Key = tuple[str, str]  # a sense or a shape, and a clue


class Problem:
    """The examples as a sparse matrix: one row for each reading, one column for each weight."""

    def __init__(self, examples: list[Example], taught: set[str]) -> None:
        self.columns: dict[Key, int] = {}
        scored = Model().score([example.line for example in examples])
        tags = scored.tags.tolist()
        self.right = np.zeros((len(examples), MOST_READINGS), bool)
        places, rows, used, start = [], array("i"), array("i"), 0
        for number, (line, at, right, _, is_balanced) in enumerate(examples):
            places.append(start + at)
            every, grammar = clues(line, tags[start : start + len(line)], at)
            every += [_BALANCED] * is_balanced
            self.right[number, right] = True
            for index, reading in enumerate(line[at].readings):
                own, shape = sense_names(reading)
                keys = [(own, clue) for clue in every if own in taught] + [
                    (shape, clue) for clue in grammar
                ]
                rows.extend([number * MOST_READINGS + index] * len(keys))
                used.extend(map(self.column, keys))
            start += len(line)
        self.base = np.maximum(scored.scores[places], -1e4)
        self.rows, self.used = np.array(rows, np.intp), np.array(used, np.intp)
        self.importance = np.array([example.weight for example in examples])

    def column(self, key: Key) -> int:
        return self.columns.setdefault(key, len(self.columns))

    def gradient(self, weights: NDArray[np.float64]) -> NDArray[np.float64]:
        """Return the gradient of the negative log probability of the right readings."""
        added = np.bincount(self.rows, weights[self.used], self.base.size).reshape(self.base.shape)
        scores = self.base + added
        odds = np.exp(scores - scores.max(axis=1, keepdims=True)) + 1e-30
        wanted = odds * self.right
        error = odds / odds.sum(1, keepdims=True) - wanted / wanted.sum(1, keepdims=True)
        error *= self.importance[:, None]
        return np.bincount(self.used, error.ravel()[self.rows], len(weights)).astype(np.float64)


def _penalty(name: str, clue: str) -> float:
    if name.isascii():
        return _SHAPE_PENALTY
    if clue == _BALANCED:
        return _BALANCED_PENALTY
    return _BIAS_PENALTY if clue[:1] in ("", "@") else _OWN_PENALTY


def fit(problem: Problem, cues: set[Key]) -> dict[Key, float]:
    """Return the weights. A cue word's weight is drawn toward a fixed value, and others to 0."""
    cue_columns = [problem.column(key) for key in sorted(cues)]
    centre = np.zeros(len(problem.columns))
    centre[cue_columns] = _CUE_WEIGHT
    penalty = np.array([_penalty(*key) for key in problem.columns])
    weights, mean, square = centre.copy(), np.zeros_like(centre), np.zeros_like(centre)
    for step in range(1, _STEPS + 1):  # Adam, on all the examples at once
        gradient = problem.gradient(weights) + penalty * (weights - centre)
        mean, square = 0.9 * mean + 0.1 * gradient, 0.99 * square + 0.01 * gradient**2
        pace = _RATE * (1 - step / (_STEPS + 1)) / (1 - 0.9**step)
        weights -= pace * mean / (np.sqrt(square / (1 - 0.99**step)) + 1e-8)
    return dict(zip(problem.columns, weights.tolist(), strict=True))


def _records(weights: dict[Key, float]) -> Iterator[tuple[str, bytes]]:
    lines: dict[str, list[str]] = {}
    for (name, clue), weight in weights.items():
        matters = abs(weight) >= _SMALLEST and clue != _BALANCED
        if matters or not clue:  # the bias keeps every taught sense listed
            lines.setdefault(name, []).append(f"{clue}\t{weight:.2f}")
    return ((name, "\n".join(rows).encode()) for name, rows in lines.items())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder of public data")
    parser.add_argument("work", type=Path, help="the folder that holds labels/")
    args, engine = parser.parse_args(), Engine()
    gc.disable()  # millions of small objects, and no cycles among them
    data, cues = args.data, sense_data.cues(engine)
    examples = [
        *sense_data.public(data, engine, held_out=False),
        *sense_data.written(engine),
        *sense_data.conjunctions(engine),
        *sense_data.occurrences(data, engine, held_out=False),
    ]
    taught = {sense_names(e.line[e.at].readings[n])[0] for e in examples for n in e.right}
    examples += [e for e in sense_data.transcribed(data, engine) if is_open(e.line[e.at], taught)]
    examples += natural(args.work / "labels", engine, taught)
    weights = fit(Problem(examples, taught), {cue for cue in cues if cue[0] in taught})
    records = list(_records(weights))
    save_trie("senses", marisa_trie.BytesTrie(records))
    print(f"{len(examples)} examples; weights for {len(records)} senses and shapes")


if __name__ == "__main__":
    main()
