"""Find the words that call someone: علی، بیا. A name in a list or before an apposition does not."""

from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING

from farsi_ttp._language.lemmas import features_of
from farsi_ttp._language.spoken import is_spoken

from .callers import (
    HELLO,
    LONGEST_CALL,
    call_at_start,
    greeting_size,
    is_familiar,
    is_greeting,
    is_likely,
    is_someone,
    is_sure,
)
from .classes import LINKS, NOMINALS, governs, is_object_mark, is_predicate, listed, person_of
from .stretches import EXCLAMATION_MARKS, QUESTION_MARKS, Stretch, Word, words_at

if TYPE_CHECKING:
    from farsi_ttp._pipeline.engine import Line

_REACH = 12  # words that are searched for a sign that someone is spoken to
_ASIDES = frozenset("()[]{}:")  # a name beside these is a gloss, or that of a speaker
_LIVELY = QUESTION_MARKS | EXCLAMATION_MARKS
_LINKING_VERBS = ("بودن", "هست", "است", "شدن")
_OPENERS = ("ADV", "INTJ", "CCONJ", "PART")


def calls(line: "Line", sentence: list[Stretch]) -> Iterator[list[Word]]:
    """Yield the words of each call in a sentence."""
    known = listed("name", "call", "kin", "summons", "greeting")
    for at, (places, _, _) in enumerate(sentence):
        first, last = line.entries[places[0]], line.entries[places[-1]]
        is_known = (first and first.word in known) or (last and last.word in known)
        if is_known or (len(places) <= LONGEST_CALL and _is_set_off(line, sentence, places)):
            yield from _Scene(line, sentence, at).calls()


def _is_set_off(line: "Line", sentence: list[Stretch], places: list[int]) -> bool:
    """A quick test for a short stretch that has no familiar word at either end."""
    first = line.entries[places[0]]
    if first and first.word in _opens_a_greeting():  # صبح به خیر دکتر
        return True
    if len(sentence) == 1 and EXCLAMATION_MARKS.isdisjoint(sentence[0].marks):
        return False
    head, last = words_at(line, [places[0], places[-1]])
    return not is_predicate(last.reading) and is_someone(line, head)


@cache
def _opens_a_greeting() -> frozenset[str]:
    return frozenset(greeting.partition("-")[0] for greeting in listed("greeting"))


