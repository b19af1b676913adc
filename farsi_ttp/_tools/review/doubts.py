"""List the doubtful places of a text, the most valuable first."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from enum import Enum
from itertools import groupby, islice

from farsi_ttp._language.pronounce import pronounce, pronounce_alone
from farsi_ttp._language.reading import NEVER, WRITTEN, Reading
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._pipeline.speak import Said, Speech, speak
from farsi_ttp._pipeline.write.phrases import stress_on_vowel
from farsi_ttp._tools.export.guesses import guessed_stem

DOUBTFUL_BELOW = 0.8  # about one word in twenty
_LEAST_PROBABILITY = 0.01  # of an alternative that is worth showing
_CONTEXT = 40  # characters on each side
_BATCH_LINES = 200


class Scope(str, Enum):
    """Where a correction holds."""

    WORD = "word"  # wherever the word stands: a row of the lexicon file
    PLACE = "place"


@dataclass(frozen=True)
class Doubt:
    """A place, or the first place of a word. Readings are ASCII, stressed before the vowel."""

    scope: Scope
    line: int
    start: int
    end: int
    typed: str
    word: str  # what the reading is of: for a guessed word, its stem
    context: str
    reading: str
    alternatives: tuple[str, ...]
    confidence: float
    count: int = 1

    @property
    def value(self) -> float:
        """The number of mistakes that correcting it is expected to mend."""
        return (1 - self.confidence) * (self.count if self.scope is Scope.WORD else 1)


def _context(text: str, start: int, end: int) -> str:
    before, after = text[max(start - _CONTEXT, 0) : start], text[end : end + _CONTEXT]
    if start > _CONTEXT:
        before = before.partition(" ")[2]
    if end + _CONTEXT < len(text):
        after = after.rpartition(" ")[0]
    return f"{before}⟦{text[start:end]}⟧{after}"


def _alternatives(said: Said, reading: Reading, ezafe_probability: float) -> Iterator[str]:
    """Return the other readings, and this one with its ezafe turned, likeliest first."""
    found = []
    for _, other, probability in said.rivals:
        linked = other.ezafe == WRITTEN or (said.ezafe and other.ezafe != NEVER)
        found.append((probability, pronounce_alone(other.sounds, linked)))
    turned = 1 - ezafe_probability if said.ezafe else ezafe_probability
    found.append((turned, pronounce_alone(reading.sounds, not said.ezafe)))
    likely = (one for odds, one in sorted(found, reverse=True) if odds >= _LEAST_PROBABILITY)
    return (stress_on_vowel(one) for one in dict.fromkeys(likely) if one != said.alone)


def _of_span(speech: Speech, number: int, places: list[int]) -> Iterator[Doubt]:
    """Yield what may be wrong in one typed word: the word itself, and how it is read here."""
    line, last = speech.line, speech.said[places[-1]]
    assert last.reading
    start, end = speech.cleaned.span(last.token.start, last.token.end)
    typed, ezafe = speech.text[start:end], line.ezafe_probabilities[places[-1]]
    words = [speech.said[at] for at in places]
    head = [stress_on_vowel(one.heard) for one in words[:-1] if one.heard]
    doubt = Doubt(
        Scope.PLACE, number, start, end, typed, typed, _context(speech.text, start, end),
        " ".join([*head, stress_on_vowel(last.alone)]),
        tuple(" ".join([*head, one]) for one in _alternatives(last, last.reading, ezafe)),
        min(line.confidences[at] for at in places),
    )  # fmt: skip
    is_latin = last.reading.origin == "foreign" and typed.isascii() and typed.isalpha()
    if not (is_latin or last.reading.origin == "guess"):
        yield doubt
        return
    if is_latin:
        word, sounds = typed, "+".join(one.reading.sounds for one in words if one.reading)
    else:
        word, sounds = guessed_stem(last.reading)
    sure_of_ezafe = ezafe if last.ezafe else 1 - ezafe
    yield replace(
        doubt, scope=Scope.WORD, word=word, reading=stress_on_vowel(pronounce(sounds)),
        alternatives=(), confidence=min(doubt.confidence / max(sure_of_ezafe, 1e-6), 1),
    )  # fmt: skip
    yield replace(doubt, confidence=sure_of_ezafe)


def _of_line(speech: Speech, number: int) -> Iterator[Doubt]:
    spoken = (at for at, said in enumerate(speech.said) if said.reading)
    for _, places in groupby(spoken, lambda at: speech.said[at].token.start):
        yield from _of_span(speech, number, list(places))


def find_doubts(
    engine: Engine, lines: Iterable[tuple[int, str]], below: float = DOUBTFUL_BELOW
) -> list[Doubt]:
    """Return the doubts of numbered lines. A word that may be wrong everywhere appears once."""
    counts: dict[tuple[Scope, str], int] = {}
    found: list[Doubt] = []
    listed: set[str] = set()
    remaining = iter(lines)
    while batch := list(islice(remaining, _BATCH_LINES)):
        read = engine.read((text for _, text in batch), explain=True)
        for (number, _), line in zip(batch, read, strict=True):
            for doubt in _of_line(speak(line), number):
                key = doubt.scope, doubt.word.lower()
                counts[key] = counts.get(key, 0) + 1
                if doubt.confidence < below and (
                    doubt.scope is Scope.PLACE or key[1] not in listed
                ):
                    found.append(doubt)
                    listed.update([key[1]] * (doubt.scope is Scope.WORD))
    counted = (replace(one, count=counts[one.scope, one.word.lower()]) for one in found)
    return sorted(counted, key=lambda doubt: -doubt.value)
