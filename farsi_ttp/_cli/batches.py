"""Phonemize one batch of input: whole lines, one column of a table, or SSML documents."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from .._engine import Line
from .._errors import InputError
from .._phonemizer import Phonemizer
from .._write.formats import writer
from .._write.speech import skipped
from .._write.style import Style


class Batch(NamedTuple):
    first_line: int
    texts: list[str]


class Job(NamedTuple):
    """What to do with each batch. It pickles small, so it travels to the workers with each."""

    reader: Phonemizer
    style: Style
    ssml: bool = False
    column: int = 0  # from 1; 0 is the whole line
    delimiter: str = "\t"
    header: bool = False

    def __call__(self, batch: Batch) -> tuple[list[str], list[str]]:
        """Return the output lines, and the pieces of the text that made no sound."""
        numbered = list(_numbered(batch))
        cells = [self._cell(text, number) for number, text in numbered]
        lines = self._read([number for number, _ in numbered], cells)
        written = list(map(writer(self.style), lines))
        if self.column:
            written = [self._row(*row, said) for row, said in zip(numbered, written, strict=True)]
        return written, [piece for line in lines for piece in skipped(line)]

    def _read(self, numbers: list[int], texts: list[str]) -> list[Line]:
        engine, explain = self.reader._engine, self.style.format == "json"
        if not self.ssml:
            return engine.read(texts, explain)
        from .._ssml import read_ssml

        documents = zip(texts, numbers, strict=True)
        return engine.decide([read_ssml(text, engine, at) for text, at in documents], explain)

    def _passes(self, text: str, number: int) -> bool:
        return not text.strip() or (self.header and number == 1)

    def _cell(self, text: str, number: int) -> str:
        if not self.column:
            return text
        if self._passes(text, number):
            return ""
        cells = text.split(self.delimiter)
        if len(cells) < self.column:
            raise InputError(
                f"line {number} has no column {self.column}: "
                f"{self.delimiter!r} splits it into {len(cells)} (see --delimiter)"
            )
        return cells[self.column - 1]

    def _row(self, number: int, text: str, said: str) -> str:
        if self._passes(text, number):
            return text
        if self.delimiter == "|":  # the short pause would split the cell
            said = said.replace("||", ".").replace("|", ",")
        if self.delimiter in said:
            raise InputError(f"line {number}: the output holds the delimiter {self.delimiter!r}")
        cells = text.split(self.delimiter)
        cells[self.column - 1] = said
        return self.delimiter.join(cells)


def _numbered(batch: Batch) -> Iterator[tuple[int, str]]:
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
