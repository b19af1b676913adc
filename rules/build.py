"""Rebuild the grammars and the tries in `farsi_ttp/data`: `python -m rules.build`.

Only the parts whose sources have changed are built. `sources.json` records the content hash of
the sources that each part was built from.
"""

import argparse
import hashlib
import json
import os
import sys
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory

from farsi_ttp._grammar import DATA

ROOT = Path(__file__).parent.parent
MANIFEST = Path(DATA) / "sources.json"
_SCRIPT = ("farsi_ttp/_letters.py", "farsi_ttp/_phonemes.py")
_PERSIAN = (
    "lexicon/fa/*.tsv", "lexicon/affixes/*.tsv", "lexicon/frequencies.tsv", "lexicon/sources.py",
    "farsi_ttp/_lexicon/st*.py", "farsi_ttp/_analyse/*.py", *_SCRIPT,
)  # fmt: skip
_ARABIC = (
    "lexicon/ar/*.tsv", "lexicon/arabic*.py", "rules/arabic*.py", "farsi_ttp/_arabic/script.py",
    "farsi_ttp/_arabic/store.py",
)  # fmt: skip
_COSTS = ("farsi_ttp/_segment/vocabulary.py", "farsi_ttp/_segment/lattice.py")
_MODEL = (
    "farsi_ttp/_context/*.py", "farsi_ttp/data/context_features.marisa",
    "farsi_ttp/data/guesser.npy", "farsi_ttp/data/senses.marisa",
)  # fmt: skip
# The module that builds each part, in order, and what it is built from besides itself.
PARTS = {
    "rules.pronounce": _SCRIPT,
    "rules.letters": (*_SCRIPT, "farsi_ttp/_spelling.py"),
    "rules.numbers": ("farsi_ttp/_nonwords/numbers.py", "farsi_ttp/_nonwords/number_words.tsv"),
    "rules.latin": ("farsi_ttp/_nonwords/latin_rules.tsv",),
    "rules.arabic": _ARABIC,
    "lexicon.arabic": _ARABIC,
    "lexicon.compile": (*_PERSIAN, "lexicon/forms.py", *_COSTS),
    "lexicon.common": (*_PERSIAN, *_MODEL, "rules/pronounce.py"),
    "lexicon.sounds": (*_PERSIAN, "rules/pronounce.py", "farsi_ttp/_dabire/*.py"),
}


def source_hash(part: str) -> str:
    """Return a hash of the content of everything that a part is built from."""
    digest = hashlib.sha256()
    for pattern in (part.replace(".", "/") + ".py", *PARTS[part]):
        for path in sorted(ROOT.glob(pattern)):
            digest.update(path.name.encode() + path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:16]


def _built_from() -> dict[str, str]:
    return json.loads(MANIFEST.read_text()) if MANIFEST.exists() else {}


def stale_parts() -> list[str]:
    """Return the parts whose built files are older than their sources."""
    built = _built_from()
    return [part for part in PARTS if built.get(part) != source_hash(part)]


def _build(part: str) -> None:
    module, sources = import_module(part), source_hash(part)
    # A running program has the old files mapped, so they are replaced and never overwritten.
    with TemporaryDirectory(dir=ROOT) as folder:
        if hasattr(module, "grammars"):
            for name, grammar in module.grammars().items():
                grammar.arcsort("ilabel").write(f"{folder}/{name}.fst")
        else:
            module.write(Path(folder))
        for path in Path(folder).iterdir():
            os.replace(path, Path(DATA) / path.name)
    MANIFEST.write_text(json.dumps(_built_from() | {part: sources}, indent=1) + "\n")


def main() -> int:
    from lexicon import check

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--all", action="store_true", help="also rebuild what is up to date")
    parts = list(PARTS) if parser.parse_args().all else stale_parts()
    if check.main():
        return 1
    for part in parts:
        print("building", part, flush=True)
        try:
            _build(part)
        except ModuleNotFoundError as error:
            print(f'{part} needs {error.name}: pip install -e ".[build]"', file=sys.stderr)
            return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
