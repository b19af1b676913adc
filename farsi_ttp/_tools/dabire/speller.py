"""Rank the Persian spellings of one Latin word."""

from collections.abc import Iterable, Iterator
from enum import Enum
from functools import cache, lru_cache
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from farsi_ttp._base.letters import FATHATAN, HAMZA_ABOVE, ZWNJ, breaks_of, glue, letters_of
from farsi_ttp._base.phonemes import VOWELS
from farsi_ttp._language import costs
from farsi_ttp._language.analyser import LONGEST_WORD, Analyser
from farsi_ttp._language.guesser.unknown import guess_cost
from farsi_ttp._language.lexicon.stems import SILENT_H, VOWEL, ending
from farsi_ttp._language.pronounce import EZAFE, said
from farsi_ttp._language.reading import NEVER, WRITTEN, Reading
from farsi_ttp._pipeline.nonwords.tables import phrases
from farsi_ttp._pipeline.segment.vocabulary import Vocabulary

from .alphabet import blurred, hearings, key, single, with_long_o
from .proposals import Proposal, Proposals
from .syllables import spell

_SURE = 16.0  # below this cost no compound can do better
_BEAM = 8.0
_OTHER_HEARING_COST = 1.0
_LONG_FOR_SHORT_COST = 8.0  # nobody writes â or aa for a
_JOINED_EZAFE_COST = 1.5
_ODD_EZAFE_COST = 4.0
_CAPITAL_COST = 2.0
_ADVERB_LEAD = 5.5  # badan is بعداً unless its place shows a noun, though بدن is far commoner
_SHORTEST_UNKNOWN_STEM = 3
_CACHED = 20_000


class Care(float, Enum):
    """How a line is typed, as the cost of each sound that differs from the Dabire spelling."""

    DABIRE = 7.0
    UNCLEAR = 2.0
    CHAT = 0.7


class Typed(NamedTuple):
    """A Latin word and what its line says about it."""

    sounds: str  # from alphabet.literal
    care: Care
    ezafe: str = ""  # the e or ye that stands after it
    is_name: bool | None = None
    is_last: bool = True  # of its phrase
    is_governed: bool = False  # by a preposition, a determiner, an ezafe or the ro after it


class Spelling(NamedTuple):
    """A way to write a word. One that is spelled by rule has no reading."""

    cost: float
    text: str
    reading: Reading | None = None
    slips: int = 0
    has_ezafe: bool = False


class Speller:
    """Proposes spellings, and keeps those that the analyser reads as the word that was typed."""

    def __init__(self, analyser: Analyser) -> None:
        self._analyser = analyser
        self._proposals = Proposals(analyser)
        self._vocabulary = Vocabulary(analyser)
        self._cached = lru_cache(_CACHED)(self._spellings)

    def spellings(self, word: Typed) -> list[Spelling]:
        """Return the spellings of a word, likeliest first. There is always at least one."""
        if len(word.sounds) > 2 * LONGEST_WORD:
            return [Spelling(0.0, spell(word.sounds))]
        return self._cached(word)

    def _spellings(self, word: Typed) -> list[Spelling]:
        heard = _heard(word)
        found = [self._by_rule(heard[0][1], bool(word.ezafe))]
        if not word.ezafe and word.sounds in _formula_words():
            found.append(Spelling(_SURE, _formula_words()[word.sounds]))
        for propose in (self._proposals.simple, self._proposals.compounds):
            for extra, sounds in heard:
                for more, stem, ezafe in _with_and_without_ezafe(word, sounds):
                    limit = min(one.cost for one in found) + _BEAM - extra - more
                    keys = dict.fromkeys((key(stem), single(key(stem))))
                    proposals = [one for k in keys for one in propose(k) if one[0] < limit]
                    found += [
                        one._replace(cost=one.cost + extra + more)
                        for one in self._confirmed(proposals, word, sounds + word.ezafe, ezafe)
                    ]
            if min(one.cost for one in found) < _SURE:
                break
        best: dict[str, Spelling] = {}
        for one in sorted(found, key=lambda one: one[:2]):
            best.setdefault(letters_of(one.text), one)
        return list(best.values())

    def _confirmed(
        self, proposals: Iterable[Proposal], word: Typed, typed: str, ezafe: bool
    ) -> Iterator[Spelling]:
        wanted = blurred(typed)
        for _, spelling in proposals:
            letters = letters_of(spelling)
            readings = self._analyser.known(letters, breaks_of(spelling))
            for reading in readings:
                refuses = ezafe and reading.ezafe == NEVER
                if reading.ezafe == WRITTEN or (refuses and not word.ezafe):
                    continue
                phonemes = said(reading.sounds + EZAFE * ezafe)
                if blurred(phonemes) != wanted:
                    continue
                slips = Levenshtein.distance(typed, phonemes)
                cost = self._frequency(letters, readings[0]) + reading.cost - readings[0].cost
                cost += slips * word.care + _ODD_EZAFE_COST * refuses
                cost += _LONG_FOR_SHORT_COST * (typed.count("A") > phonemes.count("A"))
                cost += _CAPITAL_COST * (word.is_name is (reading.pos != "PROPN"))
                cost -= _ADVERB_LEAD * (not ezafe and _is_free_adverb(word, reading, letters))
                text = _academy_spelling(reading)
                text = _with_ezafe(text, reading.sounds) if ezafe else text
                yield Spelling(cost, text, reading, slips, ezafe)

    def _frequency(self, letters: str, best: Reading) -> float:
        """Return the cost of a spelling: by its count if it has one."""
        form = self._vocabulary.form(letters)
        if best.stem.origin == "user":
            return best.cost - _BEAM
        return form.cost if form and form.cost else max(best.cost, costs.LEAST_UNCOUNTED)

    def _by_rule(self, sounds: str, ezafe: bool) -> Spelling:
        """Spell an unknown stem. The plural ها and what follows it are known by their sounds."""
        text = spell(sounds)
        at = sounds.replace("A", "a").rfind("hay" if "hay" in sounds else "ha")
        if at >= _SHORTEST_UNKNOWN_STEM and (sounds[at - 1] not in VOWELS or sounds[at + 1] == "A"):
            stem = spell(sounds[:at])
            for _, tail in self._proposals.endings(
                key(sounds[at:]), "NOUN", ending(stem, sounds[:at])
            ):
                if tail.startswith(ZWNJ + "ها"):
                    text = glue(stem, *tail.split())
                    break
        cost = guess_cost(letters_of(text)) + _BEAM / 2
        return Spelling(cost, _with_ezafe(text, sounds) if ezafe else text, has_ezafe=ezafe)


