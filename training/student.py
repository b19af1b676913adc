"""Train the network that ships on the teacher's labels: `python -m training.student WORK`.

It saves its state after each epoch, and the same command resumes a stopped run.
"""

import argparse
import pickle
from pathlib import Path

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor, nn
from torch.nn import functional

from farsi_ttp._pipeline.context.network import LONGEST_RUN
from farsi_ttp._pipeline.context.scoring import EZAFE, FIRST_TAG, INDEFINITE
from farsi_ttp._pipeline.segment.tokens import LONG, SHORT

from . import student_data
from .encoder import batches, has_bfloat16
from .export import export
from .student_data import Examples
from .student_model import WIDTH, Embeddings, Student

_BATCH_TOKENS = 2048
_RATE, _EMBEDDING_RATE = 3e-3, 6e-2
_EZAFE_WEIGHT = 4.0
_DROPOUT, _MASKS = 0.27, 30_000
# How often training sees a sentence as careless writers leave it, or a word as if it were new.
_NO_FULL_STOP, _NO_COMMA, _PLURAL_HIDDEN, _WORD_UNSEEN = 0.4, 0.15, 0.25, 0.35

Batch = NDArray[np.int64]  # the index of each token as [place, sentence], with -1 for padding


def _batches(examples: Examples, random: np.random.Generator) -> list[Batch]:
    """Return an epoch's batches, each of sentences of about one length."""
    rates = np.select([examples.kinds == SHORT, examples.kinds == LONG], [_NO_COMMA, _NO_FULL_STOP])
    kept = np.flatnonzero(random.random(len(rates)) >= rates)
    starts, ends = np.searchsorted(kept, random.permutation(examples.sentences)).T
    fits = (starts < ends) & (ends - starts <= LONGEST_RUN)
    starts, ends, found = starts[fits], ends[fits], []
    for group in batches((ends - starts).tolist(), _BATCH_TOKENS):
        places = starts[group] + np.arange((ends[group] - starts[group]).max())[:, None]
        found.append(np.where(places < ends[group], kept.take(places, mode="clip"), -1))
    return [found[at] for at in random.permutation(len(found))]


def _features(examples: Examples, tokens: Batch, random: np.random.Generator) -> Tensor:
    hide, unseen = random.random((2, *tokens.shape))
    entries = np.where(hide < _PLURAL_HIDDEN, examples.hidden[tokens], examples.entries[tokens])
    features = examples.table[entries]
    features[unseen < _WORD_UNSEEN, 0] = 0
    features[unseen < _WORD_UNSEEN / 2, 1] = 0
    return torch.from_numpy(features)


def _loss(logits: Tensor, examples: Examples, tokens: NDArray[np.int64]) -> Tensor:
    labels = torch.from_numpy(examples.labels[tokens].astype(np.float32))
    binary = functional.binary_cross_entropy_with_logits(
        logits[:, :FIRST_TAG], labels[:, :FIRST_TAG], reduction="none"
    )
    tags = functional.cross_entropy(logits[:, FIRST_TAG:], labels[:, FIRST_TAG:])
    indefinite = binary[:, INDEFINITE] * torch.from_numpy(examples.ends_in_i[tokens])
    return _EZAFE_WEIGHT * binary[:, EZAFE].mean() + 2 * indefinite.mean() + tags


def train(examples: Examples, checkpoint: Path, epochs: int) -> tuple[Embeddings, Student]:
    """Train, or go on from the checkpoint."""
    torch.manual_seed(0)
    torch.set_flush_denormal(True)
    embeddings, student = Embeddings(len(examples.names)), Student()
    optimiser = torch.optim.AdamW(student.parameters(), betas=(0.9, 0.98), weight_decay=0.05)
    # Drawing a dropout mask at each step would take as long as the step.
    masks = (torch.rand(_MASKS, WIDTH) > _DROPOUT) / (1 - _DROPOUT)
    precision = torch.bfloat16 if has_bfloat16() else torch.float32
    parts: list[nn.Module | torch.optim.Optimizer] = [embeddings, student, optimiser]
    done = 0
    if checkpoint.exists():
        done, states = torch.load(checkpoint)
        for part, state in zip(parts, states, strict=True):
            part.load_state_dict(state)
    for epoch in range(done, epochs):
        random, total = np.random.default_rng(epoch), 0.0
        plan = _batches(examples, random)
        for number, tokens in enumerate(plan):
            progress = (epoch + number / len(plan)) / epochs
            pace = min(progress / 0.01 + 0.01, 1, 1.5 * (1 - progress))
            summed = embeddings(_features(examples, tokens, random))
            mask = masks[random.integers(_MASKS - tokens.size) :][: tokens.size].view_as(summed)
            with torch.autocast("cpu", enabled=precision == torch.bfloat16):
                logits = student((summed * mask).to(precision), torch.from_numpy(tokens >= 0))
            loss = _loss(logits, examples, tokens[tokens >= 0])
            torch.autograd.backward(loss)
            nn.utils.clip_grad_norm_(student.parameters(), 1.0, foreach=True)
            optimiser.param_groups[0]["lr"] = _RATE * pace
            optimiser.step()
            optimiser.zero_grad()
            embeddings.step(_EMBEDDING_RATE * pace)
            total += loss.item()
        print(f"epoch {epoch + 1} of {epochs}: loss {total / len(plan):.4f}", flush=True)
        torch.save((epoch + 1, [part.state_dict() for part in parts]), checkpoint.with_suffix(""))
        checkpoint.with_suffix("").replace(checkpoint)
    return embeddings, student


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path, help="the folder that holds labels/")
    parser.add_argument("--epochs", type=int, default=12)
    args = parser.parse_args()
    # A resumed run must number the features as the first one did.
    cache = args.work / "student-examples.pickle"
    if not cache.exists():
        cache.write_bytes(pickle.dumps(student_data.load(args.work / "labels")))
    examples = pickle.loads(cache.read_bytes())
    print(f"{len(examples.entries)} tokens, {len(examples.names)} features", flush=True)
    embeddings, student = train(examples, args.work / "student-checkpoint.pt", args.epochs)
    samples = [
        (torch.from_numpy(examples.table[examples.entries[tokens]]), torch.from_numpy(tokens >= 0))
        for tokens in _batches(examples, np.random.default_rng(0))[:20]
    ]
    export(embeddings, student, samples, examples.names)


if __name__ == "__main__":
    main()
