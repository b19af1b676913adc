"""Every labelled source, with the trust that is put in it."""

from collections.abc import Callable, Iterable, Mapping
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from . import corpora, fragments, own, public
from .batches import Part
from .examples import Describer
from .labels import Sample


class Source(NamedTuple):
    read: Callable[[Path], Iterable[Sample]]
    trust: float = 1.0
    is_balanced: bool = False


def _real(data: Path) -> Iterable[Sample]:
    return (one.sample for one in own.real(data, "train"))


SOURCES = {
    "seraji": Source(lambda data: public.samples(corpora.seraji(data)), 0.4),
    "iperudt": Source(lambda data: public.samples(corpora.iperudt(data)), 0.5),
    "perdt": Source(lambda data: public.samples(corpora.perdt(data)), 0.6),
    "derang": Source(lambda data: public.samples(corpora.derang(data)), 0.6),
    "farsdat": Source(lambda data: public.samples(corpora.farsdat(data))),
    "public homographs": Source(public.homographs, 1.5, is_balanced=True),
    "ezafes": Source(lambda _: own.ezafes()),
    "homographs": Source(lambda _: own.homographs(), is_balanced=True),
    "cues": Source(lambda _: own.cues(), is_balanced=True),
    "occurrences": Source(lambda data: own.occurrences(data, reach=7), 1.5),
    "conjunctions": Source(lambda _: own.conjunctions()),
    "contrasts": Source(lambda _: own.written("contrasts"), is_balanced=True),
    "dialogue": Source(lambda _: own.written("dialogue")),
    "senses": Source(lambda _: own.written("senses"), is_balanced=True),
    "real": Source(_real),
    "phrases": Source(lambda data: fragments.phrases(chain(_real(data), own.ezafes()))),
    "lone words": Source(lambda _: fragments.lone_words()),
}


def parts(describer: Describer, data: Path, shares: Mapping[str, float]) -> list[Part]:
    """Describe the named sources. A share says how many times an epoch reads one."""
    return [
        Part(describer.examples(SOURCES[name].read(data)), share, *SOURCES[name][1:])
        for name, share in shares.items()
    ]
