"""Weigh the ZWNJs that were typed against those that a reading calls for."""

STRAY_COST = 4.0
_MISSING_COST = 2.5


def misfit(typed: int, allowed: int, needed: int) -> float:
    """Return the cost of the difference. Each argument is a bit mask by letter."""
    if not (typed or needed):
        return 0.0
    stray, missing = typed & ~allowed, needed & ~typed
    return STRAY_COST * stray.bit_count() + _MISSING_COST * missing.bit_count()
