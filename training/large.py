"""Train the large model, which is also the teacher: `python -m training.large DATA WORK`.

It runs in rounds, each of which leaves a file in WORK. The same command resumes a stopped run.
"""

from collections import Counter
from pathlib import Path
from typing import NamedTuple

import numpy as np
import torch

from . import sources
from .batches import Epochs, Tables, count_names, vocabulary
from .examples import Describer
from .fit import Saved, fit, folders, has_bfloat16, restore, save
from .four_bits import nearest
from .large_model import Large
from .own import text_lines
from .transformer import XLM_R, Transformer, cut_down

_BATCH_PIECES = 768
_HEAD_RATE = 5e-4
_LEAST_COUNT = 3
_VOCABULARY_TEXTS = ("wikipedia", "books", "tweets", "assistant", "perdt-train", "news", "health",
                     "commonvoice", "dialogue", "farstail")  # fmt: skip


class Round(NamedTuple):
    rate: float
    last_pace: float
    shares: dict[str, float]


ROUNDS = (
    Round(1.3e-4, 0.7, {"real": 0.7, "ezafes": 0.7, "homographs": 0.7, "public homographs": 1,
                        "contrasts": 1, "dialogue": 1, "senses": 1, "farsdat": 1, "perdt": 1,
                        "iperudt": 0.7, "derang": 0.4, "seraji": 0.25}),
    Round(1e-4, 0.0, {"real": 1.6, "ezafes": 1.1, "homographs": 1.3, "public homographs": 2,
                      "contrasts": 2, "dialogue": 2, "senses": 2, "occurrences": 0.7, "farsdat": 1,
                      "perdt": 0.7, "iperudt": 0.3, "derang": 0.3, "seraji": 0.1}),
)  # fmt: skip


def build(saved: Saved) -> Large:
    model = Large(len(saved["features"]), len(saved["names"]), saved["splitter"])
    restore(model, saved["weights"])
    if has_bfloat16():
        model.transformer.bfloat16()
    return model


def _untrained(data: Path, start: Path) -> Saved:
    """Join the pretrained transformer to the feature vectors of a small model."""
    words = [
        word
        for name in _VOCABULARY_TEXTS
        for line in text_lines(data, name)
        for word in line.split()
    ]
    splitter, rows = cut_down(*zip(*Counter(words).items(), strict=True))
    transformer, small = Transformer(XLM_R, len(rows)), torch.load(start)
    transformer.load_pretrained(rows)
    pieces = transformer.pieces.weight
    pieces.copy_(nearest(pieces).values())  # as they will ship, so that training adapts to it
    # The transformer knows words and stems already, so their features stay behind.
    kept = [
        at for at, name in enumerate(small["features"]) if not name.startswith(("word ", "stem "))
    ]
    weights = {"features.vectors": small["weights"]["reader.embeddings.vectors"][kept]}
    weights |= transformer.state_dict(prefix="transformer.")
    features = [small["features"][at] for at in kept]
    return {"features": features, "names": [""], "splitter": splitter, "weights": weights}


def _train(saved: Saved, data: Path, number: int, checkpoint: Path) -> Saved:
    rate, last_pace, shares = ROUNDS[number]
    describer = Describer()
    parts = sources.parts(describer, data, shares)
    words = list(describer.words)
    saved["names"] = vocabulary(count_names(words, parts)[1], _LEAST_COUNT, saved["names"])
    torch.manual_seed(number)
    model = build(saved)
    sizes = np.array(model.split([word.spelling for word in words]))
    epochs = Epochs(parts, Tables(words, saved["features"], saved["names"]), sizes)
    plan = epochs.plan(_BATCH_PIECES, np.random.default_rng(number))
    print(f"round {number + 1}: {len(plan)} steps", flush=True)
    inner = [weight for weight in model.transformer.parameters() if weight.requires_grad]
    outer = [*model.hint.parameters(), *model.state.parameters(), *model.head.parameters()]
    groups = (inner, rate), (outer, _HEAD_RATE * rate / ROUNDS[0].rate)
    fit(model, groups, epochs, plan, checkpoint, last_pace)
    return {**saved, "weights": model.state_dict()}


def latest(work: Path) -> Saved:
    """Return the model as the last round left it."""
    saved: Saved = torch.load(work / f"large-{len(ROUNDS)}.pt")
    return saved


def main() -> None:
    data, work = folders(__doc__)
    saved: Saved = {}
    for number in range(len(ROUNDS)):
        path, checkpoint = work / f"large-{number + 1}.pt", work / "large-checkpoint.pt"
        if not path.exists():
            saved = saved or _untrained(data, work / "start.pt")
            save(_train(saved, data, number, checkpoint), path)
            checkpoint.unlink(missing_ok=True)
        saved = torch.load(path)


if __name__ == "__main__":
    main()
