"""Print the words with one space between them, and a ZWNJ where one belongs inside them."""

from argparse import ArgumentParser, Namespace
from functools import partial

from farsi_ttp._api.phonemizer import Phonemizer
from farsi_ttp._base.errors import InputError
from farsi_ttp._pipeline.engine import Engine, Segmented, clean
from farsi_ttp._pipeline.write.spacing import spaced

from . import streams

EXAMPLES = """\
examples:
  farsi-ttp segment "کتاب ها را نمیخوانم"           کتاب‌ها را نمی‌خوانم
  farsi-ttp segment --all "مادرخانه است"
"""
_MOST_SEGMENTATIONS = 10


def add_arguments(parser: ArgumentParser) -> None:
    streams.add_input(parser)
    streams.add_output(parser)
    streams.add_mode(parser)
    streams.add_lexicon(parser)
    parser.add_argument(
        "--all", action="store_true",
        help=f"up to {_MOST_SEGMENTATIONS} segmentations, best first, on one line: "
        "each one's words, a tab, its cost, a tab",
    )  # fmt: skip


def _all(engine: Engine, text: str) -> str:
    line = Segmented(text, clean(text), [])
    costs: dict[str, float] = {}
    for cost, tokens in engine.segmenter.alternatives(line.cleaned.text, _MOST_SEGMENTATIONS):
        if tokens:
            costs.setdefault(spaced(line, tokens, engine.analyser), cost)
    return "\t".join(f"{words}\t{cost:.1f}" for words, cost in costs.items())


def run(options: Namespace) -> None:
    if options.all and options.mode == "fast":
        raise InputError("--all needs --mode full: the fast segmenter finds only one way")
    reader = Phonemizer(options.lexicon, mode=options.mode)
    streams.line_by_line(options, partial(_all, reader._engine) if options.all else reader.segment)
