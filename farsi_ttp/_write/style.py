"""The options that shape the output."""

from dataclasses import dataclass

from .._errors import InputError
from .._phonemes import IPA

FORMATS = ("ipa", "ascii", "json", "piper", "espeak", "vowelled", "dabire")
PUNCTUATION = ("pauses", "keep", "drop")
_RESERVED = set("".join(IPA) + "".join(IPA.values()) + "w.'ˈ|‖#\n\r")


@dataclass(frozen=True, slots=True)
class Style:
    """How a line is written out."""

    format: str = "ipa"
    syllables: bool = True
    stress: bool = True
    phone_separator: str = ""
    punctuation: str = "pauses"

    def __post_init__(self) -> None:
        if self.format not in FORMATS:
            raise InputError(f"{self.format!r} is not a format: use {', '.join(FORMATS)}")
        if self.punctuation not in PUNCTUATION:
            raise InputError(f"punctuation is {', '.join(PUNCTUATION)}, not {self.punctuation!r}")
        if self.phone_separator and self.format not in ("ipa", "ascii", "json"):
            raise InputError(f"the format {self.format} takes no phone separator")
        if clash := _RESERVED.intersection(self.phone_separator):
            raise InputError(f"the phone separator cannot hold {min(clash)!r}: the output uses it")
