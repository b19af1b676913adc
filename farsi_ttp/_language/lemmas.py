"""A reading's lemma and features as a dictionary gives them: مساجد is the plural of مسجد.

The morphemes alone cannot tell this. Only the outputs that show a lemma pay for these tables.
"""

from functools import cache
from typing import NamedTuple

from farsi_ttp._base.built import table
from farsi_ttp._base.letters import letters_of

from .features import Features, parse_features
from .lexicon.stems import Stem
from .reading import Reading, without_marks

_AGENT = "-ande"
_LABEL = "label="
_Key = tuple[str, str]


class Irregular(NamedTuple):
    """A form of a verb that has a row of its own: است, نباید."""

    spelling: str
    phonemes: str
    lemma: str
    features: Features
    is_marginal: bool


def _key(spelling: str, sounds: str) -> _Key:
    return letters_of(spelling), without_marks(sounds)


@cache
def irregular_forms() -> dict[_Key, Irregular]:
    """Return the irregular forms by their letters and sounds."""
    return {
        _key(spelling, sounds): Irregular(
            spelling, sounds, lemma, parse_features(cell), bool(flags)
        )
        for spelling, sounds, lemma, cell, *flags in table("verbs/irregular")
    }


@cache
def _singulars() -> dict[_Key, tuple[str, str]]:
    return {_key(*row[:2]): (row[2], row[3]) for row in table("nouns/plurals")}


def listed_plurals(singular: Stem) -> list[_Key]:
    """Return the letters and sounds of a stem's plurals that have rows of their own."""
    wanted = _key(singular.lemma, singular.sounds)
    return [plural for plural, row in _singulars().items() if _key(*row) == wanted]


def _irregular(reading: Reading) -> Irregular | None:
    if reading.pos != "AUX":
        return None
    return irregular_forms().get(_key(reading.stem.spelling, reading.stem.sounds))


def is_agent(reading: Reading) -> bool:
    """Say whether a reading is a verb's agent noun, perhaps inflected: نویسندگان."""
    derivations = [part.sounds for part in (*reading.prefixes, *reading.suffixes) if part.derives]
    return reading.stem.is_verb and derivations == [_AGENT]


def label_of(stem: Stem) -> str:
    """Return the sounds of a verb's infinitive, if another verb is spelled like it."""
    return next((flag[len(_LABEL) :] for flag in stem.flags if flag.startswith(_LABEL)), "")


def verb_prefix(reading: Reading) -> str:
    """Return the letters of a verb's own prefix, less any preverb."""
    return letters_of(reading.prefixes[-1].spelling) if reading.prefixes else ""


def preverb_of(reading: Reading) -> str:
    """Return the spelling of a verb's preverb, if it has one."""
    return "".join(p.spelling for p in reading.prefixes if p.features.startswith("Preverb="))


def is_stative(reading: Reading) -> bool:
    """Say whether a reading is of داشتن itself, which برداشتن is not."""
    return "stative" in reading.stem.flags and not preverb_of(reading)


def lemma_of(reading: Reading) -> str:
    """Return a reading's dictionary form."""
    stem, lemma = reading.stem, reading.lemma
    if "pl" in stem.flags and lemma == stem.lemma:
        return _singulars().get(_key(lemma, stem.sounds), (lemma,))[0]
    if form := _irregular(reading):
        return form.lemma
    return stem.lemma if is_agent(reading) else lemma


def features_of(reading: Reading) -> Features:
    """Return a reading's features."""
    found, stem = reading.features, reading.stem
    if form := _irregular(reading):
        found |= form.features
    elif not stem.is_verb:
        return found
    if is_agent(reading):
        found |= {"Tense": "Pres", "VerbForm": "Part"}
    if (label := label_of(stem)) and lemma_of(reading) == stem.lemma:
        found["Lemma"] = label
    if found.get("Aspect") == "Perf" and any("Aspect=Imp" in p.features for p in reading.prefixes):
        found["Aspect"] = "Imp,Perf"  # می‌رفته‌ام
    if is_stative(reading) and found.get("Mood") == "Sub" and verb_prefix(reading) in ("", "ن"):
        found["Mood"] = "Ind"  # دارم needs no می
    return dict(sorted(found.items()))
