"""Train the network that ships on the teacher's labels: `python -m training.student WORK`.

It saves its state after each epoch, and the same command resumes a stopped run.
"""

import argparse
import math
import pickle
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import torch
from numpy.typing import NDArray
from torch import nn
from torch.nn import functional

from farsi_ttp._context.network import DILATIONS, GAP
from farsi_ttp._context.scoring import EZAFE, FIRST_TAG, INDEFINITE, TAGS
from farsi_ttp._grammar import DATA
from farsi_ttp._segment.tokens import LONG, SHORT

from . import student_data
from .encoder import has_bfloat16
from .export import export
from .student_data import Examples

_WIDTH, _HIDDEN = 128, 112
_BATCH_ROWS = 3072
_RATE, _EMBEDDING_RATE = 3e-3, 1.2e-2
_EZAFE_WEIGHT = 4.0
# How often training sees a sentence as careless writers leave it, or a word as if it were new.
_NO_FULL_STOP, _NO_COMMA, _SAME_LINE, _PLURAL_HIDDEN, _WORD_UNSEEN = 0.4, 0.15, 0.3, 0.25, 0.2


class Student(nn.Module):
    """Summed feature embeddings, then residual blocks of dilated convolutions."""

    def __init__(self, features: int) -> None:
        super().__init__()
        self.embeddings = nn.EmbeddingBag(features, _WIDTH, mode="sum", padding_idx=0, sparse=True)
        nn.init.normal_(self.embeddings.weight[1:], std=0.05)
        self.spread = nn.ModuleList(nn.Linear(3 * _WIDTH, _HIDDEN) for _ in DILATIONS)
        self.gather = nn.ModuleList(nn.Linear(_HIDDEN, _WIDTH) for _ in DILATIONS)
        self.output = nn.Linear(_WIDTH, FIRST_TAG + len(TAGS))
        self.seen: list[torch.Tensor] = []  # the last activations, which fix the rounding

    def forward(self, features: torch.Tensor, present: torch.Tensor) -> torch.Tensor:
        state = functional.dropout(self.embeddings(features), 0.25, self.training)
        self.seen = []
        for step, spread, gather in zip(DILATIONS, self.spread, self.gather, strict=True):
            padded = functional.pad(state * present[:, None], (0, 0, step, step))
            window = torch.cat((padded[: -2 * step], padded[step:-step], padded[2 * step :]), 1)
            hidden = spread(window).relu()
            state = state + gather(hidden)
            self.seen += [hidden.detach(), state.detach()]
        return self.output(state).float()


def _batches(examples: Examples, random: np.random.Generator) -> Iterator[NDArray[np.int64]]:
    """Yield the tokens of shuffled sentences by their index, with -1 between lines."""
    dropped = (examples.kinds == SHORT) & (random.random(len(examples.kinds)) < _NO_COMMA)
    batch: list[NDArray[np.int64]] = []
    size = 0
    for start, end in random.permutation(examples.sentences).tolist():
        chance = random.random()
        stopped = examples.kinds[end - 1] == LONG
        tokens = np.arange(start, end - (stopped and chance < _NO_FULL_STOP))
        batch.append(tokens[~dropped[tokens]])
        if not (stopped and chance > 1 - _SAME_LINE):
            batch.append(np.full(GAP, -1))
        size += len(tokens) + GAP
        if size >= _BATCH_ROWS:
            yield np.concatenate(batch)
            batch, size = [], 0


def _inputs(
    examples: Examples, tokens: NDArray[np.int64], random: np.random.Generator
) -> tuple[torch.Tensor, torch.Tensor]:
    hide, unseen = random.random((2, len(tokens)))
    entries = np.where(hide < _PLURAL_HIDDEN, examples.hidden[tokens], examples.entries[tokens])
    features = examples.table[entries] * (tokens >= 0)[:, None]
    features[unseen < _WORD_UNSEEN, 0] = 0
    features[unseen < _WORD_UNSEEN / 2, 1] = 0
    return torch.from_numpy(features), torch.from_numpy(tokens >= 0)


def _loss(logits: torch.Tensor, examples: Examples, tokens: NDArray[np.int64]) -> torch.Tensor:
    logits, tokens = logits[tokens >= 0], tokens[tokens >= 0]
    labels = torch.from_numpy(examples.labels[tokens].astype(np.float32))
    binary = functional.binary_cross_entropy_with_logits(
        logits[:, :FIRST_TAG], labels[:, :FIRST_TAG], reduction="none"
    )
    tags = functional.cross_entropy(logits[:, FIRST_TAG:], labels[:, FIRST_TAG:])
    indefinite = binary[:, INDEFINITE] * torch.from_numpy(examples.ends_in_i[tokens])
    return _EZAFE_WEIGHT * binary[:, EZAFE].mean() + 2 * indefinite.mean() + tags


def train(examples: Examples, checkpoint: Path, epochs: int) -> Student:
    """Train, or go on from the checkpoint."""
    torch.manual_seed(0)
    student = Student(len(examples.names))
    dense = [p for name, p in student.named_parameters() if not name.startswith("embeddings")]
    optimisers = (
        torch.optim.AdamW(dense, weight_decay=0.05, fused=True),
        torch.optim.SparseAdam(student.embeddings.parameters()),
    )
    parts, done = (student, *optimisers), 0
    if checkpoint.exists():
        done, states = torch.load(checkpoint)
        for part, state in zip(parts, states, strict=True):
            part.load_state_dict(state)
    for epoch in range(done, epochs):
        random, total = np.random.default_rng(epoch), 0.0
        torch.manual_seed(epoch)
        batches = list(_batches(examples, random))
        for number, tokens in enumerate(batches):
            progress = (epoch + number / len(batches)) / epochs
            pace = min(progress / 0.02 + 0.01, (1 + math.cos(math.pi * progress)) / 2)
            with torch.autocast("cpu", enabled=has_bfloat16()):
                loss = _loss(student(*_inputs(examples, tokens, random)), examples, tokens)
            loss.backward()
            nn.utils.clip_grad_norm_(dense, 1.0)
            for optimiser, rate in zip(optimisers, (_RATE, _EMBEDDING_RATE), strict=True):
                optimiser.param_groups[0]["lr"] = rate * pace
                optimiser.step()
                optimiser.zero_grad()
            total += loss.item()
        print(f"epoch {epoch + 1} of {epochs}: loss {total / len(batches):.4f}", flush=True)
        torch.save((epoch + 1, [part.state_dict() for part in parts]), checkpoint.with_suffix(""))
        checkpoint.with_suffix("").replace(checkpoint)
    student.eval()
    return student


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path, help="the folder that holds labels/")
    parser.add_argument("--epochs", type=int, default=8)
    args = parser.parse_args()
    # A resumed run must number the features as the first one did.
    cache = args.work / "student-examples.pickle"
    if not cache.exists():
        cache.write_bytes(pickle.dumps(student_data.load(args.work / "labels")))
    examples = pickle.loads(cache.read_bytes())
    print(f"{len(examples.entries)} tokens, {len(examples.names)} features", flush=True)
    student = train(examples, args.work / "student-checkpoint.pt", args.epochs)
    random = np.random.default_rng(0)
    with torch.no_grad():
        student(*_inputs(examples, next(_batches(examples, random)), random))
    export(student, examples.names, Path(DATA))


if __name__ == "__main__":
    main()
