"""Score the scanner on half-lines and poems: python -m eval.verse DATA [--every N]."""

import argparse
import time
from collections import Counter
from pathlib import Path

from corpora import readers
from farsi_ttp._base.letters import unmarked
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._tools.verse import scan_lines

from . import scorer

_PROSE_LINES = 1000


def _poems(folder: Path) -> dict[tuple[str, str], list[str]]:
    """Return the half-lines by poem and meter."""
    poems: dict[tuple[str, str], list[str]] = {}
    for poem, meter, text in readers.half_lines(folder / "verse" / "meters.tsv"):
        poems.setdefault((poem, meter), []).append(text)
    return poems


def _prose(folder: Path) -> list[str]:
    """Return sentences about as long as a half-line."""
    lines = readers.lines(folder / "text" / "perdt-train.txt")
    return [line for line in lines if 5 <= len(line.split()) <= 10][:_PROSE_LINES]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds verse/ and text/")
    parser.add_argument("--every", type=int, default=1, metavar="N", help="take every Nth poem")
    parser.add_argument("--unmarked", action="store_true", help="remove the vowel marks first")
    options = parser.parse_args()
    engine = Engine()
    counts: dict[str, Counter[str]] = {group: Counter() for group in ("all", "even", "odd")}
    seconds = 0.0
    for (name, meter), lines in list(_poems(options.data).items())[:: options.every]:
        if options.unmarked:
            lines = list(map(unmarked, lines))
        started = time.process_time()
        alone = [scansion.meter for scansion in scan_lines(engine, lines, poem=False)]
        seconds += time.process_time() - started
        together = scan_lines(engine, lines, poem=True)[0].meter
        book, _, number = name.rpartition("-")
        for group in ("all", "odd" if int(number) % 2 else "even", book):
            counts.setdefault(group, Counter()).update(
                lines=len(lines), right=alone.count(meter), none=alone.count(None),
                poems=1, right_poems=int(together == meter),
            )  # fmt: skip
    print(f"{'':16}half-lines  right, %  no meter, %  poems  right, %")
    for group, count in counts.items():
        if size := count["lines"]:
            print(
                f"{group:16}{size:10}{100 * count['right'] / size:10.1f}"
                f"{100 * count['none'] / size:13.1f}{count['poems']:7}"
                f"{100 * count['right_poems'] / count['poems']:10.1f}"
            )
    print(f"{1000 * seconds / counts['all']['lines']:.1f} ms of CPU time a half-line")
    prose = scan_lines(engine, _prose(options.data)[:: options.every], poem=False)
    metered = sum(scansion.meter is not None for scansion in prose)
    print(f"{100 * metered / len(prose):.1f}% of {len(prose)} prose sentences are given a meter")


if __name__ == "__main__":
    scorer.run(main)
