"""Derive the tries and tables in `farsi_ttp/data/derived`: `python -m lexicon.build`.

Installing the package runs this. It needs only the package's own dependencies.
"""

import argparse
import gc
import sys
from functools import partial
from importlib import import_module

from .parts import DATA, Part

_PERSIAN = ("lexicon/fa/**/*.tsv", "lexicon/frequencies.tsv")
_PHRASES = "lexicon/phrases/*.tsv"
_AFFIXES = f"{DATA}/derived/affixes.*.table"
_STEMS = f"{DATA}/derived/lexicon*.marisa"
_GRAMMARS = f"{DATA}/grammars/*.fst"
_QUICK_FORMS = 1500


def _derived(module: str, *reads: str, variant: str = "") -> Part:
    return Part(f"lexicon.{module}", "derived", reads, variant)


def parts(quick: bool = False) -> list[Part]:
    """Return the parts, each after those whose files it reads."""
    return [
        _derived("tables", "lexicon/**/*.tsv"),
        _derived("detached", _AFFIXES, _GRAMMARS),
        _derived("arabic", "lexicon/ar/*.tsv"),
        _derived("fixed_phrases", _PHRASES),
        _derived("compile", *_PERSIAN, _PHRASES),
        _derived("sounds", _STEMS),
        _derived("forms", "lexicon/frequencies.tsv", _AFFIXES, _STEMS),
        _derived(
            "common", "lexicon/frequencies.tsv", f"{DATA}/derived/*.table", _STEMS, _GRAMMARS,
            f"{DATA}/models/*", variant="quick" * quick,
        ),
    ]  # fmt: skip


def derive(everything: bool = False, quick: bool = False) -> int:
    """Check the lexicon and build what is out of date. Return the exit status."""
    from . import check

    gc.disable()  # millions of small objects, and no cycles among them
    checked = False
    for part in parts(quick):
        if everything or not part.is_current():
            if not checked and check.main():
                return 1
            checked = True
            print("building", part.module, flush=True)
            write = import_module(part.module).write
            part.build(partial(write, limit=_QUICK_FORMS) if part.variant else write)
    return 0


def options(description: str | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=description)
    add = parser.add_argument
    add("--all", dest="everything", action="store_true", help="also rebuild what is up to date")
    add("--quick", action="store_true", help="precompute few words: same readings, slower to run")
    return parser.parse_args()


if __name__ == "__main__":
    sys.exit(derive(**vars(options(__doc__))))
