"""Find the Arabic that Persian text quotes, and say it.

Persian is full of Arabic words, so a stretch is Arabic only if it holds a known formula, or shows
Arabic grammar and has words that Persian lacks. Names and loans with the article show neither.
"""

from collections.abc import Callable, Iterator, Sequence
from enum import Enum, auto
from itertools import groupby
from typing import NamedTuple

from farsi_ttp._base.errors import InputError
from farsi_ttp._base.letters import FATHATAN, SUKUN, letters_of, unmarked

from . import cues, matching
from .phrases import Match, find_phrases
from .script import spelling_of


class Quote(NamedTuple):
    start: int  # words[start:end] is Arabic
    end: int
    sounds: list[str]  # ASCII, one for each word; empty for a word said with the one before it


class _Kind(Enum):
    FORMULA = auto()
    GRAMMAR = auto()  # an Arabic function word, or an ending that only Arabic marks
    ARTICLE = auto()
    FOREIGN = auto()  # not a Persian word
    PARTICLE = auto()  # an Arabic function word that Persian has too
    SHARED = auto()
    PERSIAN = auto()


_FORMULA_TAGS = ("X", "INTJ")
_EVIDENCE = {
    _Kind.FORMULA: 2,
    _Kind.GRAMMAR: 3,
    _Kind.ARTICLE: 2,
    _Kind.FOREIGN: 2,
    _Kind.PARTICLE: 1,
}
_ENOUGH_EVIDENCE = 5
_ANCHORS = (_Kind.FORMULA, _Kind.GRAMMAR, _Kind.ARTICLE, _Kind.FOREIGN)
_AND = "و"


def _typed(word: str) -> str:
    """Return a word's spelling, or nothing if it cannot be Arabic."""
    word = word.replace("ه" + FATHATAN + SUKUN, "ة")  # how some newspapers draw the two dots
    try:
        return spelling_of(word) if cues.can_be_arabic(word) else ""
    except InputError:
        return ""


def _kind(word: str, typed: str, is_persian: Callable[[str], bool]) -> _Kind:
    letters = letters_of(word)
    if not typed:
        return _Kind.PERSIAN
    if cues.has_arabic_ending(word):
        return _Kind.GRAMMAR
    if letters in cues.listed("persian") and SUKUN not in word:
        return _Kind.PERSIAN
    if cues.is_function_word(letters):
        return _Kind.GRAMMAR
    if letters in cues.listed("particle"):
        return _Kind.PARTICLE
    if not cues.has_article(letters) and (letters == _AND or is_persian(word)):
        return _Kind.SHARED
    if SUKUN in word:
        return _Kind.GRAMMAR
    return _Kind.ARTICLE if cues.has_article(letters) else _Kind.FOREIGN


def _is_promising(kinds: Sequence[_Kind]) -> bool:
    shows_grammar = _Kind.GRAMMAR in kinds or _Kind.FORMULA in kinds or _Kind.PARTICLE in kinds
    return shows_grammar and sum(_EVIDENCE.get(kind, 0) for kind in kinds) >= _ENOUGH_EVIDENCE


def _spans(kinds: Sequence[_Kind], start: int, end: int) -> Iterator[tuple[int, int]]:
    """Yield the stretches between Persian words."""
    for is_persian, group in groupby(range(start, end), lambda at: kinds[at] == _Kind.PERSIAN):
        places = list(group)
        if not is_persian:
            yield places[0], places[-1] + 1


