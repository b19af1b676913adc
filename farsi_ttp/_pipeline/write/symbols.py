"""Number the symbols of an output format, for a trainer."""

from farsi_ttp._base.built import table
from farsi_ttp._base.errors import InputError
from farsi_ttp._base.phonemes import IPA, SYMBOLS

from .voices import PIPER_SYMBOLS, TRAIN_SYMBOLS

_FRAME = "_^$ "  # Piper's padding, start and end, and the space between words
_FOR_PIPER = {
    "train": "".join(TRAIN_SYMBOLS.values()) + "w,.?!",
    "piper": "".join(PIPER_SYMBOLS.get(sound, sound) for sound in IPA) + "ˈː,.?!:;",
}
_IN_ORDER = {"ipa": SYMBOLS, "ascii": (*IPA, ".", "'", "|", "||", "#")}
NUMBERED_FORMATS = (*_FOR_PIPER, *_IN_ORDER)


def symbols(format: str = "train") -> dict[str, int]:
    """Return the id of each symbol that a format writes. For a voice they are Piper's own."""
    if format in _IN_ORDER:
        return {symbol: number for number, symbol in enumerate(_IN_ORDER[format])}
    if format not in _FOR_PIPER:
        raise InputError(f"{format!r} has no list of symbols: use {', '.join(NUMBERED_FORMATS)}")
    ids = {name.replace("space", " "): int(number) for number, name in table("voices/piper_ids")}
    return {
        symbol: number for symbol, number in ids.items() if symbol in _FRAME + _FOR_PIPER[format]
    }
