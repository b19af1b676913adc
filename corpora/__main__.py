"""Fetch and prepare the public data. Files that the folder already has are checked and kept."""

import argparse
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path

from farsi_ttp._base.errors import InputError

from .download import GITHUB
from .manifest import Manifest, load
from .prepare import Outcome, State, chosen, inspect, prepare


def _address(text: str) -> str:
    if not text.startswith(("http://", "https://")):
        raise argparse.ArgumentTypeError(f"{text!r} does not start with http:// or https://")
    return text


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser("python -m corpora", description=__doc__)
    add = parser.add_argument
    add("names", nargs="*", metavar="NAME", help="a file or folder of the manifest (default: all)")
    add("--data", type=Path, default=Path("data"), metavar="FOLDER", help="(default: data)")
    add("--mirror", type=_address, default=GITHUB, metavar="URL", help="in place of GitHub")
    only = parser.add_mutually_exclusive_group().add_argument
    only("--check", action="store_true", help="compare the folder with the manifest; fetch nothing")
    only("--list", action="store_true", help="show each file's allowed use and licence")
    return parser


def _run(options: argparse.Namespace, manifest: Manifest) -> int:
    files = chosen(manifest, options.names)
    if options.list:
        for file in files:
            licences = dict.fromkeys(wanted.source.licence for wanted in file.inputs)
            print(f"{file.path:32}{', '.join(file.use):21}{'; '.join(licences)}")
        return 0
    outcomes: Iterable[Outcome]
    if options.check:
        outcomes = (inspect(file, options.data) for file in files)
        bad = {State.MISSING, State.DIFFERS}
    else:
        outcomes = prepare(manifest, options.names, options.data, options.mirror)
        bad = {State.MISSING, State.FAILED}
    status = 0
    for path, state, reason in outcomes:
        print(f"{state.value:9}{path}" + (f": {reason}" if reason else ""), flush=True)
        status |= state in bad
    return status


def main(argv: Sequence[str] | None = None, manifest: Manifest | None = None) -> int:
    try:
        return _run(_parser().parse_args(argv), manifest or load())
    except (InputError, OSError) as error:
        print(f"corpora: {error}", file=sys.stderr)
        return 1


if __name__ == "__main__":
    sys.exit(main())
