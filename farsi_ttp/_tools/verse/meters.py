"""The table of meters, with every pattern that the usual swaps of feet make of each."""

import math
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from farsi_ttp._base.built import table

from .quantities import PAUSE

_LONG_OPENING = 0.2  # فاعلاتن for a first فعلاتن
_LAST_CONTRACTION = 0.4  # فع‌لن for a last فعلن
_CONTRACTION = 4.0  # one long for two shorts anywhere else
_USUAL_CONTRACTION = 2.0  # the same in the ruba'i and in مفعولن فاعلن فعولن
_INVERSION = 4.5  # مفاعلن for مفتعلن, and the reverse
_MOST_SWAPS = 6.5


class Meter(NamedTuple):
    """A row of the table. `cost` grows with its rarity."""

    feet: str
    name: str
    cost: float


class Patterns(NamedTuple):
    """An automaton whose states are the starts of patterns. Each pattern ends in a PAUSE."""

    starts: frozenset[str]
    meters: dict[str, dict[Meter, float]]  # of a whole pattern, with the cost of its swaps


def _swapped_feet(feet: list[str], halves: bool) -> list[tuple[str, float]]:
    patterns = [("", 0.0)]
    for at, foot in enumerate(feet):
        options = [(foot, 0.0)]
        if at == 0 and foot == "UU--":
            options.append(("-U--", _LONG_OPENING))
        if "-UU-" in feet and foot in ("-UU-", "U-U-"):
            options.append(("U-U-" if foot == "-UU-" else "-UU-", _INVERSION))
        if halves and at + 1 == len(feet) // 2:
            options += [(option + PAUSE, cost) for option, cost in options]
        patterns = [(head + tail, a + b) for head, a in patterns for tail, b in options]
    return patterns


def _contracted(
    pattern: str, cost: float, price: float, start: int = 0
) -> Iterator[tuple[str, float]]:
    if cost <= _MOST_SWAPS:
        yield pattern, cost
        for at in range(start, len(pattern)):
            if pattern.startswith("UU", at):
                extra = _LAST_CONTRACTION if pattern[at:] == "UU-" else price
                shorter = pattern[:at] + "-" + pattern[at + 2 :]
                yield from _contracted(shorter, cost + extra, price, at)


@cache
def patterns() -> Patterns:
    """Load the table."""
    pattern_of = dict(table("verse/feet"))
    rows = [[*row, "", ""][:5] for row in table("verse/meters")]
    commonest = max(float(row[2]) for row in rows)
    meters: dict[str, dict[Meter, float]] = {}
    for feet, name, share, halves, also in rows:
        meter = Meter(feet, name, math.log(commonest / float(share)))
        for run in filter(None, (feet, also)):
            plain = [pattern_of[foot] for foot in run.split()]
            is_short_hazaj = plain[0] == "--U" and len("".join(plain)) <= 10
            price = _USUAL_CONTRACTION if also or is_short_hazaj else _CONTRACTION
            for swapped, swaps in _swapped_feet(plain, bool(halves)):
                for pattern, cost in _contracted(swapped, swaps, price):
                    costs = meters.setdefault(pattern + PAUSE, {})
                    costs[meter] = min(cost, costs.get(meter, cost))
    starts = frozenset(whole[:end] for whole in meters for end in range(len(whole) + 1))
    return Patterns(starts, meters)
