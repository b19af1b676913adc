"""Weigh the ZWNJs that were typed against those that a reading calls for."""

from . import costs


def misfit(typed: int, allowed: int, needed: int) -> float:
    """Return the cost of the difference. Each argument is a bit mask by letter."""
    if not (typed or needed):
        return 0.0
    stray, missing = typed & ~allowed, needed & ~typed
    return costs.STRAY_ZWNJ * stray.bit_count() + costs.MISSING_ZWNJ * missing.bit_count()
