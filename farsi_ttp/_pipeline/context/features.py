"""Describe an entry to the network: its spelling, and what the analyser knows of it."""

from farsi_ttp._language.reading import Reading

from .entries import Entry

FEATURE_COUNT = 11
STEM = 1  # the place of the feature that names the stem
_LIKELY = 3.0


def shape(reading: Reading) -> str:
    """Return a reading without its stem: `VERB m'i+ -ad`."""
    affixes = [p.sounds if len(p.spelling) < 5 else "+" for p in reading.prefixes[-1:]]
    affixes += [suffix.sounds or suffix.spelling for suffix in reading.suffixes[-2:]]
    stem = reading.stem.state if reading.stem.is_verb else ""
    return " ".join((reading.pos + stem, *affixes))


def features(entry: Entry) -> list[str]:
    """Return the names of an entry's features. The first two identify the word."""
    word, readings = (entry.clue or entry).word, (entry.clue or entry).readings
    if not readings:
        return ["", "", f"mark {word}", *[""] * (FEATURE_COUNT - 3)]
    best = readings[0]
    likely = sorted({r.pos for r in readings if r.cost < best.cost + _LIKELY})
    other = next((r for r in readings if r.pos != best.pos or r.ezafe != best.ezafe), None)
    flags = "".join(sorted(best.stem.flags & {"an", "pl", "col", "intr"}))
    origin = best.stem.origin.replace("user", "lexicon")
    return [
        f"word {word}",
        f"stem {best.stem.lemma} {not best.stem.is_verb}",
        f"best {shape(best)}",
        f"other {shape(other)}" if other else "",
        f"likely {' '.join(likely)}",
        f"possible {' '.join(sorted({reading.pos for reading in readings}))}",
        f"ezafe {best.ezafe} {best.sounds[-1] if best.sounds[-1] in 'eoAiu' else ''}",
        f"kind {origin} {best.pos} {flags} {min(int(best.stem.cost / 3), 5)}",
        f"ends {word[-2:]}",
        f"tail {word[-3:]}",
        f"starts {word[:2]} {min(len(word), 7)}",
    ]
