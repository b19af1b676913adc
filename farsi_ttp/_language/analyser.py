"""Find every reading of a spelling, best first."""

import math
from functools import cached_property, lru_cache

from farsi_ttp._base.letters import FATHATAN, ZWNJ, breaks_of, letters_of, unmarked

from . import costs, marks
from .acronyms import acronyms
from .affixes.compounds import Compounds, takes
from .affixes.nominals import Nominals, attach
from .affixes.suffixes import Suffixes
from .guesser.unknown import Unknown, guess_cost
from .lexicon.stems import SILENT_H, VOWEL, ending
from .lexicon.store import Lexicon
from .ranking import doubt, is_inflected, is_plain, ranked
from .reading import ALWAYS, MAYBE, WRITTEN, Reading
from .verbs.analyser import Verbs

LONGEST_WORD = 48
_LONGEST_ENDING = 8
_RESPELLINGS = (
    str.maketrans({"أ": "ا", "إ": "ا", "ؤ": "و", "ئ": "ی", "ة": "ه", "ء": None, FATHATAN: None}),
    str.maketrans({"أ": "ا", "إ": "ا", "آ": "ا", "ة": "ت", "ء": "ئ"}),
)
_CACHED_WORDS = 2000


class Analyser:
    """The one morphology. A word's analysis depends on its spelling alone."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.simple = lru_cache(_CACHED_WORDS)(self._without_compounds)
        self.known = lru_cache(_CACHED_WORDS)(self._known)

    # A line of common words needs none of the tables, so each is read when it is first used.
    @cached_property
    def suffixes(self) -> Suffixes:
        return Suffixes()

    @cached_property
    def verbs(self) -> Verbs:
        return Verbs(self.lexicon, self.suffixes)

    @cached_property
    def nominals(self) -> Nominals:
        return Nominals(self.lexicon, self.suffixes)

    @cached_property
    def _compounds(self) -> Compounds:
        return Compounds(self.lexicon, self.nominals)

    @cached_property
    def _unknown(self) -> Unknown:
        return Unknown(self.suffixes, self.nominals)

    def analyse(self, word: str) -> list[Reading]:
        """Return the readings of a normalised word. There is always at least one."""
        word, ezafe = marks.split_ezafe(word)
        bare = unmarked(word)
        letters, breaks = letters_of(bare), breaks_of(bare)
        readings = list(self.known(letters, breaks))
        if word != bare:
            readings = marks.obeying(word, readings)
        if not readings or _lead(readings[0], letters, breaks) < 0:
            guessed = self._in_parts(word) or ranked(self._unknown.readings(word))
            readings = guessed + [reading for reading in readings if is_inflected(reading)]
        elif word == bare:
            readings = self._with_name(word, readings, breaks)
        if letters.endswith("ة"):
            readings = list(map(_linked_by_teh, readings))
        return readings if ezafe is None else marks.with_ezafe(readings, ezafe)

    def knows(self, word: str) -> bool:
        """Say whether a word's letters can be read without a guess."""
        letters, breaks = letters_of(word), breaks_of(unmarked(word))
        readings = self.known(letters, breaks)
        return bool(readings) and _lead(readings[0], letters, breaks) >= 0

    def is_users(self, word: str) -> bool:
        """Say whether the user's lexicon has a row for a word."""
        return letters_of(word) in self.lexicon.own_prefixes(letters_of(word))

    def word_ends(self, letters: str) -> set[int]:
        """Return the lengths at which letters might be a whole word: a cheap first sieve."""
        starts = {*self.verbs.starts(letters), *(n for n, _ in self.nominals.prefixes(letters))}
        stem_ends = {
            start + len(key) for start in starts for key in self.lexicon.prefixes(letters[start:])
        }
        return {
            end + length
            for end in stem_ends
            for length in self.suffixes.ending_lengths(letters[end : end + _LONGEST_ENDING])
            if end > 1
        }

    def ending_after(self, sounds: str, letters: str) -> tuple[str, bool | None] | None:
        """Return the sounds and the ezafe of suffixes typed on a number or a foreign word."""
        end = ending("ه", sounds)
        chains = self.suffixes.chains(letters, "NOUN", end if end != SILENT_H else VOWEL)
        best = min(chains, key=lambda chain: chain.cost, default=None)
        return best and (best.sounds, None if best.ezafe is None else best.ezafe == WRITTEN)

    def _known(self, letters: str, breaks: int) -> tuple[Reading, ...]:
        """Return the readings that need no guess."""
        found = self.simple(letters, breaks)
        if len(letters) > LONGEST_WORD:
            return found
        if found and (found[0].cost < costs.SURE or is_plain(found[0])):
            return found
        more = [*found, *self._compounds.readings(letters, breaks, self.simple)]
        for table in _RESPELLINGS:
            if (respelled := letters.translate(table)) != letters and respelled:
                kept = breaks if len(respelled) == len(letters) else 0
                more += [
                    reading._replace(cost=reading.cost + costs.RESPELLING)
                    for reading in self.simple(respelled, kept)
                ]
        return tuple(ranked(more, breaks))

    def _without_compounds(self, letters: str, breaks: int) -> tuple[Reading, ...]:
        if len(letters) > LONGEST_WORD:  # this also bounds the recursion on prefixes
            return ()
        found = [*self.nominals.readings(letters, breaks), *self.verbs.readings(letters, breaks)]
        found += acronyms(letters, breaks, self.lexicon, self.nominals)
        for length, prefix in self.nominals.prefixes(letters):
            if breaks & ((1 << length) - 1):
                continue
            found += [
                attach(prefix, reading)
                for reading in self.simple(letters[length:], breaks >> length & ~1)
                if takes(prefix, reading)
                and len(reading.prefixes) < 2
                and (not prefix.affix.derives or reading.pos != "VERB")
            ]
        return tuple(ranked(found, breaks))

    def _with_name(self, word: str, readings: list[Reading], breaks: int) -> list[Reading]:
        """Add a guessed name to a parse that may be chance: کوینتون is not "your Kevin"."""
        best = readings[0]
        if not (against := doubt(best, breaks)):
            return readings
        lead = _lead(best, word, breaks) - against
        if lead > costs.NAME_BEAM or any(is_inflected(r) and not doubt(r, 0) for r in readings):
            return readings
        name = self._unknown.name(word)._replace(cost=best.cost + lead)
        return sorted([*readings, name], key=lambda reading: reading.cost)

    def _in_parts(self, word: str) -> list[Reading]:
        """Read the two sides of a ZWNJ apart, when the whole is unknown but a side may not be."""
        head, _, rest = word.partition(ZWNJ)
        if not (letters_of(head) and len(letters_of(rest)) > 1) or len(word) > LONGEST_WORD:
            return []
        if self._unknown.is_ending(letters_of(rest), letters_of(head)):
            return []
        return ranked(self._unknown.joined(self.analyse(head)[0], self.analyse(rest)))


def _linked_by_teh(reading: Reading) -> Reading:
    """Older keyboards had no ـهٔ, so ة stands for it on a word that is spelled with ه: همة."""
    stands_in = reading.ezafe == MAYBE and (reading.spelling[-1], reading.sounds[-1]) == ("ه", "e")
    return reading._replace(ezafe=ALWAYS) if stands_in and reading.pos != "PROPN" else reading


def _lead(reading: Reading, letters: str, breaks: int) -> float:
    """Return how much likelier a reading is than an unseen stem. A whole word is beyond doubt."""
    if is_plain(reading):
        return math.inf
    conjugated = reading.pos == "VERB" and any(p.sounds for p in reading.prefixes)
    is_marked = bool(breaks) and not reading.prefixes and breaks == breaks_of(reading.spelling)
    bonus = costs.VERB_LEAD * conjugated + costs.MARKED_ENDING_BONUS * is_marked
    return guess_cost(letters) + bonus - reading.cost
