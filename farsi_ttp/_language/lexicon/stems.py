"""Turn a row into the stems that the analyser looks up, under every spelling that they take."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from enum import Enum
from functools import cache
from typing import NamedTuple

from farsi_ttp._base.letters import FATHATAN, ZWNJ, breaks_of, letters_of
from farsi_ttp._base.phonemes import VOWELS, is_legal
from farsi_ttp._language import costs

from .rows import MARKED_LAST, MISSING_STEM, Row

# How a morpheme ends, which decides the spelling of the next one.
CONSONANT, VOWEL, SILENT_H, FINAL_I, DROPPED_H = "CVHIX"
# How a verb stem starts: with CONSONANT, VOWEL, or the glide of بیا and نیفتاد.
GLIDE = "G"

_RELAXATIONS = [  # what is typed for what, and the cost
    (FATHATAN, "", 0.5),
    ("أ", "ا", 0.5),
    ("إ", "ا", 0.5),
    ("ؤ", "و", 0.5),
    ("ئ(?=ی)", "ی", 0.5),
    ("ی(?=ی)", "ئ", 1.0),
    ("(?<=ا)ئ(?=[^یو])", "ی", 1.0),
    ("(?<=[^ا])ئ(?=[^ی])|(?<=ا)ئ(?=و)", "ی", 1.5),
    ("ئو", "ؤو", 1.0),
    ("ئو", "وو", 1.0),
    ("(?<=[^ا])ؤ", "ئو", 1.0),
    ("ء(?=.)", "", 1.5),
    ("(?<=[^او])ئ(?=[^ایوه])", "أ", 1.0),
    ("(?<=[^او])ئ(?=[^ایوه])", "ا", 1.5),
    ("أ(?=..)", "ئ", 2.0),
    ("(?<=ا)ء$", "", 1.0),
    ("أ$", "اء", 1.5),
    ("آ", "ا", 4.0),
    ("ة", "ه", 0.5),
]


class VerbStem(str, Enum):
    """The kinds of verb base morpheme (VBM), by their names in the affix tables."""

    PRESENT = "pres"
    IMPERATIVE = "imp"
    PAST = "past"


_VERB_STEMS = {kind.value: kind for kind in VerbStem}


class Stem(NamedTuple):
    """A base morpheme as the analyser meets it."""

    spelling: str
    sounds: str  # in the notation of rules/pronounce.py
    state: str  # a part of speech, or a VerbStem
    lemma: str
    flags: frozenset[str]
    cost: float
    start: str
    end: str
    breaks: int  # where a ZWNJ stands inside it
    origin: str = "lexicon"

    @property
    def is_verb(self) -> bool:
        return type(self.state) is VerbStem

    def encode(self) -> bytes:
        lemma = "" if self.lemma == self.spelling else self.lemma
        flags = ",".join(sorted(self.flags))
        fields = (self.sounds, self.state, self.start + self.end, lemma, flags, str(self.breaks))
        return "\t".join((*fields, f"{self.cost:.1f}", self.spelling)).encode()

    @classmethod
    def decode(cls, record: bytes) -> "Stem":
        return cls.parse(record.decode())

    @classmethod
    def parse(cls, text: str) -> "Stem":
        sounds, state, edges, lemma, flags, breaks, cost, spelling = text.split("\t")
        return cls(
            spelling, sounds, _VERB_STEMS.get(state, state), lemma or spelling, _flags(flags),
            float(cost), edges[0], edges[1], int(breaks),
        )  # fmt: skip


@cache
def _flags(text: str) -> frozenset[str]:
    return frozenset(text.split(",") if text else ())


def ending(spelling: str, sounds: str) -> str:
    """Say how a morpheme ends. The ه of ماه is a consonant and that of خانه is not."""
    last = sounds[-1:]
    if last not in VOWELS:
        return CONSONANT
    if last == "i":
        return FINAL_I
    return SILENT_H if spelling.endswith(("ه", "ة")) else VOWEL


def stems_of(row: Row, cost: float, origin: str = "lexicon") -> Iterator[tuple[str, Stem]]:
    """Yield each stem of a row with the letters under which it is found."""
    for stem in _verb_stems(row, cost) if row.pos == "VERB" else [word_stem(row, cost)]:
        stem = stem._replace(origin=origin)
        for spelled in _spellings(stem):
            key = letters_of(spelled.spelling)
            yield key, spelled
            if spelled.end == SILENT_H and len(key) > 2:
                yield key[:-1], spelled._replace(end=DROPPED_H)  # فرشتگان


def own_stems(rows: Iterable[Row]) -> Iterator[tuple[str, Stem]]:
    """Yield the stems of a user's rows. The first row of a spelling is the likeliest."""
    earlier: Counter[str] = Counter()
    for row in rows:
        yield from stems_of(
            row, costs.OWN_WORD + costs.NEXT_READING * earlier[row.spelling], "user"
        )
        earlier[row.spelling] += 1


