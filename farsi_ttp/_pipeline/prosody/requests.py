"""What markup asks of the voice. A line holds these among its marks, each with its offset."""

from typing import NamedTuple


class Silence(NamedTuple):
    """An SSML break."""

    milliseconds: int | None
    strength: str | None

    @property
    def is_refused(self) -> bool:
        """Whether it asks that there be no break at all."""
        return self.strength == "none" if self.milliseconds is None else not self.milliseconds


class Emphasis(NamedTuple):
    """The start of an SSML emphasis."""

    length: int  # in characters
    level: str


Request = str | Silence | Emphasis  # a string is the name of an SSML mark
