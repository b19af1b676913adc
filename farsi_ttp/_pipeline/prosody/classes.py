"""The classes of words that the rules of prosody ask about."""

from functools import cache

from farsi_ttp._base.built import table
from farsi_ttp._base.letters import letters_of
from farsi_ttp._language.lemmas import features_of
from farsi_ttp._language.reading import Reading

VERBS = ("VERB", "AUX")
LINKS = ("و", "یا")
NOMINALS = ("NOUN", "PROPN", "ADJ")


@cache
def listed(*classes: str) -> frozenset[str]:
    """Return the letters of the words of some classes in `lexicon/prosody/classes.tsv`."""
    return frozenset(
        "-".join(map(letters_of, word.split("-")))
        for name, words in table("prosody/classes")
        if name in classes
        for word in words.split()
    )


def is_predicate(reading: Reading) -> bool:
    """Say whether a word is a verb, or ends in the copula: رفت, خوبم, کجاست."""
    return reading.pos in VERBS or any("Copula" in end.features for end in reading.suffixes)


def person_of(reading: Reading) -> str:
    """Return the person of a predicate, as a digit. It is 0 for باید, and empty if unknown."""
    features = features_of(reading)
    return features.get("Person") or features.get("Copula", "")[:1]


def is_object_mark(reading: Reading) -> bool:
    return reading.pos == "ADP" and reading.heard in ("rA", "ro")


def is_human(reading: Reading) -> bool:
    """Say whether a noun may stand for a person. Mostly such nouns have a plural in ان."""
    return "an" in reading.stem.flags or letters_of(reading.lemma) in listed("person", "call")


def governs(reading: Reading, ezafe: bool) -> bool:
    """Say whether the next word belongs to this one's phrase."""
    return ezafe or (reading.pos in ("ADP", "DET") and not is_object_mark(reading))
