"""Write a pronouncing dictionary: of the words of a corpus, or with no input of the lexicon."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Collection, Iterator
from itertools import chain, islice

from farsi_ttp._api.phonemizer import Phonemizer
from farsi_ttp._base.errors import InputError
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._pipeline.speak import skipped
from farsi_ttp._tools.export.corpus import Corpus, stripped
from farsi_ttp._tools.export.formats import FORMATS
from farsi_ttp._tools.export.guesses import guessed_rows
from farsi_ttp._tools.export.lexicon import lexicon_words
from farsi_ttp._tools.export.sounds import pronunciations

from . import columns, streams
from .batches import numbered_batches, numbered_rows

EXAMPLES = """\
examples:
  farsi-ttp export -f kaldi --inflected -o lexicon.txt
  farsi-ttp export -f mfa --ezafe -i metadata.csv --column 2 -o persian.dict
  farsi-ttp export -f pls کتاب مرد
  farsi-ttp export --guessed -i corpus.txt -o mine.tsv
"""
_BATCH = 2_000
_MOST_NAMED, _LONGEST_NAMED = 20, 20


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("text", nargs="*", metavar="WORD", help="the words (default: -i, or the whole lexicon)")
    add("-i", "--input", metavar="FILE", help="a word list or a corpus; - is stdin")
    streams.add_encoding(parser)
    streams.add_output(parser)
    add("-f", "--format", choices=FORMATS, help="default: tsv")
    add("--inflected", action="store_true", help="with no input, add the common inflected forms")
    add("--ezafe", action="store_true", help="add each reading's form with the ezafe")
    add("--syllables", action="store_true", help="put a dot between syllables")
    add("--keep-punctuation", action="store_true", help="also list words with their punctuation")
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
        refuse("format ezafe syllables keep_punctuation", "does not go with --guessed")


def _texts(options: Namespace) -> Iterator[str]:
    column, batches = columns.open_table(options)
    rows = chain.from_iterable(map(numbered_rows, numbered_batches(batches)))
    return (column.text(row, number) for number, row in rows)


def _report(words: Collection[str], what: str) -> None:
    if words:
        named = [word[:_LONGEST_NAMED] for word in sorted(words)[:_MOST_NAMED]]
        shown = " ".join(word if word.isprintable() else repr(word) for word in named)
        rest = " ..." * (len(words) > _MOST_NAMED)
        print(f"farsi-ttp: {what} ({len(words)}): {shown}{rest}", file=sys.stderr)


def _corpus_words(corpus: Corpus, engine: Engine, options: Namespace) -> dict[str, list[str]]:
    headwords = list(corpus.headwords(options.keep_punctuation))
    words, silent, partly_silent = {}, [], []
    for start in range(0, len(headwords), _BATCH):
        for line in engine.read(headwords[start : start + _BATCH]):
            after_prefix = stripped(line.text) in corpus.after_verb_prefix
            if said := pronunciations(line, engine, options.ezafe, after_prefix):
                words[line.text] = said
                partly_silent += [line.text] * bool(skipped(line))
            else:
                silent.append(line.text)
    _report(silent, "left out, having no sound")
    _report(partly_silent, "listed, though a part has no sound")
    return words


def _lines(options: Namespace) -> Iterator[str]:
    engine = Phonemizer(options.lexicon)._engine
    if options.text or options.input:
        corpus = Corpus()
        corpus.read(_texts(options))
        if not any(map(stripped, corpus.tokens)):
            raise InputError(f"{streams.source_name(options)} has no words")
        if options.guessed:
            return guessed_rows(corpus, engine)
        words = _corpus_words(corpus, engine, options)
    else:
        words = lexicon_words(engine.analyser, options.inflected, options.ezafe)
    name = options.format or "tsv"
    unfit = [word for word in words if not FORMATS[name].holds(word)]
    _report(unfit, f"left out, since {name} cannot hold the spelling")
    for word in unfit:
        del words[word]
    return FORMATS[name].lines(words, options.syllables)


def run(options: Namespace) -> None:
    _check(options)
    with streams.output(options) as write:
        lines = _lines(options)
        while batch := list(islice(lines, _BATCH)):
            write(batch)
