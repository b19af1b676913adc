"""The options that shape the output."""

from dataclasses import dataclass

from farsi_ttp._base.errors import InputError
from farsi_ttp._base.phonemes import IPA
from farsi_ttp._pipeline.register import check_register

PUNCTUATION = ("pauses", "keep", "drop")
_RESERVED = set("".join(IPA) + "".join(IPA.values()) + "w.'ˈ|‖#\n\r")


@dataclass(frozen=True, slots=True)
class Style:
    """How a line is said and written out."""

    format: str = "ipa"
    syllables: bool = True
    stress: bool = True
    phone_separator: str = ""
    punctuation: str = "pauses"
    register: str = "auto"

    def __post_init__(self) -> None:
        check_register(self.register)
        if self.punctuation not in PUNCTUATION:
            raise InputError(f"punctuation is {', '.join(PUNCTUATION)}, not {self.punctuation!r}")
        if clash := _RESERVED.intersection(self.phone_separator):
            raise InputError(f"the phone separator cannot hold {min(clash)!r}: the output uses it")
