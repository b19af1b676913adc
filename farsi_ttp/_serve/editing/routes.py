"""The routes that only the page uses. They may change in any release."""

import io
from dataclasses import dataclass
from typing import Annotated

from fastapi import APIRouter, Request
from pydantic import Field, StringConstraints
from starlette.responses import Response

from farsi_ttp._base.errors import InputError
from farsi_ttp._base.files import read_batches
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._pipeline.write.formats import FORMATS
from farsi_ttp._serve.bodies import Body, Text
from farsi_ttp._serve.guards import Access
from farsi_ttp._serve.lexicon_routes import Cell, owners_only
from farsi_ttp._serve.service import Service
from farsi_ttp._tools.review.doubts import Scope, find_doubts

from .correcting import Corrected, correct_for_good, correct_here
from .drawing import Piece, places
from .explaining import Story, explain

_LONGEST_HEARD = 3000  # characters
_BYTES = {"schema": {"type": "string", "format": "binary"}}
_FILE = {"requestBody": {"content": {"application/octet-stream": _BYTES}}}


class Lines(Body):
    lines: list[Text]


class WordAt(Body):
    line: Text
    offset: Annotated[int, Field(ge=0)]  # in code points


class Correction(WordAt):
    reading: Cell


class Sentence(Body):
    text: Annotated[str, StringConstraints(max_length=_LONGEST_HEARD)]


@dataclass
class Abilities:
    formats: list[str]
    voice: str | None
    owns_lexicon: bool
    max_bytes: int


@dataclass
class Queued:
    line: int  # from 0
    offset: int
    word: str
    everywhere: bool
    count: int


@dataclass
class Opened:
    lines: list[str]
    queue: list[Queued]


def _opened(engine: Engine, content: bytes) -> Opened:
    batches = read_batches(io.BytesIO(content), "the file")
    lines = [line for batch in batches for line in batch]
    queue = [
        Queued(doubt.line, doubt.start, doubt.word, doubt.scope is Scope.WORD, doubt.count)
        for doubt in find_doubts(engine, enumerate(lines))
    ]
    return Opened(lines, queue)


def router(service: Service, access: Access) -> APIRouter:
    routes, owners = APIRouter(prefix="/page", tags=["page (private)"]), owners_only(access)

    def engine() -> Engine:
        return service.words.reader()._engine

    @routes.get("/abilities")
    async def abilities(request: Request) -> Abilities:
        voice = service.voice.name if service.voice else None
        return Abilities([*FORMATS], voice, access.owns_lexicon(request.headers), access.max_bytes)

    @routes.post("/draw")
    async def draw(body: Lines) -> list[list[Piece]]:
        def drawn() -> list[list[Piece]]:
            lines = engine().read(body.lines, explain=True)
            return [[place.piece for place in places(line)] for line in lines]

        return await service.run(sum(map(len, body.lines)) + len(body.lines), drawn)

    @routes.post("/explain")
    async def explain_word(body: WordAt) -> Story:
        return await service.run(len(body.line), lambda: explain(engine(), **dict(body)))

    @routes.post("/correct-here")
    async def correct_place(body: Correction) -> Corrected:
        return await service.run(len(body.line), lambda: correct_here(engine(), **dict(body)))

    @owners.post("/correct-for-good")
    async def correct_word(body: Correction) -> Corrected:
        words = service.words
        return await service.run(len(body.line), lambda: correct_for_good(words, **dict(body)))

    @routes.post("/open", openapi_extra=_FILE)
    async def open_file(request: Request) -> Opened:
        content = await request.body()
        return await service.run(len(content), lambda: _opened(engine(), content))

    @routes.post("/hear", response_class=Response, responses={200: {"content": {"audio/wav": {}}}})
    async def hear(body: Sentence) -> Response:
        if not (voice := service.voice):
            raise InputError("there is no voice: install espeak-ng, or give --voice")
        # A voice is slow, so even a short sentence stays out of the quickest lane.
        wav = await service.run(
            _LONGEST_HEARD, lambda: voice.wav(service.words.reader(), body.text)
        )
        return Response(wav, media_type="audio/wav")

    routes.include_router(owners)
    return routes