class _Run:
    """The words between two punctuation marks."""

    def __init__(self, words: Sequence[str], is_persian: Callable[[str], bool]) -> None:
        self.words, self.is_persian = words, is_persian
        self.typed = [_typed(word) for word in words]
        self.kinds = [_kind(*pair, is_persian) for pair in zip(words, self.typed, strict=True)]
        self.phrases = list(find_phrases(self.typed))
        self.formulae = [match for match in self.phrases if self._is_formula(match)]
        for start, end, _ in self.formulae:
            self.kinds[start:end] = [_Kind.FORMULA] * (end - start)

    def _is_formula(self, match: Match) -> bool:
        is_loan = match.end - match.start == 1 and self.is_persian(self.words[match.start])
        return match.phrase.pos in _FORMULA_TAGS and not is_loan  # الحمدلله

    def _is_marked(self, *places: int) -> bool:
        return all(unmarked(self.words[at]) != self.words[at] for at in places)

    def stretches(self) -> list[tuple[int, int]]:
        found = []
        for start, end in list(_spans(self.kinds, 0, len(self.kinds))):
            loose = [kind for kind in self.kinds[start:end] if kind != _Kind.FORMULA]
            is_whole = end - start == len(self.kinds)
            has_more = set(loose) & set(_ANCHORS) or (is_whole and _Kind.PARTICLE in loose)
            if has_more and _is_promising(self.kinds[start:end]):
                self._ask_the_analyser(start, end)
                trimmed = (self._trimmed(*span) for span in _spans(self.kinds, start, end))
                found += [span for span in trimmed if self._is_arabic(*span)]
        covered = {at for span in found for at in range(*span)}
        return sorted(found + [m[:2] for m in self.formulae if m.start not in covered])

    def _ask_the_analyser(self, start: int, end: int) -> None:
        from .analyser import divided, known

        for at in range(start, end):
            kind, typed = self.kinds[at], self.typed[at]
            if kind == _Kind.FORMULA or matching.is_vowelled(typed):
                continue
            readings = known(divided(typed)[-1])
            if not readings and self._is_marked(at):
                continue
            if not readings and kind in (_Kind.SHARED, _Kind.PARTICLE):
                self.kinds[at] = _Kind.PERSIAN
            elif not readings and kind == _Kind.FOREIGN:
                self.kinds[at] = _Kind.SHARED  # neither language knows it: a name, most likely
            elif kind == _Kind.FOREIGN and all(reading.is_inflected for reading in readings):
                self.kinds[at] = _Kind.GRAMMAR

    def _trimmed(self, start: int, end: int) -> tuple[int, int]:
        """Leave out the words at either end that may just as well be Persian."""
        anchors = [at for at in range(start, end) if self.kinds[at] in _ANCHORS]
        if not anchors:
            return start, start
        first, last = anchors[0], anchors[-1] + 1
        if (start, end) == (0, len(self.kinds)) and self._is_arabic(first, last):
            is_set_off = len(anchors) * 2 >= end and self.kinds[first] != _Kind.FORMULA
            if is_set_off or self._is_dense(start, end):
                return start, end  # punctuation sets the quotation off
        while first > start and self._leads(first - 1):
            first -= 1
        while last < end and self._follows(last):
            last += 1
        return first, last

    def _is_dense(self, start: int, end: int) -> bool:
        kinds = self.kinds[start:end]
        return _Kind.FORMULA not in kinds and kinds.count(_Kind.SHARED) * 2 <= len(kinds)

    def _precedes_article(self, at: int) -> bool:
        return self.kinds[at + 1] == _Kind.ARTICLE

    def _leads(self, at: int) -> bool:
        """Say whether a word before a stretch belongs to it."""
        if self.kinds[at + 1] == _Kind.FORMULA:
            return False
        is_particle = self.kinds[at] == _Kind.PARTICLE and self.words[at] != "به"
        is_head = self._precedes_article(at) and self.words[at] != _AND
        return is_particle or is_head or self._is_marked(at, at + 1)

    def _follows(self, at: int) -> bool:
        from .analyser import known
        from .syntax import governs

        before = known(self.typed[at - 1]) if self.kinds[at - 1] != _Kind.FORMULA else []
        is_needed = bool(before) and before[0].pos != "NOUN" and bool(governs(before[0]))
        return is_needed or self._is_marked(at - 1, at)

    def _is_arabic(self, start: int, end: int) -> bool:
        kinds = self.kinds[start:end]
        words = zip(kinds, self.words[start:end], strict=True)
        shared = sum(kind == _Kind.SHARED and word != _AND for kind, word in words)
        evidence = sum(_EVIDENCE.get(kind, 0) for kind in kinds)
        if _Kind.GRAMMAR not in kinds and _Kind.FORMULA not in kinds:
            # Names and lists of names come with يا, علي and من too.
            heads = {self.words[at] for at in range(start, end - 1) if self._precedes_article(at)}
            is_long = evidence >= 2 * _ENOUGH_EVIDENCE - 1 and "علی" in heads
            if not is_long and heads.isdisjoint(cues.listed("preposition")):
                return False
        return _is_promising(kinds) and evidence >= 2 * shared

    def phrases_within(self, start: int, end: int) -> list[Match]:
        inside = (match for match in self.phrases if start <= match.start and match.end <= end)
        return [Match(match.start - start, match.end - start, match.phrase) for match in inside]


def find_quotes(words: Sequence[str], is_persian: Callable[[str], bool]) -> list[Quote]:
    """Return the Arabic stretches of a run of normalised words that no punctuation divides."""
    run = _Run(words, is_persian)
    quotes = []
    for start, end in run.stretches():
        from .reciter import recite

        quotes.append(
            Quote(start, end, recite(run.typed[start:end], run.phrases_within(start, end)))
        )
    return quotes
