"""Train the small model: `python -m training.small DATA WORK`.

The first run starts from the reader in WORK/start.pt, and learns from the labels. The second, after
`training.teach`, goes on with the taught text too. The same command resumes a stopped run.
"""

from pathlib import Path

import numpy as np
import torch
from torch import Tensor

from . import sources
from .batches import Epochs, Part, Tables, count_names, vocabulary
from .examples import Describer
from .fit import Saved, fit, folders, save
from .small_model import FIRST, TOPIC_WIDTH, build
from .teach import taught
from .transformer import meanings

_BATCH_TOKENS, _RATE = 2048, 2e-3
_FIRST_EPOCHS, _TAUGHT_EPOCHS = 3, 6
_LEAST_FEATURE_COUNT, _LEAST_NAME_COUNT = 4, 3
_TOPIC_SIZE = 0.5
_SHARES = {"real": 1.5, "ezafes": 1, "contrasts": 3, "dialogue": 3, "conjunctions": 2, "senses": 3,
           "homographs": 1.5, "public homographs": 3, "cues": 1, "occurrences": 1, "farsdat": 1,
           "derang": 0.5, "perdt": 1, "iperudt": 0.7, "seraji": 0.2}  # fmt: skip
_WITH_TAUGHT = {"phrases": 0.3, "lone words": 4}


def _topics(features: list[str]) -> Tensor:
    """Start each stem's topic from its meaning to the pretrained transformer.

    So a cue word that no example has still counts, by being like one that some example has.
    """
    stems = {at: name.split()[1] for at, name in enumerate(features) if name.startswith("stem ")}
    vectors = meanings(list(stems.values()))
    vectors -= vectors.mean(0)
    main = torch.linalg.eigh(vectors.T @ vectors).eigenvectors[:, -TOPIC_WIDTH:]
    topics = torch.zeros(len(features), TOPIC_WIDTH)
    topics[list(stems)] = vectors @ main / (vectors @ main).std() * _TOPIC_SIZE
    return topics


def train(data: Path, work: Path) -> Saved:
    describer, is_second = Describer(), (work / "taught").exists()
    parts = sources.parts(describer, data, _SHARES | (_WITH_TAUGHT if is_second else {}))
    parts += [Part(examples, 1) for examples in taught(work, describer)]
    words, saved = list(describer.words), torch.load(work / (FIRST if is_second else "start.pt"))
    features, names = count_names(words, parts)
    saved["features"] = vocabulary(features, _LEAST_FEATURE_COUNT, saved["features"])
    saved["names"] = vocabulary(names, _LEAST_NAME_COUNT, saved.get("names", [""]))
    if "topics.vectors" not in saved["weights"]:
        saved["weights"]["topics.vectors"] = _topics(saved["features"])
    torch.manual_seed(0)
    model, tables = build(saved), Tables(words, saved["features"], saved["names"])
    epochs, random = Epochs(parts, tables, np.ones(len(words), np.int64)), np.random.default_rng(0)
    count = _TAUGHT_EPOCHS if is_second else _FIRST_EPOCHS
    plan = [batch for _ in range(count) for batch in epochs.plan(_BATCH_TOKENS, random)]
    print(f"{len(saved['features'])} features, {len(saved['names'])} names", flush=True)
    fit(model, [(list(model.parameters()), _RATE)], epochs, plan, work / "small-checkpoint.pt")
    return {**saved, "weights": model.state_dict()}


def main() -> None:
    data, work = folders(__doc__)
    save(train(data, work), work / ("small.pt" if (work / "taught").exists() else FIRST))
    (work / "small-checkpoint.pt").unlink(missing_ok=True)


if __name__ == "__main__":
    main()
