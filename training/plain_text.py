"""The sentences that the teacher labels, cut into tokens as the package cuts them."""

import csv
import json
import zlib
from collections.abc import Iterator
from pathlib import Path

from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._pipeline.segment.tokens import LONG, QUOTE, SKIPPED, Token

from . import corpora, own

# Edited and varied text comes first, so that a run that is cut short has the best of it.
OWN = "own"  # our model-labelled sentences, whose ezafes are marked in the text
TEXTS = (OWN, "corpora", "perdt-train", "commonvoice", "ntrex", "spoken", "homographs", "farstail",
         "news", "health", "sport")  # fmt: skip
_SHORTEST = 2


def is_held_out(sentence: str) -> bool:
    """Say whether a homograph sentence is in the fifth that nothing trains on."""
    letters = "".join(filter(str.isalpha, sentence)).replace("ي", "ی").replace("ك", "ک")
    return zlib.crc32(letters.encode()) % 5 == 0


def homograph_rows(data: Path) -> Iterator[tuple[str, str, str]]:
    """Yield each spelling, its ASCII phonemes and the sentence, from both public sets."""
    with (data / "homographs/homorich.tsv").open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE):
            yield row["homograph"], row["pronunciation"], row["sentence"]
    with (data / "homographs/parshomo.jsonl").open(encoding="utf-8") as file:
        for row in map(json.loads, file):
            yield row["Homograph"], row["Homograph_Phoneme_Homorich"], row["Sentence"]


def lines(data: Path, name: str) -> list[str]:
    if name == OWN:
        return own.marked()
    if name == "corpora":
        readers = (corpora.farsdat, corpora.derang, corpora.seraji, corpora.perdt, corpora.iperudt)
        return [" ".join(sentence.words) for read in readers for sentence in read(data)]
    if name == "homographs":
        return [text for _, _, text in homograph_rows(data) if not is_held_out(text)]
    if name == "spoken":
        return (data / "typed/colloquial.tsv").read_text("utf-8").replace("\t", "\n").split("\n")
    return (data / "text" / f"{name}.txt").read_text("utf-8").split("\n")


def sentences_of(line: str, engine: Engine) -> Iterator[list[Token]]:
    """Cut a line after each long pause."""
    sentence: list[Token] = []
    for token in engine.segment(line).tokens:
        if token.kind not in (QUOTE, SKIPPED):
            sentence.append(token)
        if token.kind == LONG:
            yield sentence
            sentence = []
    if sentence:
        yield sentence


def sentences(data: Path, name: str, engine: Engine) -> Iterator[list[Token]]:
    """Yield each distinct sentence of one of the texts."""
    seen = set()
    for line in lines(data, name):
        for sentence in sentences_of(line, engine):
            key = hash(tuple(word.text for word in sentence))
            if len(sentence) >= _SHORTEST and key not in seen:
                seen.add(key)
                yield sentence
