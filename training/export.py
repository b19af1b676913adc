"""Round the trained models, into the package's files: `python -m training.export DATA WORK`."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import product
from pathlib import Path
from typing import Any

import marisa_trie
import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor, nn

from farsi_ttp._pipeline.context.network import LARGEST_INPUT, MEMORY_STEPS, Floats

from . import large, own, small_model
from .batches import Batch, Epochs, Part, Tables
from .examples import Describer, Examples, Word
from .export_graph import save_graph
from .fit import Saved, folders
from .large_model import Large
from .layers import Head, Reader, Scores, Table
from .saving import save_trie, save_weights
from .small_model import Small

_COVERED = 0.99999  # the share of values that fit without clipping
_EXACT = 2**24  # float32 holds every whole number up to this
_MOST_LARGE_NAMES = 12_500  # those with the shortest vectors go, to keep the files small
_SHARES = [step / 20 for step in range(4, 25)]

Arrays = dict[str, Any]
Steps = dict[nn.Module, float]


def _steps(values: Floats, largest: int) -> float:
    """Return how many whole steps make 1."""
    return largest / float(np.quantile(np.abs(values), _COVERED))


def _layer(name: str, steps: float, weights: Floats, bias: Floats) -> Arrays:
    """Round a layer whose weights, as [input, output], already allow for the inputs' steps."""
    largest = _EXACT // (LARGEST_INPUT * weights.shape[-2])
    scale = np.abs(weights).max(axis=-2, keepdims=True) / largest
    return {
        f"{name}_steps": np.float32(steps),
        f"{name}_weights": np.ascontiguousarray(np.rint(weights / scale), dtype=np.int16),
        f"{name}_scale": scale.astype(np.float32),
        f"{name}_bias": bias.astype(np.float32),
    }


def _gates(lstm: nn.LSTM, steps: float) -> Floats:
    """Return the weights with the bias as a last row. The three sigmoids come first, halved."""
    given, memory, *biases = (parameter.detach().numpy() for parameter in lstm.parameters())
    rows = np.vstack((given.T / steps, memory.T / MEMORY_STEPS, sum(biases)))
    write, keep, news, show = np.split(rows, 4, axis=1)
    return np.hstack((write / 2, keep / 2, show / 2, news))


def _numbered(file: str, names: Sequence[str]) -> list[int]:
    """Write the trie of some names. Return for each of its numbers, plus 1, the name's row."""
    trie, rows = marisa_trie.Trie(names[1:]), {name: at for at, name in enumerate(names)}
    save_trie(file, trie)
    return [0, *(rows[trie.restore_key(number)] for number in range(len(trie)))]


def _bytes(vectors: Floats) -> tuple[NDArray[np.int8], np.float32]:
    steps = _steps(vectors[vectors.any(axis=1)], 127)
    return np.rint(vectors * steps).clip(-127, 127).astype(np.int8), np.float32(1 / steps)


def _reader(reader: Reader, order: list[int], steps: Steps) -> Arrays:
    embeddings, scale = _bytes(reader.embeddings.vectors.numpy()[order])
    arrays: Arrays = {"embeddings": embeddings, "embedding_scale": scale}
    for name, layer in reader.named_modules():
        if isinstance(layer, nn.Linear):
            weights, bias = layer.weight.numpy().T / steps[layer], layer.bias.numpy()
            arrays |= _layer(name.replace(".", "_"), steps[layer], weights, bias)
    shared = steps[reader.onward]
    gates = np.stack([_gates(lstm, shared) for lstm in (reader.onward, reader.backward)])
    return arrays | _layer("gates", shared, gates[:, :-1], gates[:, -1:])


def _head(head: Head, order: list[int], steps: Steps, topic_scale: float = 1.0) -> Arrays:
    if len(order) > np.iinfo(np.uint16).max:
        raise ValueError(f"{len(order)} names do not fit the 16 bits that a row has for each")
    vectors, output = head.candidates.vectors.numpy()[order], head.output
    vectors[:, output.in_features :] *= topic_scale
    scales = np.abs(vectors).max(axis=1) / 127
    weights, bias = output.weight.numpy()[:2].T / steps[output], output.bias.numpy()[:2]
    return _layer("output", steps[output], weights, bias) | {
        "name_vectors": np.rint(vectors / np.where(scales, scales, 1)[:, None]).astype(np.int8),
        "name_scales": scales,
        "name_biases": head.biases.vectors.numpy()[order, 0],
        "cost_weight": head.cost_weight.numpy(),
    }


def _samples(saved: Saved, words: list[Word], examples: Examples) -> list[Batch]:
    tables = Tables(words, saved["features"], saved["names"])
    epochs = Epochs([Part(examples, 1)], tables, np.ones(len(words), np.int64))
    return list(map(epochs.batch, epochs.plan(768, None)))


