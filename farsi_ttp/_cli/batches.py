"""Phonemize one batch of input: whole lines, one column of a table, or SSML documents."""

import re
from argparse import Namespace
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from farsi_ttp._api.phonemizer import Phonemizer
from farsi_ttp._api.source import Source
from farsi_ttp._base.encodings import UNDECODABLE
from farsi_ttp._base.errors import InputError
from farsi_ttp._pipeline.speak import skipped
from farsi_ttp._pipeline.write.formats import Writer

from .columns import Column, open_table


class Batch(NamedTuple):
    first_line: int
    texts: list[str]


class Result(NamedTuple):
    lines: list[str]
    skipped: list[str]  # the pieces of the text that made no sound
    errors: list[str]


class Job(NamedTuple):
    """What to do with each batch. It pickles small, so it travels to the workers with each."""

    reader: Phonemizer
    write: Writer
    source: Source
    column: Column
    keep_going: bool = False

    def run(self, batch: Batch) -> Result:
        numbered = list(numbered_rows(batch))
        try:
            return self._run(numbered)
        except InputError:
            if not self.keep_going:
                raise
        results = [self._run_alone(*row) for row in numbered]
        return Result(*(list(chain.from_iterable(side)) for side in zip(*results, strict=True)))

    def _run_alone(self, number: int, text: str) -> Result:
        try:
            return self._run([(number, text)])
        except InputError as error:
            has_place = re.match(r"(?:SSML, )?line \d", str(error))
            return Result([""], [], [str(error) if has_place else f"line {number}: {error}"])

    def _run(self, numbered: list[tuple[int, str]]) -> Result:
        if any(UNDECODABLE in text for _, text in numbered):
            raise InputError("a byte is not valid in the file's encoding")
        cells = [self.column.text(text, number) for number, text in numbered]
        explain, register = self.write.explains, self.write.register
        numbers = [number for number, _ in numbered]
        lines = self.source.read(self.reader._engine, cells, explain, register, numbers)
        written = list(map(self.write, lines))
        if self.column.number:
            rows = zip(numbered, written, strict=True)
            written = [self.column.replaced(row, number, said) for (number, row), said in rows]
        return Result(written, [piece for line in lines for piece in skipped(line)], [])


def numbered_rows(batch: Batch) -> Iterator[tuple[int, str]]:
    number = batch.first_line
    for text in batch.texts:
        yield number, text
        number += text.count("\n") + 1


def numbered_batches(batches: Iterable[list[str]]) -> Iterator[Batch]:
    """Give each batch the number of its first line."""
    number = 1
    for texts in batches:
        yield Batch(number, texts)
        number += sum(text.count("\n") + 1 for text in texts)


def open_rows(options: Namespace) -> tuple[Column, Iterator[tuple[int, str]]]:
    """Return the column that the options name, and each row of the input with its line's number."""
    column, batches = open_table(options)
    return column, chain.from_iterable(map(numbered_rows, numbered_batches(batches)))
