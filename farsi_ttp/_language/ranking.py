"""Put the readings of a word in order, and drop those that fit its letters only by chance."""

from collections.abc import Iterable

from farsi_ttp._base.letters import breaks_of

from . import costs
from .reading import Affix, Reading

_STYLES = frozenset({"col", "lit"})
_ODD = _STYLES | {"relaxed"}


def is_plain(reading: Reading) -> bool:
    """Say whether a reading is a word of the lexicon as it stands."""
    return not (reading.prefixes or reading.suffixes)


def is_inflected(reading: Reading) -> bool:
    """Say whether a reading is a form of a stem's own paradigm, which no beam prunes."""
    if reading.stem.is_verb:
        return not any(part.derives for part in (*reading.prefixes, *reading.suffixes))
    return not reading.prefixes and not any(s.derives or s.flags & _ODD for s in reading.suffixes)


def doubt(reading: Reading, breaks: int) -> float:
    """Return how far a reading's cost overrates it against a name that the lexicon lacks.

    Short affixes and short words are easily found in a foreign name: برند+ن, هلو+خان.
    """
    if reading.stem.is_verb or reading.stem.origin == "user" or is_plain(reading) or breaks:
        return 0.0
    suffixes = reading.suffixes
    if _is_owned_noun(reading):
        return 0.0
    is_name = reading.stem.state == "PROPN" and bool(suffixes) and not suffixes[0].derives
    owned = is_name and "psor" in suffixes[0].features
    # Few foreign names end in the ه of the spoken copula.
    endings = suffixes[:-1] if reading.sounds.endswith("=e") else suffixes
    unusual = any(map(_is_styled, endings)) or any(p.derives for p in reading.prefixes)
    return costs.CHANCE_AFFIX * unusual + costs.OWNED_NAME * owned


def _is_owned_noun(reading: Reading) -> bool:
    """Say whether a possessive follows a long, common stem, which is no chance: حوصلشو."""
    stem = reading.stem
    is_sound = len(stem.spelling) > 3 and stem.cost < costs.SOUND_STEM and stem.state != "PROPN"
    return is_sound and not reading.prefixes and any("psor" in s.features for s in reading.suffixes)


def ranked(readings: Iterable[Reading], breaks: int = 0) -> list[Reading]:
    """Sort by cost, without repeats and chance splits. The user's words outrank ours."""
    found = list(readings)
    if len(found) < 2:
        return found
    if breaks:
        found = _obeying_breaks(found, breaks)
    if words := [r for r in found if is_plain(r) and not breaks & ~r.stem.breaks]:
        found = [reading for reading in found if not _is_chance_split(reading, words)]
    if usual := list(filter(_is_usual_word, words)):
        found = [_behind(reading, usual) for reading in found]
    found.sort(key=lambda reading: (reading.cost, reading.sounds, reading.pos))
    own = [r for r in found if r.stem.origin == "user"]
    if own and _is_meant(own, found[0], bool(usual)):
        found = [r for r in own if is_plain(r)] or own
    best: dict[tuple[object, ...], Reading] = {}
    first = found[0]
    for reading in found:
        if _is_in_reach(reading, first) and not _rebuilds(reading, best.values()):
            best.setdefault(_identity(reading), reading)
    return list(best.values())


def _is_meant(own: list[Reading], best: Reading, is_our_word: bool) -> bool:
    """Say whether the user's readings are the only ones. A word spelled as their row always is."""
    if any(is_plain(one) and "relaxed" not in one.stem.flags for one in own):
        return True
    replaced = (best.stem.spelling, best.stem.is_verb)
    if any((one.stem.spelling, one.stem.is_verb) == replaced for one in own):
        return True
    may_win = any(map(is_plain, own)) or not is_our_word
    return may_win and own[0].cost < best.cost + costs.OWN_WORD_LEAD


def _identity(reading: Reading) -> tuple[object, ...]:
    """Return what tells two analyses apart for a reader."""
    features = tuple(suffix.features for suffix in reading.suffixes)
    sounds = reading.sounds.replace("G", "")
    return sounds, reading.pos, reading.ezafe, reading.stem.lemma, features


