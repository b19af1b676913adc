"""Show every reading of each word, best first, with its morphemes and features."""

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from farsi_ttp._api.morphology import LANGUAGES
from farsi_ttp._api.phonemizer import Phonemizer
from farsi_ttp._base.errors import InputError
from farsi_ttp._base.results import Analysis, Form, Origin
from farsi_ttp._language.features import format_features

from . import streams

EXAMPLES = """\
The table's columns, split by tabs: word, phonemes, lemma, part of speech, morphemes,
features, origin, and the phonemes again with syllables and stress. A file or a pipe holds
one word, or one verb of several words, a line.

examples:
  farsi-ttp analyze نبرد کتاب‌هایمان
  farsi-ttp analyze "یاد خواهم گرفت"
  farsi-ttp analyze -f json می‌خوام
  farsi-ttp analyze --lang ar وسيكتبونها
"""


def add_arguments(parser: ArgumentParser) -> None:
    streams.add_input(parser, "WORD", "the words")
    streams.add_output(parser)
    add_shared_options(parser)


def add_shared_options(parser: ArgumentParser) -> None:
    parser.add_argument("-f", "--format", choices=("table", "json"), default="table")
    parser.add_argument("--lang", choices=LANGUAGES, default="fa", help="Persian or Arabic")
    streams.add_lexicon(parser)


def phoneme_columns(result: Analysis | Form) -> tuple[str, str]:
    """Return the phonemes without, and with, their syllables and stress."""
    marked = result.transcription or "".join(result.phonemes)
    return marked.replace(".", "").replace("ˈ", ""), marked


def _lines(word: str, analyses: list[Analysis], options: Namespace) -> Iterator[str]:
    if options.format == "json":
        result = {"word": word, "analyses": [analysis.to_dict() for analysis in analyses]}
        yield json.dumps(result, ensure_ascii=False)
    elif not analyses:
        yield word
    else:
        for one in analyses:
            (said, marked), parts = phoneme_columns(one), "+".join(one.morphemes)
            columns = (word, said, one.lemma, one.pos, parts, format_features(one.features))
            yield "\t".join((*columns, one.origin, marked))


def _number(reader: Phonemizer, text: str) -> list[Analysis]:
    """Return the reading of a number in digits, which has no morphology, or else nothing."""
    if not any(map(str.isdigit, text)):
        return []
    said = reader.read(text)
    if not any(word.origin == Origin.NUMBER for word in said.words):
        return []
    morphemes = [part for word in said.words for part in word.morphemes]
    phonemes = [sound for word in said.words for sound in word.phonemes]
    syllables = said.phonemes.replace("ˈ", "").replace(".", " ").split()
    number = Analysis(
        text, "NUM", {}, morphemes, phonemes, Origin.NUMBER, syllables, None, said.phonemes
    )
    return [number]


def run(options: Namespace) -> None:
    reader = Phonemizer(options.lexicon)
    first_fault, faults = "", 0
    with streams.output(options) as write:
        for batch in streams.input_batches(options, joiner="\n"):
            for word in map(str.strip, batch):
                try:
                    analyses = reader.analyze(word, lang=options.lang) if word else []
                except InputError as error:
                    analyses = _number(reader, word) if options.lang == "fa" else []
                    if not analyses:
                        first_fault, faults = first_fault or str(error), faults + 1
                write(_lines(word, analyses, options))
    if faults:
        raise InputError(first_fault + (f", nor are {faults - 1} more" if faults > 1 else ""))
