"""Read a word as a noun, adjective or function word with its prefixes and suffixes."""

from collections.abc import Iterator
from typing import NamedTuple

from farsi_ttp._base.built import table
from farsi_ttp._base.letters import ZWNJ, letters_of
from farsi_ttp._language import costs
from farsi_ttp._language.lexicon.stems import DROPPED_H, VOWEL, Stem
from farsi_ttp._language.lexicon.store import Lexicon
from farsi_ttp._language.reading import MAYBE, NEVER, WRITTEN, Affix, Reading, ezafe_class
from farsi_ttp._language.zwnj import misfit

from .suffixes import Chain, Suffixes


class Prefix(NamedTuple):
    """A row of the prefix table, or the first half of a compound."""

    affix: Affix
    takes: frozenset[str]
    gives: str
    cost: float

    @property
    def length(self) -> int:
        return len(letters_of(self.affix.spelling))


def _parse(row: list[str]) -> Prefix:
    spelling, sounds, takes, gives, features, cost, *flags = row
    affix = Affix(spelling.replace("~", ZWNJ), sounds, features.strip("_"), "clitic" not in flags)
    return Prefix(affix, frozenset(takes.split(",")), gives, float(cost))


def _follows_vowel(key: str, tail: str) -> bool:
    """Say whether an ending opens with a glide, or with a spoken pronoun that has no vowel."""
    is_pronoun = tail.startswith(("م", "ت", "ش")) and not tail.startswith("تر")
    return tail.startswith("ی") or (is_pronoun and len(key) > 2)


def inflect(stem: Stem, chain: Chain, extra: float = 0.0) -> Reading | None:
    """Join a stem and a chain of suffixes, or return None if the stem refuses it."""
    cost = chain.cost_after(stem.flags)
    if cost is None:
        return None
    sounds, ezafe = stem.sounds, chain.ezafe
    if ezafe == WRITTEN and not chain.sounds and ezafe_class(stem.state, stem.flags) == NEVER:
        return None  # رای is not را with an ezafe
    if chain.sounds:
        # An irregular stress belongs to the bare word, and to the word with clitics.
        sounds = sounds.lstrip("_") if chain.sounds[0] == "=" else sounds.replace("'", "")
        sounds = sounds.lstrip("_") + chain.sounds
        extra += costs.SHORT_STEM * (len(stem.spelling) < 3 and bool(chain.derived))
    if ezafe is None:
        changed = chain.sounds and chain.pos != "PRON"
        flags = chain.suffixes[-1].flags if changed else stem.flags
        ezafe = ezafe_class(chain.pos, flags)
    return Reading(stem.cost + cost + extra, sounds, chain.pos, ezafe, (), stem, chain.suffixes)


def attach(prefix: Prefix, reading: Reading, extra: float = 0.0) -> Reading:
    """Put a prefix before a reading. A later suffix has the last word on the part of speech."""
    pos, ezafe = reading.pos, reading.ezafe
    if prefix.gives != "=" and not any(s.derives or s.features == "Number=Plur"
                                       for s in reading.suffixes):  # fmt: skip
        pos = prefix.gives
        ezafe = ezafe if reading.suffixes else MAYBE
    return reading._replace(
        cost=reading.cost + prefix.cost + extra,
        sounds=prefix.affix.sounds + reading.sounds.lstrip("_"),
        pos=pos,
        ezafe=ezafe,
        prefixes=(prefix.affix, *reading.prefixes),
    )


class Nominals:
    """The affix analyser."""

    def __init__(self, lexicon: Lexicon, suffixes: Suffixes) -> None:
        self._lexicon, self._suffixes = lexicon, suffixes
        self.may_be_ending = suffixes.may_be_ending
        self._prefixes: dict[str, list[tuple[str, Prefix]]] = {}
        for prefix in map(_parse, table("affixes/prefixes")):
            letters = letters_of(prefix.affix.spelling)
            self._prefixes.setdefault(letters[0], []).append((letters, prefix))

    def prefixes(self, letters: str) -> Iterator[tuple[int, Prefix]]:
        """Yield each prefix that the letters start with, and its length."""
        for start, prefix in self._prefixes.get(letters[:1], ()):
            if letters.startswith(start) and len(letters) > len(start) + 1:
                yield len(start), prefix

    def readings(self, letters: str, breaks: int) -> Iterator[Reading]:
        """Yield the readings that are one stem with suffixes."""
        for key in self._lexicon.prefixes(letters):
            end = len(key)
            if (end > 1 or len(letters) == 1) and self.may_be_ending(letters[end:]):
                for stem in self._stems_before(key, letters[end:]):
                    yield from self.suffixed(stem, stem.state, letters, end, breaks)

    def _stems_before(self, key: str, tail: str) -> Iterator[Stem]:
        """Yield a key's nominal stems. A final ov may be o: جلوی is jeloye, جلوش jeloš."""
        for stem in self._lexicon.stems(key):
            if not stem.is_verb:
                yield stem
                if stem.sounds.endswith("ov") and key[-1] == "و" and _follows_vowel(key, tail):
                    yield stem._replace(sounds=stem.sounds[:-1], end=VOWEL)

    def suffixed(
        self, stem: Stem, state: str, letters: str, end: int, breaks: int
    ) -> Iterator[Reading]:
        """Yield the readings in which `stem` covers the first `end` letters."""
        if end == len(letters) and stem.end == DROPPED_H:
            return
        for chain in self._suffixes.chains(letters[end:], state, stem.end):
            extra = misfit(breaks, stem.breaks | chain.joints << end, chain.needed << end)
            if reading := inflect(stem, chain, extra):
                yield reading
