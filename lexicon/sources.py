"""Read the lexicon's TSV files."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from farsi_ttp._base.errors import InputError
from farsi_ttp._language.lexicon.rows import Row

ROOT = Path(__file__).parent
# Where a spelling has rows in several files, those of an earlier file rank first.
_FIRST_FILES = ("closed", "verbs")


class Line(NamedTuple):
    """The fields of a line of a source file, and where it stands."""

    path: Path
    number: int
    fields: list[str]

    @property
    def place(self) -> str:
        return f"{self.path}:{self.number}"

    def row(self) -> Row:
        if len(self.fields) not in (3, 4):
            raise InputError("a row is spelling, phonemes, part of speech and flags, split by tabs")
        spelling, phonemes, pos, *flags = self.fields
        return Row(spelling, phonemes, pos, tuple(flags[0].split(",")) if any(flags) else ())


def read_lines(path: Path) -> Iterator[Line]:
    """Yield the lines of a file that are neither empty nor comments."""
    for number, text in enumerate(path.read_text(encoding="utf-8-sig").split("\n"), 1):
        if text.strip() and not text.startswith("#"):
            yield Line(path, number, text.rstrip().split("\t"))


def persian_lines(folder: Path = ROOT / "fa") -> Iterator[Line]:
    """Yield every line of the Persian lexicon, in order of rank."""
    paths = sorted(folder.rglob("*.tsv"), key=lambda p: (p.stem not in _FIRST_FILES, p.as_posix()))
    for path in paths:
        yield from read_lines(path)


def persian_rows() -> list[Row]:
    """Return every row of the Persian lexicon, in order of rank."""
    return [line.row() for line in persian_lines()]


def frequencies() -> dict[str, int]:
    """Return how often each form, and each pair that could be one word, was counted."""
    return {form: int(count) for _, _, (form, count) in read_lines(ROOT / "frequencies.tsv")}
