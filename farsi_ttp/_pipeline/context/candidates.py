"""Describe a word's readings to a model, which scores each by the vectors of its names."""

from farsi_ttp._base.letters import letters_of
from farsi_ttp._language.reading import Reading, without_marks

from .entries import Entry
from .features import shape

NAME_COUNT = 5
COST_STEPS = 8  # costs are kept as whole numbers, with this many steps to 1
_STYLES = ("col", "lit", "rare")
_UNHEARD = dict.fromkeys(map(ord, "-+:GYI"))


def names(entry: Entry, reading: Reading) -> tuple[str, ...]:
    """Return what a reading is made of. The first two names identify it."""
    stem, sound = reading.stem, _sound(reading)
    styles = " ".join(style for style in _STYLES if reading.has_flag(style))
    derives = any(suffix.derives for suffix in reading.suffixes)
    ending = "=i" if sound.endswith("=i") else "i" if sound.endswith("i") else ""
    return (
        f"form {entry.word} {sound}",
        f"sense {letters_of(stem.lemma)} {without_marks(stem.sounds)}",
        f"tag {reading.pos}",
        f"shape {shape(reading)}",
        f"kind {reading.ezafe} {ending} {derives} {styles}",
    )


def costs(entry: Entry) -> list[int]:
    """Return how far each reading lies behind the cheapest, as a byte."""
    least = min((reading.cost for reading in entry.readings), default=0.0)
    return [min(round((reading.cost - least) * COST_STEPS), 255) for reading in entry.readings]


def sound_groups(entry: Entry) -> list[int]:
    """Return for each reading the first that a listener could not tell from it."""
    first: dict[str, int] = {}
    return [first.setdefault(_sound(one), at) for at, one in enumerate(entry.readings)]


def repeats(entry: Entry) -> list[bool]:
    """Say of each reading whether an earlier one has its sounds, its tag and its ezafe class.

    No label tells such readings apart, so the analyser's order decides between them.
    """
    keys = [(_sound(one), one.pos, one.ezafe) for one in entry.readings]
    return [key in keys[:at] for at, key in enumerate(keys)]


def _sound(reading: Reading) -> str:
    # The y of روی is heard whether it belongs to the stem or to the ezafe.
    return reading.sounds.translate(_UNHEARD).removesuffix("y")
