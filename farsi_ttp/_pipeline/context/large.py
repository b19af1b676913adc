"""The large model: a transformer on ONNX Runtime, which the extra `large` installs."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

import numpy as np
import onnxruntime
import sentencepiece

from farsi_ttp._base.built import read_bytes, weights

from .entries import Entry
from .model import Model
from .network import Flags, Floats, Places
from .pieces import END, START, shortened, spelled
from .rows import Rows, unpack
from .small import Small

_CACHED_ENTRIES = 9000
# A longer sentence is read in windows, each with a margin of words that only give context.
_WINDOW, _MARGIN = 80, 12


class Large(Model):
    """Reads one sentence in each call, so that its result cannot depend on a batch."""

    def __init__(self) -> None:
        stored = weights("large")
        super().__init__("large", stored)
        self._embeddings, self._small_weight = stored["embeddings"], stored["small_weight"]
        self._small = Small()
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = options.inter_op_num_threads = 1
        options.log_severity_level = 3
        self._session = onnxruntime.InferenceSession(
            read_bytes("models/large.onnx"), options, providers=["CPUExecutionProvider"]
        )
        self._splitter = sentencepiece.SentencePieceProcessor(
            model_proto=stored["splitter"].tobytes()
        )
        self._row = lru_cache(_CACHED_ENTRIES)(self._packer)
        self._pieces = lru_cache(_CACHED_ENTRIES)(self._split)

    def _split(self, entry: Entry) -> list[int]:
        return shortened(self._splitter.encode(spelled(entry)))

    def packed(self, entries: Sequence[Entry]) -> list[bytes]:
        return list(map(self._row, entries))

    def score(
        self, entries: Sequence[Entry], rows: Rows, words: Places, is_last: Flags, is_wanted: Flags
    ) -> tuple[Floats, Floats]:
        """Add a share of the small model's scores: the two seldom make the same mistake."""
        scores, logits = super().score(entries, rows, words, is_last, is_wanted)
        theirs = unpack(b"".join(self._small.packed(entries)))
        more = self._small.score(entries, theirs, np.arange(len(words)), is_last, is_wanted)
        scores += self._small_weight * more[0]
        logits[:, 0] += self._small_weight * more[1][:, 0]
        return scores, logits

    def _states(
        self, entries: Sequence[Entry], rows: Rows, words: Places, is_last: Flags, wanted: Places
    ) -> Floats:
        known = self._embeddings[rows.features].sum(axis=1, dtype=np.float32)[words]
        states = [
            self._transform(entries[window], known[window])[kept]
            for window, kept in _windows(is_last)
        ]
        chosen: Floats = np.concatenate(states)[wanted]
        return chosen

    def _transform(self, entries: Sequence[Entry], known: Floats) -> Floats:
        split = list(map(self._pieces, entries))
        sizes = np.array(list(map(len, split)), np.int64)
        lasts = sizes.cumsum()
        inputs = {
            "pieces": np.array([START, *(piece for own in split for piece in own), END], np.int64),
            "owners": np.repeat(np.arange(len(split), dtype=np.int64), sizes),
            "firsts": lasts - sizes + 1,
            "lasts": lasts,
            "known": known,
        }
        states: Floats = self._session.run(None, inputs)[0]
        return states


def _windows(is_last: Flags) -> Iterator[tuple[slice, slice]]:
    """Yield stretches of tokens, each with the part of it whose states are kept."""
    ends = [*(np.flatnonzero(is_last[:-1]) + 1).tolist(), len(is_last)]
    for first, last in zip([0, *ends], ends, strict=False):
        at = first
        while at < last:
            start = max(at - _MARGIN, first)
            end = min(start + _WINDOW, last)
            stop = end if end == last else end - _MARGIN
            yield slice(start, end), slice(at - start, stop - start)
            at = stop
