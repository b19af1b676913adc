"""The Python interface."""

import zlib
from collections.abc import AsyncIterable, AsyncIterator, Iterable, Iterator, Mapping, Sequence
from functools import cached_property, lru_cache
from itertools import chain
from os import PathLike
from typing import TYPE_CHECKING, Literal, TypedDict, overload

from farsi_ttp._base.files import split_lines
from farsi_ttp._base.results import Analysis, Form, Utterance
from farsi_ttp._language.lexicon.rows import Row
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._pipeline.markup.pieces import Marked
from farsi_ttp._pipeline.write.formats import Writer
from farsi_ttp._pipeline.write.spacing import spaced
from farsi_ttp._pipeline.write.style import Style
from farsi_ttp._pipeline.write.words import utterance
from farsi_ttp._tools.chat import hear

from .feeder import Feeder
from .source import Source

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from farsi_ttp._tools.export.dictionary import ExportOptions
    from farsi_ttp._tools.verse.scansion import Scansion

    from .morphology import Morphology

_BATCH_CHARACTERS = 30_000
_Markup = Literal["markdown", "html"] | None


class _Options(TypedDict, total=False):
    format: str
    syllables: bool
    stress: bool
    phone_separator: str
    punctuation: Literal["pauses", "keep", "drop"]
    brackets: bool
    marks: Literal["none", "ezafe", "doubtful"]
    sentences: bool
    max_symbols: int | None
    register: Literal["auto", "formal", "spoken"]
    prosody: bool


