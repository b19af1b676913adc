"""Hand the small tables to the package, where `table("nonwords/units")` finds one by its path."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from farsi_ttp._base.built import table_file

from .sources import ROOT, read_lines

_COMPILED = ("ar", "fa", "phrases")  # the folders of words, which become tries


def write_table(name: str, rows: Iterable[Sequence[str]], folder: Path) -> None:
    (folder / table_file(name)).write_bytes("\n".join(map("\t".join, rows)).encode())


def write(folder: Path) -> None:
    """Write every table in a folder of `lexicon/`, without its comments."""
    for path in ROOT.glob("*/**/*.tsv"):
        name = path.relative_to(ROOT).with_suffix("")
        if name.parts[0] not in _COMPILED:
            write_table(name.as_posix(), (line.fields for line in read_lines(path)), folder)
