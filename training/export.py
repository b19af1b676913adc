"""Round the trained student to whole numbers, in the files that the package reads."""

from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO

import marisa_trie
import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    from torch import nn

    from .student import Student

_COVERED = 0.9999  # the share of values that fit without clipping


def _step(values: NDArray[np.float32], steps: int) -> float:
    return float(np.quantile(np.abs(values), _COVERED)) / steps


def _write_layer(file: BinaryIO, layer: "nn.Linear", step_in: float, step_out: float) -> None:
    """Write a layer that takes and gives values counted in these steps."""
    weights, bias = layer.weight.detach().numpy().T, layer.bias.detach().numpy()
    column_steps = np.abs(weights).max(axis=0) / 127
    np.save(file, np.ascontiguousarray(np.rint(weights / column_steps), dtype=np.int8))
    np.save(file, (column_steps * step_in / step_out).astype(np.float32))
    np.save(file, (bias / step_out).astype(np.float32))


def export(student: "Student", names: list[str], data: Path) -> None:
    """Write the model. The student must have just run on a batch, which shows its ranges."""
    seen = [values.float().numpy() for values in student.seen]
    state_step = max(_step(state, 127) for state in seen[1::2])
    embeddings = student.embeddings.weight.detach().numpy()
    embedding_step = _step(embeddings, 127)
    trie = marisa_trie.Trie(names[1:])
    table = np.zeros(embeddings.shape, np.int8)
    rows = [trie[name] + 1 for name in names[1:]]
    table[rows] = np.rint(embeddings[1:] / embedding_step).clip(-127, 127)
    trie.save(str(data / "context_features.marisa"))
    np.save(data / "context_embeddings.npy", table)
    with (data / "context_layers.npy").open("wb") as file:
        np.save(file, np.float32(embedding_step / state_step))
        for spread, gather, hidden in zip(student.spread, student.gather, seen[::2], strict=True):
            hidden_step = _step(hidden, 255)
            _write_layer(file, spread, state_step, hidden_step)
            _write_layer(file, gather, hidden_step, state_step)
        _write_layer(file, student.output, state_step, 1.0)
