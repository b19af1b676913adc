"""List the ways in which a headword is said, each with a weight."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence

from farsi_ttp._base.letters import ZWNJ
from farsi_ttp._base.phonemes import plain
from farsi_ttp._language.affixes.detached import detached_sounds
from farsi_ttp._language.pronounce import pronounce, pronounce_alone
from farsi_ttp._language.reading import ALWAYS, MAYBE, NEVER, WRITTEN, Reading
from farsi_ttp._language.spoken import spoken
from farsi_ttp._pipeline.engine import Engine, Line
from farsi_ttp._pipeline.segment.tokens import WORD
from farsi_ttp._pipeline.speak import speak

from .usage import headword, said_counts

Weights = dict[str, float]  # syllabified ASCII, the likeliest reading first

# How much dearer than the best reading another may be. A split into stem and suffixes often
# comes about by chance, a conjugated verb seldom, and a row of the lexicon never.
_SPLIT_LEAD, _VERB_LEAD = 2.5, 6.5
_SECOND_FORM = 0.5  # the uncounted weight of a reading's other form, with or without the ezafe


def variants(reading: Reading, with_ezafe: bool) -> Iterator[str]:
    """Yield a reading as syllabified ASCII, the likelier form first."""
    if reading.ezafe in (WRITTEN, ALWAYS):
        yield pronounce_alone(reading.sounds, ezafe=True)
    # The ی of برای is the ezafe's own glide, so the word has no form without it.
    if reading.ezafe in (NEVER, MAYBE) or (reading.ezafe == ALWAYS and reading.sounds[-1] != "y"):
        yield pronounce_alone(reading.sounds)
    # After ā and u an ezafe shows in the spelling.
    if with_ezafe and reading.ezafe == MAYBE and reading.sounds[-1] not in "Au":
        yield pronounce_alone(reading.sounds, ezafe=True)


def homographs(readings: Sequence[Reading]) -> Iterator[Reading]:
    """Yield the best of a word's readings, and those others that a speaker might mean."""
    best = readings[0]
    yield best
    for reading in readings[1:]:
        lead = reading.cost - best.cost
        if reading.has_flag("col") and reading.suffixes and not best.has_flag("col"):
            is_real = False
        elif "relaxed" in reading.stem.flags or reading.has_flag("col"):
            is_real = lead < _SPLIT_LEAD
        elif reading.pos == "VERB":
            is_real = lead < _VERB_LEAD
        else:
            is_real = lead < _SPLIT_LEAD or not (reading.prefixes or reading.suffixes)
        if is_real:
            yield reading


def _counted(
    counts: Mapping[str, int], readings: Sequence[Reading], with_ezafe: bool
) -> Iterator[tuple[str, str, int]]:
    """Yield each count that a reading accounts for, with its first form and the form to list."""
    places: dict[str, tuple[str, str]] = {}
    for reading in readings:
        forms = list(variants(reading, False))
        for form in forms:
            places.setdefault(form, (forms[0], form))
    for reading in readings:
        if reading.ezafe == MAYBE:
            bare, linked = (pronounce_alone(reading.sounds, ezafe) for ezafe in (False, True))
            listed = with_ezafe and linked in variants(reading, True)
            places.setdefault(linked, (bare, linked if listed else bare))
    unstressed = {plain(form): place for form, place in reversed(places.items())}
    for said, count in counts.items():
        if place := places.get(said) or unstressed.get(plain(said)):
            yield *place, count


def weighed(
    word: str, readings: Sequence[Reading], listed: Iterable[Reading], with_ezafe: bool
) -> Weights:
    """Weigh those of a word's `readings` that were counted, and the `listed` ones in any case.

    A form weighs its count, plus at most 1 for its cost. The forms of one reading stay together.
    """
    groups: dict[str, Weights] = {}
    is_users = any(reading.stem.origin == "user" for reading in readings[:1])
    counts = {} if is_users else said_counts().get(headword(word), {})
    readings = [*readings, *map(spoken, readings)] if counts else ()  # خودش is also xodeš
    counted = list(_counted(counts, readings, with_ezafe))
    heard = {first for first, _, _ in counted}
    chosen = [*listed, *(r for r in readings if next(variants(r, False)) in heard)]
    least = min((reading.cost for reading in chosen), default=0.0)
    for reading in sorted(chosen, key=lambda reading: reading.cost):
        forms = list(variants(reading, with_ezafe))
        group = groups.setdefault(forms[0], {})
        for at, form in enumerate(forms):
            group.setdefault(form, math.exp(least - reading.cost) * (_SECOND_FORM if at else 1))
    for first, form, count in counted:
        groups[first][form] += count
    weights: Weights = {}
    for group in sorted(groups.values(), key=lambda group: -sum(group.values())):
        for form, weight in group.items():
            weights[form] = weights.get(form, 0.0) + weight
    return weights


def as_affix(word: str, weights: Weights) -> Weights:
    """Return the sounds of an affix that was typed apart, as likely as the word's best reading."""
    sounds = map(pronounce, detached_sounds().get(word, ()))
    return dict.fromkeys(sounds, max(weights.values(), default=1.0))


def _without_prefix(word: str, engine: Engine) -> Iterator[str]:
    """Yield what is left of a verb whose می was typed apart."""
    for reading in homographs(engine.entries.of_word(f"می{ZWNJ}{word}").readings):
        if reading.pos == "VERB" and reading.prefixes:
            syllables = pronounce(reading.sounds).replace("'", "").partition(".")[2]
            yield from filter(None, [syllables])


def _of_word(word: str, engine: Engine, with_ezafe: bool, after_prefix: bool) -> Weights:
    readings = engine.entries.of_word(word).readings
    own = weighed(word, readings, homographs(readings), with_ezafe)
    affix = as_affix(word, own)
    if affix and readings[0].origin == "guess":
        own = {}
    weights = own | affix if readings[0].origin == "user" else affix | own | affix
    if after_prefix:
        weights |= dict.fromkeys(_without_prefix(word, engine), max(weights.values()))
    return weights


def pronunciations(line: Line, engine: Engine, with_ezafe: bool, after_prefix: bool) -> Weights:
    """Return the readings of a line that holds one headword."""
    places = [at for at, reading in enumerate(line.readings) if reading]
    if len(places) == 1 and line.tokens[places[0]].kind == WORD:
        return _of_word(line.tokens[places[0]].text, engine, with_ezafe, after_prefix)
    if not places:
        return {}
    weights = {".".join(speak(line).heard()): 1.0}
    last = line.readings[places[-1]]
    if with_ezafe and last and last.ezafe == MAYBE:
        ezafes = [ezafe or at == places[-1] for at, ezafe in enumerate(line.ezafes)]
        weights.setdefault(".".join(speak(line._replace(ezafes=ezafes)).heard()), _SECOND_FORM)
    return weights
