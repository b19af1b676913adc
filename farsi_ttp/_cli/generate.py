"""List the forms of a lemma: spelling, phonemes, features, and syllables with stress."""

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from farsi_ttp._api.phonemizer import Phonemizer
from farsi_ttp._base.results import Form
from farsi_ttp._language.features import format_features

from . import streams
from .analyze import add_shared_options, phoneme_columns

EXAMPLES = """\
examples:
  farsi-ttp generate رفتن
  farsi-ttp generate "حرف زدن" --features Tense=Fut,Polarity=_
  farsi-ttp generate گفتن --spoken --no-object-clitics
  farsi-ttp generate مسجد --features Number=Plur
  farsi-ttp generate --lang ar معلم
"""


def add_arguments(parser: ArgumentParser) -> None:
    streams.add_input(parser, "LEMMA", "a noun, an adjective or a verb's infinitive")
    streams.add_output(parser)
    parser.add_argument(
        "--features", metavar="NAME=VALUE,...", action="append", default=[],
        help="keep the forms with these features; a value may be A/B for either, or _ for none",
    )  # fmt: skip
    parser.add_argument("--spoken", action="store_true", help="give the forms of everyday speech")
    parser.add_argument("--no-object-clitics", action="store_true", help="leave out دیدمش")
    add_shared_options(parser)


def _lines(lemma: str, forms: list[Form], options: Namespace) -> Iterator[str]:
    if options.format == "json":
        result = {"lemma": lemma, "forms": [form.to_dict() for form in forms]}
        yield json.dumps(result, ensure_ascii=False)
        return
    for form in forms:
        said, marked = phoneme_columns(form)
        yield "\t".join((form.spelling, said, format_features(form.features), marked))


def run(options: Namespace) -> None:
    reader = Phonemizer(options.lexicon)
    with streams.output(options) as write:
        for batch in streams.input_batches(options, joiner="\n"):
            for lemma in filter(None, map(str.strip, batch)):
                forms = reader.generate(
                    lemma, lang=options.lang, features="|".join(options.features),
                    spoken=options.spoken, object_clitics=not options.no_object_clitics,
                )  # fmt: skip
                write(_lines(lemma, forms, options))
