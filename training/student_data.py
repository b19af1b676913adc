"""Turn the teacher's labels into the arrays that the student trains on."""

from collections import Counter
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from farsi_ttp._base.letters import ZWNJ
from farsi_ttp._language.reading import WRITTEN
from farsi_ttp._pipeline.context.entries import Entry
from farsi_ttp._pipeline.context.features import features
from farsi_ttp._pipeline.context.scoring import EZAFE
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._pipeline.segment.tokens import LONG, SHORT, WORD, Token

from .label import read_chunk
from .plain_text import OWN

_LEAST_COUNT = 3
# How many times an epoch sees each text. The teacher is at its best on what it learned from.
_REPEATS = {OWN: 3, "corpora": 2}


class Examples(NamedTuple):
    """Every token of every sentence, end to end."""

    names: list[str]  # of the features; number 0 is "none"
    table: NDArray[np.int32]  # the feature numbers of each distinct entry
    entries: NDArray[np.int32]  # for each token, its row of the table
    hidden: NDArray[np.int32]  # the same with a plural, and the ezafe that it shows, taken off
    kinds: NDArray[np.int8]
    labels: NDArray[np.float16]
    ends_in_i: NDArray[np.bool_]
    sentences: NDArray[np.int64]  # start and end of each, as often as it is to be seen


def _without_plural(token: Token, entry: Entry) -> tuple[Token, float] | None:
    """ها against های shows the ezafe for free: hide the mark and keep the label."""
    if token.kind == WORD and entry.readings and entry.readings[0].sounds.endswith("-hA"):
        for ending, label in (("های", 1.0), ("ها", 0.0)):
            stem = token.text.removesuffix(ending).rstrip(ZWNJ)
            if stem != token.text and stem[-1:] not in "او":
                return token._replace(text=stem), label
    return None


def load(folder: Path) -> Examples:
    """Read every labelled chunk, and describe its tokens with today's analyser."""
    engine = Engine()
    rows: dict[tuple[str, ...], int] = {}
    known: dict[tuple[object, ...], tuple[int, int, float, bool]] = {}

    def row(entry: Entry) -> int:
        return rows.setdefault(tuple(features(entry)), len(rows))

    def describe(token: Token) -> tuple[int, int, float, bool]:
        entry = engine.entries.of(token)
        assert entry is not None
        written = bool(entry.readings) and all(r.ezafe == WRITTEN for r in entry.readings)
        hidden, label = row(entry), 1.0 if written else np.nan
        if found := _without_plural(token, entry):
            hidden, label = row(engine.entries.of_word(found[0].text)), found[1]
        return row(entry), hidden, label, entry.word.endswith("ی")

    described, kinds, labels, spans, start = [], [], [], [], 0
    for path in sorted(folder.glob("*.chunk")):
        name, chunk = path.stem.rpartition("-")[0], read_chunk(path)
        for sentence in chunk.sentences:
            spans += [(start, start + len(sentence))] * _REPEATS.get(name, 1)
            start += len(sentence)
            for token in sentence:
                key = (token.text, token.kind, token.given)
                described.append(known.get(key) or known.setdefault(key, describe(token)))
                kinds.append(token.kind if token.kind in (SHORT, LONG) else WORD)
        labels.append(chunk.labels.copy())
        if name == OWN:
            labels[-1][:, EZAFE] = 0
    entries, hidden, shown, ends_in_i = np.array(described, np.float32).T
    joined = np.concatenate(labels)
    joined[:, EZAFE] = np.where(np.isnan(shown), joined[:, EZAFE], shown)
    names, table = _number(list(rows), np.bincount(entries.astype(int), minlength=len(rows)))
    return Examples(
        names, table, entries.astype(np.int32), hidden.astype(np.int32), np.array(kinds, np.int8),
        joined, ends_in_i.astype(bool), np.array(spans),
    )  # fmt: skip


def _number(
    rows: list[tuple[str, ...]], counts: NDArray[np.int64]
) -> tuple[list[str], NDArray[np.int32]]:
    """Number the features that are common enough to learn."""
    seen: Counter[str] = Counter()
    for names, count in zip(rows, counts.tolist(), strict=True):
        for name in filter(None, names):
            seen[name] += count
    kept = ["", *sorted(name for name, count in seen.items() if count >= _LEAST_COUNT)]
    numbers = {name: number for number, name in enumerate(kept)}
    return kept, np.array([[numbers.get(name, 0) for name in row] for row in rows], np.int32)
