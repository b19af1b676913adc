"""The ezafe inserter of Sadigh et al.: three word classes and pairs of parts of speech.

It reads each word in its commonest way. It is the baseline that the model is measured against.
"""

from collections.abc import Sequence

from farsi_ttp._language.reading import ALWAYS, MAYBE, WRITTEN, Reading

from .choices import Choices, settle_and
from .entries import Entry

_LINKED_PAIRS = {
    "NOUN": {"NOUN", "PROPN", "ADJ", "PRON", "DET"},  # کتابِ من
    "PROPN": {"ADJ"},  # ایرانِ باستان
    "ADJ": {"NOUN", "PROPN", "ADJ", "PRON"},  # کتابِ خوبِ من
    "ADP": {"NOUN", "PROPN", "ADJ", "PRON", "DET", "NUM"},  # زیرِ میز
    "DET": {"NOUN", "PRON"},  # همهٔ ما
}


def _takes_ezafe(reading: Reading, following: Sequence[Entry]) -> bool:
    if reading.ezafe == WRITTEN:
        return True
    if not following or not following[0].readings:
        return False
    if reading.ezafe != MAYBE:
        return reading.ezafe == ALWAYS
    # After ā and u the ezafe is written, as in هوای and بوی; a superlative precedes its noun.
    if reading.sounds[-1] in "Au" or reading.sounds.endswith(("-tarin", "-omin")):
        return False
    after = [entry.readings[0].pos if entry.readings else "" for entry in following]
    if after[0] in ("NOUN", "ADJ") and after[1:] in (["VERB"], ["AUX"]):
        return False  # the next word belongs to the verb: کتاب خوب است, هوا تغییر کرد
    return after[0] in _LINKED_PAIRS.get(reading.pos, ())


class EzafeInserter:
    """A chooser that needs no model."""

    def choose(self, lines: Sequence[Sequence[Entry]], explain: bool = False) -> list[Choices]:
        return [self._choose(line) for line in lines]

    @staticmethod
    def _choose(line: Sequence[Entry]) -> Choices:
        ezafes = [
            bool(entry.readings) and _takes_ezafe(entry.readings[0], line[at + 1 : at + 3])
            for at, entry in enumerate(line)
        ]
        picked = [0] * len(line)
        settle_and(line, picked, ezafes)
        return Choices(picked, ezafes)
