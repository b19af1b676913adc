"""For each half-line of verse, print its pattern, its meter and its syllables, split by tabs."""

from argparse import ArgumentParser, Namespace
from itertools import chain

from farsi_ttp._api.phonemizer import Phonemizer
from farsi_ttp._tools.verse import Scansion, scan_lines

from . import streams

EXAMPLES = """\
examples:
  farsi-ttp scan "مرنجان دلم را که این مرغ وحشی"
  farsi-ttp scan --poem -i ghazal.txt
"""
NO_METER = "no meter fits"


def add_arguments(parser: ArgumentParser) -> None:
    streams.add_input(parser, what="a half-line")
    streams.add_output(parser)
    streams.add_lexicon(parser)
    parser.add_argument(
        "--poem", action="store_true", help="take all the lines as one poem, in one meter"
    )


def _row(scansion: Scansion) -> str:
    if not scansion.text.strip():
        return ""
    return "\t".join((scansion.pattern, scansion.meter or NO_METER, ".".join(scansion.syllables)))


def run(options: Namespace) -> None:
    engine = Phonemizer(options.lexicon)._engine
    with streams.output(options) as write:
        batches = streams.input_batches(options)
        for lines in [list(chain.from_iterable(batches))] if options.poem else batches:
            write(map(_row, scan_lines(engine, lines, options.poem)))
