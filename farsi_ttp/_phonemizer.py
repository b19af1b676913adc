"""The Python interface."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from os import PathLike
from typing import TYPE_CHECKING, overload

from ._engine import Engine
from ._write.formats import writer
from ._write.style import Style

if TYPE_CHECKING:
    from ._morphology import Morphology
    from ._results import Analysis, Form, Utterance

_BATCH_CHARACTERS = 30_000


def _batches(lines: Iterable[str]) -> Iterator[list[str]]:
    batch: list[str] = []
    size = 0
    for line in lines:
        batch.append(line)
        size += len(line) + 1
        if size > _BATCH_CHARACTERS:
            yield batch
            batch, size = [], 0
    yield batch


class Phonemizer:
    """Reads Persian text. Reusable, thread-safe and picklable.

    `lexicon` is the path of a file of your own words, which outrank ours. `mode` is "full",
    which mends misplaced spaces, or "fast", which trusts them.
    """

    def __init__(self, lexicon: str | PathLike[str] | None = None, *, mode: str = "full") -> None:
        self._mode = mode
        self._engine = Engine((), mode)

    @overload
    def phonemize(
        self, text: str, *, format: str = ..., syllables: bool = ..., stress: bool = ...,
        phone_separator: str = ..., punctuation: str = ...,
    ) -> str: ...  # fmt: skip

    @overload
    def phonemize(
        self, text: list[str] | tuple[str, ...], *, format: str = ..., syllables: bool = ...,
        stress: bool = ..., phone_separator: str = ..., punctuation: str = ...,
    ) -> list[str]: ...  # fmt: skip

    def phonemize(
        self,
        text: str | list[str] | tuple[str, ...],
        *,
        format: str = "ipa",
        syllables: bool = True,
        stress: bool = True,
        phone_separator: str = "",
        punctuation: str = "pauses",
    ) -> str | list[str]:
        """Return a string for a string, line for line, and a list for a list.

        The options are those of `farsi-ttp phonemize`.
        """
        style = Style(format, syllables, stress, phone_separator, punctuation)
        if isinstance(text, str):
            return "\n".join(self._written(text.replace("\r\n", "\n").split("\n"), style))
        if isinstance(text, bytes):
            raise TypeError("expected text as str, not bytes")
        return self._written(text, style)

    def read(self, text: str) -> "Utterance":
        """Return the words of a line, with everything that is known of each."""
        from ._write.words import utterance

        (line,) = self._engine.read([text], explain=True)
        return utterance(line, writer(Style())(line))

    def segment(self, text: str) -> str:
        """Return a line with one space between words, and a ZWNJ where one belongs."""
        from ._write.spacing import spaced

        line = self._engine.segment(text)
        return spaced(line, line.tokens, self._engine.analyser)

    def analyze(self, word: str, *, lang: str = "fa") -> list["Analysis"]:
        """Return every reading of a word, best first. `lang` is "fa" or "ar"."""
        return self._morphology.analyze(word, lang)

    def generate(self, lemma: str, *, lang: str = "fa") -> list["Form"]:
        """Return a lemma's paradigm. The lemma of a Persian verb is its infinitive."""
        return self._morphology.generate(lemma, lang)

    @cached_property
    def _morphology(self) -> "Morphology":
        from ._morphology import Morphology

        return Morphology(self._engine)

    def _written(self, texts: Iterable[str], style: Style) -> list[str]:
        write, explain = writer(style), style.format == "json"
        return [write(line) for batch in _batches(texts) for line in self._engine.read(batch, explain)]
