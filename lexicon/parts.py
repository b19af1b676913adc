"""Build a part of `farsi_ttp/data` again whenever anything that it was made from has changed.

That is the code of its module and of all that the module imports, the tables that it reads, and
the built files that it reads. A stamp beside its files records their fingerprint.
"""

import ast
import hashlib
import json
import os
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from importlib.util import resolve_name
from pathlib import Path
from tempfile import TemporaryDirectory

from farsi_ttp._base.built import FORMAT_VERSION, seal

PROJECT = Path(__file__).parent.parent
DATA = "farsi_ttp/data"
# It only hands over the files that a part names itself, and editing it should need no Pynini.
_LOADER = "farsi_ttp._base.built"


def _module_file(module: str, project: Path) -> Path | None:
    stem = project.joinpath(*module.split("."))
    return next((p for p in (stem.with_suffix(".py"), stem / "__init__.py") if p.is_file()), None)


def _imports(path: Path, project: Path) -> Iterator[str]:
    package = ".".join(path.parent.relative_to(project).parts)
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            home = resolve_name("." * node.level + (node.module or ""), package)
            for name in (f"{home}.{alias.name}" for alias in node.names):
                yield name if _module_file(name, project) else home


def _code(module: str, project: Path) -> set[Path]:
    """Return the file of a module, and those of the project that it imports, however deeply."""
    found: set[Path] = set()
    waiting = [module]
    while waiting:
        name = waiting.pop()
        path = _module_file(name, project)
        if path and path not in found and name != _LOADER:
            found.add(path)
            waiting += _imports(path, project)
    return found


def _digest(path: Path) -> str:
    content = path.read_bytes()
    if path.suffix in (".py", ".tsv"):  # git may have changed the line ends
        content = content.replace(b"\r\n", b"\n")
    return hashlib.sha256(content).hexdigest()[:16]


@dataclass(frozen=True)
class Part:
    """The files that one module makes."""

    module: str
    folder: str  # in DATA
    reads: tuple[str, ...] = ()  # patterns of tables and built files, from the project's root
    variant: str = ""  # whatever else changes the files

    def fingerprint(self, project: Path = PROJECT) -> str:
        paths = _code(self.module, project) | {p for one in self.reads for p in project.glob(one)}
        digests = sorted((path.relative_to(project).as_posix(), _digest(path)) for path in paths)
        return hashlib.sha256(repr((FORMAT_VERSION, self.variant, digests)).encode()).hexdigest()

    def _stamp(self, project: Path) -> Path:
        return project / DATA / self.folder / f"{self.module}.stamp"

    def _record(self, names: list[str], project: Path) -> str:
        folder = project / DATA / self.folder
        files = {name: _digest(folder / name) for name in names if (folder / name).exists()}
        return json.dumps({"from": self.fingerprint(project), "files": files}, indent=1) + "\n"

    def _files(self, project: Path) -> list[str]:
        try:
            return list(json.loads(self._stamp(project).read_bytes())["files"])
        except (FileNotFoundError, ValueError):
            return []

    def is_current(self, project: Path = PROJECT) -> bool:
        """Say whether the files are as they were built, and from what is there now."""
        names = self._files(project)
        return bool(names) and self._stamp(project).read_text() == self._record(names, project)

    def build(self, write: Callable[[Path], None], project: Path = PROJECT) -> None:
        """Replace the part's files by those that `write` puts into an empty folder."""
        folder = project / DATA / self.folder
        folder.mkdir(parents=True, exist_ok=True)
        # A running program has the old files mapped, so they are replaced and never overwritten.
        with TemporaryDirectory(dir=folder) as scratch:
            write(Path(scratch))
            names = sorted(os.listdir(scratch))
            for name in set(self._files(project)) - set(names):
                (folder / name).unlink(missing_ok=True)
            for name in names:
                seal(Path(scratch, name))
                os.replace(Path(scratch, name), folder / name)
        self._stamp(project).write_text(self._record(names, project))
