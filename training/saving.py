"""Put what was learned into `farsi_ttp/data/models`, as the package's loader wants it."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import marisa_trie
import numpy as np

from farsi_ttp._base.built import DATA, seal

MODELS = Path(DATA, "models")


def save_weights(name: str, arrays: Mapping[str, Any]) -> None:
    np.savez(MODELS / f"{name}.npz", **arrays)
    seal(MODELS / f"{name}.npz")


def save_trie(name: str, trie: marisa_trie.Trie | marisa_trie.BytesTrie) -> None:
    # A program that has the old file mapped would crash if it were overwritten.
    (MODELS / f"{name}.marisa").unlink(missing_ok=True)
    trie.save(str(MODELS / f"{name}.marisa"))
    seal(MODELS / f"{name}.marisa")
