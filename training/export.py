"""Round the trained student to whole numbers, in the files that the package reads."""

from collections import defaultdict

import marisa_trie
import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor, nn

from farsi_ttp._pipeline.context.network import LARGEST_INPUT, MEMORY_STEPS, Floats

from .saving import save_trie, save_weights
from .student_model import WIDTH, Embeddings, Student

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


def _layer(steps: float, weights: Floats, bias: Floats) -> dict[str, object]:
    """Round a layer whose weights, as [input, output], already allow for the inputs' steps."""
    largest = _EXACT // (LARGEST_INPUT * weights.shape[-2])
    scale = np.abs(weights).max(axis=-2, keepdims=True) / largest
    return {
        "steps": np.float32(steps),
        "weights": np.ascontiguousarray(np.rint(weights / scale), dtype=np.int16),
        "scale": scale.astype(np.float32),
        "bias": bias.astype(np.float32),
    }


def _linear(layer: nn.Linear, steps: float) -> dict[str, object]:
    return _layer(steps, layer.weight.detach().numpy().T / steps, layer.bias.detach().numpy())


def _gates(lstm: nn.LSTM, steps: float) -> Floats:
    """Return the weights with the bias as a last row. The three sigmoids come first, halved."""
    given, memory, *biases = (parameter.detach().numpy() for parameter in lstm.parameters())
    rows = np.vstack((given.T / steps, memory.T / MEMORY_STEPS, sum(biases)))
    write, keep, news, show = np.split(rows, 4, axis=1)
    return np.hstack((write / 2, keep / 2, show / 2, news))


def export(embeddings: Embeddings, student: Student, samples: Samples, names: list[str]) -> None:
    """Write the model. The samples show the ranges of its activations."""
    steps = _input_steps(embeddings, student, samples)
    trie = marisa_trie.Trie(names[1:])
    save_trie("context_features", trie)
    vectors = embeddings.table.numpy()
    embedding_steps = _steps(vectors, 127)
    table = np.zeros((len(names), WIDTH), np.int8)
    rows = [trie[name] + 1 for name in names[1:]]
    table[rows] = np.rint(vectors[1:] * embedding_steps).clip(-127, 127)
    linear = {
        "first_spread": student.first.spread,
        "first_gather": student.first.gather,
        "second_spread": student.second.spread,
        "second_gather": student.second.gather,
        "output": student.output,
    }
    layers = {name: _linear(layer, steps[layer]) for name, layer in linear.items()}
    shared = steps[student.onward]
    gates = np.stack([_gates(lstm, shared) for lstm in (student.onward, student.backward)])
    layers["gates"] = _layer(shared, gates[:, :-1], gates[:, -1:])
    arrays = {f"{name}_{part}": one for name in layers for part, one in layers[name].items()}
    scale = np.float32(1 / embedding_steps)
    save_weights("context", {"embeddings": table, "embedding_scale": scale, **arrays})
