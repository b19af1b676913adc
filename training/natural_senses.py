"""Label the homographs of plain text, so that the sense weights keep the true prior.

The written examples are balanced, and alone they would teach that به is a quince half the time.
"""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from farsi_ttp._pipeline.context.entries import Entry
from farsi_ttp._pipeline.context.scoring import FIRST_TAG, FIT, TAGS
from farsi_ttp._pipeline.context.senses import is_open
from farsi_ttp._pipeline.engine import Engine

from .label import read_chunk
from .sense_data import Example

_TEXTS = ("commonvoice", "perdt-train", "news", "ntrex")
_LEAST_OF_A_WORD, _MOST_OF_A_WORD, _THEREAFTER = 2, 30, 50
_PLAUSIBLE = 0.1  # of the fit of the reading whose tag fits best
# How far each kind of label is trusted, where a written example counts 1.
_BY_TAG, _BY_PRIOR = 0.12, 0.006


def _label(line: list[Entry], at: int, tags: NDArray[np.float16]) -> Example:
    """Go by the teacher's tag, and among readings of that tag by rank."""
    readings = line[at].readings
    fit = (tags.astype(np.float32) @ FIT)[[TAGS.index(reading.pos) for reading in readings]]
    plausible = [
        r for r, share in zip(readings, fit, strict=True) if share >= _PLAUSIBLE * fit.max()
    ]
    right = [n for n, reading in enumerate(readings) if reading.heard == plausible[0].heard]
    is_settled = len({reading.heard for reading in plausible}) == 1
    return Example(line, at, right, _BY_TAG if is_settled else _BY_PRIOR)


def natural(labels: Path, engine: Engine, taught: set[str]) -> Iterator[Example]:
    """Yield homographs from the text that the teacher has labelled."""
    seen: Counter[str] = Counter()
    paths = [path for name in _TEXTS for path in sorted(labels.glob(f"{name}-*.chunk"))]
    for path in sorted(paths, key=lambda path: path.stem.rpartition("-")[2]):  # the texts in turn
        chunk, start = read_chunk(path), 0
        for sentence in chunk.sentences:
            line = list(filter(None, map(engine.entries.of, sentence)))
            for at, entry in enumerate(line):
                seen[entry.word] += 1
                # A word is skipped until it has shown itself common, and then sampled thinly.
                count = seen[entry.word]
                wanted = _LEAST_OF_A_WORD <= count < _MOST_OF_A_WORD or count % _THEREAFTER == 0
                if wanted and entry.word != "و" and is_open(entry, taught):
                    yield _label(line, at, chunk.labels[start + at, FIRST_TAG:])
            start += len(sentence)
