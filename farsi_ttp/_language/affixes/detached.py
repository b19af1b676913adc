"""The affixes that are often typed apart from their word: می روم, کتاب ها.

The flag `apart` in the affix tables names them, and the build works out the rest.
"""

from functools import cache

from farsi_ttp._base.built import table


def _spellings(side: str) -> frozenset[str]:
    return frozenset(spelling for kind, spelling, _ in table("detached") if kind == side)


@cache
def detached_prefixes() -> frozenset[str]:
    return _spellings("prefix")


@cache
def detached_suffixes() -> frozenset[str]:
    return _spellings("suffix")


@cache
def detached_sounds() -> dict[str, list[str]]:
    """Return how each sounds as a word of its own, in the notation of rules/pronounce.py."""
    found: dict[str, list[str]] = {}
    for _, spelling, sounds in table("detached"):
        found.setdefault(spelling, []).append(sounds)
    return found
