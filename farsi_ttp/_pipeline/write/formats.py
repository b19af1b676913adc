"""The registry of output formats. A new one is a file beside this, and a line in FORMATS."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from farsi_ttp._base.errors import InputError
from farsi_ttp._pipeline.cutting import sentences, within
from farsi_ttp._pipeline.engine import Line
from farsi_ttp._pipeline.speak import Speech, speak

from . import dabire, espeak, phonemes, text, voices, vowelled, words
from .phrasing import accented, paused
from .style import Style


class Format(NamedTuple):
    write: Callable[[Speech, Style], str]
    separates_phones: bool = False
    is_record: bool = False  # it describes the line, and is not what a voice reads
    explains: bool = False  # it shows the other readings, which take time to work out


def _conllu(speech: Speech, style: Style) -> str:
    from .conllu import conllu  # the verbs' tables and code are no part of a plain start

    return conllu(speech, style)


FORMATS = {
    "ipa": Format(phonemes.ipa, separates_phones=True),
    "ascii": Format(phonemes.ascii_phonemes, separates_phones=True),
    "json": Format(words.as_json, separates_phones=True, is_record=True, explains=True),
    "piper": Format(voices.piper),
    "train": Format(voices.train),
    "espeak": Format(espeak.espeak),
    "text": Format(text.text),
    "vowelled": Format(vowelled.vowelled),
    "dabire": Format(dabire.dabire),
    "conllu": Format(_conllu, separates_phones=True, is_record=True),
}


class Writer:
    """Says decided lines and writes them in one style."""

    def __init__(self, style: Style) -> None:
        if style.format not in FORMATS:
            raise InputError(f"{style.format!r} is not a format: use {', '.join(FORMATS)}")
        self._style, self._format = style, FORMATS[style.format]
        if style.phone_separator and not self._format.separates_phones:
            raise InputError(f"the format {style.format} takes no phone separator")
        if style.marks != "none" and style.format != "text":
            raise InputError(f"marks are for the format text, not {style.format}")
        if not style.brackets and style.format == "espeak":
            raise InputError("eSpeak reads phonemes only inside brackets")
        if style.max_symbols and self._format.is_record:
            raise InputError(f"the format {style.format} has no limit on symbols")
        self._shows_rivals = self._format.explains or style.marks == "doubtful"
        self._plans = style.prosody or bool(style.max_symbols)
        self.explains = self._shows_rivals or self._plans  # it brings the chances of breaks
        self.register = style.register

    def __call__(self, line: Line) -> str:
        return "\n".join(self.parts(line))

    def parts(self, line: Line) -> Iterator[str]:
        """Yield the line whole, or cut as the style asks."""
        line, most = self._planned(line), self._style.max_symbols
        for one in sentences(line) if most or self._style.sentences else [line]:
            yield from within(one, self._write, most) if most else [self._write(one)]

    def speech(self, line: Line) -> Speech:
        """Pronounce a line, with the accents that the style asks for."""
        return accented(speak(self._planned(line))) if self._style.prosody else speak(line)

    def _planned(self, line: Line) -> Line:
        if not self._plans or line.deliveries:
            return line
        from farsi_ttp._pipeline.prosody.plan import planned  # no part of a plain start

        return planned(line if self._shows_rivals else line._replace(alternatives=[]))

    def _write(self, line: Line) -> str:
        speech = self.speech(line)
        has_commas = self._style.prosody and not self._format.is_record
        return self._format.write(paused(speech) if has_commas else speech, self._style)
