"""Find the verbs of a line that are several words: حرفش را زد, کار خواهد کرد, دارم می‌روم.

It runs on a decided line, and only for the outputs that ask for it.
"""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from farsi_ttp._base.letters import glue, letters_of
from farsi_ttp._language.features import Features
from farsi_ttp._language.reading import Reading
from farsi_ttp._language.verbs.compounds import (
    LONGEST_PART,
    OBJECT_MARKS,
    Compound,
    coin_compound,
    find_compound,
    is_open,
)
from farsi_ttp._language.verbs.tenses import (
    LONGEST_TENSE,
    Conjugated,
    combine,
    in_compound,
    is_verb_form,
    one_word,
    read_tense,
)

from .engine import Line
from .segment.tokens import QUOTE

_REACH = 6  # words between a part and its verb
_PREPOSITIONS = ("به", "از", "در", "بر", "زیر", "پشت", "روی")
_CONJUNCTIONS = ("و", "یا")
_PASSED_OVER = ("ADV", "PART")
_CACHED_VERBS = 2000

_one_word = lru_cache(_CACHED_VERBS)(one_word)


class Unit(NamedTuple):
    """A verb of several words. Its indices are those of the line's tokens."""

    lemma: str
    features: Features
    verb: int  # the main or light verb
    reading: Reading  # of that word as a verb
    auxiliaries: tuple[int, ...]
    preverb: tuple[int, ...] = ()  # if it is typed apart
    part: tuple[int, ...] = ()  # of a compound
    host: int | None = None  # the part's first noun or adjective
    is_predicate: bool = False  # the part says what something becomes or stays: باز کردن

    @property
    def tokens(self) -> list[int]:
        return sorted((self.verb, *self.auxiliaries, *self.preverb, *self.part))


class _Word(NamedTuple):
    at: int
    text: str
    reading: Reading
    ezafe: bool
    forms: list[Conjugated]  # what it is, or may be, as a verb

    @property
    def is_verb(self) -> bool:
        return is_verb_form(self.reading)

    @property
    def governs(self) -> bool:
        """Whether the next word belongs to this one's phrase."""
        if self.text in OBJECT_MARKS and not self.ezafe:
            return False
        return self.ezafe or (self.reading.pos == "ADP" and not _has_pronoun(self.reading))

    @property
    def is_bare(self) -> bool:
        """Whether the word has no inflection."""
        return letters_of(self.reading.lemma) == letters_of(self.reading.spelling)


def _has_pronoun(reading: Reading) -> bool:
    """Say whether a preposition holds its own object: ازشان."""
    return bool(reading.suffixes and reading.suffixes[-1].sounds)


def find_units(line: Line) -> list[Unit]:
    """Return the units of a line, in the order of their verbs."""
    return [unit for words in _stretches(line) for unit in _units(words)]


def _stretches(line: Line) -> Iterator[list[_Word]]:
    """Yield the runs of words between pauses."""
    words: list[_Word] = []
    for at, (token, reading) in enumerate(zip(line.tokens, line.readings, strict=True)):
        entry = line.entries[at]
        if reading and entry:
            # The tag of a participle is a toss-up, so any verb that sounds the same will do.
            heard = reading.heard
            alike = [r for r in entry.readings if r.heard == heard and not r.has_flag("lit")]
            forms = [_one_word(r) for r in dict.fromkeys((reading, *alike)) if is_verb_form(r)]
            words.append(_Word(at, token.text, reading, line.ezafes[at], forms))
        elif token.kind != QUOTE:
            yield words
            words = []
    yield words


def _verbs(words: list[_Word]) -> Iterator[tuple[int, Conjugated]]:
    """Yield where each verb starts, with the auxiliaries that stand next to it."""
    start = 0
    while start < len(words):
        word, form = words[start], None
        if word.forms and not word.ezafe:
            for end in range(min(start + LONGEST_TENSE, len(words)), start + 1, -1):
                if found := read_tense([other.forms for other in words[start:end]]):
                    form = found[0]
                    break
        if form and not word.is_verb and _is_adjective(words, start, form):
            form = None
        if form := form or (word.forms[0] if word.is_verb else None):
            yield start, form
        start += len(form.words) if form else 1


def _outside_parts(
    words: list[_Word], verbs: list[tuple[int, Conjugated]]
) -> list[tuple[int, Conjugated]]:
    """Drop what looks like a verb, but lies in the next one's part: عذر خواهی کرد."""
    kept, limit = [], len(words)
    for start, form in reversed(verbs):
        if start < limit or len(form.words) > 1:
            kept.append((start, form))
            found = _listed(words, start, form.lemma) if start else None
            limit = found[1] if found else start
    return kept[::-1]


def _is_adjective(words: list[_Word], start: int, form: Conjugated) -> bool:
    """Say whether what could be a participle is not: پیچیده است, غذای پخته بود."""
    if start and words[start - 1].ezafe:
        return True
    return not words[start].reading.suffixes and form.features.get("Voice") != "Pass"


