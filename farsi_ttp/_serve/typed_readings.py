"""Take a reading as a person types it, which may be in the Latin letters that the page shows."""

from farsi_ttp._base.phonemes import to_dabire

_ASCII_OF_LETTER = str.maketrans({to_dabire(sound): sound for sound in "ACSZ"} | {"-": ""})


def in_our_notation(reading: str) -> str:
    """Turn `jâde-ye` into ASCII, lest its â make it IPA and its j a ی. The rest stays as it is."""
    in_ascii = reading.translate(_ASCII_OF_LETTER)
    return (in_ascii if in_ascii.isascii() else reading).strip()
