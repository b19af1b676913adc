"""Run a queue of sheets in the folder QUEUE: `python -m training.labelling QUEUE COMMAND`.

A sheet to train on is named t000, one to hold out h000, and its second, blind copy h000-2.
A review of disputed ezafes is r000.
"""

import argparse
import json
import sys
from pathlib import Path

from farsi_ttp._pipeline.context.sizes import MODELS
from farsi_ttp._pipeline.engine import Engine
from training.own import FOLDER

from . import answers, review, sheets
from .answers import Sentence

_PARTS = {"train": "t[0-9][0-9][0-9]", "held-out": "h???", "held-out-again": "h???-2"}
_HEADER = """\
# Model-labelled sentences of the public texts. Columns: the text, the line, the sentence's start
# and end in it, its CRC-32, its genre, and its words by the offset at which each ends. + is an
# ezafe, / and // are breaks, and = gives the sounds: ? if none shown was right, * if none was told.
"""


def _sheet(queue: Path, name: str) -> list[Sentence]:
    sheet: list[Sentence] = json.loads((queue / f"sheets/{name[:4]}.json").read_text("utf-8"))
    return sheet


def _answered(queue: Path, pattern: str) -> list[str]:
    return sorted(path.name for path in (queue / "answers").glob(pattern))


def _work(queue: Path, name: str) -> tuple[list[Sentence], str]:
    return _sheet(queue, name), (queue / "answers" / name).read_text("utf-8")


def _owner(queue: Path, name: str) -> str:
    path = queue / "taken" / name
    return path.read_text() if path.exists() else ""


def make(queue: Path, data: Path, seed: int) -> None:
    for folder in ("sheets", "taken", "answers"):
        (queue / folder).mkdir(parents=True)
    names = []
    for kind, chosen in zip("ht", sheets.choose(data, seed), strict=True):
        for number, sheet in enumerate(sheets.into_sheets(chosen)):
            names.append(name := f"{kind}{number:03}")
            names += [f"{name}-2"] * (kind == "h")
            (queue / f"sheets/{name}.json").write_text(json.dumps(sheet), "utf-8")
    (queue / "queue.txt").write_text("\n".join(names))


def add_reviews(queue: Path, data: Path) -> None:
    """Queue the disputed ezafes of the training sheets that have had no review yet."""
    record, engines = queue / "reviewed.txt", [Engine(model=model) for model in MODELS]
    done = record.read_text().split() if record.exists() else []
    new = [name for name in _answered(queue, _PARTS["train"]) if name not in done]
    labelled = (one for name in new for one in answers.ezafes(*_work(queue, name)))
    first = len(list(queue.glob("sheets/r*.json")))
    asked = sheets.into_sheets(list(review.questions(labelled, data, engines)))
    for number, sheet in enumerate(asked, first):
        (queue / f"sheets/r{number:03}.json").write_text(json.dumps(sheet), "utf-8")
        with (queue / "queue.txt").open("a") as file:
            file.write(f"\nr{number:03}")
    record.write_text("\n".join(done + new))


def take(queue: Path, labeller: str) -> str:
    """Return a labeller's open sheet, or else a new one whose other copy was not theirs."""
    names = (queue / "queue.txt").read_text().split()
    for name in names:
        if _owner(queue, name) == labeller and not (queue / "answers" / name).exists():
            return name
    for name in names:
        if _owner(queue, name[:4] if name.endswith("-2") else f"{name}-2") != labeller:
            try:
                with (queue / "taken" / name).open("x") as file:
                    file.write(labeller)
            except FileExistsError:
                continue
            return name
    return ""


def give(queue: Path, labeller: str, name: str, given: str) -> list[str]:
    """Add answers to a sheet's, and return the faults that remain."""
    if _owner(queue, name) != labeller:
        raise SystemExit(f"{name} is not a sheet of {labeller}")
    path = queue / "answers" / name
    with path.open("a", encoding="utf-8") as file:
        file.write(given + "\n")
    return [] if name.startswith("r") else list(answers.faults(*_work(queue, name)))


def store(queue: Path, folder: Path = FOLDER) -> None:
    """Write the labels, without their text."""
    reviewed: dict[answers.Place, bool] = {}
    for name in _answered(queue, "r???"):
        reviewed |= review.verdicts(*_work(queue, name))
    for part, pattern in _PARTS.items():
        rows = [
            row + "\n"
            for name in _answered(queue, pattern)
            for row in answers.rows(*_work(queue, name), reviewed)
        ]
        (folder / f"real-{part}.tsv").write_text(_HEADER + "".join(sorted(rows)), "utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("queue", type=Path)
    add = parser.add_subparsers(dest="command", required=True).add_parser
    making = add("make", help="choose the sentences, and fill the queue")
    making.add_argument("data", type=Path)
    making.add_argument("--seed", type=int, default=1)
    add("next", help="print a labeller's next sheet").add_argument("labeller")
    for command, purpose in (("give", "hand in a sheet, and print the next"), ("fix", "mend one")):
        handing = add(command, help=f"{purpose}; the answers come on standard input")
        handing.add_argument("labeller")
        handing.add_argument("sheet")
    add("review", help="queue the ezafes that a model disputes").add_argument("data", type=Path)
    add("store", help="replace training/data/real-*.tsv with the queue's labels")
    args = parser.parse_args()
    if args.command == "make":
        make(args.queue, args.data, args.seed)
    if args.command == "review":
        add_reviews(args.queue, args.data)
    if args.command == "store":
        store(args.queue)
    if args.command in ("give", "fix"):
        faults = give(args.queue, args.labeller, args.sheet, sys.stdin.read())
        print(f"{args.sheet}: saved, {len(faults)} faults.", *faults, sep="\n")
    if args.command in ("give", "next"):
        name = take(args.queue, args.labeller)
        print(f"SHEET {name}" if name else "The queue is empty.")
        if name.startswith("r"):
            print(review.INSTRUCTIONS)
        for number, sentence in enumerate(_sheet(args.queue, name) if name else (), 1):
            print(number, sentence["shown"])


if __name__ == "__main__":
    main()
