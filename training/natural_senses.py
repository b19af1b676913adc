"""Label the homographs of plain text, so that the sense weights keep the true prior.

The written examples are balanced, and alone they would teach that به is a quince half the time.
"""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from farsi_ttp._context.entries import Entry
from farsi_ttp._context.scoring import FIRST_TAG, FIT, TAGS
from farsi_ttp._context.senses import is_open, sense_names
from farsi_ttp._engine import Engine

from .label import read_chunk
from .sense_data import Example

_TEXTS = ("commonvoice", "perdt-train", "news", "ntrex")
_LEAST_OF_A_WORD, _MOST_OF_A_WORD, _THEREAFTER = 2, 30, 50
_PLAUSIBLE = 0.1  # of the fit of the reading whose tag fits best
# How far each kind of label is trusted, where a written example counts 1.
_BY_TAG, _BY_CUE, _BY_PRIOR = 0.3, 0.15, 0.015


def _label(
    line: list[Entry], at: int, tags: NDArray[np.float16], cues: set[tuple[str, str]]
) -> Example:
    """Go by the teacher's tag; among readings of that tag by a cue word, or else by rank."""
    readings = line[at].readings
    fit = (tags.astype(np.float32) @ FIT)[[TAGS.index(reading.pos) for reading in readings]]
    plausible = [
        r for r, share in zip(readings, fit, strict=True) if share >= _PLAUSIBLE * fit.max()
    ]
    near = {stem for entry in (*line[:at], *line[at + 1 :]) for stem in entry.stems}
    cued = [r for r in plausible if any((sense_names(r)[0], stem) in cues for stem in near)]
    if len({r.heard for r in plausible}) == 1:
        best, weight = plausible[0], _BY_TAG
    elif len({r.heard for r in cued}) == 1:
        best, weight = cued[0], _BY_CUE
    else:
        best, weight = plausible[0], _BY_PRIOR
    right = [n for n, reading in enumerate(readings) if reading.heard == best.heard]
    return Example(line, at, right, weight)


def natural(
    labels: Path, engine: Engine, cues: set[tuple[str, str]], taught: set[str]
) -> Iterator[Example]:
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
                    yield _label(line, at, chunk.labels[start + at, FIRST_TAG:], cues)
            start += len(sentence)
