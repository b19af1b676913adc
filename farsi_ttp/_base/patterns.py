"""Regular expressions that compile when they are first used.

One with Persian letters in it takes about a millisecond, and most lines need few of them. One that
names a Unicode property, such as `\\p{Latin}`, is compiled by `regex`, which takes longer to import
than those do to compile.
"""

import re
from importlib import import_module
from typing import cast


class _Deferred:
    def __init__(self, source: str, flags: int) -> None:
        self._source, self._flags = source, flags

    def __getattr__(self, name: str) -> object:
        engine = import_module("regex") if "\\p{" in self._source else re
        found = getattr(engine.compile(self._source, self._flags), name)
        setattr(self, name, found)
        return found


def deferred(source: str, flags: int = 0) -> re.Pattern[str]:
    """Stand in for `re.compile`. Use the result's methods: the functions of `re` refuse it.

    `regex` numbers `re.ASCII` otherwise: with a Unicode property, write `(?a)` instead.
    """
    return cast("re.Pattern[str]", _Deferred(source, flags))
