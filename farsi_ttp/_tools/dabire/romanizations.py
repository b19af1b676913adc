"""List the readings of one Persian word in Dabire."""

from farsi_ttp._language.analyser import Analyser
from farsi_ttp._language.pronounce import pronounce_alone
from farsi_ttp._language.reading import WRITTEN
from farsi_ttp._pipeline.write.dabire import PERSIAN_WORD, romanized

# A reading this much dearer than the best is a chance split, unless it is a row or a verb form.
_BUILT_BEAM, _VERB_BEAM = 4.0, 9.0


def romanizations(analyser: Analyser, word: str) -> list[str]:
    """Return the real readings of one normalised word, or none if it is no word."""
    if not PERSIAN_WORD.fullmatch(word):
        return []
    readings = analyser.analyse(word)
    found: dict[str, str] = {}
    for reading in readings:
        usual = not any(map(reading.has_flag, ("object", "lit")))
        beam = _VERB_BEAM if reading.pos == "VERB" and usual else _BUILT_BEAM
        if reading.origin in ("lexicon", "user") or reading.cost <= readings[0].cost + beam:
            ezafe = reading.ezafe == WRITTEN
            written = romanized(pronounce_alone(reading.sounds, ezafe), reading, ezafe)
            found.setdefault(written.lower(), written)
    return list(found.values())
