"""What its neighbours show a word to be in a spoken sentence: رو is ro or ru."""

from collections.abc import Sequence
from enum import Enum, auto

from farsi_ttp._language import costs
from farsi_ttp._language.ranking import is_plain
from farsi_ttp._language.reading import Reading
from farsi_ttp._language.spoken import has_spoken_copula, is_spoken, with_typed_ezafe
from farsi_ttp._pipeline.context.entries import Entry

from .cues import listed_cues

_PAUSE = ""
_NOMINAL = ("NOUN", "PROPN", "ADJ", "PRON", "DET", "NUM")
_CLAUSE_EDGES = (_PAUSE, "CCONJ", "SCONJ")
_RELATIVE_REACH = 8  # words: a relative clause this near is the object of a رو after its verb
_MOTION = ("آمدن", "رفتن", "آوردن", "بردن", "فرمودن")
_AFTER_PRONOUN = ("رو", "را", "هم", "که")
# Each is an exclamation where it opens a phrase, before a pause or one of these parts of speech.
_EXCLAMATIONS = {
    "خوب": (_PAUSE, "PRON", "ADV", "ADP", "SCONJ", "PART", "DET", "INTJ"),
    "چشم": (_PAUSE,),
}


class Role(Enum):
    ANY = auto()
    COPULA = auto()  # عالیه
    EZAFE = auto()  # کتابه من
    OBJECT_MARK = auto()  # کتاب رو
    PREPOSITION = auto()  # رو میز, بیا تو
    PRONOUN = auto()  # تو هم
    EXCLAMATION = auto()  # خوب، بریم
    NO_EXCLAMATION = auto()


def role_of(sentence: Sequence[Entry], at: int) -> Role:
    word = sentence[at].word
    if word == "رو":
        return _role_of_ro(sentence, at)
    if word == "تو":
        return _role_of_to(sentence, at)
    if word in _EXCLAMATIONS:
        opens = _pos(sentence, at - 1) == _PAUSE or sentence[at - 1].word in ("خیله", "خیلی")
        exclaims = opens and _pos(sentence, at + 1) in _EXCLAMATIONS[word]
        return Role.EXCLAMATION if exclaims else Role.NO_EXCLAMATION
    if not word.endswith("ه"):
        return Role.ANY
    after = _pos(sentence, at + 1)
    return Role.COPULA if after in _CLAUSE_EDGES else Role.EZAFE if after in _NOMINAL else Role.ANY


def _pos(sentence: Sequence[Entry], at: int) -> str:
    """Return the likeliest part of speech at a place."""
    readings = sentence[at].readings if 0 <= at < len(sentence) else ()
    return readings[0].pos if readings else _PAUSE


def _role_of_ro(sentence: Sequence[Entry], at: int) -> Role:
    before, after = _pos(sentence, at - 1), _pos(sentence, at + 1)
    if before in ("ADP", *_CLAUSE_EDGES) or sentence[at - 1].word == "رو":
        return Role.PREPOSITION
    is_last = after == "NOUN" and _pos(sentence, at + 2) == _PAUSE
    if is_last and has_spoken_copula(sentence[at + 1].readings[0]):  # کتاب رو میزه
        return Role.PREPOSITION
    is_relative = any(one.word == "که" for one in sentence[max(at - _RELATIVE_REACH, 0) : at])
    opens = before == "VERB" and after in _NOMINAL and not is_relative  # گذاشتم رو میز
    return Role.PREPOSITION if opens else Role.OBJECT_MARK


def _role_of_to(sentence: Sequence[Entry], at: int) -> Role:
    if _pos(sentence, at + 1) != _PAUSE:
        return Role.PRONOUN if sentence[at + 1].word in _AFTER_PRONOUN else Role.ANY
    moves = _pos(sentence, at - 1) == "VERB" and sentence[at - 1].readings[0].lemma in _MOTION
    return Role.PREPOSITION if moves else Role.ANY


def suited(entry: Entry, role: Role) -> list[Reading]:
    """Return the readings that fit a role, or none if it settles nothing."""
    readings = entry.readings
    if role in (Role.OBJECT_MARK, Role.PREPOSITION):
        is_mark = role == Role.OBJECT_MARK
        return [r for r in readings if r.pos == "ADP" and (r.heard == "ro") == is_mark]
    if role == Role.PRONOUN:
        return [r for r in readings if r.pos == "PRON"]
    if role in (Role.EXCLAMATION, Role.NO_EXCLAMATION):
        return [r for r in readings if is_spoken(r) == (role == Role.EXCLAMATION)]
    copula = next(filter(has_spoken_copula, readings), None)
    limit = copula.cost + costs.SPOKEN_BONUS if copula else 0
    if not copula or any(r.pos == "VERB" and r.cost < limit for r in readings):  # بره "goes"
        return []
    word = next(filter(is_plain, readings), None)
    if role == Role.EZAFE and copula.pos in ("NOUN", "ADP") and len(copula.suffixes) == 1:
        return [with_typed_ezafe(copula)] if not word or entry.word in listed_cues() else []
    if copula.pos == "ADJ" and entry.word in listed_cues():  # عالیه عزیزم
        return [copula]
    if role == Role.COPULA and copula.pos != "NOUN":
        is_rarer = word and word.stem.cost > copula.stem.cost + costs.COPULA_LEAD
        return [copula] if not word or is_rarer else []
    return []
