"""The registry of output formats. A new one is a file beside this, and a line in FORMATS."""

from collections.abc import Callable
from typing import NamedTuple

from farsi_ttp._base.errors import InputError
from farsi_ttp._pipeline.engine import Line
from farsi_ttp._pipeline.speak import Speech, speak

from . import dabire, phonemes, synthesizers, vowelled, words
from .style import Style


class Format(NamedTuple):
    write: Callable[[Speech, Style], str]
    separates_phones: bool = False
    explains: bool = False  # it shows the other readings, which take time to work out


def _conllu(speech: Speech, style: Style) -> str:
    from .conllu import conllu  # the verbs' tables and code are no part of a plain start

    return conllu(speech, style)


FORMATS = {
    "ipa": Format(phonemes.ipa, separates_phones=True),
    "ascii": Format(phonemes.ascii_phonemes, separates_phones=True),
    "json": Format(words.as_json, separates_phones=True, explains=True),
    "piper": Format(synthesizers.piper),
    "espeak": Format(synthesizers.espeak),
    "vowelled": Format(vowelled.vowelled),
    "dabire": Format(dabire.dabire),
    "conllu": Format(_conllu, separates_phones=True),
}


class Writer:
    """Says decided lines and writes them in one style."""

    def __init__(self, style: Style) -> None:
        if style.format not in FORMATS:
            raise InputError(f"{style.format!r} is not a format: use {', '.join(FORMATS)}")
        self._style, self._format = style, FORMATS[style.format]
        if style.phone_separator and not self._format.separates_phones:
            raise InputError(f"the format {style.format} takes no phone separator")
        self.explains = self._format.explains
        self.register = style.register

    def __call__(self, line: Line) -> str:
        return self._format.write(speak(line), self._style)
