"""The way of a line through the stages, up to the point where it is written out."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from farsi_ttp._base.errors import InputError, check_text
from farsi_ttp._base.files import LONGEST_LINE
from farsi_ttp._base.normalise import Cleaned, normalise
from farsi_ttp._language.analyser import Analyser
from farsi_ttp._language.lexicon.rows import Row
from farsi_ttp._language.lexicon.stems import own_stems
from farsi_ttp._language.lexicon.store import Lexicon
from farsi_ttp._language.reading import Reading

from .context.choices import Choices, Chooser
from .context.common import Common
from .context.entries import Entries, Entry
from .context.sizes import check_model, load_model
from .markup.emoji import with_pauses
from .markup.settle import pieces_of, settled
from .narrow import number_words
from .narrow.phrases import Phrases
from .narrow.register import Register
from .prosody.delivery import Delivery
from .prosody.requests import Request
from .prosody.stress import correct_stress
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
    breaks: Sequence[float] = ()  # these three are as in `Choices`
    ezafe_probabilities: Sequence[float] = ()
    confidences: Sequence[float] = ()
    deliveries: Sequence[Delivery] = ()  # empty until the prosody is planned


class Engine:
    """Holds the stages and their caches."""

    def __init__(
        self,
        own_rows: Sequence[Row] = (),
        mode: str = "full",
        chooser: Chooser | None = None,
        hear: Hear | None = None,
        model: str = "small",
    ) -> None:
        check_model(model)
        persian = [row for row in own_rows if not row.is_latin]
        self.analyser = Analyser(Lexicon(own_stems(persian)))
        latin = [row for row in own_rows if row.is_latin]
        self.segmenter = Segmenter(self.analyser, mode, latin, hear)
        self.entries = Entries(self.analyser, Common())
        self._phrases, self._register = Phrases(), Register()
        self._chooser, self._model = chooser, model

    @cached_property
    def chooser(self) -> Chooser:
        return self._chooser or load_model(self._model)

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
        for line, row, choices in zip(
            lines, entries, self.chooser.choose(seen, explain), strict=True
        ):
            if len(choices.readings) < len(row):
                choices = _spread(choices, row)
            picked, ezafes, odds = choices[:3]
            readings = [
                entry.readings[at] if entry and entry.readings else None
                for entry, at in zip(row, picked, strict=True)
            ]
            alternatives = [
                list(zip(entry.readings, own, strict=False)) if entry else []
                for entry, own in zip(row, odds, strict=False)
            ]
            done.append(Line(*line, readings, ezafes, alternatives, row, *choices[3:]))
            correct_stress(done[-1], self.analyser)
        return done


def _spread(choices: Choices, row: Sequence[Entry | None]) -> Choices:
    """Leave a blank for each quote and skipped symbol, which got no decision."""

    def spread(column: Sequence[Any], blank: object) -> list[Any]:
        rest = iter(column)
        return [next(rest) if entry else blank for entry in row]

    picked, ezafes, odds, *shares = choices
    asked = (spread(column, 0.0) if column else () for column in shares)
    return Choices(spread(picked, 0), spread(ezafes, False), odds and spread(odds, ()), *asked)


def clean(text: str) -> Cleaned:
    """Normalise a line, or refuse what is not a line of text."""
    check_text(text)
    if len(text) > LONGEST_LINE:
        raise InputError(f"a line has {len(text):,} characters; the limit is {LONGEST_LINE:,}")
    return normalise(text)
