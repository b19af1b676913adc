"""How a reading sounds in everyday speech, where the spelling does not show it: خودش is xodeš."""

import re

from .reading import WRITTEN, Affix, Reading

# In order. Each is a change of endings that every speaker makes, and none is slurring.
_CHANGES = (
    (r"(?<=e)=a([mtS])", r"=\1"),  # خانه‌اش loses the vowel of its pronoun,
    (r"e=I?(?=[mtS](?:un)?(?:=|$))", "a="),  # and a last e opens before one: xunaš, xunamun
    (r"(?<=i)=a([mtS])", r"=\1"),  # زندگیش zendegiš
    (r"=a([tS])(?!\w)", r"=e\1"),  # سرت saret, دیدمش didameš
)
_OPEN_E = re.compile(r"e=(?=(?:st?|ro)$)")  # خونه‌ست xunast
_HARMONY = re.compile(r"(?<=^b')e(?=<[kgx]o[^aeoAiu]+(?:[-=]|$))")  # بکنه bokone
_KEEPS_A = "از"  # ازش azaš
_TYPED_EZAFE = Affix("ه", "", "", False, frozenset({"col", "ezafe", "final"}))


def is_spoken(reading: Reading) -> bool:
    """Say whether a reading has a stem or an affix that only speech has."""
    return reading.has_flag("col")


def has_spoken_copula(reading: Reading) -> bool:
    """Say whether a reading ends in the ه that stands for است."""
    return reading.sounds.endswith("=e") and reading.pos != "VERB" and bool(reading.suffixes)


def with_typed_ezafe(reading: Reading) -> Reading:
    """Take the ه of a spoken copula for the ezafe, which sounds the same: کتابه من."""
    return reading._replace(
        sounds=reading.sounds.removesuffix("=e"),
        ezafe=WRITTEN,
        suffixes=(*reading.suffixes[:-1], _TYPED_EZAFE),
    )


def spoken(reading: Reading) -> Reading:
    """Return a reading with its spoken endings."""
    sounds = _HARMONY.sub("o", reading.sounds)
    if reading.suffixes and reading.stem.spelling != _KEEPS_A:
        if any("Person[" in suffix.features for suffix in reading.suffixes):
            for pattern, replacement in _CHANGES[2 * (reading.pos == "VERB") :]:
                sounds = re.sub(pattern, replacement, sounds, count=1)
        elif reading.pos != "VERB":
            sounds = _OPEN_E.sub("a=", sounds)
    return reading if sounds == reading.sounds else reading._replace(sounds=sounds)
