"""Sets of features, as the tables and the filters write them: `Mood=Ind|Tense=Pres`."""

from collections.abc import Mapping

Features = dict[str, str]
ABSENT, ANY = "_", "*"
FEATURE_NAMES = frozenset({
    "Aspect", "Case", "Copula", "Definite", "Degree", "Evident", "Ezafe", "Lemma", "Mood", "Number",
    "Number[obj]", "Number[psor]", "Person", "Person[obj]", "Person[psor]", "Polarity", "Preverb",
    "Style", "Tense", "VerbForm", "Voice",
})  # fmt: skip


def parse_features(text: str) -> Features:
    """Return the pairs of a table's cell."""
    return dict(pair.partition("=")[::2] for pair in text.split("|") if pair not in ("", ABSENT))


def format_features(features: Mapping[str, str]) -> str:
    """Write features in the order and the notation of CoNLL-U."""
    return (
        "|".join(f"{name}={features[name]}" for name in sorted(features, key=str.lower)) or ABSENT
    )


def fits(features: Mapping[str, str], wanted: Mapping[str, str]) -> bool:
    """Say whether features have the wanted values. `/` parts the alternatives of a value."""
    for name, values in wanted.items():
        value = features.get(name, ABSENT)
        if value not in values.split("/") and (values != ANY or value == ABSENT):
            return False
    return True
