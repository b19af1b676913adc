"""The shapes of a call and of a greeting, whatever stands around them."""

from typing import TYPE_CHECKING

from farsi_ttp._base.letters import letters_of
from farsi_ttp._pipeline.segment.tokens import WORD

from .classes import NOMINALS, VERBS, governs, is_human, is_predicate, listed
from .stretches import Word

if TYPE_CHECKING:
    from farsi_ttp._pipeline.engine import Line

LONGEST_CALL, _LONGEST_GREETING = 5, 3  # in words
HELLO = "سلام"


def greeting_size(words: list[Word]) -> int:
    """Return how many words at the start greet, thank or answer."""
    size = 0
    while size < len(words) and words[size].reading.pos != "NUM":
        ends = range(min(size + _LONGEST_GREETING, len(words)), size, -1)
        if not (end := next((end for end in ends if _is_one_greeting(words[size:end])), 0)):
            break
        size = end
    return size


def _is_one_greeting(words: list[Word]) -> bool:
    is_free = words[-1].letters == HELLO or not governs(words[-1].reading, words[-1].ezafe)
    return is_free and "-".join(word.letters for word in words) in listed("greeting")


def is_greeting(words: list[Word]) -> bool:
    return 0 < greeting_size(words) == len(words)


def is_sure(call: list[Word]) -> bool:
    """Say whether some words are a call by their very form: عزیزم, علی جان."""
    if len(call) > 1:
        return call[-1].letters in listed("dear", "call")
    return call[0].letters in listed("call") or _is_name_with_dear(call[0])


def is_familiar(call: list[Word]) -> bool:
    """Say whether some words may be a call with no comma to set them off."""
    return is_sure(call) or call[0].letters in listed("name", "call", "kin")


def is_likely(call: list[Word]) -> bool:
    """Say whether some words are a call as often as a subject: دکتر, but not مردمِ شهر."""
    if len(call) > 1:
        return is_sure(call) or letters_of(call[0].reading.lemma) in listed("call", "kin")
    return is_familiar(call) or call[0].letters in listed("person")


def call_at_start(line: "Line", words: list[Word], is_summoned: bool = False) -> list[Word]:
    """Return the words at the start that could be a call: آقای دکتر احمدی."""
    if not words:
        return []
    if not (is_someone(line, words[0]) or (is_summoned and words[0].reading.pos in NOMINALS)):
        return []
    size = 1
    while size < min(len(words), LONGEST_CALL) and _goes_on(words[size - 1], words[size]):
        size += 1
    return words[:size]


def is_someone(line: "Line", word: Word) -> bool:
    """Say whether a word may name or describe a person who is spoken to."""
    reading = word.reading
    if line.tokens[word.at].kind != WORD or reading.pos in VERBS:
        return False
    if word.letters in listed("name", "call", "kin") or _is_name_with_dear(word):
        return True
    if reading.pos not in NOMINALS or not (_is_name(line, word) or is_human(reading)):
        return False
    features = reading.features
    if "Definite" in features or "Case" in features:
        return False
    owner = features.get("Person[psor]") or features.get("Copula", "")[:1]  # they sound alike
    if letters_of(reading.lemma) in listed("person", "call"):
        return owner in ("", "1")
    is_thing = word.ezafe and reading.pos != "PROPN" and "Number" not in features  # سرِ کوچه
    return not (owner or is_thing)


def _is_name(line: "Line", word: Word) -> bool:
    reading, entry = word.reading, line.entries[word.at]
    if not entry or "PROPN" in (reading.pos, reading.stem.state, entry.readings[0].pos):
        return True
    if reading.suffixes:
        return False
    tags = [other.pos for other in entry.readings if not other.suffixes]
    return "ADV" not in tags and ("PROPN" in tags or reading.stem.origin == "guess")


def _is_name_with_dear(word: Word) -> bool:
    stem, ending = word.letters[:-3], word.letters[-3:]
    return ending in listed("dear") and stem in listed("name", "person", "call")


def _goes_on(word: Word, following: Word) -> bool:
    if following.letters in listed("dear", "after_name"):
        return True
    if following.letters == "من" or is_predicate(following.reading):
        return following.letters == "من" and word.ezafe and word.letters not in listed("name")
    if word.letters in listed("name"):  # before a noun, its ezafe is the model's mistake
        return following.reading.pos in ("PROPN", "ADJ")
    if word.ezafe:
        return following.reading.pos in NOMINALS
    is_next = following.reading.pos == "PROPN" or following.letters in listed("person", "name")
    return is_next and word.letters in listed("person", "call")
