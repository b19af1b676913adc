"""Turn Persian text into phonemes. One line in gives one line out."""

import sys
from argparse import ArgumentParser, Namespace

from .._phonemizer import Phonemizer
from .._write.formats import writer
from .._write.speech import skipped
from .._write.style import FORMATS, PUNCTUATION, Style
from . import streams

EXAMPLES = """\
examples:
  farsi-ttp phonemize "کتاب من"                    ke.ˈtɒː.be ˈmæn
  farsi-ttp phonemize -f ascii --no-syllables --no-stress "کتاب من"
  farsi-ttp phonemize -i news.txt -o news.jsonl -f json
"""
_MOST_NAMED = 10


def add_arguments(parser: ArgumentParser) -> None:
    streams.add_input(parser)
    streams.add_output(parser)
    parser.add_argument("-f", "--format", choices=FORMATS, default="ipa", help="default: ipa")
    parser.add_argument("--no-syllables", action="store_true", help="leave out the syllable dots")
    parser.add_argument("--no-stress", action="store_true", help="leave out the stress marks")
    parser.add_argument(
        "--phone-separator", metavar="SEP", default="", help="put this between the symbols"
    )
    parser.add_argument(
        "--punctuation", choices=PUNCTUATION, default="pauses",
        help="write it as the pauses | and ‖ (default), keep it as typed, or drop it",
    )  # fmt: skip
    streams.add_lexicon(parser)
    streams.add_mode(parser)


def run(options: Namespace) -> None:
    style = Style(
        options.format, not options.no_syllables, not options.no_stress,
        options.phone_separator, options.punctuation,
    )  # fmt: skip
    engine, write_line = Phonemizer(options.lexicon, mode=options.mode)._engine, writer(style)
    named: dict[str, None] = {}
    count = 0
    with streams.output(options) as write:
        for batch in streams.input_batches(options):
            lines = engine.read(batch, explain=style.format == "json")
            write(map(write_line, lines))
            for piece in (piece for line in lines for piece in skipped(line)):
                count += 1
                if len(named) < _MOST_NAMED:
                    named[piece[:20]] = None
    if count:
        print(f"farsi-ttp: skipped {count} with no sound: {' '.join(named)}", file=sys.stderr)
