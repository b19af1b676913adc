"""Let the teacher label text for the student: `python -m training.label DATA WORK`.

It writes one file for each chunk of sentences, and a second run goes on where the first stopped.
"""

import argparse
import pickle
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.typing import NDArray

from farsi_ttp._base.letters import ZWNJ, unmarked
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._pipeline.segment.tokens import Token

from . import plain_text

if TYPE_CHECKING:
    from .teacher import Teacher

_CHUNK_SENTENCES = 2000


class Chunk(NamedTuple):
    """Sentences, and for each token the teacher's ezafe, indefinite and tag probabilities."""

    sentences: list[list[Token]]
    labels: NDArray[np.float16]


def teach(teacher: "Teacher", sentences: list[list[Token]]) -> NDArray[np.float16]:
    """Label sentences. The teacher has never seen a written ezafe, so it is hidden."""
    words = [[unmarked(t.text).removesuffix(ZWNJ + "ی") for t in tokens] for tokens in sentences]
    rows = [np.column_stack((x.ezafe, x.indefinite, x.pos)) for x in teacher.label(words)]
    return np.concatenate(rows).astype(np.float16)


def write_chunk(path: Path, chunk: Chunk) -> None:
    partial = path.with_suffix(".partial")
    partial.write_bytes(pickle.dumps(tuple(chunk)))
    partial.replace(path)


def read_chunk(path: Path) -> Chunk:
    return Chunk(*pickle.loads(path.read_bytes()))


def _chunked(sentences: Iterable[list[Token]]) -> Iterator[list[list[Token]]]:
    remaining = iter(sentences)
    while chunk := list(islice(remaining, _CHUNK_SENTENCES)):
        yield chunk


def main() -> None:
    from .teacher import Teacher

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder of public data")
    parser.add_argument("work", type=Path, help="the folder that holds the teacher")
    args = parser.parse_args()
    folder = args.work / "labels"
    folder.mkdir(exist_ok=True)
    teacher, engine = Teacher(args.work), Engine()
    for name in plain_text.TEXTS:
        for number, sentences in enumerate(_chunked(plain_text.sentences(args.data, name, engine))):
            path = folder / f"{name}-{number:03}.chunk"
            if not path.exists():
                write_chunk(path, Chunk(sentences, teach(teacher, sentences)))
                print(path.name, sum(map(len, sentences)), "tokens", flush=True)


if __name__ == "__main__":
    main()
