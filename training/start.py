"""Start from the reader of the small model that ships: `python -m training.start DATA WORK`."""

from typing import Any

import numpy as np
import torch

from farsi_ttp._base.built import open_keys, weights
from farsi_ttp._pipeline.context.network import MEMORY_STEPS, Stored

from .fit import Saved, folders, save
from .layers import WIDTH


def _lstm(rows: Any, bias: Any, steps: float) -> dict[str, Any]:
    """Undo `export._gates`."""
    both = np.vstack((rows[:WIDTH] * steps, rows[WIDTH:] * MEMORY_STEPS, bias))
    write, keep, show, news = np.split(both, 4, axis=1)
    gates = np.hstack((2 * write, 2 * keep, news, 2 * show))
    return {
        "weight_ih_l0": gates[:WIDTH].T,
        "weight_hh_l0": gates[WIDTH:-1].T,
        "bias_ih_l0": gates[-1],
        "bias_hh_l0": 0 * gates[-1],
    }


def unrounded(stored: Stored) -> Saved:
    found = {"embeddings.vectors": stored["embeddings"] * stored["embedding_scale"]}
    for layer in ("first.spread", "first.gather", "second.spread", "second.gather"):
        whole, scale, steps, bias = (
            stored[f"{layer.replace('.', '_')}_{part}"]
            for part in ("weights", "scale", "steps", "bias")
        )
        found |= {f"{layer}.weight": (whole * scale * steps).T, f"{layer}.bias": bias}
    sides = ("onward", "backward"), stored["gates_weights"] * stored["gates_scale"]
    for side, rows, bias in zip(*sides, stored["gates_bias"], strict=True):
        lstm = _lstm(rows, bias, float(stored["gates_steps"]))
        found |= {f"{side}.{name}": values for name, values in lstm.items()}
    names = open_keys("models/small_features.marisa")
    return {
        "features": ["", *map(names.restore_key, range(len(names)))],
        "weights": {f"reader.{name}": torch.tensor(one).float() for name, one in found.items()},
    }


def main() -> None:
    _, work = folders(__doc__)
    save(unrounded(weights("small")), work / "start.pt")


if __name__ == "__main__":
    main()
