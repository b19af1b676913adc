"""Find the readings of one Arabic word."""

import re
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from farsi_ttp._base.results import Origin

from . import matching, store, transducer
from .script import CONSONANT, EITHER_YEH, MARKS, letters_of, marked_letters

_TAG = re.compile(r"\((\d+)\)")
_STEM = re.compile(r"<(.+):(\w+)>")
_LONGEST_WORD = 20  # letters
_RELAXATION_COST = 3
_LOST_SPACE = re.compile(r"^(?:[wf]a?)?[lme]a?Aa?|(?<=..)(?=Al)")


class Reading(NamedTuple):
    cost: int
    spelling: str  # vowelled, with + between morphemes
    lemma: str  # a shape
    pos: str
    features: dict[str, str]
    origin: Origin
    is_relaxed: bool = False

    @property
    def is_inflected(self) -> bool:
        """Say whether it has a verb's affixes or a pronoun, which no loan in Persian has."""
        has_affix = any(map(letters_of, self.spelling.split("+")[1:]))
        return "Genitive" in self.features or (self.pos == "VERB" and has_affix)


def readings_of_row(tagged: str, stems: Iterable[store.Stem], origin: Origin) -> Iterator[Reading]:
    """Yield what a row of morphemes means with each of the stems that have its class."""
    row = _TAG.sub("", tagged)
    affixes = [store.affix(number) for number in _TAG.findall(tagged)]
    _, stem_class = _stem_of(row)
    for stem in stems:
        if stem_class in stem.classes:
            pairs = "|".join((stem.features, *(features for features, _ in affixes))).split("|")
            features = dict(pair.split("=") for pair in pairs if pair)
            if stem.pos == "VERB":
                features.setdefault("Mood", "Ind")
                if features["Mood"] != "Imp":
                    features.setdefault("Tense", "Pres")
            cost = stem.cost + sum(cost for _, cost in affixes)
            yield Reading(cost, transducer.spell(row), stem.lemma, stem.pos, features, origin)


def _stem_of(row: str) -> tuple[str, str]:
    """Return the shape and the class of a row's stem."""
    shape, stem_class = _STEM.findall(row)[0]
    return shape, stem_class


def _found(typed: str, *, guess: bool) -> list[Reading]:
    choices = matching.choices(typed)
    if len(choices) > _LONGEST_WORD:
        return []
    lookup, origin = (store.guessed_stems, Origin.GUESS) if guess else (store.stems, Origin.RULES)
    stems = cache(lambda shape: list(lookup(shape)))  # many rows differ only in their affixes
    is_marked, found = letters_of(typed) != typed, []
    for row in transducer.rows_spelled(choices, guess=guess):
        for reading in readings_of_row(row, stems(_stem_of(row)[0]), origin):
            if "Question" in reading.features and typed[0] == "A":
                continue  # or every word with a bare alef, الكتابهم too, would be a question
            if not is_marked or matching.marks_fit(typed, reading.spelling):
                slips = matching.relaxations(choices, reading.spelling)
                cost = reading.cost + _RELAXATION_COST * slips
                found.append(reading._replace(cost=cost, is_relaxed=slips > 0))
    return sorted(found, key=rank)


def rank(reading: Reading) -> tuple[int, int, str, str]:
    case = ("Nom", "Gen", "Acc").index(reading.features.get("Case", "Nom"))
    return reading.cost, case, reading.spelling, str(reading[2:])


@lru_cache(4096)
def known(typed: str) -> list[Reading]:
    """Return the readings of a typed spelling that the lexicon gives, best first."""
    return _found(typed, guess=False)


@lru_cache(1024)
def guessed(typed: str) -> list[Reading]:
    """Return the readings that the patterns give, or else one made letter by letter."""
    return _found(typed, guess=True) or [Reading(0, _sounded_out(typed), "", "X", {}, Origin.GUESS)]


def divided(typed: str) -> list[str]:
    """Put back a space that the typist left out, as in لایضرکم and نورالسماوات."""
    if not known(typed) or known(typed)[0].is_relaxed:
        for gap in _LOST_SPACE.finditer(typed):
            parts = [typed[: gap.end()], typed[gap.end() :]]
            if all(len(letters_of(part)) > 1 and known(part) for part in parts):
                return parts
    return [typed]


def _sounded_out(typed: str) -> str:
    """Take و and ي for long vowels where they can be, and put `a` between the other letters."""
    if matching.is_vowelled(typed):
        return typed
    word = "".join(letter + marks for letter, marks in marked_letters(typed))
    word = word.replace(EITHER_YEH, "y")
    article = "Alo" if re.match(f"Al[^{MARKS}]{{2}}", word) else ""
    word = word[2:] if article else word
    bare = f"((?:{CONSONANT}|[<>&}}]|^A)~?)"
    for letter, vowel in ("wu", "yi"):
        word = re.sub(f"{bare}(?={letter}(?![{MARKS}]))", rf"\1{vowel}", word)
    word = re.sub(f"(?<![iu](?=[wy])){bare}(?=[^{MARKS}])", r"\1a", word)
    return article + word
