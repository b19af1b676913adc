"""What kind of text is read: plain, SSML, Markdown or HTML, and prose or verse."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import repeat

from farsi_ttp._base.errors import InputError
from farsi_ttp._pipeline.engine import Engine, Line, Segmented
from farsi_ttp._pipeline.markup.documents import check_markup, parsed, parsed_lines
from farsi_ttp._pipeline.markup.pieces import Marked


@dataclass(frozen=True)
class Source:
    """The one place that chooses how to read, for the Python interface and for the command."""

    ssml: bool = False
    markup: str | None = None
    verse: bool = False

    def __post_init__(self) -> None:
        check_markup(self.markup)
        if self.ssml and self.markup:
            raise InputError(f"a text is either SSML or {self.markup}, not both")

    def texts(self, batches: Iterable[list[str]]) -> Iterable[list[str]]:
        """Turn the lines of one input into texts that can each be read alone, in any process."""
        if self.ssml:
            from farsi_ttp._pipeline.markup.ssml_documents import documents

            return documents(batches)
        return parsed_lines(batches, self.markup) if self.markup else batches

    def read(
        self,
        engine: Engine,
        texts: Sequence[str],
        explain: bool,
        register: str,
        line_numbers: Iterable[int] = repeat(1),
    ) -> list[Line]:
        """Read each text as one line. One that `texts` did not give is a document of its own."""
        numbered = zip(texts, line_numbers, strict=False)
        lines = engine.decide(
            [self._segmented(engine, *one) for one in numbered], explain, register
        )
        if not self.verse:
            return lines
        from farsi_ttp._tools.verse import recited

        return [recited(engine, line, explain) for line in lines]

    def _segmented(self, engine: Engine, text: str, line_number: int) -> Segmented:
        if self.ssml:
            from farsi_ttp._pipeline.markup.ssml import read_ssml

            return read_ssml(text, engine, line_number)
        if self.markup and not isinstance(text, Marked):
            text = parsed(text, self.markup)
        return engine.segment(text)
