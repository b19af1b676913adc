"""Find the cheapest path through a lattice for each meter, by dynamic programming."""

from collections.abc import Sequence
from typing import NamedTuple

from .lattice import Edge, Place
from .meters import Meter, patterns
from .quantities import PAUSE, Form

_START = ((0, 0), False)
State = tuple[Place, bool]  # a place, and whether a consonant is lent across it
Steps = tuple[tuple[Edge, Form], ...]


class Path(NamedTuple):
    """A way to say a line, or a part of one."""

    cost: float
    pattern: str
    sounds: str
    steps: Steps = ()  # of a path in a meter


class Search:
    """The paths through one line."""

    def __init__(self, edges: Sequence[Edge]) -> None:
        self._edges = edges
        self._end = (max((edge.end for edge in edges), default=(0, 0)), False)
        self._rest = self._plainest_ends()
        self.plainest = self._rest[_START]

    def _plainest_ends(self) -> dict[State, Path]:
        """Return the best way from each state to the end, with no regard to meter."""
        found = {self._end: Path(0.0, "", "")}
        for edge in reversed(self._edges):
            for form in edge.forms:
                rest = found.get((edge.end, form.lends))
                if rest and form.pattern.endswith(PAUSE) == (edge.end == self._end[0]):
                    cost = rest.cost + form.cost + edge.cost + edge.ezafe_cost * form.ezafe
                    state = (edge.start, form.borrows)
                    if state not in found or cost < found[state].cost:
                        pattern = form.pattern.removesuffix(PAUSE) + rest.pattern
                        found[state] = Path(cost, pattern, form.sounds + rest.sounds)
        return found

    def fits(self, most: float) -> dict[Meter, Path]:
        """Return the best path in each meter, if it costs at most `most` above the plainest."""
        best: dict[Meter, Path] = {}
        for pattern, (cost, sounds, steps) in self._metrical(self.plainest.cost + most).items():
            for meter, swaps in patterns().meters.get(pattern, {}).items():
                if meter not in best or cost + swaps < best[meter].cost:
                    best[meter] = Path(cost + swaps, pattern.replace(PAUSE, ""), sounds, steps)
        return best

    def _metrical(self, budget: float) -> dict[str, tuple[float, str, Steps]]:
        """Return the cost, sounds and steps of each pattern of the line that starts some meter."""
        starts = patterns().starts
        reached: dict[State, dict[str, tuple[float, str, Steps]]] = {_START: {"": (0.0, "", ())}}
        for edge in self._edges:
            before = [
                sorted(reached.get((edge.start, lent), {}).items(), key=lambda way: way[1][:2])
                for lent in (False, True)
            ]
            for form in edge.forms:
                tail, price, heard, borrows, lends, ezafe, _ = form
                if not (rest := self._rest.get((edge.end, lends))):
                    continue
                price += edge.cost + edge.ezafe_cost * ezafe
                limit = budget - rest.cost - price
                after = reached.setdefault((edge.end, lends), {})
                for head, (cost, sounds, steps) in before[borrows]:
                    if cost > limit:
                        break
                    pattern = head + tail
                    if pattern in starts and (
                        pattern not in after or cost + price < after[pattern][0]
                    ):
                        after[pattern] = (cost + price, sounds + heard, (*steps, (edge, form)))
        return reached.get(self._end, {})
