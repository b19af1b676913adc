"""Speak text while it is still arriving."""

from collections.abc import AsyncIterable, AsyncIterator, Iterable, Iterator

from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._pipeline.sentences import Sentences
from farsi_ttp._pipeline.write.formats import Writer


class Feeder:
    """Takes one text in pieces, which may be cut anywhere. `Phonemizer.feeder` makes one."""

    def __init__(self, engine: Engine, write: Writer) -> None:
        self._engine, self._write = engine, write
        self._sentences = Sentences(engine.segmenter.tokenise)

    def feed(self, piece: str) -> list[str]:
        """Return the phonemes of each sentence that this piece completes."""
        return list(self._said(self._sentences.feed(piece)))

    def finish(self) -> list[str]:
        """Return the phonemes of what is left. The feeder is then ready for another text."""
        return list(self._said(self._sentences.finish()))

    def _said(self, sentences: list[str]) -> Iterator[str]:
        for sentence in sentences:  # one by one, so that the first does not wait for the rest
            (line,) = self._engine.read([sentence], self._write.explains, self._write.register)
            yield from filter(None, self._write.parts(line))

    def _stream(self, pieces: Iterable[str]) -> Iterator[str]:
        for piece in pieces:
            yield from self._said(self._sentences.feed(piece))
        yield from self.finish()

    async def _astream(self, pieces: AsyncIterable[str]) -> AsyncIterator[str]:
        import asyncio  # slow to import, and loaded already by whoever gets here

        # In a thread, since the first sentence loads the model and would stall the event loop.
        async for piece in pieces:
            for said in await asyncio.to_thread(self.feed, piece):
                yield said
        for said in await asyncio.to_thread(self.finish):
            yield said
