"""The tenses that take an auxiliary. One table serves both to read them and to build them."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from farsi_ttp._base.built import table
from farsi_ttp._base.letters import glue
from farsi_ttp._language.features import ABSENT, ANY, Features, fits, parse_features
from farsi_ttp._language.lemmas import features_of, is_stative, lemma_of, preverb_of, verb_prefix
from farsi_ttp._language.reading import Reading

from .compounds import Compound

LONGEST_TENSE = 4  # words: دیده شده بوده است
_AGREEMENT = ("Number", "Person")
_SET_BY_AUXILIARY = frozenset({"Aspect", "Mood", "Tense", "VerbForm", *_AGREEMENT})


class Conjugated(NamedTuple):
    """A verb in one tense: a word, or a word with its auxiliaries."""

    words: tuple[Reading, ...]
    main: int  # the index of the word that carries the meaning
    lemma: str  # with its preverb: برگشتن
    features: Features

    @property
    def verb(self) -> Reading:
        return self.words[self.main]

    @property
    def cost(self) -> float:
        return sum(word.cost for word in self.words)


class Tense(NamedTuple):
    """A row of the table."""

    auxiliary: str
    prefixes: list[str]
    of_auxiliary: Features
    is_before: bool
    of_main: Features
    gives: Features
    flags: frozenset[str]

    def takes_auxiliary(self, form: Conjugated) -> bool:
        """Say whether a form can be this tense's auxiliary."""
        lemma = form.verb.stem.lemma if "preverb" in self.flags else form.lemma
        return (
            lemma == self.auxiliary
            and (ANY in self.prefixes or (verb_prefix(form.verb) or "0") in self.prefixes)
            and "Person[obj]" not in form.features
            and fits(form.features, self.of_auxiliary)
        )

    def takes_main(self, form: Conjugated) -> bool:
        """Say whether a form can be this tense's main verb."""
        verb, flags = form.verb, form.verb.stem.flags
        if "stative" in self.flags and not is_stative(verb):
            return False
        if "action" in self.flags and ("copula" in flags or not verb_prefix(form.words[-1])):
            return False  # دارم and هستم are indicative without می, and have no progressive
        if "transitive" in self.flags and "intr" in flags:
            return False
        return fits(form.features, self.of_main)

    def join(self, auxiliary: Conjugated, main: Conjugated) -> Conjugated | None:
        """Return the tense of two forms that it takes, or None if they do not go together."""
        ours, theirs, lemma = auxiliary.features, main.features, main.lemma
        if "agrees" in self.flags and any(ours.get(key) != theirs.get(key) for key in _AGREEMENT):
            return None
        if preverb := ours.get("Preverb"):  # برخواهم گشت
            if "Preverb" in theirs or f"pre={preverb}" not in main.verb.stem.flags:
                return None
            lemma = glue(preverb_of(auxiliary.verb), lemma)
        kept = {name: value for name, value in theirs.items() if name not in _SET_BY_AUXILIARY}
        merged = sorted((kept | ours | self.gives).items())
        features = {name: value for name, value in merged if value != ABSENT}
        if self.is_before:
            words, at = auxiliary.words + main.words, len(auxiliary.words) + main.main
        else:
            words, at = main.words + auxiliary.words, main.main
        return Conjugated(words, at, lemma, features)


@cache
def tenses() -> list[Tense]:
    """Return the table, in which a tense comes after those that it is built on."""
    return [
        Tense(
            auxiliary, prefixes.split("/"), parse_features(ours), place == "before",
            parse_features(theirs), parse_features(gives), frozenset("".join(flags).split(",")),
        )
        for auxiliary, prefixes, ours, place, theirs, gives, *flags in table("verbs/tenses")
    ]  # fmt: skip


def is_passive_auxiliary(lemma: str) -> bool:
    return any(one.auxiliary == lemma and one.gives.get("Voice") == "Pass" for one in tenses())


def is_verb_form(reading: Reading) -> bool:
    """Say whether a reading belongs to a verb's paradigm, as the infinitive does."""
    if not reading.stem.is_verb:
        return reading.pos in ("VERB", "AUX")
    return not any(part.derives for part in (*reading.prefixes, *reading.suffixes))


def one_word(reading: Reading) -> Conjugated:
    """Return a verb that stands alone."""
    lemma = glue(preverb_of(reading), lemma_of(reading))
    return Conjugated((reading,), 0, lemma, features_of(reading))


def combine(first: Conjugated, rest: Conjugated) -> Iterator[tuple[Tense, Conjugated]]:
    """Yield each tense that two forms make, in the order in which they are spoken."""
    for tense in tenses():
        auxiliary, main = (first, rest) if tense.is_before else (rest, first)
        fitting = tense.takes_auxiliary(auxiliary) and tense.takes_main(main)
        if fitting and (whole := tense.join(auxiliary, main)):
            yield tense, whole


def read_tense(words: Sequence[Sequence[Conjugated]]) -> list[Conjugated]:
    """Return each way to read a run of words as one verb, given the forms of each word."""
    if len(words) == 1:
        return list(words[0])
    rests = read_tense(words[1:])
    return [whole for first in words[0] for rest in rests for _, whole in combine(first, rest)]


def in_compound(form: Conjugated, compound: Compound) -> Conjugated:
    """Return a light verb's form as that of its compound. نگه دارم is no state, as دارم is."""
    features = {name: value for name, value in form.features.items() if name != "Lemma"}
    is_bare = len(form.words) == 1 and form.verb.features.get("Mood") == "Sub"
    if is_bare and "dynamic" in compound.flags:
        features["Mood"] = "Sub"
    return form._replace(lemma=compound.lemma, features=features)
