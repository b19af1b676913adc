"""What prosody decides for each token."""

from typing import NamedTuple

NONE, MINOR, MAJOR, FULL = range(4)
# How good a place is for a cut. The chance of a break, from 0 to 1, lies between these.
INSIDE_A_NUMBER, BOUND, AT_A_MARK = -2.0, -1.0, 2.5


class Delivery(NamedTuple):
    """How a word is said in its sentence. What makes no sound has the defaults."""

    accent: bool = False
    boundary: int = NONE  # after the word
    is_added: bool = False  # no mark stands for that boundary
    merit: float = BOUND  # of the place after the word
