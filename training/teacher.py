"""The teacher: XLM-R tuned to mark ezafes, parts of speech and the indefinite ی.

Train it with `python -m training.teacher DATA WORK`; the same command resumes a stopped run.
"""

from __future__ import annotations

import argparse
import logging
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from numpy.typing import NDArray

from training.corpora import TAGS
from training.encoder import (
    EZAFE,
    INDEFINITE,
    POS,
    Network,
    Splitter,
    batches,
    has_bfloat16,
    length,
)
from training.finetune import WEIGHTS, train
from training.windows import windows

_BATCH_PIECES = 1024


@dataclass(frozen=True)
class Labels:
    """The probabilities for a sentence of n tokens."""

    ezafe: NDArray[np.float32]  # [n]
    pos: NDArray[np.float32]  # [n, len(TAGS)]
    indefinite: NDArray[np.float32]  # [n]; trained only on nouns and adjectives that end in ی


class Teacher:
    """The trained teacher in `work_dir`."""

    def __init__(self, work_dir: Path | str) -> None:
        weights = torch.load(Path(work_dir) / WEIGHTS)
        self._split = Splitter()
        self._network = Network().eval()
        self._network.restore(weights)
        if has_bfloat16():
            self._network.to(torch.bfloat16)

    @torch.inference_mode()
    def label(self, sentences: Sequence[Sequence[str]]) -> list[Labels]:
        """Label every token. Give it thousands of sentences a call: it batches them by length."""
        split = self._split(sentences)
        parts = [
            (number, window)
            for number, pieces in enumerate(split)
            for window in windows([len(word) for word in pieces])
        ]
        inputs = [split[number][window.seen] for number, window in parts]
        tables = [np.empty((len(words), 2 + len(TAGS)), np.float32) for words in sentences]
        for batch in batches([length(pieces) for pieces in inputs], _BATCH_PIECES):
            logits = self._network([inputs[index] for index in batch])
            scores = logits.sigmoid()
            scores[:, POS] = logits[:, POS].softmax(1)
            sizes = [len(inputs[index]) for index in batch]
            for index, rows in zip(batch, scores.split(sizes), strict=True):
                number, window = parts[index]
                tables[number][window.kept] = rows[window.kept_within].numpy()
        return [Labels(table[:, EZAFE], table[:, POS], table[:, INDEFINITE]) for table in tables]


def main() -> None:
    parser = argparse.ArgumentParser(description="Train the teacher, or resume its training.")
    parser.add_argument("data", type=Path, help="the folder of public data")
    parser.add_argument("work", type=Path, help="the folder for checkpoints and weights")
    args = parser.parse_args()
    logging.basicConfig(format="%(message)s")
    logging.getLogger("training").setLevel(logging.INFO)
    if (args.work / WEIGHTS).exists():
        print(f"{args.work / WEIGHTS} is already trained; delete it to train again")
    else:
        train(args.data, args.work)


if __name__ == "__main__":
    main()
