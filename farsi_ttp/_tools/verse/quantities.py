"""Turn a word's phonemes into the runs of short and long syllables that it can fill."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from farsi_ttp._base.phonemes import CONSONANTS, VOWELS
from farsi_ttp._language.reading import Reading

PAUSE = "|"  # after a syllable that counts as long whatever it is
FREE = "~"  # after a short vowel that ends a morpheme, and so may be lengthened
SHORT_VOWELS = "aeo"

_SYLLABLE = re.compile(
    f"[^{VOWELS}]?([{VOWELS}])({FREE}?)([^{VOWELS}]*?)(?=[^{VOWELS}{FREE}][{VOWELS}]|$)"
)
_LENGTHENED = 1.2
_LENGTHENED_LINK = 0.7  # of the ezafe and و
_SHORTENED = {"iy": 0.0, "i?": 1.5, "uy": 1.2, "uv": 0.5, "u?": 2.0}
_LONG_BEFORE_Y = 0.8
_COUNTED_N = 4.0  # جان as overlong
_CLIPPED = 6.0  # an overlong syllable as a long one
_KEPT_HAMZA = 0.4
_DROPPED_EYN = 5.0
_GLIDES = {"i": "y", "u": "v"}
_GLIDE = 0.7
_ELIDED = 4.5  # که از as kaz
_MOST_PATTERNS = 8
_CACHED_SHAPES = 20_000
# Only these consonants change a quantity, so words that differ in the others scan alike.
SHAPE = str.maketrans(
    {c: "t" for c in CONSONANTS if c not in "nyv?"} | dict.fromkeys(SHORT_VOWELS, "a")
)


class Spoken(NamedTuple):
    """A way to say a word, in ASCII phonemes with FREE marks and a first glottal stop."""

    sounds: str
    cost: float
    ezafe: bool = False
    reading: Reading | None = None  # what it is a way to say
    morphemes: str = ""  # the reading's sounds, after the poet's licences


class Form(NamedTuple):
    """A way for a word to stand in a line."""

    pattern: str
    cost: float
    sounds: str
    borrows: bool  # it opens with the last consonant of the word before
    lends: bool  # its last consonant opens the next word
    ezafe: bool
    said: Spoken


def syllables_of(sounds: str) -> list[str]:
    """Cut phonemes before each consonant that a vowel follows."""
    return [match[0] for match in _SYLLABLE.finditer(sounds)]


def _quantities(vowel: str, coda: str, following: str, stretch: float | None) -> dict[str, float]:
    if vowel in SHORT_VOWELS:
        if not coda:
            return {"U": 0.0} if stretch is None else {"U": 0.0, "-": stretch}
        return {"-": 0.0} if len(coda) == 1 else {"-U": 0.0, "-": _CLIPPED}
    if coda:
        return {"-": 0.0, "-U": _COUNTED_N} if coda == "n" else {"-U": 0.0, "-": _CLIPPED}
    if vowel + following in _SHORTENED:
        long = _LONG_BEFORE_Y if vowel + following == "iy" else 0.0
        return {"U": _SHORTENED[vowel + following], "-": long}
    return {"-": 0.0}


@lru_cache(_CACHED_SHAPES)
def _patterns(sounds: str, lent: str, stretch: float, pause: bool) -> dict[str, float]:
    """Return the patterns of a word, less the consonant that it has lent, with their costs."""
    found = {"": 0.0}
    for match in _SYLLABLE.finditer(sounds):
        vowel, free, coda = match.groups()
        following = sounds[match.end() : match.end() + 1]
        if following or lent:
            options = _quantities(vowel, coda, following or lent, _LENGTHENED if free else None)
        else:
            options = {"-" + PAUSE: 0.0} if pause else _quantities(vowel, coda, "", stretch)
        grown = [(a + b, head + tail) for head, a in found.items() for tail, b in options.items()]
        found = {pattern: cost for cost, pattern in sorted(grown)[:_MOST_PATTERNS][::-1]}
    return found


def _endings(said: Spoken) -> Iterator[tuple[str, str, float, bool]]:
    """Yield what the word keeps, what it lends, the cost, and whether a pause follows."""
    sounds = said.sounds.removesuffix(FREE)
    yield sounds, "", 0.0, False
    yield sounds, "", 0.0, True
    if sounds[-1] not in VOWELS:
        yield sounds[:-1].removesuffix(FREE), sounds[-1], 0.0, False
    elif sounds[-1] in _GLIDES:
        yield sounds, _GLIDES[sounds[-1]], _GLIDE, False
    elif sounds[-1] in SHORT_VOWELS and len(sounds) > 1 and not said.ezafe:
        yield sounds[:-2], sounds[-2], _ELIDED, False


def forms_of(ways: Iterable[Spoken], opens_with_eyn: bool = False) -> tuple[Form, ...]:
    """Return the cheapest form of each kind. A way that opens with a vowel must borrow."""
    best: dict[tuple[str, bool, bool, bool], Form] = {}
    for said in ways:
        stretch = _LENGTHENED_LINK if said.ezafe or said.sounds[-1] == "o" else _LENGTHENED
        for kept, lent, ending_cost, pause in _endings(said):
            sounds = kept.replace(FREE, "") + lent
            openings = [(sounds, sounds[0] in VOWELS, 0.0)]
            if sounds[0] == "?" and sounds[1:]:
                keep, drop = (0.0, _DROPPED_EYN) if opens_with_eyn else (_KEPT_HAMZA, 0.0)
                openings = [(sounds, False, keep), (sounds[1:], True, drop)]
            shapes = kept.translate(SHAPE), lent.translate(SHAPE)
            for pattern, pattern_cost in _patterns(*shapes, stretch, pause).items():
                for heard, borrows, opening_cost in openings:
                    cost = said.cost + ending_cost + pattern_cost + opening_cost
                    key = (pattern, borrows, bool(lent), said.ezafe)
                    if key not in best or cost < best[key].cost:
                        best[key] = Form(pattern, cost, heard, *key[1:], said)
    return tuple(best.values())