def _is_styled(suffix: Affix) -> bool:
    return not _STYLES.isdisjoint(suffix.flags)


def _is_in_reach(reading: Reading, first: Reading) -> bool:
    """A spoken or classical ending on a derived word needs to be near the best: not در+ی+ا."""
    behind = reading.cost - first.cost
    if behind <= costs.STYLED_DERIVATION_BEAM:
        return True
    if any(s.derives for s in reading.suffixes) and any(map(_is_styled, reading.suffixes)):
        return False
    return behind <= costs.BEAM or is_inflected(reading)


def _rebuilds(reading: Reading, better: Iterable[Reading]) -> bool:
    """Say whether a reading only puts together a stem that a better one has whole: تن+ه+ای."""
    return len(reading.suffixes) > 1 and any(
        0 < len(other.suffixes) < len(reading.suffixes)
        and other.suffixes == reading.suffixes[-len(other.suffixes) :]
        and other.prefixes == reading.prefixes
        and len(other.stem.spelling) > len(reading.stem.spelling)
        and not other.stem.is_verb
        and not reading.stem.is_verb
        and reading.suffixes[0].sounds.startswith("-")
        and reading.suffixes[0].features != "Number=Plur"
        for other in better
    )


def _obeying_breaks(found: list[Reading], breaks: int) -> list[Reading]:
    """Let a ZWNJ that stands before an ending rule out what sounds otherwise: تنه‌ای, حرف‌های."""
    limit = min(reading.cost for reading in found) + costs.BEAM
    fits = [not breaks & ~breaks_of(reading.spelling) for reading in found]
    meant = {
        reading.heard
        for reading, fit in zip(found, fits, strict=True)
        if fit and reading.suffixes and reading.cost < limit and is_inflected(reading)
    }
    return [
        reading
        for reading, fit in zip(found, fits, strict=True)
        if fit or not meant or reading.heard in meant or reading.stem.origin == "user"
    ]


def _is_chance_split(reading: Reading, words: list[Reading]) -> bool:
    """Say whether a split sounds like none of the whole words, and has no claim against them.

    That is a proclitic, as in آن+گه, or a spoken or classical ending, as in دری+ا.
    """
    if is_plain(reading) or reading.stem.origin == "user":
        return False
    if reading.pos == "VERB":  # which is often a real rival, but not with a word leaning on it
        return any(suffix.features.startswith("Clitic") for suffix in reading.suffixes)
    if any("Proclitic" in prefix.features for prefix in reading.prefixes):
        lead = -costs.PROCLITIC_LEAD
    elif any(map(_is_styled, reading.suffixes)):
        lead = costs.STYLED_ENDING_BEAM
    else:
        return False
    alike = any(reading.heard == word.heard for word in words)
    return not alike and reading.cost > min(word.cost for word in words) + lead


def _is_usual_word(word: Reading) -> bool:
    """Say whether a word is an everyday one, with no stray ZWNJ: حرف‌های is not حرفه‌ای."""
    is_unusual = word.stem.flags & {"rare", "lit", "relaxed"}
    return not is_unusual and word.cost < word.stem.cost + costs.STRAY_ZWNJ


def _behind(reading: Reading, whole: list[Reading]) -> Reading:
    """Keep a split behind the whole word, whose count covers all its uses: ایران is no plural.

    A split that sounds like the word is often a real second sense, as روز+ی is of روزی. One
    that sounds otherwise is there by chance, as تُن+ها is in تنها. A hamza that was typed as ی
    gives way too: ریال is not رئال.
    """
    if reading.pos == "VERB" or (is_plain(reading) and not _has_yeh_for_hamza(reading)):
        return reading
    alike = any(reading.heard == word.heard for word in whole)
    lead = costs.LEAD_IF_ALIKE if alike else costs.LEAD_IF_UNLIKE
    floor = min(word.cost for word in whole) + lead
    return reading._replace(cost=floor + reading.cost / 100) if reading.cost < floor else reading


def _has_yeh_for_hamza(word: Reading) -> bool:
    return "relaxed" in word.stem.flags and "ئ" in word.stem.lemma and "ئ" not in word.spelling