class Phonemizer:
    """Reads Persian text. Reusable, thread-safe and picklable.

    `lexicon` is the path of a file of your own words, which outrank ours. `mode` is "full",
    which mends misplaced spaces, or "fast", which trusts them. `model` is "small", or "large",
    which errs less, is slower, and needs the extra of that name.
    """

    def __init__(
        self,
        lexicon: str | PathLike[str] | None = None,
        *,
        mode: str = "full",
        model: str = "small",
    ) -> None:
        self._mode, self._model = mode, model
        self._rows: list[Row] = []
        if lexicon is not None:
            from farsi_ttp._language.lexicon.user import read_user_rows

            self._rows = read_user_rows(lexicon)
        self._engine = Engine(self._rows, mode, hear=hear, model=model)

    def __reduce__(self) -> tuple[object, ...]:
        # The user's words travel along, since another machine may not have their file.
        text = "\n".join("\t".join((*row[:3], *row.flags)) for row in self._rows)
        return _restored, (zlib.compress(text.encode()), self._mode, self._model)

    @overload
    def phonemize(
        self,
        text: str,
        *,
        ssml: bool = ...,
        markup: _Markup = ...,
        verse: bool = ...,
        **options: "Unpack[_Options]",
    ) -> str: ...

    @overload
    def phonemize(
        self,
        text: list[str] | tuple[str, ...],
        *,
        ssml: bool = ...,
        markup: _Markup = ...,
        verse: bool = ...,
        **options: "Unpack[_Options]",
    ) -> list[str]: ...

    def phonemize(
        self,
        text: str | Sequence[str],
        *,
        ssml: bool = False,
        markup: _Markup = None,
        verse: bool = False,
        **options: "Unpack[_Options]",
    ) -> str | list[str]:
        """Return a string for a string, line for line, and a list for a list.

        The options are those of the command, such as `format="piper"` and `stress=False`. With
        `ssml` or `markup`, a string is one document, and so is each item of a list.
        With `verse`, a line that fits a classical meter is said in it.
        """
        write, source = Writer(Style(**options)), Source(ssml, markup, verse)
        if isinstance(text, str):
            lines = [text] if ssml else chain.from_iterable(source.texts([split_lines(text)]))
            return "\n".join(self._written(lines, write, source))
        if isinstance(text, bytes) or not isinstance(text, Iterable):
            raise TypeError(f"expected a str or a list of str, not {type(text).__name__}")
        return list(self._written(text, write, source))

    def stream(
        self,
        text: str | Iterable[str],
        *,
        markup: _Markup = None,
        verse: bool = False,
        **options: "Unpack[_Options]",
    ) -> Iterator[str]:
        """Yield the phonemes of each sentence as soon as it is complete.

        `text` may be a string, an open file, or pieces that are cut anywhere.
        """
        pieces = [text] if isinstance(text, str) else text
        return self.feeder(markup=markup, verse=verse, **options)._stream(pieces)

    def astream(
        self,
        text: AsyncIterable[str],
        *,
        markup: _Markup = None,
        verse: bool = False,
        **options: "Unpack[_Options]",
    ) -> AsyncIterator[str]:
        """Do what `stream` does, for `async for` and pieces that come from an async source."""
        return self.feeder(markup=markup, verse=verse, **options)._astream(text)

    def feeder(
        self, *, markup: _Markup = None, verse: bool = False, **options: "Unpack[_Options]"
    ) -> Feeder:
        """Do what `stream` does, for a caller that pushes: `feed(piece)`, and then `finish()`."""
        return Feeder(self._engine, Writer(Style(**options)), Source(False, markup, verse))

    def read(
        self,
        text: str,
        *,
        ssml: bool = False,
        markup: _Markup = None,
        verse: bool = False,
        register: str = "auto",
        prosody: bool = False,
    ) -> Utterance:
        """Return the words of a line, with everything that is known of each."""
        style = Style("json", register=register, prosody=prosody)
        (line,) = Source(ssml, markup, verse).read(self._engine, [text], True, register)
        return utterance(Writer(style).speech(line), style)

    def segment(self, text: str) -> str:
        """Return text with one space between words, and a ZWNJ where one belongs."""
        lines = map(self._engine.segment, map(Marked, split_lines(text)))  # markup stays
        return "\n".join(spaced(line, line.tokens, self._engine.analyser) for line in lines)

    def analyze(self, word: str, *, lang: str = "fa") -> list[Analysis]:
        """Return every reading of a word, best first. `lang` is "fa" or "ar"."""
        return self._morphology.analyze(word, lang)

    def generate(
        self,
        lemma: str,
        *,
        lang: str = "fa",
        features: str | Mapping[str, str] | None = None,
        spoken: bool = False,
        object_clitics: bool = True,
    ) -> list[Form]:
        """Return a lemma's paradigm. The lemma of a Persian verb is its infinitive.

        `features` keeps the forms that have them all: `{"Tense": "Fut"}` or `"Tense=Fut,Person=1"`.
        `spoken` gives the forms of everyday speech in place of the written ones.
        """
        return self._morphology.generate(lemma, lang, features, spoken, object_clitics)

    def transliterate(self, text: str, *, to: str = "dabire") -> str:
        """Convert text, line for line, to "dabire" (Latin letters) or to "persian"."""
        from farsi_ttp._tools.dabire import transliterate

        return transliterate(self._engine, text, to)

    def scan(self, text: str | Iterable[str], *, poem: bool = False) -> list["Scansion"]:
        """Return the meter of each half-line. With `poem`, they all share one meter."""
        from farsi_ttp._tools.verse import scan_lines

        return scan_lines(
            self._engine, split_lines(text) if isinstance(text, str) else [*text], poem
        )

    def export(
        self, text: str | Iterable[str] | None = None, **options: "Unpack[ExportOptions]"
    ) -> list[str]:
        """Return the lines of a pronouncing dictionary of a text's words, or of the lexicon.

        The options are those of the command: `format="tsv"`, `top=None`, and the switches
        `inflected`, `ezafe`, `syllables`, `keep_punctuation` and `probabilities`.
        """
        from farsi_ttp._tools.export.dictionary import Request

        return Request(**options).export(self._engine, text)

    @cached_property
    def _morphology(self) -> "Morphology":
        from .morphology import Morphology

        return Morphology(self._engine)

    def _written(self, texts: Iterable[str], write: Writer, source: Source) -> Iterator[str]:
        for batch in _batches(texts):
            yield from map(write, source.read(self._engine, batch, write.explains, write.register))


def _batches(lines: Iterable[str]) -> Iterator[list[str]]:
    batch: list[str] = []
    size = 0
    for line in lines:
        batch.append(line)
        size += len(line) + 1 if isinstance(line, str) else 0  # the engine names a wrong type
        if size > _BATCH_CHARACTERS:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


@lru_cache(4)
def _restored(packed: bytes, mode: str, model: str = "small") -> Phonemizer:
    """Rebuild a pickled Phonemizer. The tasks of one worker share it, and so its caches."""
    lines = [line.split("\t") for line in zlib.decompress(packed).decode().split("\n") if line]
    reader = Phonemizer(mode=mode, model=model)
    if lines:
        reader._rows = [Row(a, b, c, tuple(flags)) for a, b, c, *flags in lines]
        reader._engine = Engine(reader._rows, mode, hear=hear, model=model)
    return reader
