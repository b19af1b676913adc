"""Speak text while it is still arriving."""

from collections.abc import AsyncIterable, AsyncIterator, Iterable, Iterator

from farsi_ttp._base.errors import check_text
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._pipeline.markup.documents import Backlog, parser_for
from farsi_ttp._pipeline.markup.pieces import Marked, Piece
from farsi_ttp._pipeline.sentences import Sentences
from farsi_ttp._pipeline.write.formats import Writer

from .source import Source


class Feeder:
    """Takes one text in pieces, which may be cut anywhere. `Phonemizer.feeder` makes one."""

    def __init__(self, engine: Engine, write: Writer, source: Source) -> None:
        self._engine, self._write, self._source = engine, write, source
        self._parser, self._backlog = parser_for(source.markup), Backlog()
        self._sentences = Sentences(engine.segmenter.tokenise)

    def feed(self, piece: str) -> list[str]:
        """Return the phonemes of each sentence that this piece completes."""
        return list(self._fed(piece))

    def finish(self) -> list[str]:
        """Return the phonemes of what is left. The feeder is then ready for another text."""
        rest, self._parser = self._parser.finish(), parser_for(self._source.markup)
        return list(self._said(self._complete(rest, is_last=True)))

    def _fed(self, piece: str) -> Iterator[str]:
        check_text(piece)
        return self._said(self._complete(self._parser.feed(piece)))

    def _complete(self, pieces: list[Piece], is_last: bool = False) -> list[Marked]:
        shown = self._sentences.feed(self._backlog.add(pieces)) if pieces else []
        shown += self._sentences.finish() if is_last else []
        return [sentence for sentence in map(self._backlog.take, shown) if sentence.has_content]

    def _said(self, sentences: list[Marked]) -> Iterator[str]:
        write = self._write
        for sentence in sentences:  # one by one, so that the first does not wait for the rest
            (line,) = self._source.read(self._engine, [sentence], write.explains, write.register)
            yield from filter(None, write.parts(line))

    def _stream(self, pieces: Iterable[str]) -> Iterator[str]:
        for piece in pieces:
            yield from self._fed(piece)
        yield from self.finish()

    async def _astream(self, pieces: AsyncIterable[str]) -> AsyncIterator[str]:
        import asyncio  # slow to import, and loaded already by whoever gets here

        # In a thread, since the first sentence loads the model and would stall the event loop.
        async for piece in pieces:
            for said in await asyncio.to_thread(self.feed, piece):
                yield said
        for said in await asyncio.to_thread(self.finish):
            yield said
