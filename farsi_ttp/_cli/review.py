"""List the places of a corpus that may be misread, or apply the corrections made to that list."""

import sys
from argparse import ArgumentParser, Namespace

from farsi_ttp._api.phonemizer import Phonemizer
from farsi_ttp._base.errors import InputError
from farsi_ttp._base.files import is_same_file, read_lines
from farsi_ttp._tools.review.corrections import apply
from farsi_ttp._tools.review.doubts import DOUBTFUL_BELOW, Scope, find_doubts
from farsi_ttp._tools.review.lexicon_file import read_lexicon, write_lexicon
from farsi_ttp._tools.review.table import read_corrections, table_rows

from . import columns, streams
from .batches import open_rows

EXAMPLES = """\
Open the table in a spreadsheet. Where a reading is wrong, fill in `correction`: the number
of an alternative, phonemes, or the word with vowel marks.

examples:
  farsi-ttp review -i corpus.txt -o review.tsv
  farsi-ttp review -i corpus.txt --apply review.tsv --lexicon mine.tsv -o corrected.txt
"""


def add_arguments(parser: ArgumentParser) -> None:
    streams.add_input(parser)
    streams.add_output(parser)
    add = parser.add_argument
    add("--apply", metavar="TABLE", help="put this table's corrections into --lexicon and -o")
    add("--top", type=streams.positive, metavar="N", help="list only the N most valuable")
    add(
        "--below", type=float, default=DOUBTFUL_BELOW, metavar="P",
        help=f"list what has less confidence than this (default: {DOUBTFUL_BELOW})",
    )  # fmt: skip
    streams.add_lexicon(parser)
    streams.add_model(parser)
    columns.add_arguments(parser)


def _list(options: Namespace) -> None:
    if not 0 < options.below <= 1:
        raise InputError("--below takes a confidence above 0, and at most 1")
    engine = Phonemizer(options.lexicon, model=options.model)._engine
    column, rows = open_rows(options)
    with streams.output(options) as write:
        texts = ((number, column.text(row, number)) for number, row in rows)
        write(table_rows(find_doubts(engine, texts, options.below)[: options.top]))


def _apply(options: Namespace) -> None:
    corrections = read_corrections(read_lines(options.apply), options.apply)
    if not options.lexicon and any(one.scope is Scope.WORD for one in corrections):
        raise InputError("some corrections are for whole words: name a --lexicon file for them")
    column, numbered = open_rows(options)
    rows = dict(numbered)
    texts = {number: column.text(row, number) for number, row in rows.items()}
    lexicon = read_lexicon(options.lexicon) if options.lexicon else []
    applied = apply(corrections, texts, lexicon, options.lexicon or "")
    for number, text in applied.texts.items():
        rows[number] = column.replaced(rows[number], number, text) if column.number else text
    if applied.lexicon != lexicon:  # first, so that -o is refused if it names the new file
        write_lexicon(options.lexicon, applied.lexicon)
    with streams.output(options) as write:
        write(rows.values())
    print(*applied.report or ["the table has no corrections"], sep="\n", file=sys.stderr)


def run(options: Namespace) -> None:
    for name, path in (("text", options.input), ("table", options.apply)):
        if path and options.output and is_same_file(path, options.output):
            raise InputError(f"-o would replace your {name} {path}: write another file")
    (_apply if options.apply else _list)(options)
