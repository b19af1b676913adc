"""Round the trained student to whole numbers, in the files that the package reads."""

from collections import defaultdict
from pathlib import Path
from typing import BinaryIO

import marisa_trie
import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor, nn

from farsi_ttp._context.network import LARGEST_INPUT, MEMORY_STEPS, Floats

from .student_model import WIDTH, Convolution, Embeddings, Student

_COVERED = 0.99999  # the share of values that fit without clipping
_EXACT = 2**24  # float32 holds every whole number up to this

Samples = list[tuple[Tensor, Tensor]]  # the features of a batch, and which tokens are present


def _steps(values: NDArray[np.float32], largest: int) -> float:
    """Return how many whole steps make 1."""
    return largest / float(np.quantile(np.abs(values), _COVERED))


@torch.no_grad()
def _input_steps(embeddings: Embeddings, student: Student, samples: Samples) -> dict[object, float]:
    """Run the student, to see the range of what goes into each layer."""
    seen: dict[object, list[Tensor]] = defaultdict(list)
    for module in student.modules():
        if isinstance(module, nn.Linear | nn.LSTM):
            module.register_forward_pre_hook(lambda one, given: seen[one].append(given[0].ravel()))
    for features, present in samples:
        student(embeddings(features), present)
    return {one: _steps(torch.cat(given).numpy(), LARGEST_INPUT) for one, given in seen.items()}


def _write_layer(file: BinaryIO, steps: float, weights: Floats, bias: Floats) -> None:
    """Write a layer whose weights, as [input, output], already allow for the inputs' steps."""
    largest = _EXACT // (LARGEST_INPUT * weights.shape[-2])
    scale = np.abs(weights).max(axis=-2, keepdims=True) / largest
    np.save(file, np.float32(steps))
    np.save(file, np.ascontiguousarray(np.rint(weights / scale), dtype=np.int16))
    np.save(file, scale.astype(np.float32))
    np.save(file, bias.astype(np.float32))


def _write_linear(file: BinaryIO, layer: nn.Linear, steps: float) -> None:
    _write_layer(file, steps, layer.weight.detach().numpy().T / steps, layer.bias.detach().numpy())


def _gates(lstm: nn.LSTM, steps: float) -> Floats:
    """Return the weights with the bias as a last row. The three sigmoids come first, halved."""
    given, memory, *biases = (parameter.detach().numpy() for parameter in lstm.parameters())
    rows = np.vstack((given.T / steps, memory.T / MEMORY_STEPS, sum(biases)))
    write, keep, news, show = np.split(rows, 4, axis=1)
    return np.hstack((write / 2, keep / 2, show / 2, news))


def export(
    embeddings: Embeddings, student: Student, samples: Samples, names: list[str], data: Path
) -> None:
    """Write the model. The samples show the ranges of its activations."""
    steps = _input_steps(embeddings, student, samples)
    trie = marisa_trie.Trie(names[1:])
    trie.save(str(data / "context_features.marisa"))
    vectors = embeddings.table.numpy()
    embedding_steps = _steps(vectors, 127)
    table = np.zeros((len(names), WIDTH), np.int8)
    rows = [trie[name] + 1 for name in names[1:]]
    table[rows] = np.rint(vectors[1:] * embedding_steps).clip(-127, 127)
    np.save(data / "context_embeddings.npy", table)

    def write_block(block: Convolution) -> None:
        _write_linear(file, block.spread, steps[block.spread])
        _write_linear(file, block.gather, steps[block.gather])

    with (data / "context_layers.npy").open("wb") as file:
        np.save(file, np.float32(1 / embedding_steps))
        write_block(student.first)
        shared = steps[student.onward]
        gates = np.stack([_gates(lstm, shared) for lstm in (student.onward, student.backward)])
        _write_layer(file, shared, gates[:, :-1], gates[:, -1:])
        write_block(student.second)
        _write_linear(file, student.output, steps[student.output])
