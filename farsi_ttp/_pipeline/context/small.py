"""The default model, which needs only numpy."""

from collections.abc import Sequence

import numpy as np

from farsi_ttp._base.built import weights

from .entries import Entry
from .features import STEM
from .model import Model
from .network import Flags, Floats, Network, Places
from .rows import Rows

TOPIC_REACH = 10  # the words to each side that tell a homograph's topic


class Small(Model):
    """Scores a reading against the reader's state and the topic: کشتی by دریا, or by مسابقه."""

    def __init__(self) -> None:
        stored = weights("small")
        super().__init__("small", stored)
        self._network = Network(stored)
        self._topic_of, self._topics = stored["topic_of"], stored["topics"]

    def pack(self, entry: Entry) -> bytes:
        """Work out an entry's row, and leave it with the entry."""
        entry.packed = self._packer(entry)
        return entry.packed

    def packed(self, entries: Sequence[Entry]) -> list[bytes]:
        return [entry.packed or self.pack(entry) for entry in entries]

    def _states(
        self, entries: Sequence[Entry], rows: Rows, words: Places, is_last: Flags, wanted: Places
    ) -> Floats:
        return self._network.states(rows.features, words, is_last, wanted)

    def _seen(
        self, states: Floats, rows: Rows, words: Places, is_last: Flags, places: Places
    ) -> Floats:
        topics = self._topics.take(self._topic_of[rows.features[:, STEM]][words], axis=0)
        sums = np.zeros((len(words) + 1, topics.shape[1]), np.int32)
        np.cumsum(topics, axis=0, dtype=np.int32, out=sums[1:])
        edges = np.concatenate(([0], np.flatnonzero(is_last[:-1]) + 1, [len(words)]))
        sentences = edges.searchsorted(places, side="right")
        starts = np.maximum(places - TOPIC_REACH, edges[sentences - 1])
        ends = np.minimum(places + TOPIC_REACH + 1, edges[sentences])
        around = (sums[ends] - sums[starts] - topics[places]).astype(np.float32)
        around /= np.sqrt(ends - starts, dtype=np.float32)[:, None]
        return np.concatenate((states, around), axis=1)
