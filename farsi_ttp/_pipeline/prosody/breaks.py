"""Choose the breaks of a stretch from the chance of one after each word."""

import math
from collections.abc import Sequence

# A break is worth its log odds plus this, so it needs less than an even chance.
_BIAS = 1.0
_SUREST = 0.001  # no chance is taken to be nearer to 0 or 1 than this
# A phrase of more words costs more with each. One of 15 costs more than the worst break.
_LONGEST_EASY, _PER_SQUARED_WORD = 9, 0.25
_SHORT_PHRASE = {1: 1.5, 2: 0.5}  # what a phrase of so few words costs
_MOST_SKIPPED = 16  # open places in one phrase, which keeps the search linear


def _phrase_cost(size: int) -> float:
    return _SHORT_PHRASE.get(size) or _PER_SQUARED_WORD * max(size - _LONGEST_EASY, 0) ** 2


def _worth(chance: float) -> float:
    chance = min(max(chance, _SUREST), 1 - _SUREST)
    return math.log(chance / (1 - chance)) + _BIAS


def choose_breaks(chances: Sequence[float | None]) -> list[int]:
    """Return the indices of the words to break after. A word has None where no break may fall.

    The last word ends the stretch, and is never among them.
    """
    last = len(chances) - 1
    ends = [(at, _worth(chance)) for at, chance in enumerate(chances[:-1]) if chance is not None]
    best = {-1: (0.0, -1)}  # for each end of a phrase, the best score and the end before it
    starts = [-1]
    for end, worth in (*ends, (last, 0.0)):
        best[end] = max(
            (best[start][0] + worth - _phrase_cost(end - start), start)
            for start in starts[-_MOST_SKIPPED:]
        )
        starts.append(end)
    chosen = []
    while (last := best[last][1]) >= 0:
        chosen.append(last)
    return chosen[::-1]
