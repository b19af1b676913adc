"""Fill a data folder with the files of the manifest that it lacks."""

from collections.abc import Iterator, Sequence
from enum import Enum
from pathlib import Path
from typing import NamedTuple

from conllu.exceptions import ParseException

from farsi_ttp._base.errors import InputError
from farsi_ttp._base.files import open_output

from . import readers
from .download import download
from .manifest import File, Manifest, checksum
from .recipes import RECIPES
from .steps import Material


class State(Enum):
    OK = "ok"
    DIFFERS = "differs"
    MISSING = "missing"
    SKIPPED = "skipped"
    FAILED = "failed"


class Outcome(NamedTuple):
    path: str
    state: State
    reason: str = ""


def chosen(manifest: Manifest, names: Sequence[str]) -> list[File]:
    """Return the files with these paths or in these folders, or with no names all of them."""
    paths: set[str] = set()
    for name in names:
        found = [p for p in manifest.files if name.rstrip("/") in (p, p.partition("/")[0])]
        if not found:
            raise InputError(f"the manifest has no {name}: --list shows its files")
        paths.update(found)
    return [file for file in manifest.files.values() if file.path in paths or not names]


def inspect(file: File, data: Path) -> Outcome:
    path = data / file.path
    if not path.is_file():
        return Outcome(file.path, State.MISSING)
    if checksum(path.read_bytes()) != file.sha256:
        return Outcome(file.path, State.DIFFERS, "not the copy behind the published figures")
    return Outcome(file.path, State.OK)


def _make(file: File, data: Path, host: str) -> None:
    assert file.recipe
    needed = [line for path in file.needs for line in readers.lines(data / path)]
    inputs = [upstream for wanted in file.inputs for upstream in download(wanted, host)]
    try:
        content = RECIPES[file.recipe](Material(inputs, needed), **file.options)
    except ModuleNotFoundError as error:
        raise InputError(f"{error.name} is missing: pip install '.[corpora]'") from None
    except (LookupError, ParseException, SyntaxError, TypeError, ValueError) as error:
        raise InputError(f"the recipe {file.recipe} cannot read its input: {error!r}") from None
    (data / file.path).parent.mkdir(parents=True, exist_ok=True)
    with open_output(str(data / file.path)) as output:
        output.write(content)


def _withheld(file: File, names: Sequence[str]) -> Outcome | None:
    """Say why a file is not to be fetched, if it is not."""
    is_named = file.path in names
    if file.recipe is None:
        state = State.FAILED if is_named else State.SKIPPED
        return Outcome(file.path, state, "it has no recipe, only a note in the manifest")
    for source in (wanted.source for wanted in file.inputs):
        if source.needs_permission and not is_named:
            return Outcome(file.path, State.SKIPPED, f"{source.terms} Name the file to fetch it.")
    return None


def _prepare(file: File, names: Sequence[str], data: Path, host: str) -> Outcome:
    if not (data / file.path).exists():
        if withheld := _withheld(file, names):
            return withheld
        try:
            _make(file, data, host)
        except InputError as error:
            return Outcome(file.path, State.FAILED, str(error))
    return inspect(file, data)


def prepare(manifest: Manifest, names: Sequence[str], data: Path, host: str) -> Iterator[Outcome]:
    """Make the chosen files, and those that they need. A file that is there is never changed."""
    wanted = {file.path for file in chosen(manifest, names)}
    for file in reversed(manifest.files.values()):
        if file.path in wanted and not ((data / file.path).exists() or _withheld(file, names)):
            wanted.update(file.needs)
    for file in manifest.files.values():
        if file.path in wanted:
            yield _prepare(file, names, data, host)
