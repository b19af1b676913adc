"""Read several words, out of context, as one verb: یاد گرفتم, خواهم رفت, دارم حرف می‌زنم."""

from collections.abc import Iterator
from typing import NamedTuple

from farsi_ttp._base.letters import ZWNJ, glue, unmarked
from farsi_ttp._language.analyser import Analyser
from farsi_ttp._language.features import Features
from farsi_ttp._language.lemmas import features_of, lemma_of
from farsi_ttp._language.pronounce import LINKED_AND, said
from farsi_ttp._language.reading import Affix, Reading

from .compounds import LONGEST_PART, OBJECT_MARKS, Compound, coin_compound, find_compound
from .tenses import (
    LONGEST_TENSE,
    Conjugated,
    combine,
    in_compound,
    is_verb_form,
    one_word,
    read_tense,
)

_MOST_PIECES = LONGEST_PART + 2 * LONGEST_TENSE
_PIECES_OF_A_WORD = 4  # بر نمی گشته اند
_AND = Affix(" و", LINKED_AND)


class Phrase(NamedTuple):
    """A word, or the words of one verb, with what a dictionary says of them."""

    words: tuple[Reading, ...]
    lemma: str
    pos: str
    features: Features
    accent: int = 0  # the index of the word with the main stress
    is_guess: bool = False

    @property
    def spelling(self) -> str:
        return " ".join(word.spelling for word in self.words)

    @property
    def cost(self) -> float:
        return sum(word.cost for word in self.words)


def word_phrase(reading: Reading) -> Phrase:
    """Describe a single word."""
    return Phrase((reading,), lemma_of(reading), reading.pos, features_of(reading))


def verb_phrase(form: Conjugated, part: tuple[Reading, ...] = (), host: int = 0) -> Phrase:
    """Put a compound's part, if there is one, in its place: after دارم, and before the rest."""
    if len(form.words) == 1 and not part:
        return word_phrase(form.verb)
    at = int(form.features.get("Aspect") == "Prog")
    words = (*form.words[:at], *part, *form.words[at:])
    negated = (n for n, word in enumerate(words) if word.features.get("Polarity") == "Neg")
    pos = "NOUN" if form.features.get("VerbForm") == "Inf" else "VERB"
    return Phrase(words, form.lemma, pos, form.features, next(negated, at + host))


def read_part(analyser: Analyser, words: list[str], phonemes: str = "") -> tuple[Reading, ...]:
    """Read the words of a compound's part, as `phonemes` has them if it has any."""
    found: list[Reading] = []
    for word, wanted in zip(words, phonemes.split() + [""] * len(words), strict=False):
        if word == "و" and found:
            last = found.pop()
            sounds, suffixes = last.sounds + LINKED_AND, (*last.suffixes, _AND)
            found.append(last._replace(sounds=sounds, suffixes=suffixes))
            continue
        readings = analyser.analyse(word)
        fitting = [one for one in readings if wanted and said(one.sounds).startswith(wanted)]
        found.append(min(fitting or readings, key=lambda one: one.pos in ("VERB", "AUX", "PROPN")))
    return tuple(found)


class Phrases:
    """The analyser of verbs that are several words."""

    def __init__(self, analyser: Analyser) -> None:
        self._analyser = analyser

    def read(self, text: str) -> list[Phrase]:
        """Return each way to read normalised text as one verb of several words, best first."""
        pieces = text.replace(ZWNJ, " " + ZWNJ).split()  # a ZWNJ may stand for a space
        if not 1 < len(pieces) <= _MOST_PIECES:
            return []
        found = [phrase for phrase in self._phrases(pieces) if len(phrase.words) > 1]
        known = [phrase for phrase in found if not phrase.is_guess]
        # Of two readings that differ only in their spaces, the one with fewer words is kept.
        return sorted(known or found, key=lambda phrase: (len(phrase.words), phrase.cost))

    def _phrases(self, pieces: list[str]) -> Iterator[Phrase]:
        progressives = self._forms(pieces[0])
        for at in range(len(pieces)):
            for form in self._tenses(pieces[at:]):
                if not at:
                    yield verb_phrase(form)
                    continue
                yield from self._compounds(pieces[:at], form)
                for auxiliary in progressives if at > 1 else ():
                    for tense, whole in combine(auxiliary, form):
                        if "apart" in tense.flags:
                            yield from self._compounds(pieces[1:at], whole)

    def _forms(self, word: str) -> list[Conjugated]:
        readings = self._analyser.analyse(word) if self._analyser.knows(word) else []
        return [one_word(reading) for reading in readings if is_verb_form(reading)]

    def _tenses(self, pieces: list[str], *before: list[Conjugated]) -> list[Conjugated]:
        """Return the forms of every way to group the pieces into the words of one tense."""
        if not pieces:
            return read_tense(before)
        found = []
        for end in range(1, min(len(pieces), _PIECES_OF_A_WORD) + 1):
            if len(before) < LONGEST_TENSE and (forms := self._forms(_glued(pieces[:end]))):
                found += self._tenses(pieces[end:], *before, forms)
        return found

    def _compounds(self, pieces: list[str], form: Conjugated) -> Iterator[Phrase]:
        words = " ".join(pieces).replace(" " + ZWNJ, ZWNJ).strip(ZWNJ).split()
        host = len(words) - 1
        if host and words[-1] in OBJECT_MARKS and not find_compound("".join(words), form.lemma):
            host -= 1  # حرفش رو زد, but not از رو رفت
        compound = self._compound("".join(words[:host]), words[host], form.lemma)
        if compound:
            spelled = compound.part.split()
            if list(map(unmarked, spelled)) == words:
                words = spelled  # for its ezafe
            part = read_part(self._analyser, words, compound.phonemes)
            host = len(part) - (len(words) - host)
            phrase = verb_phrase(in_compound(form, compound), part, host)
            yield phrase._replace(is_guess="coined" in compound.flags)

    def _compound(self, opening: str, last: str, verb: str) -> Compound | None:
        readings = self._analyser.analyse(last)
        for spelling in (last, *(reading.lemma for reading in readings[:2])):
            if compound := find_compound(opening + spelling, verb):
                return compound
        pos = "NOUN" if readings[0].pos == "PROPN" else readings[0].pos
        return None if opening else coin_compound(unmarked(last), pos, verb)


def _glued(pieces: list[str]) -> str:
    return glue(*(ZWNJ + piece.lstrip(ZWNJ) for piece in pieces))
