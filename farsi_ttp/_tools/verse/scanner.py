"""Choose the meter of each half-line, or of a whole poem."""

from collections.abc import Sequence

from farsi_ttp._base.phonemes import to_ipa
from farsi_ttp._pipeline.engine import Engine

from .lattice import edges_of
from .meters import Meter
from .quantities import syllables_of
from .scansion import Scansion
from .search import Search

# A line's strain in a meter is its cost there, less that of its plainest reading.
_MOST_STRAIN = 7.0  # with the meter's rarity; a line that needs more is taken for prose
_MISFIT = 10.0  # the most that one line can count against a poem's meter
_MOST_MEAN_STRAIN = 6.0


class _HalfLine:
    def __init__(self, engine: Engine, text: str, most: float) -> None:
        search = Search(edges_of(engine, engine.read([text])[0]))
        self.text, self.plainest, self.fits = text, search.plainest, search.fits(most)

    def strain(self, meter: Meter) -> float:
        path = self.fits.get(meter)
        return min(path.cost - self.plainest.cost, _MISFIT) if path else _MISFIT

    def in_meter(self, meter: Meter | None) -> Scansion:
        path = self.fits.get(meter, self.plainest) if meter else self.plainest
        # Converted as one string, since a geminate vv is told from ow by the next syllable.
        syllables = to_ipa(".".join(syllables_of(path.sounds))).split(".") if path.sounds else []
        feet = meter.feet if meter and syllables else None
        return Scansion(self.text, path.pattern, feet, syllables)


def _meter(lines: Sequence[_HalfLine]) -> Meter | None:
    lines = [line for line in lines if line.plainest.sounds]
    meters = {meter for line in lines for meter in line.fits}
    if not meters:
        return None
    cost, best = min((m.cost + sum(line.strain(m) for line in lines), m) for m in meters)
    return best if cost <= _MOST_STRAIN + _MOST_MEAN_STRAIN * (len(lines) - 1) else None


def scan_lines(engine: Engine, lines: Sequence[str], poem: bool) -> list[Scansion]:
    """Scan each half-line. Those of a `poem` all get the one meter that suits them best."""
    if not poem:
        alone = (_HalfLine(engine, text, _MOST_STRAIN) for text in lines)
        return [line.in_meter(_meter([line])) for line in alone]
    whole = [_HalfLine(engine, text, _MISFIT) for text in lines]
    meter = _meter(whole)
    return [line.in_meter(meter) for line in whole]
