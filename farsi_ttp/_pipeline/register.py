"""Fit the readings of each sentence to its register, before the context chooses among them."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from farsi_ttp._base.errors import InputError
from farsi_ttp._base.letters import unmarked
from farsi_ttp._base.spelling import align
from farsi_ttp._language import costs
from farsi_ttp._language.marks import split_ezafe, surface
from farsi_ttp._language.phrases import sound_key
from farsi_ttp._language.ranking import is_plain
from farsi_ttp._language.reading import WRITTEN, Reading
from farsi_ttp._language.spoken import has_spoken_copula, is_spoken, spoken, with_typed_ezafe

from .context.entries import Entry
from .cues import is_spoken_sentence, listed_cues, spoken_weight
from .segment.tokens import WORD, Token

REGISTERS = ("auto", "formal", "spoken")
_ENDS = (".", "؟", ":")  # what follows a colon is often quoted speech
_CACHED_ENTRIES = 16_000
_NOMINAL = ("NOUN", "PROPN", "ADJ", "PRON", "DET", "NUM")
_LINKERS = ("CCONJ", "SCONJ")
_CLAUSE = 8  # words: a relative clause this near is the object of a رو after its verb
# Each is an exclamation where it opens a phrase, before a pause or one of these parts of speech.
_EXCLAMATIONS = {"خوب": ("", "PRON", "ADV", "ADP", "SCONJ", "PART", "DET", "INTJ"), "چشم": ("",)}
# What the neighbours of a word in a spoken sentence leave of its readings.
_ANY, _COPULA, _EZAFE, _OBJECT_MARK, _PREPOSITION, _PRONOUN, _EXCLAMATION, _WORD = range(8)


def check_register(register: str) -> None:
    if register not in REGISTERS:
        raise InputError(f"{register!r} is not a register: use auto, formal or spoken")


class Register:
    """Gives spoken sentences their spoken readings. The user's words and the marks still bind."""

    def __init__(self) -> None:
        self._weight = lru_cache(_CACHED_ENTRIES)(spoken_weight)
        self._spoken = lru_cache(_CACHED_ENTRIES // 4)(_spoken_entry)
        self._formal = lru_cache(_CACHED_ENTRIES // 16)(_formal_entry)

    def narrow(self, tokens: Sequence[Token], entries: list[Entry | None], register: str) -> None:
        """Replace the entries of a line as its sentences call for. The lists run parallel."""
        weight = self._weight
        if register != "spoken" and not any(map(weight, filter(None, entries))):
            return
        for places, sentence in _sentences(entries):
            weights = list(map(weight, sentence))
            if register == "spoken" or (
                register == "auto" and is_spoken_sentence(sentence, weights)
            ):
                for at, place in enumerate(places):
                    if tokens[place].kind == WORD:
                        role = _role(sentence, at)
                        entries[place] = self._spoken(sentence[at], tokens[place].text, role)
            else:
                for place, entry, is_cue in zip(places, sentence, weights, strict=True):
                    if is_cue:
                        entries[place] = self._formal(entry)


def _sentences(entries: Sequence[Entry | None]) -> Iterator[tuple[list[int], list[Entry]]]:
    """Yield the entries of each sentence, with their places in the line."""
    places: list[int] = []
    sentence: list[Entry] = []
    for place, entry in enumerate(entries):
        if entry:
            places.append(place)
            sentence.append(entry)
            if not entry.readings and entry.word in _ENDS:
                yield places, sentence
                places, sentence = [], []
    yield places, sentence


def _pos(sentence: Sequence[Entry], at: int) -> str:
    """Return the likeliest part of speech at a place, or nothing at a pause."""
    readings = sentence[at].readings if 0 <= at < len(sentence) else ()
    return readings[0].pos if readings else ""


def _role(sentence: Sequence[Entry], at: int) -> int:
    """Say what its neighbours show a word to be."""
    word = sentence[at].word
    if word not in ("رو", "تو", *_EXCLAMATIONS) and not word.endswith("ه"):
        return _ANY
    before, after = _pos(sentence, at - 1), _pos(sentence, at + 1)
    if word == "رو":
        ends_clause = any(one.word == "که" for one in sentence[max(at - _CLAUSE, 0) : at])
        follows_verb = before == "VERB" and after in _NOMINAL and not ends_clause
        opens = follows_verb or before in ("", "ADP", *_LINKERS)
        return _PREPOSITION if opens or sentence[at - 1].word == "رو" else _OBJECT_MARK
    if word == "تو":
        return _PRONOUN if after and sentence[at + 1].word in ("رو", "را", "هم", "که") else _ANY
    if word in _EXCLAMATIONS:
        opens = not before or sentence[at - 1].word in ("خیله", "خیلی")
        return _EXCLAMATION if opens and after in _EXCLAMATIONS[word] else _WORD
    if after in ("", *_LINKERS):
        return _COPULA
    return _EZAFE if after in _NOMINAL else _ANY


def _suited(entry: Entry, role: int) -> list[Reading]:
    """Return the readings that fit a role, or none if it settles nothing."""
    readings = entry.readings
    if role in (_OBJECT_MARK, _PREPOSITION):
        sounds = "ro" if role == _OBJECT_MARK else "ru"
        return [r for r in readings if r.pos == "ADP" and r.heard == sounds]
    if role == _PRONOUN:
        return [r for r in readings if r.pos == "PRON"]
    if role in (_EXCLAMATION, _WORD):
        return [r for r in readings if is_spoken(r) == (role == _EXCLAMATION)]
    copula = next(filter(has_spoken_copula, readings), None)
    if not copula:
        return []
    word = next((r for r in readings if is_plain(r) or r.pos == "VERB"), None)
    if role == _EZAFE and copula.pos in ("NOUN", "ADP") and len(copula.suffixes) == 1:
        is_meant = not word or entry.word in listed_cues()
        return [with_typed_ezafe(copula)] if is_meant else []
    if role == _COPULA and copula.pos != "NOUN":
        is_meant = not word or copula.stem.cost + costs.COPULA_LEAD < word.stem.cost
        return [copula] if is_meant and not (word and word.pos == "VERB") else []
    return []


def _spoken_entry(entry: Entry, text: str, role: int) -> Entry:
    readings: Sequence[Reading] = entry.readings
    word = split_ezafe(text)[0]
    if readings[0].stem.origin != "user":
        readings = _preferred(entry, role if readings[0].ezafe != WRITTEN else _ANY)
    changed = tuple(
        said if word == unmarked(word) or align(word, surface(said), loose=True) else reading
        for reading, said in zip(readings, map(spoken, readings), strict=True)
    )
    return entry if changed == entry.readings else Entry(entry.word, changed, entry.clue or entry)


def _preferred(entry: Entry, role: int) -> Sequence[Reading]:
    """Return the readings that speech leaves to a word, likeliest first."""
    if suited := _suited(entry, role):
        return suited
    readings = entry.readings
    if (cue := listed_cues().get(entry.word)) and cue.sounds:
        key = sound_key(cue.sounds)
        listed = [r for r in readings if sound_key(spoken(r).sounds) == key]
        readings = tuple(filter(is_spoken, listed)) or tuple(listed) or readings
    if len(readings) < 2 or not any(map(is_spoken, readings)):
        return readings
    shifted = (r._replace(cost=r.cost - costs.SPOKEN_BONUS * is_spoken(r)) for r in readings)
    return sorted(shifted, key=lambda reading: reading.cost)


def _formal_entry(entry: Entry) -> Entry:
    """In a formal sentence, an unknown name beats a parse with a spoken ending: سانتا."""
    if all(reading.stem.origin != "guess" for reading in entry.readings):
        return entry
    readings = tuple(reading for reading in entry.readings if not is_spoken(reading))
    return Entry(entry.word, readings, entry.clue or entry) if readings else entry
