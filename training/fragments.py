"""Cut labelled sentences into what headings, prompts and look-ups hold: no verb, or one word."""

import re
from collections.abc import Iterable, Iterator

from farsi_ttp._language.marks import surface
from farsi_ttp._pipeline.engine import Engine

from . import own
from .labels import Label, Sample

_WORD = re.compile(r"(?:\w|[\u064b-\u0654\u200c])+")


def _cut(sample: Sample, start: int, end: int) -> Sample:
    labels = {at - start: label for at, label in sample.labels.items() if start < at <= end}
    return Sample(sample.text[start:end], labels, sample.rest)


def phrases(samples: Iterable[Sample]) -> Iterator[Sample]:
    """Yield each run of words that ezafes link, and each short stretch that ends at a break."""
    for sample in samples:
        chain, stretch = [], []
        for word in _WORD.finditer(sample.text):
            label = sample.labels.get(word.end(), sample.rest)
            chain.append(word)
            stretch.append(word)
            if not label.ezafe:
                if len(chain) > 1:
                    yield _cut(sample, chain[0].start(), word.end())
                chain = []
            if label.boundary or sample.text[word.end() : word.end() + 1] not in ("", " "):
                if 1 < len(stretch) < 6 and not label.ezafe:
                    yield _cut(sample, stretch[0].start(), word.end())
                stretch = []


def lone_words() -> Iterator[Sample]:
    """Yield each homograph by itself. With no evidence it has its commonest reading, the first."""
    entries = Engine().entries
    for spelling in dict.fromkeys(row[0] for row in own.rows("homographs*.tsv")):
        first = entries.of_word(spelling).readings[0]
        yield Sample(spelling, {len(spelling): Label(phonemes=surface(first))})
