"""Make the dictionary of a corpus, or of the lexicon."""

import warnings
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass
from typing import TypedDict

from farsi_ttp._base.errors import InputError
from farsi_ttp._base.files import split_lines
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._pipeline.speak import skipped

from .corpus import Corpus, stripped
from .formats import FORMATS
from .lexicon import lexicon_words
from .sounds import Weights, pronunciations

Report = Callable[[Collection[str], str], None]  # takes words, and what is the matter with them
_BATCH = 2_000
_MOST_NAMED, _LONGEST_NAMED = 20, 20
_TATWEEL = "\N{ARABIC TATWEEL}"  # a dash, though Unicode calls it a letter


class ExportOptions(TypedDict, total=False):
    format: str
    inflected: bool
    ezafe: bool
    syllables: bool
    keep_punctuation: bool
    probabilities: bool
    top: int | None


def _warn(words: Collection[str], what: str) -> None:
    if words:
        warnings.warn(complaint(words, what), stacklevel=2)


def complaint(words: Collection[str], what: str) -> str:
    """Count some words, and name the first."""
    named = [word[:_LONGEST_NAMED] for word in sorted(words)[:_MOST_NAMED]]
    shown = " ".join(word if word.isprintable() else repr(word) for word in named)
    return f"{what} ({len(words)}): {shown}" + " ..." * (len(words) > _MOST_NAMED)


@dataclass(frozen=True)
class Request:
    """The options of an export."""

    format: str = "tsv"
    inflected: bool = False
    ezafe: bool = False
    syllables: bool = False
    keep_punctuation: bool = False
    probabilities: bool = False
    top: int | None = None

    def __post_init__(self) -> None:
        if self.format not in FORMATS:
            raise InputError(f"{self.format!r} is not a format: use {', '.join(FORMATS)}")
        if self.probabilities and not FORMATS[self.format].probability_gap:
            raise InputError(f"{self.format} has no column for probabilities: use kaldi or mfa")
        if self.top is not None and self.top < 1:
            raise InputError(f"top is {self.top}, and must be 1 or more")

    def export(self, engine: Engine, text: str | Iterable[str] | None) -> list[str]:
        """Return the whole dictionary. Words that are left out bring a warning."""
        lines = split_lines(text) if isinstance(text, str) else text
        corpus = None if lines is None else self.corpus(lines, "the text")
        return list(self.lines(self.words(engine, corpus, _warn)))

    def corpus(self, lines: Iterable[str], name: str) -> Corpus:
        """Read the words of a text, which is called `name` in a message."""
        corpus = Corpus(for_mfa=self.format == "mfa")
        corpus.read(lines)
        if not any(map(stripped, corpus.tokens)):
            raise InputError(f"{name} has no words")
        return corpus

    def words(self, engine: Engine, corpus: Corpus | None, report: Report) -> dict[str, Weights]:
        """Return the weighed readings of each headword that the format can hold."""
        if corpus is None:
            words = lexicon_words(engine, self.inflected, self.ezafe, self.top)
        elif self.inflected:
            raise InputError("inflected forms are for the whole lexicon: give no text with them")
        else:
            words = self._corpus_words(engine, corpus, report)
        holds = FORMATS[self.format].holds
        unfit = [word for word in words if not holds(word)]
        report(unfit, f"left out, since {self.format} cannot hold the spelling")
        for word in unfit:
            del words[word]
        return words

    def lines(self, words: dict[str, Weights]) -> Iterator[str]:
        return FORMATS[self.format].lines(words, self.syllables, self.probabilities)

    def _corpus_words(self, engine: Engine, corpus: Corpus, report: Report) -> dict[str, Weights]:
        headwords = corpus.headwords(self.keep_punctuation)
        ranked = sorted(headwords, key=lambda word: (-headwords[word], word))
        words: dict[str, Weights] = {}
        silent, partly_silent = [], []
        for start in range(0, len(ranked), _BATCH):
            batch = ranked[start : start + _BATCH]
            for word, line in zip(batch, engine.read(map(corpus.text_of, batch)), strict=True):
                if len(words) == self.top:
                    break
                after_prefix = stripped(word) in corpus.after_verb_prefix
                if said := pronunciations(line, engine, self.ezafe, after_prefix):
                    words[word] = said
                    partly_silent += [word] * bool(skipped(line))
                elif word in corpus.mfa_words and not any(map(str.isalnum, word.strip(_TATWEEL))):
                    words[word] = {"": 1.0}  # a lone ؛, which MFA takes for a word
                else:
                    silent.append(word)
            if len(words) == self.top:
                break
        report(silent, "left out, having no sound")
        report([word for word, said in words.items() if "" in said], "listed as silence")
        report(partly_silent, "listed, though a part has no sound")
        return words
