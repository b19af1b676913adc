"""The public labelled sets, as samples."""

import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path

from corpora import readers
from farsi_ttp._base.letters import unmarked
from farsi_ttp._base.normalise import normalise

from .labels import Label, Sample
from .own import with_reading
from .tokens import Sentence

_HOMOGRAPH_FILES = ("homorich.tsv", "parshomo.jsonl")


def samples(sentences: Iterable[Sentence]) -> Iterator[Sample]:
    """Join each sentence's tokens with spaces, for the package to cut in its own way."""
    for sentence in sentences:
        labels, end = {}, -1
        for token in sentence.tokens:
            end += len(token.word) + 1
            tags = (token.pos,) if token.pos else ()
            may_be_name = token.pos == "NOUN" and not sentence.tags_names
            labels[end] = Label(
                token.ezafe, unstressed_i=token.indefinite, tags=(*tags, *["PROPN"] * may_be_name)
            )
        yield Sample(" ".join(sentence.words), labels)


def _is_held_out(sentence: str) -> bool:
    letters = "".join(filter(str.isalpha, sentence)).replace("ي", "ی").replace("ك", "ک")
    return zlib.crc32(letters.encode()) % 5 == 0


def homographs(data: Path, held_out: bool = False) -> Iterator[Sample]:
    """Yield HomoRich and ParsHomo: the fifth that nothing trains on, or the rest."""
    rows = (
        row for name in _HOMOGRAPH_FILES for row in readers.homographs(data / "homographs" / name)
    )
    for spelling, phonemes, sentence in dict.fromkeys(rows):
        if _is_held_out(sentence) == held_out:
            text = unmarked(normalise(sentence).text)
            yield with_reading(Sample(text, {}), normalise(spelling).text, phonemes)
