"""Fit the readings of each sentence to its register, before the context chooses among them."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from farsi_ttp._base.errors import InputError
from farsi_ttp._base.letters import unmarked
from farsi_ttp._base.spelling import align
from farsi_ttp._language import costs
from farsi_ttp._language.marks import split_ezafe, surface
from farsi_ttp._language.phrases import sound_key
from farsi_ttp._language.reading import WRITTEN, Reading
from farsi_ttp._language.spoken import is_spoken, spoken
from farsi_ttp._pipeline.context.entries import Entry
from farsi_ttp._pipeline.segment.tokens import WORD, Token

from .cues import is_spoken_sentence, listed_cues, spoken_weight
from .roles import Role, role_of, suited

REGISTERS = ("auto", "formal", "spoken")
_ENDS = (".", "؟", ":")  # what follows a colon is often quoted speech
_CACHED_ENTRIES = 16_000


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
        for places, sentence in sentences(entries):
            weights = list(map(weight, sentence))
            if register == "spoken" or (
                register == "auto" and is_spoken_sentence(sentence, weights)
            ):
                for at, place in enumerate(places):
                    if tokens[place].kind == WORD:
                        role = role_of(sentence, at)
                        entries[place] = self._spoken(sentence[at], tokens[place].text, role)
            else:
                for place, entry, is_cue in zip(places, sentence, weights, strict=True):
                    if is_cue:
                        entries[place] = self._formal(entry)


def sentences(entries: Sequence[Entry | None]) -> Iterator[tuple[list[int], list[Entry]]]:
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


def _spoken_entry(entry: Entry, text: str, role: Role) -> Entry:
    readings: Sequence[Reading] = entry.readings
    word = split_ezafe(text)[0]
    if readings[0].stem.origin != "user":
        readings = _preferred(entry, role if readings[0].ezafe != WRITTEN else Role.ANY)
    changed = tuple(
        said if word == unmarked(word) or align(word, surface(said), loose=True) else reading
        for reading, said in zip(readings, map(spoken, readings), strict=True)
    )
    return entry if changed == entry.readings else entry.with_readings(changed)


def _preferred(entry: Entry, role: Role) -> Sequence[Reading]:
    """Return the readings that speech leaves to a word, likeliest first."""
    cue = listed_cues().get(entry.word)
    is_listed = cue and cue.sounds and role in (Role.COPULA, Role.EZAFE)
    if not is_listed and (fitting := suited(entry, role)):
        return fitting
    readings = entry.readings
    if cue and cue.sounds:
        key = sound_key(cue.sounds)
        listed = [r for r in readings if sound_key(spoken(r).sounds) == key]
        readings = tuple(filter(is_spoken, listed)) or tuple(listed) or readings
    if len(readings) < 2 or not any(map(is_spoken, readings)):
        return readings
    shifted = (r._replace(cost=r.cost - costs.SPOKEN_BONUS * is_spoken(r)) for r in readings)
    return sorted(shifted, key=lambda reading: reading.cost)


def _formal_entry(entry: Entry) -> Entry:
    """Leave out the spoken readings that only a spoken sentence could bear: دیگ, سانت+ا."""
    cue = listed_cues().get(entry.word)
    is_mostly_written = cue and cue.sounds and cue.weight < costs.WEAK_CUE
    origins = {reading.stem.origin for reading in entry.readings}
    if "user" in origins or not (is_mostly_written or "guess" in origins):
        return entry
    readings = tuple(reading for reading in entry.readings if not is_spoken(reading))
    return entry.with_readings(readings) if readings else entry
