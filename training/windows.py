"""Overlapping windows over a sentence that is too long to encode at once."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Window:
    seen: slice  # the words that the encoder reads
    kept: slice  # those of them whose labels are used

    @property
    def kept_within(self) -> slice:
        return slice(self.kept.start - self.seen.start, self.kept.stop - self.seen.start)


def windows(sizes: Sequence[int], budget: int = 160, margin: int = 8) -> Iterator[Window]:
    """Keep each word once, `budget` pieces at a time, with `margin` more words on both sides."""
    start = used = 0
    for stop, size in enumerate(sizes, 1):
        used += size
        if used >= budget or stop == len(sizes):
            seen = slice(max(0, start - margin), min(len(sizes), stop + margin))
            yield Window(seen, slice(start, stop))
            start, used = stop, 0
