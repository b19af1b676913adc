"""The way of a line through the stages, up to the point where it is written out."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

from farsi_ttp._base.errors import InputError, check_text
from farsi_ttp._base.files import LONGEST_LINE
from farsi_ttp._base.normalise import Cleaned, normalise
from farsi_ttp._language.analyser import Analyser
from farsi_ttp._language.lexicon.rows import Row
from farsi_ttp._language.lexicon.stems import own_stems
from farsi_ttp._language.lexicon.store import Lexicon
from farsi_ttp._language.reading import Reading

from . import number_words
from .context.choices import Chooser
from .context.common import Common
from .context.entries import Entries, Entry
from .markup.emoji import with_pauses
from .markup.settle import pieces_of, settled
from .phrases import Phrases
from .prosody.delivery import Delivery
from .prosody.requests import Request
from .prosody.stress import correct_stress
from .register import Register
from .segment.romanised import Hear
from .segment.segmenter import Segmenter
from .segment.tokens import Token


class Segmented(NamedTuple):
    """A line cut into tokens. Their spans are in the clean text."""

    text: str
    cleaned: Cleaned
    tokens: list[Token]
    marks: Sequence[tuple[Request, int]] = ()  # of SSML, each with its offset in the text


class Line(NamedTuple):
    """A line with every decision made. The lists after `marks` run parallel to the tokens."""

    text: str
    cleaned: Cleaned
    tokens: list[Token]
    marks: Sequence[tuple[Request, int]]
    readings: list[Reading | None]  # None for what makes no sound
    ezafes: list[bool]
    alternatives: list[list[tuple[Reading, float]]]  # empty unless asked for
    entries: Sequence[Entry | None] = ()  # what there was to choose from
    breaks: Sequence[float] = ()  # the chance of one after each word
    deliveries: Sequence[Delivery] = ()  # empty until the prosody is planned


class Engine:
    """Holds the stages and their caches."""

    def __init__(
        self,
        own_rows: Sequence[Row] = (),
        mode: str = "full",
        chooser: Chooser | None = None,
        hear: Hear | None = None,
    ) -> None:
        persian = [row for row in own_rows if not row.is_latin]
        self.analyser = Analyser(Lexicon(own_stems(persian)))
        latin = [row for row in own_rows if row.is_latin]
        self.segmenter = Segmenter(self.analyser, mode, latin, hear)
        self.entries = Entries(self.analyser, Common())
        self._phrases, self._register = Phrases(), Register()
        self._chooser = chooser

    @cached_property
    def chooser(self) -> Chooser:
        if self._chooser:
            return self._chooser
        from .context.model import Model  # numpy loads only when a line is read

        return Model()

    def segment(self, text: str) -> Segmented:
        """Take out a line's markup, normalise it and find its words."""
        check_text(text)
        if (pieces := pieces_of(text)) is None:
            cleaned = clean(text)
            return Segmented(str(text), cleaned, self.segmenter.segment(cleaned.text))
        cleaned, given = settled(pieces, clean)
        tokens = with_pauses(self.segmenter.segment(cleaned.text, given), given)
        return Segmented(str(text), cleaned, tokens)

    def read(
        self, texts: Iterable[str], explain: bool = False, register: str = "auto"
    ) -> list[Line]:
        """Read a batch of lines. `explain` keeps the other readings with their probabilities."""
        return self.decide([self.segment(text) for text in texts], explain, register)

    def candidates(self, tokens: list[Token], register: str = "auto") -> list[Entry | None]:
        """Return each token's entry, as its phrase and its sentence's register leave it."""
        entries = self.entries.of_line(tokens)
        self._phrases.narrow(tokens, entries)
        number_words.narrow(tokens, entries)
        self._register.narrow(tokens, entries, register)
        return entries

    def decide(
        self, lines: Sequence[Segmented], explain: bool = False, register: str = "auto"
    ) -> list[Line]:
        """Choose the readings and ezafes of a batch of segmented lines."""
        entries = [self.candidates(line.tokens, register) for line in lines]
        seen = [list(filter(None, row)) for row in entries]
        done = []
        choices = self.chooser.choose(seen, explain)
        for line, row, (picked, ezafes, odds) in zip(lines, entries, choices, strict=True):
            if len(picked) < len(row):  # quotes and skipped symbols got no decision
                rest = zip(picked, ezafes, strict=True)
                spread = [next(rest) if entry else (0, False) for entry in row]
                picked, ezafes = [p for p, _ in spread], [e for _, e in spread]
            readings = [
                entry.readings[at] if entry and entry.readings else None
                for entry, at in zip(row, picked, strict=True)
            ]
            rows = iter(odds)
            alternatives = [
                list(zip(entry.readings, next(rows), strict=False)) if entry else []
                for entry in (row if odds else ())
            ]
            done.append(Line(*line, readings, ezafes, alternatives, row))
            correct_stress(done[-1], self.analyser)
        return done


def clean(text: str) -> Cleaned:
    """Normalise a line, or refuse what is not a line of text."""
    check_text(text)
    if len(text) > LONGEST_LINE:
        raise InputError(f"a line has {len(text):,} characters; the limit is {LONGEST_LINE:,}")
    return normalise(text)
