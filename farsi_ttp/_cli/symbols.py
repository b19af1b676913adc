"""Write the id of each symbol of an output format, as Piper's JSON or as a tokens.txt."""

import json
from argparse import ArgumentParser, Namespace

from farsi_ttp._pipeline.write.symbols import NUMBERED_FORMATS, symbols

from . import streams

EXAMPLES = """\
examples:
  farsi-ttp symbols -f train -o phonemes.json
  farsi-ttp symbols -f piper -o tokens.txt
"""


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("-f", "--format", choices=NUMBERED_FORMATS, default="train", help="default: train")
    add("--tokens", action="store_true", help="a symbol and its id a line (default for -o *.txt)")
    streams.add_output(parser)


def run(options: Namespace) -> None:
    ids = symbols(options.format).items()
    with streams.output(options) as write:
        if options.tokens or str(options.output).endswith(".txt"):
            write(f"{symbol} {number}" for symbol, number in ids)
        else:
            write([json.dumps({symbol: [number] for symbol, number in ids}, ensure_ascii=False)])
