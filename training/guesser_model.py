"""The guesser's network in torch, and its training loop."""

import random
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor, nn
from torch.nn import functional
from tqdm import trange

from farsi_ttp._language.guesser.moves import LABELS, NO_LABEL
from farsi_ttp._language.guesser.network import FEATURE_ROWS, GRAM_ROWS, GRAM_SPANS, features, grams

_WIDTH, _LAYERS, _HISTORY = 128, 4, 3
_EPOCHS, _BATCH_WORDS, _WARM_UP_STEPS = 11, 256, 50
_TABLE_RATE, _KERNEL_RATE, _WEIGHT_DECAY = 8e-3, 0.02, 0.1
_DROPOUT, _GRAM_DROPOUT, _SMOOTHING = 0.15, 0.3, 0.05


def _dropout(vectors: Tensor) -> Tensor:
    """Drop the same units all along a word: drawing a mask for each letter takes too long."""
    kept = torch.rand(len(vectors), 1, _WIDTH) >= _DROPOUT
    return vectors * (kept.to(vectors.dtype) / (1 - _DROPOUT))


def _random(*shape: int, scale: float) -> nn.Parameter:
    return nn.Parameter(torch.randn(*shape) * scale)


class Model(nn.Module):
    """Residual convolutions over the letters; each label also sees the labels before it."""

    def __init__(self) -> None:
        super().__init__()
        self.features = _random(FEATURE_ROWS, _WIDTH, scale=0.1)
        self.grams = nn.Parameter(torch.zeros(GRAM_ROWS, _WIDTH // len(GRAM_SPANS)))
        self.kernels = nn.ParameterList(
            _random(3 * _WIDTH, _WIDTH, scale=0.02) for _ in range(_LAYERS)
        )
        self.biases = nn.Parameter(torch.zeros(_LAYERS, _WIDTH))
        self.history = _random(_HISTORY, NO_LABEL + 1, _WIDTH, scale=0.1)
        self.output = _random(_WIDTH, len(LABELS), scale=0.02)
        self.output_bias = nn.Parameter(torch.zeros(len(LABELS)))

    def forward(self, letters: Tensor, runs: Tensor, labels: Tensor) -> Tensor:
        vectors = functional.embedding_bag(letters.flatten(0, 1), self.features, mode="sum")
        # Hiding runs, singly and for whole words, makes it learn the patterns as well.
        kept = torch.rand(*runs.shape, 1) >= _GRAM_DROPOUT
        kept &= torch.rand(len(runs), 1, 1, 1) >= _GRAM_DROPOUT
        remembered = (functional.embedding(runs, self.grams) * kept).flatten(2)
        vectors = vectors.view_as(remembered) + remembered
        for kernel, bias in zip(self.kernels, self.biases, strict=True):
            padded = functional.pad(_dropout(vectors), (0, 0, 1, 1))
            windows = torch.cat((padded[:, :-2], padded[:, 1:-1], padded[:, 2:]), dim=2)
            vectors = vectors + functional.linear(windows, kernel.T, bias).relu()
        earlier = functional.pad(labels, (_HISTORY, 0), value=NO_LABEL)
        for at, table in enumerate(self.history):
            vectors = vectors + functional.embedding(earlier[:, at : at + labels.shape[1]], table)
        return _dropout(vectors.relu()) @ self.output + self.output_bias

    def stored(self) -> dict[str, NDArray[Any]]:
        """Return the weights as they ship: the hashed runs in bytes, the rest in half floats."""
        weights = dict(self.named_parameters(recurse=False))
        weights["kernels"] = torch.stack(list(self.kernels))
        weights["gram_scale"] = scale = self.grams.abs().amax(dim=0) / 127
        arrays = {name: tensor.detach().half().numpy() for name, tensor in weights.items()}
        return arrays | {"grams": (self.grams / scale).detach().round().numpy().astype(np.int8)}


def _by_length(examples: Sequence[tuple[str, list[int]]]) -> list[list[Tensor]]:
    """Return the model's inputs for each length of word, so that no batch needs padding."""
    groups = defaultdict(list)
    for spelling, labels in examples:
        groups[len(spelling)].append((features(spelling), grams(spelling), labels))
    return [list(map(torch.tensor, zip(*group, strict=True))) for group in groups.values()]


def _batches(groups: list[list[Tensor]]) -> list[list[Tensor]]:
    return [
        [column[chosen] for column in group]
        for group in groups
        for chosen in torch.randperm(len(group[0])).split(_BATCH_WORDS)
    ]


def train(examples: Sequence[tuple[str, list[int]]], seed: int) -> dict[str, NDArray[Any]]:
    """Return the weights learned from spellings and their labels."""
    torch.manual_seed(seed)
    torch.set_num_threads(1)
    shuffler, groups, model = random.Random(seed), _by_length(examples), Model()
    tables = model.parameters(recurse=False)
    optimisers = [
        torch.optim.AdamW(tables, _TABLE_RATE, (0.9, 0.98), weight_decay=_WEIGHT_DECAY, fused=True),
        # In so few steps Muon gets two more words in a hundred right than AdamW does.
        torch.optim.Muon(model.kernels, _KERNEL_RATE, _WEIGHT_DECAY, ns_steps=4),
    ]
    steps = _EPOCHS * len(_batches(groups))
    schedules = [
        torch.optim.lr_scheduler.LambdaLR(
            optimiser, lambda step: min((step + 1) / _WARM_UP_STEPS, 1 - step / steps)
        )
        for optimiser in optimisers
    ]
    for _ in trange(_EPOCHS, desc="epochs", disable=None):
        batches = _batches(groups)
        shuffler.shuffle(batches)
        for letters, runs, labels in batches:
            with torch.autocast("cpu", torch.bfloat16):
                scores = model(letters, runs, labels).flatten(0, 1)
            loss = functional.cross_entropy(
                scores.float(), labels.flatten(), reduction="sum", label_smoothing=_SMOOTHING
            )
            model.zero_grad()
            (loss / _BATCH_WORDS).backward()
            for stepper in (*optimisers, *schedules):
                stepper.step()
    return model.stored()
