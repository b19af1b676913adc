"""What the context stage decides, and the constraints that bind every way of deciding."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from farsi_ttp._language.reading import Reading

from .entries import Entry


class Choices(NamedTuple):
    """The decisions on a line, one of each for every entry."""

    readings: list[int]  # an index into the entry's readings
    ezafes: list[bool]
    # The rest are empty unless asked for.
    probabilities: Sequence[Sequence[float]] = ()  # of each reading
    breaks: Sequence[float] = ()  # of a phrase break after a word that no pause follows
    ezafe_probabilities: Sequence[float] = ()
    confidences: Sequence[float] = ()  # that both the sounds and the ezafe are right


class Chooser(Protocol):
    def choose(self, lines: Sequence[Sequence[Entry]], explain: bool = False) -> list[Choices]:
        """Decide on each line. No line affects another. `explain` asks for the probabilities."""


def joins_a_number(before: Reading, after: Entry) -> bool:
    """Say whether a و stands inside a number, as in بیست و دو."""
    return (
        before.stem.state == "NUM"
        and not before.suffixes
        and any(reading.stem.state == "NUM" for reading in after.readings)
    )


def settle_and(line: Sequence[Entry], picked: list[int], ezafes: list[bool]) -> list[int]:
    """Read و as -o inside a number, and as va where it has nothing to lean on. Say where."""
    settled = []
    for at, entry in enumerate(line):
        if entry.word != "و" or len(entry.readings) < 2:
            continue
        host = line[at - 1].readings if at else ()
        if not host or ezafes[at - 1] or line[at - 1].word == "و" or at + 1 == len(line):
            picked[at] = 0
        elif joins_a_number(host[picked[at - 1]], line[at + 1]):
            picked[at] = 1
        else:
            continue
        settled.append(at)
    return settled
