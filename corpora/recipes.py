"""How each file of the data folder is made from its upstream files."""

import ast
import csv
import io
import json
import re
import zlib
from collections.abc import Callable, Iterator
from itertools import islice
from pathlib import PurePosixPath

from farsi_ttp._tools.evaluate.treebank import read_treebank

from .download import Upstream
from .ezafe_labels import bijankhan, orwell
from .passages import PASSAGES
from .steps import Material, as_file, clean_lines, new_sentences, sample, squeeze

_HALF_LINES_OF_A_POEM = 60


def copy(material: Material) -> bytes:
    (file,) = material.inputs
    return file.content


def lines(material: Material, drop: str = "") -> bytes:
    """Clean the lines, after deleting each match of the pattern `drop`."""
    texts = (re.sub(drop, "", file.text) if drop else file.text for file in material.inputs)
    return clean_lines("\n".join(texts).split("\n"))


def sentences(material: Material, passages: str, least_words: int) -> bytes:
    found = (passage for file in material.inputs for passage in PASSAGES[passages](file))
    return as_file(new_sentences(found, least_words, material.needed_lines))


def csv_rows(material: Material, block: int, cycle: int, keep: list[int]) -> bytes:
    (file,) = material.inputs
    text = io.StringIO(file.content.decode("utf-8-sig"), newline="")
    heading, *rows = ([cell.strip() for cell in row] for row in csv.reader(text) if row)
    table = io.StringIO()
    csv.writer(table, lineterminator="\n").writerows([heading, *sample(rows, block, cycle, keep)])
    return table.getvalue().encode()


def _rows(file: Upstream) -> list[list[str]]:
    """Split at tabs alone: these files have quotation marks, but no quoting."""
    return [line.split("\t") for line in re.split("\r?\n", file.text) if line]


def first_two_columns(material: Material) -> bytes:
    return as_file("\t".join(row[:2]) for file in material.inputs for row in _rows(file))


def sentence_pairs(material: Material) -> bytes:
    rows = (row for file in material.inputs for row in _rows(file)[1:])
    return clean_lines(cell for row in rows for cell in row[:2])


def articles(material: Material) -> bytes:
    return clean_lines(
        line
        for file in material.inputs
        for article in json.loads(file.content)
        for line in (article.get("abstract") or "", *article["paragraphs"])
    )


def treebank_text(material: Material) -> bytes:
    (file,) = material.inputs
    parsed = read_treebank(file.text.split("\n"), file.path)
    return clean_lines(sentence.metadata["text"] for sentence in parsed)


def odd_documents(material: Material) -> bytes:
    (file,) = material.inputs
    documents = filter(None, re.split("^(?=# newdoc)", file.text, flags=re.MULTILINE))
    return "".join(sample(documents, block=1, cycle=2, keep=[0])).encode()


def zaya(material: Material) -> bytes:
    (file,) = material.inputs
    return as_file(
        f"{word}\t{phonemes.replace(' ', '')}"
        for word, phonemes in json.loads(file.content)
        if zlib.crc32(word.encode()) % 5
    )


def homorich(material: Material) -> bytes:
    """The sentences that people wrote are the saved output of one cell of a notebook."""
    (file,) = material.inputs
    rows = ["homograph\tpronunciation\tsentence"]
    for line in filter(str.strip, json.loads(file.content)["cells"][11]["outputs"][0]["text"]):
        word, _, senses = line.partition(": ")
        for phonemes, examples in ast.literal_eval(senses).items():
            rows += [f"{word}\t{phonemes}\t{squeeze(example)}" for example in examples]
    return as_file(rows)


def _metered_poems(file: Upstream) -> Iterator[tuple[str, list[str]]]:
    import zstandard

    # A tar file of one member is that member between a header and padding.
    unpacked = zstandard.ZstdDecompressor().stream_reader(io.BytesIO(file.content)).read()
    for line in re.findall(rb'\{"id"[^\n\0]*', unpacked):
        poem = json.loads(line)
        if meter := (poem.get("sections") or [{}])[0].get("ganjoorMetre"):
            half_lines = [squeeze(one["text"]) for one in poem["verses"]]
            yield meter["rhythm"].partition("(")[0].strip(), half_lines


def verse(material: Material, poems: dict[str, int]) -> bytes:
    """Take the first half-lines of the first poems of each book; `poems` says how many."""
    rows = ["poem\tmeter\thalf_line"]
    for file in material.inputs:
        book = PurePosixPath(file.path).name.partition(".")[0]
        for number, (meter, texts) in enumerate(islice(_metered_poems(file), poems[book]), 1):
            rows += [f"{book}-{number}\t{meter}\t{text}" for text in texts[:_HALF_LINES_OF_A_POEM]]
    return as_file(rows)


_ALL: tuple[Callable[..., bytes], ...] = (
    *(copy, lines, sentences, csv_rows, first_two_columns, sentence_pairs, articles),
    *(treebank_text, odd_documents, zaya, homorich, verse, bijankhan, orwell),
)
RECIPES = {recipe.__name__: recipe for recipe in _ALL}