def _units(words: list[_Word]) -> list[Unit]:
    units: list[Unit] = []
    free = 0  # the first word after the last verb
    waiting: Conjugated | None = None  # that verb, if it may be an auxiliary that stands apart
    for start, form in _outside_parts(words, list(_verbs(words))):
        unit, first = _unit(words, free, start, form)
        between = words[free:first]
        if waiting and not any(word.reading.pos in ("CCONJ", "SCONJ") for word in between):
            for tense, whole in combine(waiting, form):
                if "apart" in tense.flags:
                    features = unit.features | {"Aspect": whole.features["Aspect"]}
                    auxiliaries = (words[free - 1].at, *unit.auxiliaries)
                    unit = unit._replace(features=features, auxiliaries=auxiliaries)
        is_alone = len(unit.tokens) == 1
        units += [] if is_alone else [unit]
        free, waiting = start + len(form.words), form if is_alone else None
    return units


def _unit(words: list[_Word], free: int, start: int, form: Conjugated) -> tuple[Unit, int]:
    """Return a verb with its part, which lies between `free` and `start`, and where it begins."""
    places = [word.at for word in words[start : start + len(form.words)]]
    verb = places.pop(form.main)
    before = words[max(free, start - _REACH - LONGEST_PART) : start]
    found = _part(before, form)
    preverb: tuple[int, ...] = ()
    if before and (not found or "coined" in found[0].flags) and _is_preverb(before[-1], form):
        spelling, preverb = before[-1].text, (before[-1].at,)
        features = dict(sorted((form.features | {"Preverb": spelling}).items()))
        form = form._replace(lemma=glue(spelling, form.lemma), features=features)
        found = _part(before[:-1], form)
    if not found:
        return Unit(form.lemma, form.features, verb, form.verb, tuple(places), preverb), start
    compound, part = _with_conjuncts(before, *found)
    form = in_compound(form, compound)
    host = part[len(part) > 1 and part[0].text in _PREPOSITIONS]
    unit = Unit(
        form.lemma, form.features, verb, form.verb, tuple(places), preverb,
        tuple(word.at for word in part), host.at, "pred" in compound.flags,
    )  # fmt: skip
    return unit, words.index(part[0], free)


def _with_conjuncts(
    before: list[_Word], compound: Compound, part: list[_Word]
) -> tuple[Compound, list[_Word]]:
    """Take in another part that shares the verb: آزار و اذیت کرد."""
    at = before.index(part[0])
    if at < 2 or len(part) > 1 or before[at - 1].text not in _CONJUNCTIONS:
        return compound, part
    other, conjunction = before[at - 2 : at]
    if not other.is_bare or (at > 2 and before[at - 3].governs):
        return compound, part
    is_alike = is_open(compound.verb) and other.reading.pos == part[0].reading.pos
    if not (is_alike or find_compound(other.text, compound.verb)):
        return compound, part
    spelling = f"{other.reading.spelling} {conjunction.text} {compound.part}"
    return compound._replace(part=spelling), [other, conjunction, *part]


def _is_preverb(word: _Word, form: Conjugated) -> bool:
    takes = f"pre={letters_of(word.text)}" in form.verb.stem.flags
    return takes and "Preverb" not in form.features and not word.ezafe


def _spellings(word: _Word) -> Iterator[str]:
    """Yield a word as it is typed, and as a part of a compound would be listed: حرفش, بدست."""
    yield word.text
    if word.text.startswith("ب"):
        yield "به" + word.text[1:]
    if not word.is_verb and "Copula" not in (features := word.reading.features):
        yield features.get("Proclitic", "") + word.reading.lemma


def _listed(before: list[_Word], end: int, verb: str) -> tuple[Compound, int] | None:
    """Return the longest compound whose part ends before `end`, and where that part starts."""
    last = before[end - 1]
    for start in range(max(end - LONGEST_PART, 0), end):
        opening = "".join(word.text for word in before[start : end - 1])
        for spelling in _spellings(last):
            if compound := find_compound(opening + spelling, verb):
                return compound, start
    return None


def _part(before: list[_Word], form: Conjugated) -> tuple[Compound, list[_Word]] | None:
    """Walk back from a verb to its part, past whatever cannot be its part or its object."""
    is_finite = form.features.get("VerbForm") != "Inf"
    fallback = None
    for end in range(len(before), max(len(before) - _REACH, 0), -1):
        word, is_next = before[end - 1], end == len(before)
        if word.reading.pos in ("CCONJ", "SCONJ") or (not is_finite and not is_next):
            break
        compound, start = _listed(before, end, form.lemma) or (None, end - 1)
        governor = before[start - 1] if start and is_finite else None
        if governor and governor.governs:
            if compound and is_next and governor.reading.pos != "ADP":
                fallback = compound, before[start:end]  # the ezafe before it may be a mistake
            continue
        if compound and not (word.reading.pos == "ADP" and not is_next):  # کنارِ سفره نشست
            return compound, before[start:end]
        if word.reading.pos in (*_PASSED_OVER, "ADP") or word.text in OBJECT_MARKS:
            continue
        is_phrase = all(other.ezafe for other in before[end - 1 : -1])
        if word.is_bare and is_phrase and not fallback:
            coined = coin_compound(word.reading.spelling, word.reading.pos, form.lemma)
            return coined and (coined, [word])
        break
    return fallback
