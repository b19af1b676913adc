"""Choose the meter of each half-line, or of a whole poem."""

from collections.abc import Sequence

from farsi_ttp._base.phonemes import to_ipa
from farsi_ttp._pipeline.engine import Engine, Line

from .lattice import edges_of
from .meters import Meter
from .quantities import syllables_of
from .scansion import Scansion
from .search import Search

# A line's strain in a meter is its cost there, less that of its plainest reading.
_MOST_STRAIN = 7.0  # with the meter's rarity; a line that needs more is taken for prose
_MISFIT = 10.0  # the most that one line can count against a poem's meter
_MOST_MEAN_STRAIN = 6.0


class HalfLine:
    """A line, or a span of its clean text, with its best path in each meter that it fits."""

    def __init__(self, engine: Engine, line: Line, alone: bool, span: range | None = None) -> None:
        search = Search(edges_of(engine, line, span or range(len(line.cleaned.text))))
        self.text, self.plainest = line.text, search.plainest
        self.fits = search.fits(_MOST_STRAIN if alone else _MISFIT)

    def strain(self, meter: Meter) -> float:
        path = self.fits.get(meter)
        return min(path.cost - self.plainest.cost, _MISFIT) if path else _MISFIT

    def in_meter(self, meter: Meter | None) -> Scansion:
        path = self.fits.get(meter, self.plainest) if meter else self.plainest
        # Converted as one string, since a geminate vv is told from ow by the next syllable.
        syllables = to_ipa(".".join(syllables_of(path.sounds))).split(".") if path.sounds else []
        feet = meter.feet if meter and syllables else None
        return Scansion(self.text, path.pattern, feet, syllables)


def meter_of(lines: Sequence[HalfLine]) -> Meter | None:
    """Return the meter that suits some half-lines best, unless they seem to be prose."""
    lines = [line for line in lines if line.plainest.sounds]
    meters = {meter for line in lines for meter in line.fits}
    if not meters:
        return None
    cost, best = min((m.cost + sum(line.strain(m) for line in lines), m) for m in meters)
    return best if cost <= _MOST_STRAIN + _MOST_MEAN_STRAIN * (len(lines) - 1) else None


def scan_lines(engine: Engine, lines: Sequence[str], poem: bool) -> list[Scansion]:
    """Scan each half-line. Those of a `poem` all get the one meter that suits them best."""
    halves = (
        HalfLine(engine, engine.read([text], register="formal")[0], alone=not poem)
        for text in lines
    )
    if not poem:
        return [line.in_meter(meter_of([line])) for line in halves]
    whole = list(halves)
    meter = meter_of(whole)
    return [line.in_meter(meter) for line in whole]
