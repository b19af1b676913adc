"""Compile the grammars that are out of date, then derive the rest: `python -m rules.build`."""

import sys
from functools import partial
from importlib import import_module
from pathlib import Path

from lexicon import build, check
from lexicon.parts import Part

PARTS = [
    Part("rules.pronounce", "grammars"),
    Part("rules.letters", "grammars"),
    Part("rules.numbers", "grammars"),
    Part("rules.latin", "grammars", ("lexicon/nonwords/latin_rules.tsv",)),
    Part("rules.english", "grammars", ("lexicon/nonwords/english_sounds.tsv",)),
    Part("rules.arabic", "grammars", ("lexicon/ar/*.tsv",)),
]


def _write(module: str, folder: Path) -> None:
    for name, grammar in import_module(module).grammars().items():
        grammar.arcsort("ilabel").write(str(folder / f"{name}.fst"))


def main() -> int:
    options = build.options(__doc__)
    stale = [part for part in PARTS if options.everything or not part.is_current()]
    if stale and check.main():
        return 1
    for part in stale:
        print("building", part.module, flush=True)
        try:
            part.build(partial(_write, part.module))
        except ModuleNotFoundError as error:
            print(f'{part.module} needs {error.name}: pip install -e ".[build]"', file=sys.stderr)
            return 1
    return build.derive(options.everything, options.quick)


if __name__ == "__main__":
    sys.exit(main())
