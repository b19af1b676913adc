"""Let both models label plain text for the small one: `python -m training.teach DATA WORK`.

It writes WORK/taught a chunk at a time, and the same command resumes a stopped run.
"""

import pickle
import random
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain
from pathlib import Path

import numpy as np
import torch

from . import large, own, small_model
from .batches import Epochs, Part, Tables
from .examples import TAGS, Describer, Examples, Word
from .fit import folders
from .labels import Sample

# The share of each text that is taught. The small model's start has read much news already.
_TEXTS = {"wikipedia": 0.8, "books": 1, "dialogue": 1, "commonvoice": 1, "tweets": 0.7,
          "ntrex": 0.3, "assistant": 0.4, "perdt-train": 0.6, "farstail": 0.25, "health": 0.25,
          "news": 0.2, "sport": 0.05}  # fmt: skip
_CHUNK_SENTENCES, _BATCH_PIECES = 6000, 1024
_LARGE_SHARE, _SMALL_SHARE = 0.6, 0.35  # of their scores


def _key(text: str) -> str:
    return "".join(filter(str.isalpha, text))


def _plain(data: Path) -> list[str]:
    """Return each sentence once, but for those that we labelled, in a seeded order."""
    rng = random.Random(0)
    seen = {_key(one.sample.text) for part in ("train", "held-out") for one in own.real(data, part)}
    found = []
    for name, share in _TEXTS.items():
        lines = [line for line in own.text_lines(data, name) if rng.random() < share]
        for text in chain.from_iterable(map(own.sentences, lines)):
            if (key := _key(text)) not in seen:
                seen.add(key)
                found.append(text)
    rng.shuffle(found)
    return found


class _Teacher:
    """Both models together. The small one has had more passes over the rare homographs."""

    def __init__(self, work: Path) -> None:
        self._saved = large.latest(work), torch.load(work / small_model.FIRST)
        self._large = large.build(self._saved[0]).eval()
        self._small = small_model.build(self._saved[1]).eval()

    @torch.no_grad()
    def __call__(self, words: list[Word], examples: Examples) -> Examples:
        sizes = np.array(self._large.split([word.spelling for word in words]))
        for_large, for_small = (
            Epochs([Part(examples, 1)], Tables(words, one["features"], one["names"]), sizes)
            for one in self._saved
        )
        odds = np.zeros(examples.right.shape, np.float16)
        tags, breaks = np.zeros((len(odds), len(TAGS)), np.float16), np.zeros(len(odds), np.float16)
        for group in for_large.plan(_BATCH_PIECES, None):
            tokens, scores = np.concatenate(group), self._large(for_large.batch(group))
            summed = _LARGE_SHARE * scores.outcomes
            summed += _SMALL_SHARE * self._small(for_small.batch(group)).outcomes
            odds[tokens] = summed.flatten(1).softmax(1).view_as(summed).numpy()
            tags[tokens], breaks[tokens] = (
                scores.tags.softmax(1).numpy(),
                scores.breaks.sigmoid().numpy(),
            )
        return replace(examples, odds=odds, tag_odds=tags, breaks=breaks)


def taught(work: Path, describer: Describer) -> Iterator[Examples]:
    """Yield the chunks, with their words numbered among the describer's."""
    for path in sorted(work.glob("taught/*.pickle")):
        words, examples = pickle.loads(path.read_bytes())
        numbers = [describer.words.setdefault(word, len(describer.words)) for word in words]
        yield replace(examples, words=np.array(numbers, np.int32)[examples.words])


def main() -> None:
    data, work = folders(__doc__)
    teacher, texts, describer = _Teacher(work), _plain(data), Describer()
    (work / "taught").mkdir(exist_ok=True)
    for start in range(0, len(texts), _CHUNK_SENTENCES):
        path = work / f"taught/{start:07}.pickle"
        if not path.exists():
            chunk = texts[start : start + _CHUNK_SENTENCES]
            examples = describer.examples(Sample(text, {}) for text in chunk)
            used, places = np.unique(examples.words, return_inverse=True)
            every = list(describer.words)
            words = [every[at] for at in used]
            examples = teacher(words, replace(examples, words=places.astype(np.int32)))
            path.with_suffix(".partial").write_bytes(pickle.dumps((words, examples)))
            path.with_suffix(".partial").replace(path)
            print(f"{start + len(chunk)} of {len(texts)} sentences", flush=True)


if __name__ == "__main__":
    main()
