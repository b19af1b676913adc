"""Why a word was read as it was, and how else it may be read."""

from dataclasses import dataclass, replace
from typing import Literal

from farsi_ttp._base.errors import InputError
from farsi_ttp._base.letters import unmarked
from farsi_ttp._base.results import Origin
from farsi_ttp._language.lemmas import lemma_of
from farsi_ttp._language.pronounce import LINKED_AND, pronounce_alone
from farsi_ttp._language.reading import NEVER, WRITTEN, Reading
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._pipeline.speak import Said

from .drawing import Piece, Place, Sounds, places, sounds_of

_MOST_CHOICES = 9  # one for each key
_NEVER_LINKED = ("VERB", "AUX", "CCONJ", "SCONJ")

Reason = Literal["inline", "marks", "phrase", "context", "only", ""]


@dataclass
class Choice:
    sounds: Sounds
    pos: str
    lemma: str
    probability: float | None  # as the context has it, without the marks on the word
    is_current: bool


@dataclass
class Story:
    piece: Piece
    morphemes: list[str]
    lemma: str
    pos: str
    features: dict[str, str]
    origin: Origin
    reason: Reason
    confidence: float | None
    ezafe_probability: float | None
    turned: str | None  # the reading with its ezafe turned, if it can be
    choices: list[Choice]
    can_be_saved: bool


def place_at(engine: Engine, line: str, offset: int) -> Place:
    for place in places(engine.read([line], explain=True)[0]):
        if place.said and place.piece.start <= offset < place.piece.end:
            return place
    raise InputError(f"no word stands at character {offset}")


def bared(line: str, piece: Piece) -> tuple[str, int]:
    """Return the line with no mark or inline reading on a word, and where that word now ends."""
    word = unmarked(piece.typed) or piece.typed
    return line[: piece.start] + word + line[piece.end :], piece.start + len(word)


def _can_be_saved(place: Place) -> bool:
    """A number's reading, or that of و, is no matter for a lexicon."""
    word = unmarked(place.piece.typed)
    return place.words[-1].origin != Origin.NUMBER and word != "و" and any(map(str.isalpha, word))


def _as(said: Said, reading: Reading, ezafe: bool) -> Said:
    linked = reading.ezafe == WRITTEN or (ezafe and reading.ezafe != NEVER)
    alone = pronounce_alone(reading.sounds, linked)
    share = said.share if alone == said.alone else alone
    return said._replace(reading=reading, ezafe=linked, alone=alone, share=share)


def _choices(place: Place, bare: Place) -> list[Choice]:
    """List what the bare word may be, since a mark that was put on it hides all but one."""
    said, word, now = bare.said[-1], bare.words[-1], place.words[-1]
    assert said.reading and place.piece.sounds
    rest = max(1 - sum(rival.probability for rival in said.rivals), 0)
    options = [(said.reading, word.pos, word.lemma, rest if said.rivals else None)]
    for rival, other in zip(said.rivals, word.alternatives, strict=True):
        options.append((rival.reading, other.pos, other.lemma, rival.probability))
    options += [(other, other.pos, lemma_of(other), None) for other in bare.ruled_out]
    found: dict[str, Choice] = {}
    for reading, pos, lemma, probability in options[: _MOST_CHOICES - 1]:
        sounds = sounds_of([*bare.said[:-1], _as(said, reading, place.piece.ezafe)])
        is_current = sounds.ascii == place.piece.sounds.ascii
        found.setdefault(sounds.ascii, Choice(sounds, pos, lemma, probability, is_current))
    current = Choice(place.piece.sounds, now.pos, now.lemma, None, True)
    found.setdefault(current.sounds.ascii, current)
    return list(found.values())


def _reason(place: Place) -> Reason:
    piece = place.piece
    if piece.end - piece.start > len(piece.typed):
        return "inline"
    if unmarked(piece.typed) != piece.typed:
        return "marks"
    if place.said[-1].rivals:
        return "context"
    if place.ruled_out:
        return "phrase"
    return "only" if place.words[-1].origin in (Origin.LEXICON, Origin.RULES) else ""


def _turned(place: Place, bare: Place) -> str | None:
    said, spelled = place.said[-1], bare.said[-1].reading
    assert said.reading and spelled
    if spelled.ezafe == WRITTEN or LINKED_AND in (said.reading.sounds, spelled.sounds):
        return None
    if said.reading.pos in _NEVER_LINKED and not said.ezafe:
        return None
    turned = said._replace(alone=pronounce_alone(said.reading.sounds, not said.ezafe))
    return sounds_of([*place.said[:-1], turned]).ascii


def explain(engine: Engine, line: str, offset: int) -> Story:
    place = place_at(engine, line, offset)
    plain_line, _ = bared(line, place.piece)
    bare = place if plain_line == line else place_at(engine, plain_line, place.piece.start)
    word = place.words[-1]
    known = [one.confidence for one in place.words if one.confidence is not None]
    choices = _choices(place, bare)
    if len(place.words) > 1:  # the last word's grammar is not that of a whole date or acronym
        word = replace(word, morphemes=[], lemma="", features={})
        choices = [replace(choice, lemma="") for choice in choices]
    return Story(
        place.piece, word.morphemes, word.lemma, word.pos, word.features, word.origin,
        _reason(place), min(known, default=None), word.ezafe_probability, _turned(place, bare),
        choices, _can_be_saved(bare),
    )  # fmt: skip
