"""The entries of `manifest.toml`: where each file comes from, and what it may be used for."""

import hashlib
import sys
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

MANIFEST = Path(__file__).with_name("manifest.toml")
LEARNING = frozenset({"count", "label", "train"})
USES = LEARNING | {"check"}


@dataclass(frozen=True)
class Model:
    """A pretrained model that training starts from."""

    name: str  # on the Hugging Face hub
    title: str
    licence: str


@dataclass(frozen=True)
class Dictionary:
    """A dictionary whose entries the package ships."""

    title: str
    repository: str  # on GitHub
    licence: str
    sha256: str
    note: str  # where the copy with that checksum is
    notice: str  # the text that its licence wants passed on


@dataclass(frozen=True)
class Source:
    title: str
    repository: str  # on GitHub
    revision: str
    licence: str
    terms: str = ""  # what the name of the licence does not say
    needs_permission: bool = False


@dataclass(frozen=True)
class Input:
    source: Source
    path: str  # or a glob
    sha256: str | None = None


@dataclass(frozen=True)
class File:
    """A file of the data folder."""

    path: str
    use: list[str]
    sha256: str  # of the copy behind the published figures
    inputs: list[Input]
    recipe: str | None = None  # None where the note is all that there is
    options: dict[str, Any] = field(default_factory=dict)
    needs: list[str] = field(default_factory=list)  # the prepared files that the recipe reads
    note: str = ""

    @property
    def may_be_learned(self) -> bool:
        return not LEARNING.isdisjoint(self.use)


@dataclass(frozen=True)
class Manifest:
    models: list[Model]
    files: dict[str, File]  # by path, each after those that it needs
    dictionaries: dict[str, Dictionary] = field(default_factory=dict)


def load(path: Path = MANIFEST) -> Manifest:
    table = tomllib.loads(path.read_text(encoding="utf-8"))
    sources = {key: Source(**fields) for key, fields in table["sources"].items()}
    files = {}
    for name, fields in table["files"].items():
        inputs = [Input(**one | {"source": sources[one["source"]]}) for one in fields["inputs"]]
        files[name] = File(name, **fields | {"inputs": inputs})
    models = [Model(name, **fields) for name, fields in table["models"].items()]
    shipped = {key: Dictionary(**fields) for key, fields in table.get("dictionaries", {}).items()}
    return Manifest(models, files, shipped)


def checksum(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