@cache
def _formula_words() -> dict[str, str]:
    """Return the Arabic words that abbreviations such as (ص) are read as, by their sounds."""
    spoken = (word for words in phrases("abbreviations").values() for word in words)
    return {said(word.phonemes): word.text for word in spoken if word.phonemes}


def _is_free_adverb(word: Typed, reading: Reading, letters: str) -> bool:
    is_free = not (word.is_governed or word.care is Care.DABIRE)
    return is_free and letters.endswith(FATHATAN) and reading.origin == "lexicon"


def _heard(word: Typed) -> list[tuple[float, str]]:
    """Return what the letters may stand for, each with a cost, likeliest first."""
    chat = hearings(word.sounds)
    if word.care is Care.DABIRE:
        return [(0.0, word.sounds), *((word.care.value, s) for s in chat if s != word.sounds)]
    found = dict.fromkeys((*chat, word.sounds), _OTHER_HEARING_COST) | {chat[0]: 0.0}
    for sounds in chat[:2]:
        for longer in with_long_o(sounds):
            found.setdefault(longer, found[sounds] + _OTHER_HEARING_COST + word.care)
    return [(cost, sounds) for sounds, cost in found.items()]


def _with_and_without_ezafe(word: Typed, sounds: str) -> Iterator[tuple[float, str, bool]]:
    """Yield a cost, the sounds of the word proper, and whether an ezafe follows them."""
    yield 0.0, sounds, bool(word.ezafe)
    if sounds.endswith("e") and len(sounds) > 2 and not word.ezafe:  # ketabe man
        may_be_copula = word.is_last and not sounds.endswith("ye")
        yield _JOINED_EZAFE_COST + word.care / 2 + _BEAM * may_be_copula, sounds[:-1], True


def _academy_spelling(reading: Reading) -> str:
    """The Academy joins a possessive to a consonant: کتابشان, but خانه‌شان."""
    suffixes = list(reading.suffixes)
    sounds = reading.stem.sounds
    for at, suffix in enumerate(suffixes):
        if suffix.sounds.startswith("=I") and sounds[-1] not in VOWELS:
            suffixes[at] = suffix._replace(spelling=suffix.spelling.lstrip(ZWNJ))
        sounds += suffix.sounds
    return reading._replace(suffixes=tuple(suffixes)).spelling


def _with_ezafe(text: str, sounds: str) -> str:
    """Write the ezafe where the script shows it: خانهٔ, هوای."""
    end = ending(text, sounds)
    if end == SILENT_H:
        return text + HAMZA_ABOVE
    return text + "ی" * (end == VOWEL and text.endswith(("ا", "آ", "و")))
