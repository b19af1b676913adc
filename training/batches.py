"""Number the words' features, and lay an epoch's sentences out in batches."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor

from farsi_ttp._language.reading import ALWAYS, MAYBE, NEVER, WRITTEN
from farsi_ttp._pipeline.context.candidates import COST_STEPS, NAME_COUNT
from farsi_ttp._pipeline.context.entries import MOST_READINGS

from .examples import UNKNOWN, Examples, Word

_ABSENT = -1
# How often training sees a sentence as careless writers leave it, or run on into the next.
_NO_FULL_STOP, _NO_COMMAS, _RUN_ON = 0.3, 0.3, 0.12
_LONGEST_RUN_ON = 40
# Balanced sources have rare readings as often as common ones, so the lexicon's costs, which tell
# how rare a reading is, count for less there. Otherwise the models would learn to ignore them.
_BALANCED_PRIOR = 0.4


class Part(NamedTuple):
    """A source's place in an epoch."""

    examples: Examples
    share: float  # how many times the epoch reads it
    trust: float = 1.0
    is_balanced: bool = False


class Batch(NamedTuple):
    """Sentences of about one length. All but `present` have a row for each token."""

    present: Tensor  # [sentence, place]
    words: NDArray[np.int32]
    features: Tensor
    names: Tensor  # of the readings that `scored` marks
    scored: Tensor  # [token, reading]: the readings of words that have several
    costs: Tensor
    possible: Tensor  # [token, reading, ezafe]
    right: Tensor  # the same: what agrees with the label, or the teacher's probability
    is_taught: Tensor
    tags: Tensor  # a probability for each tag; all zero where none is known
    breaks: Tensor
    trust: Tensor


def vocabulary(counts: Counter[str], least: int, known: Sequence[str] = ("",)) -> list[str]:
    """Add the names that are common enough to learn to those known. Number 0 is "none"."""
    new = {name for name, count in counts.items() if count >= least}.difference(known)
    return [*known, *sorted(new)]


def count_names(words: Sequence[Word], parts: Iterable[Part]) -> tuple[Counter[str], Counter[str]]:
    """Count the features of the words, and the names of the readings that have rivals."""
    counts = sum(np.bincount(part.examples.words, minlength=len(words)) for part in parts)
    features: Counter[str] = Counter()
    names: Counter[str] = Counter()
    for word, count in zip(words, np.asarray(counts).tolist(), strict=True):
        features.update(dict.fromkeys(word.features, count))
        if len(word.names) > 1:
            first = 2 * (not any(word.groups))  # readings that sound alike need no own vectors
            names.update({name: count for own in word.names for name in own[first:]})
    return features, names


class Tables:
    """The numbers that describe each distinct word."""

    def __init__(self, words: Sequence[Word], features: list[str], names: list[str]) -> None:
        feature_numbers, name_numbers = (
            {name: at for at, name in enumerate(known)} for known in (features, names)
        )
        self.features = np.array([[feature_numbers.get(f, 0) for f in w.features] for w in words])
        self.names = np.zeros((len(words), MOST_READINGS, NAME_COUNT), np.int32)
        self.costs = np.zeros((len(words), MOST_READINGS), np.float32)
        self.ezafes = np.full((len(words), MOST_READINGS), _ABSENT, np.int8)
        for at, word in enumerate(words):
            if count := len(word.names):
                self.names[at, :count] = [[name_numbers.get(n, 0) for n in r] for r in word.names]
                self.costs[at, :count], self.ezafes[at, :count] = word.costs, word.ezafes
        self.costs /= COST_STEPS
        self.is_comma = np.array([word.spelling in ("،", ":") for word in words])
        self.is_full_stop = np.array([word.spelling in (".", "؟") for word in words])


