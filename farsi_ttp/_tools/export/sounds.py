"""List the ways in which a headword is said."""

from collections.abc import Iterator, Sequence

from farsi_ttp._base.letters import ZWNJ
from farsi_ttp._language.affixes.detached import detached_sounds
from farsi_ttp._language.pronounce import pronounce, pronounce_alone
from farsi_ttp._language.reading import ALWAYS, MAYBE, NEVER, WRITTEN, Reading
from farsi_ttp._pipeline.engine import Engine, Line
from farsi_ttp._pipeline.segment.tokens import WORD
from farsi_ttp._pipeline.speak import speak

# How much dearer than the best reading another may be. A split into stem and suffixes often
# comes about by chance, a conjugated verb seldom, and a row of the lexicon never.
_SPLIT_LEAD, _VERB_LEAD = 2.5, 6.5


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


def _without_prefix(word: str, engine: Engine) -> Iterator[str]:
    """Yield what is left of a verb whose می was typed apart."""
    for reading in homographs(engine.entries.of_word(f"می{ZWNJ}{word}").readings):
        if reading.pos == "VERB" and reading.prefixes:
            syllables = pronounce(reading.sounds).replace("'", "").partition(".")[2]
            yield from filter(None, [syllables])


def pronunciations(line: Line, engine: Engine, with_ezafe: bool, after_prefix: bool) -> list[str]:
    """Return the readings of a line that holds one headword, as syllabified ASCII, best first."""
    spoken = [at for at, reading in enumerate(line.readings) if reading]
    if len(spoken) == 1 and line.tokens[spoken[0]].kind == WORD:
        word = line.tokens[spoken[0]].text
        readings = engine.entries.of_word(word).readings
        said = list(map(pronounce, detached_sounds().get(word, ())))
        if not (said and readings[0].origin == "guess"):
            own = [form for r in homographs(readings) for form in variants(r, with_ezafe)]
            said = own + said if readings[0].origin == "user" else said + own
        return [*said, *_without_prefix(word, engine)] if after_prefix else said
    if not spoken:
        return []
    versions = [line]
    last = line.readings[spoken[-1]]
    if with_ezafe and last and last.ezafe == MAYBE:
        ezafes = [ezafe or at == spoken[-1] for at, ezafe in enumerate(line.ezafes)]
        versions.append(line._replace(ezafes=ezafes))
    return [".".join(speak(version).heard()) for version in versions]
