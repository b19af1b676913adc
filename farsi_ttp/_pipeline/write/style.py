"""The options that shape the output."""

from dataclasses import dataclass

from farsi_ttp._base.errors import InputError
from farsi_ttp._base.phonemes import IPA
from farsi_ttp._pipeline.narrow.register import check_register

PUNCTUATION = ("pauses", "keep", "drop")
MARK_CHOICES = ("none", "ezafe", "doubtful")
_RESERVED = set("".join(IPA) + "".join(IPA.values()) + "w.'ˈ|‖#\n\r")


@dataclass(frozen=True, slots=True)
class Style:
    """How a line is said and written out."""

    format: str = "ipa"
    syllables: bool = True
    stress: bool = True
    phone_separator: str = ""
    punctuation: str = "pauses"
    brackets: bool = True
    marks: str = "none"
    sentences: bool = False
    max_symbols: int | None = None
    register: str = "auto"
    prosody: bool = False

    def __post_init__(self) -> None:
        check_register(self.register)
        if self.punctuation not in PUNCTUATION:
            raise InputError(f"punctuation is {', '.join(PUNCTUATION)}, not {self.punctuation!r}")
        if self.marks not in MARK_CHOICES:
            raise InputError(f"marks are {', '.join(MARK_CHOICES)}, not {self.marks!r}")
        if self.max_symbols is not None and self.max_symbols < 1:
            raise InputError(f"max_symbols is a whole number from 1 up, not {self.max_symbols}")
        if clash := _RESERVED.intersection(self.phone_separator):
            raise InputError(f"the phone separator cannot hold {min(clash)!r}: the output uses it")