class _Scene:
    """A stretch among its neighbours."""

    def __init__(self, line: "Line", sentence: list[Stretch], at: int) -> None:
        self._line, self._sentence, self._at = line, sentence, at
        self._words = words_at(line, sentence[at].places)
        self._is_lively = not _LIVELY.isdisjoint(sentence[-1].marks)

    def calls(self) -> Iterator[list[Word]]:
        words = self._words
        start = greeting_size(words)
        is_summoned = start < len(words) and words[start].letters in listed("summons")
        start += is_summoned
        call = call_at_start(self._line, words[start:], is_summoned)
        rest = words[start + len(call) :]
        if call and (is_summoned or self._opens(call, rest, is_greeted=start > 0)):
            yield call
        elif call and (other := self._paired(rest)) and self._stands_apart(other):
            yield from (call, other)  # خانم‌ها و آقایان
        for size in range(min(len(rest) - 1, LONGEST_CALL), 0, -1):
            if self._closes(rest[:-size], rest[-size:]):
                yield rest[-size:]
                break

    def _neighbour(self, step: int) -> list[Word]:
        """Return the words of a stretch nearby, unless it lies beyond a colon."""
        at = self._at + step
        if not 0 <= at < len(self._sentence) or ":" in self._sentence[at - (step > 0)].marks:
            return []
        places = self._sentence[at].places
        return words_at(self._line, places[:_REACH] if step > 0 else places[-_REACH:])

    def _is_call(self, words: list[Word]) -> bool:
        return bool(words) and len(call_at_start(self._line, words)) == len(words)

    def _paired(self, words: list[Word]) -> list[Word]:
        """Return a second call that و joins to the first, if nothing else follows."""
        is_joined = len(words) > 1 and words[0].letters == "و" and not self._neighbour(-1)
        return words[1:] if is_joined and self._is_call(words[1:]) else []

    def _person(self, words: list[Word]) -> str:
        """Return the person of the first predicate, unless a dependent clause comes before it."""
        for word in words:
            if word.letters == "که":
                break
            person = person_of(word.reading) if is_predicate(word.reading) else ""
            if person not in ("", "0"):
                return "" if person != "3" and self._may_be_third(word) else person
        return ""

    def _may_be_third(self, word: Word) -> bool:
        """رسید is "it arrived" or "you arrive", and the model's tag is no proof of a listener."""
        entry = self._line.entries[word.at]
        return entry is not None and any(
            other.pos == "VERB" and other.heard == word.reading.heard and person_of(other) == "3"
            for other in entry.readings
            if other.cost < word.reading.cost + 1
        )

    def _opens(self, call: list[Word], rest: list[Word], is_greeted: bool) -> bool:
        """Judge what stands first in the stretch, or after its greeting."""
        if not rest and is_greeted:
            is_named = call[0].reading.pos == "PROPN" or self._words[0].letters == HELLO
            return is_familiar(call) or (
                self._words[0].letters != "نه" and (is_likely(call) or is_named)
            )
        if not rest:
            return self._stands_apart(call)
        if rest[0].letters in (*LINKS, "هم", "که") or is_object_mark(rest[0].reading):
            return False
        if not is_familiar(call) or not self._follows_a_clause():
            return False
        if call[-1].ezafe and call[-1].letters not in listed("name", "dear"):
            return False
        if HELLO in (self._words[0].letters, rest[0].letters) or is_greeting(rest):
            return True
        if rest[0].reading.stem.lemma in _LINKING_VERBS:
            return False  # مامان شدی
        person = self._person(rest[:_REACH])
        has_me = rest[0].letters == "من" and not call[-1].ezafe
        return person == "2" or (person == "1" and has_me)

    def _closes(self, before: list[Word], call: list[Word]) -> bool:
        """Judge what ends the stretch, after a verb: کجا می‌ری علی؟"""
        last = before[-1]
        if not is_familiar(call) or governs(last.reading, last.ezafe) or last.letters in LINKS:
            return False
        if not self._sentence[self._at].is_last and not is_predicate(last.reading):
            return False
        is_ended = is_sure(call) and is_predicate(last.reading) and self._sentence[self._at].is_last
        is_ended = is_ended and self._person([last]) == "1"  # دوستت دارم عزیزم
        return self._is_call(call) and (is_ended or self._person(before[:-4:-1]) == "2")

    def _follows_a_clause(self) -> bool:
        """Say whether the stretch is no later item of a list, nor an apposition."""
        before = self._neighbour(-1)
        if not before or is_predicate(before[-1].reading) or is_greeting(before):
            return True
        if len(before) == 1 and before[0].reading.pos in _OPENERS:
            return True
        return (is_sure(before) and self._is_call(before)) or self._person(before[:-4:-1]) == "2"

    def _stands_apart(self, call: list[Word]) -> bool:
        """Judge what has a stretch to itself."""
        sentence, at = self._sentence, self._at
        marks = sentence[at].marks + (sentence[at - 1].marks.replace(":", "") if at else "")
        before = self._neighbour(-1)
        is_free = self._follows_a_clause() or call[0].letters in listed("dear")
        is_free = is_free or (is_sure(call) and is_object_mark(before[-1].reading))
        if not is_free or not _ASIDES.isdisjoint(marks):
            return False
        after = self._neighbour(1)
        if self._is_listed_with(after):
            return False
        if is_greeting(before) or is_greeting(after):
            return True
        if after:
            is_bidden = any(word.reading.features.get("Mood") == "Imp" for word in before)
            return is_bidden or self._is_spoken_to(call, after)
        if before:
            is_asked = is_likely(call) and self._is_lively
            is_mine = is_likely(call) and self._person(before[::-1]) == "1"
            return is_sure(call) or is_asked or is_mine or _mentions_the_listener(before)
        is_cried = not EXCLAMATION_MARKS.isdisjoint(marks)
        return (is_likely(call) and is_cried) or (is_sure(call) and self._is_lively)

    def _is_listed_with(self, after: list[Word]) -> bool:
        """Say whether the next words are other people or names: رضا و حسن."""
        other = call_at_start(self._line, after)
        if not other or len(other) == len(after):
            return bool(other) and not is_sure(other)
        return after[len(other)].letters in LINKS

    def _is_spoken_to(self, call: list[Word], after: list[Word]) -> bool:
        """Say whether what follows the comma shows that the call is not its subject."""
        if after[0].letters == "که":
            return False
        has_predicate = any(is_predicate(word.reading) for word in after)
        if not has_predicate and len(after) < _REACH and (later := self._neighbour(2)):
            # An apposition or an aside: only the person of the verb can tell.
            is_described = after[0].reading.pos in NOMINALS and not is_sure(after)
            person = self._person(later)
            return person == "2" or (person == "1" and not is_described)
        if is_sure(call) or self._person(after) in ("1", "2"):
            return True
        if not is_likely(call):
            return False
        # A comma after the subject is a habit of formal writing.
        is_casual = self._is_lively or any(is_spoken(word.reading) for word in after)
        return is_casual or _mentions_the_listener(after) or _has_a_subject(after)


def _mentions_the_listener(words: list[Word]) -> bool:
    for word in words:
        if word.letters in listed("you") and (word.letters != "تو" or word.reading.pos == "PRON"):
            return True
        features = features_of(word.reading)
        if "2" in map(features.get, ("Person", "Person[psor]", "Person[obj]")):
            return True
    return False


def _has_a_subject(words: list[Word]) -> bool:
    """Say whether a short clause opens with a subject of its own: سرم درد می‌کند, هوا سرد است."""
    first, last = words[0], words[-1]
    if not (1 < len(words) <= LONGEST_CALL and is_predicate(last.reading)):
        return False
    if first.reading.pos != "NOUN" or first.ezafe or any(is_object_mark(w.reading) for w in words):
        return False
    own, verb = first.reading.features, features_of(last.reading)
    if own.get("Number") == verb.get("Number") == "Plur":
        return True
    is_described = words[1].reading.pos == "ADJ" and last.reading.stem.lemma in _LINKING_VERBS
    return is_described or (own.get("Person[psor]") == "1" and len(words) > 2)
