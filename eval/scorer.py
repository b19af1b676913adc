"""What the reports share: their argument, and the lenient scorer on the transcribed sets."""

import argparse
import sys
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from corpora import readers
from farsi_ttp import InputError
from farsi_ttp._cli.streams import add_model
from farsi_ttp._tools.evaluate.lenient import read_lenient_gold, score_lenient

Say = Callable[[list[str]], list[str]]
Figures = Mapping[str, float | None]

DEV_SETS = ("farsdat-dev", "ezafe-dev", "homograph-dev")


def data_folder(description: str | None) -> Path:
    """Parse the one argument that a report takes."""
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("data", type=Path, help="the folder of public data")
    folder: Path = parser.parse_args().data
    return folder


def data_and_model(description: str | None) -> tuple[Path, str]:
    """Parse the arguments of a report that either model can be given to."""
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("data", type=Path, help="the folder of public data")
    add_model(parser)
    options = parser.parse_args()
    return options.data, options.model


def run(report: Callable[[], None]) -> None:
    """Run a report, so that a missing file is one line and no traceback."""
    try:
        report()
    except InputError as error:
        sys.exit(str(error))


def on_set(data: Path, name: str, say: Say) -> Figures:
    """Score a function from lines to IPA on one transcribed set."""
    path = data / "transcribed" / f"{name}.csv"
    gold = read_lenient_gold(readers.lines(path), str(path))
    return score_lenient(gold, say([sentence.text for sentence in gold])).figures()


def on_dev_sets(data: Path, say: Say) -> list[Figures]:
    return [on_set(data, name, say) for name in DEV_SETS]


def cell(results: Sequence[Figures], measure: str) -> str:
    return " / ".join(f"{one[measure]:.1f}" for one in results if one[measure] is not None)