def _stem(spelling: str, sounds: str, state: str, lemma: str, row: Row, cost: float) -> Stem:
    flags = frozenset(flag for flag in row.flags if "=" not in flag or flag.startswith("label="))
    flags |= {MARKED_LAST}.intersection(row.flags)
    flags |= {f"pre={preverb}" for preverb in row.setting("pre").split("|") if preverb}
    start = VOWEL if spelling[0] in "اآ" and not sounds.startswith("i") else CONSONANT
    end = ending(spelling, sounds)
    return Stem(spelling, sounds, state, lemma, flags, cost, start, end, breaks_of(spelling))


def word_stem(row: Row, cost: float) -> Stem:
    sounds, stress = row.phonemes, row.setting("stress")
    if stress == "0":
        sounds = "_" + sounds
    elif stress:
        at = [i for i, sound in enumerate(sounds) if sound in VOWELS][int(stress) - 1]
        sounds = sounds[:at] + "'" + sounds[at:]
    if "gem" in row.flags and sounds[-1] not in VOWELS:
        sounds += ":"
    return _stem(row.spelling, sounds, row.pos, row.setting("lemma") or row.spelling, row, cost)


def _verb_stems(row: Row, cost: float) -> Iterator[Stem]:
    (past, past_sounds), (present, sounds) = row.forms()
    lemma = row.setting("lemma") or past + "ن"
    if past != MISSING_STEM:
        yield _stem(past, past_sounds, VerbStem.PAST, lemma, row, cost)
    if present == MISSING_STEM:
        return
    yield _stem(present, sounds, VerbStem.PRESENT, lemma, row, cost)
    imperative = row.setting("imp") or sounds
    if any(sound in VOWELS for sound in sounds) and is_legal("bey" + imperative):
        yield _stem(present, imperative, VerbStem.IMPERATIVE, lemma, row, cost)
    if "caus" in row.flags:
        yield from _causatives(row, present, sounds, cost + costs.CAUSATIVE)


def _causatives(row: Row, present: str, sounds: str, cost: float) -> Iterator[Stem]:
    """رس gives رساندن and رسانیدن, and the spoken رسوندن."""
    preverbs = tuple(flag for flag in row.flags if flag.startswith("pre="))
    for letters, vowel, past, past_sounds, flags, extra in (
        ("ان", "An", "د", "d", (), 0),
        ("ان", "An", "ید", "id", (), 1.5),
        ("ون", "un", "د", "d", ("col", f"lemma={present}اندن"), 1),
    ):
        stem, said = present + letters, sounds + vowel
        pair = (f"{stem}{past}/{stem}", f"{said}{past_sounds}/{said}")
        for made in _verb_stems(Row(*pair, "VERB", (*flags, *preverbs)), cost + extra):
            yield made._replace(flags=made.flags | {"causative"})


def _spellings(stem: Stem) -> Iterator[Stem]:
    """Yield a stem as it should be spelled, then as it is also typed."""
    yield stem
    if stem.is_verb:
        if stem.start == VOWEL:
            rest = stem.spelling[1:]
            glided = ["یا" + rest] if stem.spelling[0] == "آ" else ["ی" + rest, "یا" + rest]
            for extra, spelling in enumerate(glided):
                flags = stem.flags | {"relaxed"} if extra else stem.flags
                yield stem._replace(
                    spelling=spelling, start=GLIDE, flags=flags, cost=stem.cost + extra
                )
        if stem.spelling[0] != "آ" or len(stem.spelling) < 3:
            return
    seen = {stem.spelling}
    for pattern, typed, cost in _RELAXATIONS:
        spelling = re.sub(pattern, typed, stem.spelling)
        if spelling not in seen and len(spelling.strip(ZWNJ)) > 1:
            seen.add(spelling)
            yield stem._replace(
                spelling=spelling,
                flags=stem.flags | {"relaxed"},
                cost=stem.cost + cost,
                breaks=breaks_of(spelling),
            )
