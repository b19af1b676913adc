"""Write a pronouncing dictionary: of the words of a corpus, or with no input of the lexicon."""

import os
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Collection, Iterator
from contextlib import ExitStack
from itertools import islice

from farsi_ttp._api.phonemizer import Phonemizer
from farsi_ttp._base.errors import InputError
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._tools.export.corpus import Corpus
from farsi_ttp._tools.export.dictionary import Request, complaint
from farsi_ttp._tools.export.formats import FORMATS
from farsi_ttp._tools.export.guesses import guessed_rows
from farsi_ttp._tools.export.kaldi import dict_folder

from . import columns, streams
from .batches import open_rows

EXAMPLES = """\
examples:
  farsi-ttp export -f kaldi --inflected -o lexicon.txt
  farsi-ttp export -f kaldi --probabilities --top 20000 -o dict/
  farsi-ttp export -f mfa --ezafe -i metadata.csv --column 2 -o persian.dict
  farsi-ttp export -f pls کتاب مرد
  farsi-ttp export --guessed -i corpus.txt -o mine.tsv
"""
_BATCH = 2_000


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("text", nargs="*", metavar="WORD", help="the words (default: -i, or the whole lexicon)")
    add("-i", "--input", metavar="FILE", help="a word list or a corpus; - is stdin")
    streams.add_encoding(parser)
    streams.add_output(parser)
    add("-f", "--format", choices=FORMATS, help="default: tsv; kaldi with -o DIR/ fills a folder")
    add("--inflected", action="store_true", help="with no input, add the common inflected forms")
    add("--ezafe", action="store_true", help="add each reading's form with the ezafe")
    add("--syllables", action="store_true", help="put a dot between syllables")
    add("--keep-punctuation", action="store_true", help="also list words with their punctuation")
    add("--probabilities", action="store_true", help="weigh the readings, for kaldi and mfa")
    add("--top", type=streams.positive, metavar="N", help="list only the N commonest words")
    add("--guessed", action="store_true", help="list the guessed words, as a file for --lexicon")
    streams.add_lexicon(parser)
    columns.add_arguments(parser)


def _check(options: Namespace) -> None:
    def refuse(names: str, reason: str) -> None:
        for name in names.split():
            if getattr(options, name):
                raise InputError(f"--{name.replace('_', '-')} {reason}")

    if options.text or options.input is not None:
        refuse("inflected", "is for the whole lexicon: give no input with it")
    else:
        refuse(
            "guessed keep_punctuation column delimiter header encoding",
            "needs -i FILE (- is stdin)",
        )
    if options.input == "":
        raise InputError("-i needs the name of a file")
    if options.guessed:
        others = "format ezafe syllables keep_punctuation probabilities"
        refuse(others, "does not go with --guessed")


def _texts(options: Namespace) -> Iterator[str]:
    column, rows = open_rows(options)
    return (column.text(row, number) for number, row in rows)


def _report(words: Collection[str], what: str) -> None:
    if words:
        print(f"farsi-ttp: {complaint(words, what)}", file=sys.stderr)


def _is_folder(options: Namespace) -> bool:
    path = options.output or ""
    return options.format == "kaldi" and (path.endswith(("/", os.sep)) or os.path.isdir(path))


def _write(lines: Iterator[str], write: streams.Write) -> None:
    while batch := list(islice(lines, _BATCH)):
        write(batch)


def _read(request: Request, options: Namespace) -> tuple[Engine, Corpus | None]:
    engine = Phonemizer(options.lexicon)._engine
    if not (options.text or options.input):
        return engine, None
    return engine, request.corpus(_texts(options), streams.source_name(options))


def _write_folder(request: Request, options: Namespace) -> None:
    if options.syllables:
        raise InputError("--syllables does not go with a dict folder: a dot is no phone")
    words = request.words(*_read(request, options), _report)
    try:
        os.makedirs(options.output, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot make the folder {options.output}: {error.strerror}") from None
    with ExitStack() as files:  # no file is replaced until all are written
        for name, lines in dict_folder(words, request.probabilities).items():
            target = vars(options) | {"output": os.path.join(options.output, name)}
            files.enter_context(streams.output(Namespace(**target)))(lines)


def run(options: Namespace) -> None:
    _check(options)
    request = Request(
        options.format or "tsv", options.inflected, options.ezafe, options.syllables,
        options.keep_punctuation, options.probabilities, options.top,
    )  # fmt: skip
    if _is_folder(options):
        _write_folder(request, options)
        return
    with streams.output(options) as write:
        engine, corpus = _read(request, options)
        if corpus and options.guessed:
            _write(guessed_rows(corpus, engine, options.top), write)
        else:
            _write(request.lines(request.words(engine, corpus, _report)), write)
