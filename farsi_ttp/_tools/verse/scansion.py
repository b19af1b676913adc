"""The result of scanning a half-line."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Scansion:
    """A half-line with its quantities, meter and syllables."""

    text: str  # as it came in
    pattern: str  # U is short and - is long; an overlong syllable is -U
    meter: str | None  # the feet in Persian, or None if no meter fits
    syllables: list[str]  # in IPA, cut across word boundaries
