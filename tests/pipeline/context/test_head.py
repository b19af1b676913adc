import numpy as np
import pytest

from farsi_ttp._language.reading import ALWAYS, MAYBE, NEVER, WRITTEN
from farsi_ttp._pipeline.context.entries import MOST_READINGS
from farsi_ttp._pipeline.context.head import decide
from farsi_ttp._pipeline.context.rows import NO_READING, Rows


def decided(classes, groups, odds, ezafe_odds, before_a_word=True, repeats=()):
    def row(values, blank):
        return np.array([[*values, *[blank] * (MOST_READINGS - len(values))]])

    rows = Rows(None, None, None, None, row(classes, NO_READING), row(groups, 0), row(repeats, 0))
    scores, ezafe = np.log(row(odds, 1)), np.log([ezafe_odds])
    found = decide(rows, np.array([0]), scores, ezafe, np.array([before_a_word]))
    return found.readings[0], found.ezafes[0], pytest.approx(found.confidences[0])


def test_readings_that_sound_alike_pool_their_probability():
    assert decided([NEVER] * 3, [0, 1, 1], [4, 3.5, 2.5], 1) == (1, False, 0.6)


def test_the_analyser_decides_between_readings_that_no_label_tells_apart():
    assert decided([NEVER] * 2, [0, 0], [1, 9], 1, repeats=[0, 1]) == (0, False, 1)


def test_a_likely_ezafe_speaks_for_the_reading_that_can_take_it():
    # The outcomes weigh 2 for the first reading, and 1 and 7 for the second.
    assert decided([NEVER, MAYBE], [0, 1], [2, 1], 7) == (1, True, 0.7)


@pytest.mark.parametrize(
    ("kind", "ezafe_odds", "before_a_word", "ezafe"),
    [
        (NEVER, 1e6, True, False),
        (ALWAYS, 1e-6, True, True),
        (ALWAYS, 1e6, False, False),
        (MAYBE, 1e6, False, False),
        (WRITTEN, 1e-6, False, True),
    ],
)
def test_the_class_and_a_pause_bind_whatever_the_odds(kind, ezafe_odds, before_a_word, ezafe):
    assert decided([kind], [0], [1], ezafe_odds, before_a_word) == (0, ezafe, 1)
