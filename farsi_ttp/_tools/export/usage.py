"""What the counted texts show: how each common form is said, and how each word is inflected.

`python -m lexicon.usage` writes both tables. They only weigh and sift what the analyser and the
generator give, so a row that has gone out of date can add no reading.
"""

from functools import cache

from farsi_ttp._base.built import table
from farsi_ttp._base.letters import HAMZA_ABOVE, MARKS
from farsi_ttp._language.lexicon.stems import Stem, VerbStem
from farsi_ttp._language.reading import WRITTEN, Reading, without_marks

_VOWEL_MARKS = dict.fromkeys(map(ord, MARKS.replace(HAMZA_ABOVE, "")))
# The name of each kind of inflection, by a feature that its suffixes have.
_KINDS = {"Degree": "degree", "Definite": "indefinite", "Person[": "pronoun", "Number=": "plural"}


def headword(word: str) -> str:
    """Return a word without its vowel marks. The hamza of خانهٔ is a part of the spelling."""
    return word.translate(_VOWEL_MARKS)


@cache
def said_counts() -> dict[str, dict[str, int]]:
    """Return how often each form was said in each way, the commonest form first."""
    counts: dict[str, dict[str, int]] = {}
    for spelling, said, count in table("export/readings"):
        counts.setdefault(spelling, {})[said] = int(count)
    return counts


@cache
def seen_inflections() -> dict[tuple[str, ...], frozenset[str]]:
    """Return the kinds of inflection that each stem was seen with, by its `stem_key`."""
    return {tuple(key): frozenset(kinds.split()) for *key, kinds in table("export/inflections")}


def stem_key(stem: Stem) -> tuple[str, ...]:
    """Name a stem in the table. A verb's imperative counts as its present."""
    state = VerbStem.PRESENT if stem.state is VerbStem.IMPERATIVE else stem.state
    name = stem.lemma if stem.is_verb else stem.spelling
    return name, without_marks(stem.sounds), getattr(state, "value", state)


def conjugation(preverb: str) -> str:
    """Name the conjugation of a verb with a preverb, or with none."""
    return f"with-{preverb}" if preverb else "simple"


def inflections_of(form: Reading) -> list[str]:
    """Name the inflections on a noun or an adjective. A plural is named with its suffix."""
    kinds = []
    for suffix in form.suffixes:
        kind = next((name for sign, name in _KINDS.items() if sign in suffix.features), "")
        kinds.append(kind + "-" + without_marks(suffix.sounds) if kind == "plural" else kind)
    return [*filter(None, kinds), *["ezafe"] * (form.ezafe == WRITTEN)]
