"""Show every reading of each word, best first, with its morphemes and features."""

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from farsi_ttp._api.morphology import LANGUAGES
from farsi_ttp._api.phonemizer import Phonemizer
from farsi_ttp._base.results import Analysis

from . import streams

EXAMPLES = """\
The table's columns, split by tabs: word, phonemes, lemma, part of speech, morphemes,
features, origin. A file or a pipe holds one word a line.

examples:
  farsi-ttp analyze نبرد کتاب‌هایمان
  farsi-ttp analyze -f json می‌خوام
  farsi-ttp analyze --lang ar وسيكتبونها
"""


def add_arguments(parser: ArgumentParser) -> None:
    streams.add_input(parser, "WORD", "the words")
    streams.add_output(parser)
    parser.add_argument("-f", "--format", choices=("table", "json"), default="table")
    add_language(parser)
    streams.add_lexicon(parser)


def add_language(parser: ArgumentParser) -> None:
    parser.add_argument("--lang", choices=LANGUAGES, default="fa", help="Persian or Arabic")


def feature_column(features: dict[str, str]) -> str:
    return "|".join(f"{name}={value}" for name, value in features.items()) or "_"


def _lines(word: str, analyses: list[Analysis], as_json: bool) -> Iterator[str]:
    if as_json:
        result = {"word": word, "analyses": [analysis.to_dict() for analysis in analyses]}
        yield json.dumps(result, ensure_ascii=False)
    elif not analyses:
        yield word
    else:
        for one in analyses:
            said, parts = "".join(one.phonemes), "+".join(one.morphemes)
            columns = (word, said, one.lemma, one.pos, parts, feature_column(one.features))
            yield "\t".join((*columns, one.origin))


def run(options: Namespace) -> None:
    reader = Phonemizer(options.lexicon)
    with streams.output(options) as write:
        for batch in streams.input_batches(options, joiner="\n"):
            for word in map(str.strip, batch):
                analyses = reader.analyze(word, lang=options.lang) if word else []
                write(_lines(word, analyses, options.format == "json"))
