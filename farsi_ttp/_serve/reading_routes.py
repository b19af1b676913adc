"""The routes for other programs. Each is a method of `Phonemizer`."""

import json
from collections.abc import AsyncIterator, Callable
from dataclasses import dataclass
from typing import Any

from fastapi import APIRouter
from starlette.responses import JSONResponse, Response, StreamingResponse

from farsi_ttp import __version__
from farsi_ttp._api.phonemizer import Phonemizer
from farsi_ttp._base.errors import InputError
from farsi_ttp._base.results import Analysis, Utterance

from .batching import Batches
from .bodies import Body, Text, body_for
from .service import SHORT, Service

_NDJSON = "application/x-ndjson"
_VERSE_COST = 20  # finding a meter takes far longer than reading prose

_Phonemize = body_for(Phonemizer.phonemize, text=Text | list[Text])
_Stream = body_for(Phonemizer.stream, text=Text)
_Read = body_for(Phonemizer.read, text=Text)
_Segment = body_for(Phonemizer.segment, text=Text)
_Analyze = body_for(Phonemizer.analyze, word=Text)


@dataclass
class Phonemes:
    phonemes: str | list[str]


@dataclass
class Segmented:
    text: str


@dataclass
class Analyses:
    word: str
    analyses: list[Analysis]


@dataclass
class Health:
    status: str
    version: str
    model: str
    max_bytes: int


def _size(body: Body) -> int:
    given = dict(body)
    text = given["text" if "text" in given else "word"]
    size = len(text) if isinstance(text, str) else sum(map(len, text)) + len(text)
    return size * (_VERSE_COST if given.get("verse") else 1)


def _json(content: object) -> str:
    return json.dumps(content, ensure_ascii=False)


def router(service: Service) -> APIRouter:
    routes, batches = APIRouter(tags=["reading"]), Batches(service)

    def call(method: Callable[..., Any], body: Body) -> Any:
        arguments = dict(body)
        return method(service.words.reader(arguments.pop("mode")), **arguments)

    async def answer(body: Body, make: Callable[[], object]) -> Response:
        """Write the JSON in the lane too: a long answer would hold up the event loop."""
        content = await service.run(_size(body), lambda: _json(make()))
        return Response(content, media_type="application/json")

    @routes.post("/phonemize", response_model=Phonemes)
    async def phonemize(body: _Phonemize) -> Response:  # type: ignore[valid-type]
        """Answer a string with a string, line for line, and a list with a list."""
        options: dict[str, Any] = dict(body)
        text = options.pop("text")
        is_line = isinstance(text, str) and "\n" not in text and not options["markup"]
        if is_line and _size(body) <= SHORT:
            return JSONResponse({"phonemes": await batches.phonemize(text, options)})
        return await answer(body, lambda: {"phonemes": call(Phonemizer.phonemize, body)})

    @routes.post("/read", response_model=Utterance)
    async def read(body: _Read) -> Response:  # type: ignore[valid-type]
        """Give the words of a text, with everything that is known of each."""
        return await answer(body, lambda: call(Phonemizer.read, body).to_dict())

    @routes.post("/segment", response_model=Segmented)
    async def segment(body: _Segment) -> Response:  # type: ignore[valid-type]
        """Mend the spaces and ZWNJs of a text."""
        return await answer(body, lambda: {"text": call(Phonemizer.segment, body)})

    @routes.post("/analyze", response_model=Analyses)
    async def analyze(body: _Analyze) -> Response:  # type: ignore[valid-type]
        """Give every reading of a word, best first."""

        word = body.word  # type: ignore[attr-defined]

        def analyses() -> object:
            found = [one.to_dict() for one in call(Phonemizer.analyze, body)]
            return {"word": word, "analyses": found}

        return await answer(body, analyses)

    @routes.post("/stream", response_class=Response, responses={200: {"content": {_NDJSON: {}}}})
    async def stream(body: _Stream) -> Response:  # type: ignore[valid-type]
        """Send a line `{"phonemes": ...}` for each sentence, as soon as it is read.

        A fault after the first sentence ends the stream with a line `{"error": ...}`.
        """
        sentences = await service.run(0, lambda: call(Phonemizer.stream, body))

        async def following() -> str | None:
            return await service.run(_size(body), lambda: next(sentences, None))

        async def lines(sentence: str | None) -> AsyncIterator[str]:
            try:
                while sentence is not None:
                    yield _json({"phonemes": sentence}) + "\n"
                    sentence = await following()
            except InputError as error:
                yield _json({"error": str(error)}) + "\n"

        return StreamingResponse(lines(await following()), media_type=_NDJSON)

    @routes.get("/health")
    async def health() -> Health:
        """Answer once the model is loaded, however busy the service is."""
        return Health("ok", __version__, service.words.model, service.max_bytes)

    return routes
