"""List the forms of a lemma: spelling, phonemes and features, split by tabs."""

from argparse import ArgumentParser, Namespace

from farsi_ttp._api.phonemizer import Phonemizer

from . import streams
from .analyze import add_language, feature_column

EXAMPLES = """\
examples:
  farsi-ttp generate رفتن
  farsi-ttp generate کتاب
  farsi-ttp generate --lang ar معلم
"""


def add_arguments(parser: ArgumentParser) -> None:
    streams.add_input(parser, "LEMMA", "a noun, an adjective or a verb's infinitive")
    streams.add_output(parser)
    add_language(parser)
    streams.add_lexicon(parser)


def run(options: Namespace) -> None:
    reader = Phonemizer(options.lexicon)
    with streams.output(options) as write:
        for batch in streams.input_batches(options, joiner="\n"):
            for lemma in filter(None, map(str.strip, batch)):
                write(
                    f"{form.spelling}\t{''.join(form.phonemes)}\t{feature_column(form.features)}"
                    for form in reader.generate(lemma, lang=options.lang)
                )
