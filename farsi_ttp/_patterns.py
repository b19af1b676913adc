"""Regular expressions that compile when they are first used.

One with Persian letters in it takes about a millisecond, and most lines need few of them.
"""

import re
from typing import cast


class _Deferred:
    def __init__(self, source: str, flags: int) -> None:
        self._source, self._flags = source, flags

    def __getattr__(self, name: str) -> object:
        found = getattr(re.compile(self._source, self._flags), name)
        setattr(self, name, found)
        return found


def deferred(source: str, flags: int = 0) -> re.Pattern[str]:
    """Stand in for `re.compile`. Use the result's methods: the functions of `re` refuse it."""
    return cast("re.Pattern[str]", _Deferred(source, flags))
