"""Choose the breaks of a stretch from the chance of one after each word."""

import math
from collections.abc import Sequence

# A break is worth its log odds plus this, so it needs less than an even chance. On edited text
# with its commas taken out, this gives a break for every six to eight words.
_BIAS = 2.2
_SUREST = 0.001  # no chance is taken to be nearer to 0 or 1 than this
# What one breath holds. A phrase costs more with each word beyond it, so that one of 15 words
# costs more than the worst break. A whole stretch within it needs a likelier break.
_BREATH, _PER_SQUARED_WORD, _PER_MISSING_WORD = 9, 0.25, 0.4
# What a phrase of so few words costs. An opening word is often set off, and a last one seldom.
_SHORT_PHRASE, _SHORT_ENDING = {1: 0.7, 2: 0.2}, {1: 2.5, 2: 1.0}
_EZAFE_CAUTION = 4  # on held-out sentences, this avoids a third of the breaks after a true ezafe
_MOST_SKIPPED = 16  # open places in one phrase, which keeps the search linear


def _phrase_cost(size: int, is_last: bool) -> float:
    short = _SHORT_ENDING if is_last else _SHORT_PHRASE
    return short.get(size) or _PER_SQUARED_WORD * max(size - _BREATH, 0) ** 2


def _log_odds(chance: float) -> float:
    chance = min(max(chance, _SUREST), 1 - _SUREST)
    return math.log(chance / (1 - chance))


def beside_an_ezafe(chance: float, ezafe_chance: float) -> float:
    """Lower the chance of a break where an ezafe nearly won, as the mistake would be a loud one."""
    return chance * (1 - ezafe_chance) ** _EZAFE_CAUTION


def choose_breaks(chances: Sequence[float | None]) -> list[int]:
    """Return the indices of the words to break after. A word has None where no break may fall.

    The last word ends the stretch, and is never among them.
    """
    last = len(chances) - 1
    bias = _BIAS - _PER_MISSING_WORD * max(_BREATH - len(chances), 0)
    ends = [(at, _log_odds(one) + bias) for at, one in enumerate(chances[:-1]) if one is not None]
    best = {-1: (0.0, -1)}  # for each end of a phrase, the best score and the end before it
    starts = [-1]
    for end, worth in (*ends, (last, 0.0)):
        best[end] = max(
            (best[start][0] + worth - _phrase_cost(end - start, end == last), start)
            for start in starts[-_MOST_SKIPPED:]
        )
        starts.append(end)
    chosen = []
    while (last := best[last][1]) >= 0:
        chosen.append(last)
    return chosen[::-1]