def _input_steps(model: Small | Large, samples: Iterable[Batch]) -> tuple[Steps, list[Scores]]:
    """Run a model, to see the range of what goes into each rounded layer. Keep its scores too."""
    seen: dict[nn.Module, list[Tensor]] = defaultdict(list)
    layers = model.reader.modules() if isinstance(model, Small) else ()
    for module in (*layers, model.head.output):
        if isinstance(module, nn.Linear | nn.LSTM):
            module.register_forward_pre_hook(lambda one, given: seen[one].append(given[0].ravel()))
    scores = list(map(model, samples))
    values = {module: torch.cat(given).float().numpy() for module, given in seen.items()}
    return {module: _steps(one, LARGEST_INPUT) for module, one in values.items()}, scores


def _shares(samples: Sequence[Batch], *scores: Sequence[Scores]) -> list[float]:
    """Return the weight of each model's scores with which their sum best fits held-out labels."""
    outcomes = torch.stack(
        [torch.cat([one.outcomes.flatten(1) for one in own]) for own in scores], 2
    )
    right = torch.cat([batch.right.flatten(1) > 0 for batch in samples])
    outcomes, right = outcomes[right.any(1)], right[right.any(1)]

    def error(shares: tuple[float, ...]) -> float:
        summed = (outcomes @ torch.tensor(shares)).log_softmax(1)
        return float(-summed.masked_fill(~right, -torch.inf).logsumexp(1).sum())

    return list(min(product(_SHARES, repeat=len(scores)), key=error))


def _soften(head: Head, share: float) -> None:
    """Scale the scores of the readings and of the ezafe."""
    for values in (head.candidates.vectors, head.biases.vectors, head.cost_weight):
        values *= share
    head.output.weight[0] *= share
    head.output.bias[0] *= share


def _topics(table: Table, order: list[int]) -> tuple[Arrays, float]:
    """Only stems have topics, so every other feature points at one row of zeros."""
    vectors = table.vectors.numpy()[order]
    rows = np.flatnonzero(vectors.any(axis=1))
    topic_of = np.zeros(len(vectors), np.uint16)
    topic_of[rows] = np.arange(len(rows)) + 1
    topics, scale = _bytes(vectors[[0, *rows]])
    return {"topic_of": topic_of, "topics": topics}, float(scale)


def _save_small(model: Small, saved: Saved, steps: Steps) -> None:
    features = _numbered("small_features", saved["features"])
    topics, scale = _topics(model.topics, features)
    head = _head(model.head, _numbered("small_names", saved["names"]), steps, scale)
    save_weights("small", _reader(model.reader, features, steps) | topics | head)


def _save_large(model: Large, saved: Saved, steps: Steps, small_weight: float) -> None:
    features = _numbered("large_features", saved["features"])
    sizes = model.head.candidates.vectors.norm(dim=1)
    kept = [0, *(sizes[1:].argsort(descending=True)[:_MOST_LARGE_NAMES] + 1).tolist()]
    names = [kept[at] for at in _numbered("large_names", [saved["names"][at] for at in kept])]
    arrays = _head(model.head, names, steps)
    # The graph normalises the sum of the feature vectors, so their scale is not needed.
    arrays["embeddings"], _ = _bytes(model.features.vectors.numpy()[features])
    arrays["splitter"] = np.frombuffer(saved["splitter"], np.uint8)
    save_weights("large", arrays | {"small_weight": np.float32(small_weight)})


@torch.no_grad()
def export(data: Path, small_saved: Saved, large_saved: Saved | None) -> None:
    """Calibrate on the held-out sentences, and write the small model, or both."""
    describer = Describer()
    examples = describer.examples(one.sample for one in own.agreed(data))
    words = list(describer.words)
    little = small_model.build(small_saved).eval().requires_grad_(False)
    samples = _samples(small_saved, words, examples)
    steps, small_scores = _input_steps(little, samples)
    (alone,) = _shares(samples, small_scores)
    print(f"the small model's scores count {alone}")
    _soften(little.head, alone)
    _save_small(little, small_saved, steps)
    if large_saved:
        big = large.build(large_saved).eval().requires_grad_(False)
        big.split([word.spelling for word in words])
        samples = _samples(large_saved, words, examples)
        steps, large_scores = _input_steps(big, samples)
        own_share, small_share = _shares(samples, large_scores, small_scores)
        print(f"in the large model, its own count {own_share} and the small one's {small_share}")
        _soften(big.head, own_share)
        _save_large(big, large_saved, steps, small_share / alone)
        save_graph(big, samples[::4])


def main() -> None:
    data, work = folders(__doc__)
    export(data, torch.load(work / "small.pt"), large.latest(work))


if __name__ == "__main__":
    main()
