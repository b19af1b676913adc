"""Convert Persian to Dabire, a Latin script, or Dabire and Latin chat to Persian."""

from argparse import ArgumentParser, Namespace

from farsi_ttp._api.phonemizer import Phonemizer
from farsi_ttp._tools.dabire import SCRIPTS, readings, transliterate

from . import streams

EXAMPLES = """\
examples:
  farsi-ttp transliterate "یک سیب قرمز"                 yek sib e qermez
  farsi-ttp transliterate --to persian "salam, khoobi?"
  farsi-ttp transliterate --all نبرد
"""


def add_arguments(parser: ArgumentParser) -> None:
    streams.add_input(parser)
    streams.add_output(parser)
    parser.add_argument(
        "--to", choices=SCRIPTS, default="dabire", help="the script to write (default: dabire)"
    )
    parser.add_argument(
        "--all", action="store_true",
        help="for a line of one word: every reading or spelling, best first, split by tabs",
    )  # fmt: skip
    streams.add_lexicon(parser)


def run(options: Namespace) -> None:
    engine = Phonemizer(options.lexicon)._engine
    if options.all:
        streams.line_by_line(options, lambda word: "\t".join(readings(engine, word, options.to)))
    else:
        streams.line_by_line(options, lambda line: transliterate(engine, line, options.to))
