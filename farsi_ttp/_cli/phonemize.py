"""Turn Persian text into phonemes. One line in gives one line out."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from farsi_ttp._api.phonemizer import Phonemizer
from farsi_ttp._api.source import Source
from farsi_ttp._base.errors import InputError
from farsi_ttp._pipeline.markup.documents import MARKUPS
from farsi_ttp._pipeline.narrow.register import REGISTERS
from farsi_ttp._pipeline.write.formats import FORMATS, Writer
from farsi_ttp._pipeline.write.style import MARK_CHOICES, PUNCTUATION, Style

from . import columns, streams
from .batches import Job, numbered_batches

EXAMPLES = """\
examples:
  farsi-ttp phonemize "کتاب من"
  farsi-ttp phonemize -f ascii --no-syllables --no-stress "کتاب من"
  farsi-ttp phonemize -i news.txt -o news.jsonl -f json --jobs 2
  farsi-ttp phonemize -i metadata.csv --column 2 -f train
  farsi-ttp phonemize -i answer.md --markup markdown
  farsi-ttp phonemize "این [کرم](/kerem/) را بخر"
"""
_MOST_NAMED, _LONGEST_NAMED = 10, 20


def add_arguments(parser: ArgumentParser) -> None:
    streams.add_input(parser)
    streams.add_output(parser)
    add = parser.add_argument
    add("-f", "--format", choices=FORMATS, default="ipa", help="default: ipa")
    add("--no-syllables", action="store_true", help="leave out the syllable dots")
    add("--no-stress", action="store_true", help="leave out the stress marks")
    add("--phone-separator", metavar="SEP", default="", help="put this between the symbols")
    add(
        "--punctuation", choices=PUNCTUATION, default="pauses",
        help="write it as the pauses | and ‖ (default), keep it as typed, or drop it",
    )  # fmt: skip
    add("--no-brackets", action="store_true", help="write -f piper without its [[ ]]")
    add(
        "--marks", choices=MARK_CHOICES, default="none",
        help="in -f text, write the ezafes, or also the vowels of homographs (default: none)",
    )  # fmt: skip
    add("--prosody", action="store_true", help="add phrase breaks, and stress only accented words")
    add("--sentences", action="store_true", help="write one sentence a line")
    add(
        "--max-symbols", type=streams.positive, metavar="N",
        help="write one sentence a line, and cut one that has more than N characters",
    )  # fmt: skip
    add("--keep-going", action="store_true", help="report a bad line, and write an empty one")
    streams.add_lexicon(parser)
    streams.add_mode(parser)
    streams.add_model(parser)
    add(
        "--register", choices=REGISTERS, default="auto",
        help="formal or spoken endings; auto (default) tells each sentence by its words",
    )  # fmt: skip
    add("--ssml", action="store_true", help="read SSML; each <speak> document gives one line")
    add("--markup", choices=MARKUPS, help="read a document as a person would read it aloud")
    add("--verse", action="store_true", help="say a line of classical verse in its meter")
    columns.add_arguments(parser)
    add("--jobs", type=streams.positive, default=1, metavar="N", help="use N processes")


def _job(options: Namespace) -> tuple[Job, Iterator[list[str]]]:
    if not options.column and options.header:
        raise InputError("--header needs --column")
    if options.column and options.format == "conllu":
        raise InputError("a block of CoNLL-U does not fit in a cell: leave out --column")
    if options.column and (options.sentences or options.max_symbols):
        raise InputError("several lines do not fit in a cell: leave out --column")
    style = Style(
        options.format, not options.no_syllables, not options.no_stress,
        options.phone_separator, options.punctuation, register=options.register,
        brackets=not options.no_brackets, marks=options.marks, sentences=options.sentences,
        max_symbols=options.max_symbols, prosody=options.prosody,
    )  # fmt: skip
    reader = Phonemizer(options.lexicon, mode=options.mode, model=options.model)
    write, source = Writer(style), Source(options.ssml, options.markup, options.verse)
    column, texts = columns.open_table(options)
    return Job(reader, write, source, column, options.keep_going), texts


@contextmanager
def _progress(options: Namespace) -> Iterator[Callable[[int], object]]:
    """Count lines on a terminal, unless the phonemes are going there too."""
    typed = options.text or (not options.input and sys.stdin is not None and sys.stdin.isatty())
    if typed or not sys.stderr.isatty() or (sys.stdout.isatty() and not options.output):
        yield int
        return
    from tqdm import tqdm

    with tqdm(total=streams.line_count(options), unit=" lines", delay=0.5, leave=False) as bar:
        yield bar.update


def run(options: Namespace) -> None:
    job, texts = _job(options)
    batches = numbered_batches(texts if job.column.number else job.source.texts(texts))
    if options.jobs > 1:
        from .parallel import ordered_map

        results = ordered_map(job.run, batches, options.jobs)
    else:
        results = map(job.run, batches)
    named: dict[str, None] = {}
    count = failed = 0
    with streams.output(options) as write, _progress(options) as advance:
        for lines, skipped, errors in results:
            for error in errors:
                print(f"farsi-ttp: {error}", file=sys.stderr, flush=True)
            failed += len(errors)
            write(lines)
            advance(len(lines))
            count += len(skipped)
            for piece in skipped:
                if len(named) < _MOST_NAMED:
                    named[piece[:_LONGEST_NAMED]] = None
    if count:
        what = f"{count} piece{'s' * (count > 1)} of text that cannot be spoken"
        print(f"farsi-ttp: skipped {what}: {' '.join(named)}", file=sys.stderr)
    if failed:
        raise InputError(f"{failed} line{'s' * (failed > 1)} could not be read")
