"""One reader for each format of the data folder. They need only the run-time dependencies."""

import csv
import json
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from conllu import TokenList

from farsi_ttp._base.errors import InputError
from farsi_ttp._tools.evaluate.ge2pe import Transcription, read_ge2pe
from farsi_ttp._tools.evaluate.treebank import read_treebank

_EZAFES = {"1": True, "0": False, "va": False, "o": False, "-": None}


class Labelled(NamedTuple):
    """Tokens with a label each: 1 for an ezafe, 0 for none, va or o for و, and - for unknown."""

    tokens: list[str]
    labels: list[str]

    @property
    def text(self) -> str:
        return " ".join(self.tokens)

    @property
    def ezafes(self) -> list[bool | None]:
        return [_EZAFES[label] for label in self.labels]


class Homograph(NamedTuple):
    spelling: str
    phonemes: str  # our ASCII
    sentence: str


class HalfLine(NamedTuple):
    poem: str
    meter: str
    text: str


def lines(path: Path) -> list[str]:
    """Return a file's lines. Labels refer to them by number, so only a newline ends one."""
    try:
        text = path.read_text(encoding="utf-8")
    except FileNotFoundError:
        raise InputError(f"{path} is missing: `python -m corpora` fetches the data") from None
    except UnicodeDecodeError:
        raise InputError(f"{path} is not UTF-8") from None
    return text.removesuffix("\n").split("\n") if text else []


def columns(path: Path) -> list[list[str]]:
    """Read tab-separated rows with no heading: the word lists, and the colloquial pairs."""
    return [line.split("\t") for line in lines(path) if line]


def _records(path: Path) -> Iterator[dict[str, str]]:
    return csv.DictReader(lines(path), delimiter="\t", quoting=csv.QUOTE_NONE, restval="")


def transcriptions(path: Path) -> list[Transcription]:
    """Read a file of `transcribed/`, with its phonemes in our ASCII."""
    return read_ge2pe(lines(path), str(path))


def ezafe_labels(path: Path) -> list[Labelled]:
    """Read a TSV file of `ezafe/`, or the labels of a transcribed file that has them."""
    if path.suffix == ".csv":
        rows = [(row.text, row.labels) for row in transcriptions(path)]
    else:
        rows = [(row["text"], row["ezafe"]) for row in _records(path)]
    sentences = [Labelled(text.split(), labels.split()) for text, labels in rows]
    for number, (tokens, labels) in enumerate(sentences, 2):
        if len(tokens) != len(labels) or not _EZAFES.keys() >= set(labels):
            raise InputError(f"{path}, line {number}: each token needs one of {' '.join(_EZAFES)}")
    return sentences


def treebank(path: Path) -> Iterator[TokenList]:
    """Read CoNLL-U. Every column but the ID is left as text."""
    return read_treebank(lines(path), str(path))


def treebank_texts(path: Path) -> list[str]:
    """Return what the `# text` comments of a treebank hold."""
    return [one.metadata["text"] for one in treebank(path) if "text" in one.metadata]


def tagged(path: Path) -> list[list[tuple[str, str]]]:
    """Read lines of word/TAG."""
    parts = ([item.rpartition("/") for item in line.split()] for line in lines(path))
    return [[(word, tag) for word, slash, tag in line if slash] for line in parts]


def homographs(path: Path) -> list[Homograph]:
    """Read HomoRich's TSV or ParsHomo's JSON lines."""
    if path.suffix == ".jsonl":
        return [
            Homograph(row["Homograph"], row["Homograph_Phoneme_Homorich"], row["Sentence"])
            for row in map(json.loads, lines(path))
        ]
    return [Homograph(r["homograph"], r["pronunciation"], r["sentence"]) for r in _records(path)]


def pronunciations(path: Path) -> dict[str, list[str]]:
    """Return each word of Zaya or WikiPron with its readings, in the file's own notation."""
    words: dict[str, list[str]] = {}
    for word, phonemes in columns(path):
        words.setdefault(word, []).append(phonemes.replace(" ", ""))
    return words


def half_lines(path: Path) -> list[HalfLine]:
    return [HalfLine(row["poem"], row["meter"], row["half_line"]) for row in _records(path)]
