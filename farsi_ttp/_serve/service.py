"""What the routes share: the user's words, the voice, and the threads that do the reading."""

import asyncio
from bisect import bisect_left
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from .own_words import OwnWords
from .voices import Voice

_T = TypeVar("_T")
# A request waits only for others of its size: a sentence, a page or a book, in characters.
SHORT = 1000
_LANE_SIZES = (SHORT, 30_000)


class Service:
    def __init__(self, words: OwnWords, voice: Voice | None, max_bytes: int) -> None:
        self.words, self.voice, self.max_bytes = words, voice, max_bytes
        # More threads in a lane would only fight over the interpreter's lock.
        self._lanes = [ThreadPoolExecutor(1) for _ in range(len(_LANE_SIZES) + 1)]

    async def run(self, characters: int, work: Callable[[], _T]) -> _T:
        """Do some work off the event loop, in the lane for its size."""
        lane = self._lanes[bisect_left(_LANE_SIZES, characters)]
        return await asyncio.get_running_loop().run_in_executor(lane, work)
