"""Read the single lines that are waiting together, which takes far less time than one by one."""

import asyncio
import threading
from collections.abc import Mapping
from functools import partial
from typing import Any, NamedTuple

from .service import Service

_MOST_LINES = 32

_Key = tuple[tuple[str, Any], ...]  # the options, which the lines of a batch share


class _Batch(NamedTuple):
    lines: list[str]
    answers: "asyncio.Future[list[str | Exception]]"


class Batches:
    """A batch takes lines until its lane is free, so a line that comes alone does not wait."""

    def __init__(self, service: Service) -> None:
        self._service = service
        self._open: dict[_Key, _Batch] = {}
        self._lock = threading.Lock()

    async def phonemize(self, line: str, options: Mapping[str, Any]) -> str:
        key = tuple(options.items())
        with self._lock:
            batch = self._open.get(key)
            if batch is None or len(batch.lines) == _MOST_LINES:
                lines: list[str] = []
                work = self._service.run(0, partial(self._read, key, lines))
                batch = self._open[key] = _Batch(lines, asyncio.ensure_future(work))
            at = len(batch.lines)
            batch.lines.append(line)
        answer = (await asyncio.shield(batch.answers))[at]
        if isinstance(answer, Exception):
            raise answer
        return answer

    def _read(self, key: _Key, lines: list[str]) -> list[str | Exception]:
        with self._lock:
            if key in self._open and self._open[key].lines is lines:
                del self._open[key]
        options = dict(key)
        reader = self._service.words.reader(options.pop("mode"))

        def answers(some: list[str]) -> list[str | Exception]:
            try:
                return [*reader.phonemize(some, **options)]
            except Exception as error:  # it goes to the one request that caused it
                return [error] if len(some) == 1 else [answers([one])[0] for one in some]

        return answers(lines)
