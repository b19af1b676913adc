"""Score the reading of numbers, symbols and Latin words: python -m eval.nonwords DATA [--errors].

A row of `nonwords.tsv` or `latin.tsv` gives a token's file in text/, its line (from 1), its span,
the CRC-32 of that line, a group and a label. The label lists, between bars, the ways in which the
token may be said, less any Persian word that is typed in it:

    Persian words   as they are spelled           48500    a cardinal
    Latin letters   ASCII phonemes                2م       an ordinal
    -               nothing                       2.5      a decimal
    ~0912 345       the digits in order, in groups of at most three
"""

import argparse
import re
import zlib
from collections import Counter
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from corpora import readers
from farsi_ttp import InputError
from farsi_ttp._base.letters import LETTERS, ZWNJ
from farsi_ttp._language.pronounce import said
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._pipeline.nonwords.numbers import cardinal, decimal, ordinal
from farsi_ttp._tools.chat import hear

from . import scorer

LABELS = [Path(__file__).with_name(name) for name in ("nonwords.tsv", "latin.tsv")]
# Speakers differ in glottal stops, the glide after i, doubling, and the e that splits a cluster.
_UNHEARD = re.compile(f"[? {ZWNJ}]")
_ENDING = re.compile("[-=].*")
_IDLE = re.compile(r"(?<=i)y|(?<=[bdfgkpt])e(?=[lr][aeoAiu])")
_DOUBLED = re.compile(r"([A-Za-z])\1")


class Labelled(NamedTuple):
    line: str
    start: int
    end: int
    group: str
    label: str


def labelled(data: Path, labels: Path) -> Iterator[Labelled]:
    lines = cache(lambda name: readers.lines(data / "text" / name))
    for row in readers.lines(labels):
        if not row.startswith("#"):
            name, number, start, end, checksum, group, label = row.split("\t")
            line = "".join(lines(name)[int(number) - 1 : int(number)])
            if zlib.crc32(line.encode()) != int(checksum, 16):
                raise InputError(f"line {number} of {name} is not the one that was labelled")
            yield Labelled(line, int(start), int(end), group, label)


def heard(engine: Engine, token: Labelled) -> str:
    """Return the words that stand for a token: Persian ones by spelling, Latin ones by sound."""
    line = engine.segment(token.line)
    words = []
    for one in line.tokens:
        start, end = line.cleaned.span(one.start, one.end)
        if one.given and start < token.end and token.start < end:
            sounds = one.given.sounds
            sounds = _ENDING.sub("", sounds) if one.text[-1] in LETTERS else sounds
            words.append(one.text if one.text[0] in LETTERS else said(sounds))
    return " ".join(words)


def _spelled(piece: str) -> str:
    if not piece[0].isdigit():
        return piece.strip("-")
    say = ordinal if piece.endswith("م") else cardinal
    words = decimal(*piece.split(".")) if "." in piece else say(piece)
    return " ".join(word.text for word in words)


def _folded(words: str) -> str:
    return _DOUBLED.sub(r"\1", _IDLE.sub("", _UNHEARD.sub("", words)))


def _dictates(words: str, digits: str) -> bool:
    """Say whether the words are the digits, however these are cut into short groups."""
    if not digits:
        return not words
    groups = {digits[:size] for size in (1, 2, 3)} if digits[0] != "0" else {"0"}
    return any(
        words.startswith(first) and _dictates(words[len(first) :], digits[len(group) :])
        for group in groups
        for first in [_folded(_spelled(group))]
    )


def is_right(words: str, label: str) -> bool:
    return any(
        _dictates(_folded(words), one[1:].replace(" ", ""))
        if one.startswith("~")
        else _folded(words) == _folded(" ".join(map(_spelled, one.split())))
        for one in label.split("|")
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("data", type=Path, help="the folder that holds text/")
    parser.add_argument("--errors", action="store_true", help="list the tokens that are misread")
    options = parser.parse_args()
    engine = Engine(hear=hear)
    total, right = Counter[str](), Counter[str]()
    for labels in LABELS:
        for token in labelled(options.data, labels):
            words = heard(engine, token)
            total[token.group] += 1
            right[token.group] += (fits := is_right(words, token.label))
            if options.errors and not fits:
                print(token.line[token.start : token.end], words, token.label, sep="\t")
    for group, size in total.items():
        print(f"{group:8}{right[group]:4} of {size}{100 * right[group] / size:7.1f}%")


if __name__ == "__main__":
    scorer.run(main)