class Epochs:
    """The sources end to end, from which batches are drawn."""

    def __init__(self, parts: Sequence[Part], tables: Tables, sizes: NDArray[np.int64]) -> None:
        """`sizes` says how much room each distinct word takes in a batch."""
        self._parts, self._tables, self._sizes = parts, tables, sizes
        sources = [part.examples for part in parts]
        lengths = [len(source.words) for source in sources]
        self._starts = np.cumsum([0, *lengths])
        self._source = np.repeat(np.arange(len(parts), dtype=np.int8), lengths)
        self._words = np.concatenate([source.words for source in sources])
        self._breaks = np.concatenate([source.breaks for source in sources])
        self._right = np.concatenate([s.right if s.odds is None else s.odds for s in sources])
        self._tags = np.concatenate([source.tag_probabilities() for source in sources])

    def plan(self, room: int, random: np.random.Generator | None) -> list[list[NDArray[np.int64]]]:
        """Return each batch as the tokens of its sentences. Without `random`, none is varied."""
        sentences = list(self._varied(random) if random else self._whole())
        sizes = [int(self._sizes[self._words[tokens]].sum()) for tokens in sentences]
        found = [[sentences[at] for at in group] for group in by_size(sizes, room)]
        return [found[at] for at in random.permutation(len(found))] if random else found

    def _whole(self) -> Iterator[NDArray[np.int64]]:
        for part, offset in zip(self._parts, self._starts, strict=False):
            yield from (np.arange(*span) for span in part.examples.sentences + offset)

    def _varied(self, random: np.random.Generator) -> Iterator[NDArray[np.int64]]:
        is_comma = self._tables.is_comma[self._words]
        is_full_stop = self._tables.is_full_stop[self._words]
        every = []
        for part, offset in zip(self._parts, self._starts, strict=False):
            spans = random.permutation(part.examples.sentences + offset)
            chosen = np.resize(spans, (round(part.share * len(spans)), 2)).tolist()
            while chosen:
                tokens, dice = np.arange(*chosen.pop()), random.random(3)
                runs_on = chosen and dice[0] < _RUN_ON and is_full_stop[tokens[-1]]
                if runs_on and len(tokens) + chosen[-1][1] - chosen[-1][0] <= _LONGEST_RUN_ON:
                    tokens, dice = np.append(tokens[:-1], np.arange(*chosen.pop())), dice * 0
                if dice[1] < _NO_FULL_STOP and is_full_stop[tokens[-1]]:
                    tokens = tokens[:-1]
                if dice[2] < _NO_COMMAS:
                    tokens = tokens[~is_comma[tokens]]
                every += [tokens] * bool(len(tokens))
        return (every[at] for at in random.permutation(len(every)))

    def batch(self, sentences: list[NDArray[np.int64]]) -> Batch:
        tables, tokens = self._tables, np.concatenate(sentences)
        lengths = np.array(list(map(len, sentences)))
        words, source = self._words[tokens], self._source[tokens]
        kinds = tables.ezafes[words]
        is_spoken = kinds[:, 0] != _ABSENT
        is_open = np.append(is_spoken[1:], False)  # no pause follows
        is_open[np.cumsum(lengths) - 1] = False
        is_cut = is_open & (np.append(tokens[1:], 0) != tokens + 1)  # a pause has been hidden
        with_ezafe = (kinds == WRITTEN) | (np.isin(kinds, (MAYBE, ALWAYS)) & is_open[:, None])
        without = np.isin(kinds, (NEVER, MAYBE)) | ((kinds == ALWAYS) & ~is_open[:, None])
        possible = np.stack((without, with_ezafe), axis=2)
        right = self._right[tokens] * possible.astype(np.float32)
        right[is_cut, :, 1] *= kinds[is_cut] == WRITTEN
        breaks = np.where(is_open & is_spoken, self._breaks[tokens], UNKNOWN)
        # Where only the breaks were known, the model would learn that they are everywhere.
        breaks[is_cut & (breaks != UNKNOWN)] = 1
        scored = (kinds != _ABSENT) & (kinds[:, 1:2] != _ABSENT)
        prior = np.array([_BALANCED_PRIOR if part.is_balanced else 1 for part in self._parts])
        tensor = torch.from_numpy
        return Batch(
            present=tensor(np.arange(lengths.max()) < lengths[:, None]),
            words=words,
            features=tensor(tables.features[words]),
            names=tensor(tables.names[words][scored]).long(),
            scored=tensor(scored),
            costs=tensor(tables.costs[words] * prior[source, None]).float(),
            possible=tensor(possible),
            right=tensor(right),
            is_taught=tensor(np.array([p.examples.odds is not None for p in self._parts])[source]),
            tags=tensor(self._tags[tokens]).float(),
            breaks=tensor(breaks).float(),
            trust=tensor(np.array([part.trust for part in self._parts], np.float32)[source]),
        )


def by_size(sizes: Sequence[int], room: int) -> Iterator[list[int]]:
    """Group indices by size, so that each padded group fits the room."""
    group: list[int] = []
    for index in sorted(range(len(sizes)), key=sizes.__getitem__):
        if group and (len(group) + 1) * (sizes[index] + 2) > room:
            yield group
            group = []
        group.append(index)
    if group:
        yield group
