"""A bounded cache for the look-ups that every word makes."""

from collections.abc import Callable
from typing import TypeVar

Value = TypeVar("Value")
_LONGEST_KEPT = 60


class Recent(dict[str, Value]):
    """Remembers what a function gave for recent words.

    A hit is a plain dictionary look-up, three times as fast as one in `lru_cache`. When it is
    full, its contents become the older generation, from which only what is asked for returns.
    """

    def __init__(self, function: Callable[[str], Value], size: int) -> None:
        super().__init__()
        self._function, self._size = function, size
        self._older: dict[str, Value] = {}

    def __missing__(self, word: str) -> Value:
        value = self._older.pop(word, None)
        if value is None:
            value = self._function(word)
        if len(word) <= _LONGEST_KEPT:
            if len(self) >= self._size:
                self._older = self.copy()
                self.clear()
            self[word] = value
        return value
