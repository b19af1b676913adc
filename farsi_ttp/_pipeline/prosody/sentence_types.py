"""Tell a statement, the two kinds of question and an exclamation apart."""

from collections.abc import Iterator

from farsi_ttp._base.letters import letters_of
from farsi_ttp._base.results import SentenceType
from farsi_ttp._language.lemmas import lemma_of
from farsi_ttp._pipeline.engine import Line

from .classes import VERBS, is_predicate, listed, person_of
from .stretches import EXCLAMATION_MARKS, QUESTION_MARKS, Word, by_sentence, stretches, words_at

_ALSO_EXCLAIM = ("چه", "چقدر", "چقد", "چند")  # and چند is mostly "a few"
_SAYING = "گفتن"
_THAT = ("اینکه", "آنکه")
_PAST_TIME = ("پیش", "قبل")


def typed_sentences(line: Line) -> Iterator[tuple[int, SentenceType]]:
    """Yield the place of each sentence's first word, and its type."""
    for sentence in by_sentence(stretches(line)):
        # What stands before a colon only introduces what is asked: پرسید: کجایی؟
        start = max((at for at, one in enumerate(sentence[:-1], 1) if ":" in one.marks), default=0)
        words = [word for one in sentence[start:] for word in words_at(line, one.places)]
        yield sentence[0].places[0], _type(words, sentence[-1].marks)


def _type(words: list[Word], marks: str) -> SentenceType:
    """Judge a sentence by its last marks, and by its words if those are a question's or none."""
    is_asked = not QUESTION_MARKS.isdisjoint(marks)
    if not is_asked and not EXCLAMATION_MARKS.isdisjoint(marks):
        return SentenceType.EXCLAMATION
    if marks and not is_asked:
        return SentenceType.STATEMENT
    is_embedded = False
    for at, word in enumerate(words):
        is_unless = any(one.letters in _THAT for one in words[at + 1 : at + 2])  # مگر اینکه
        if (
            word.letters in listed("yes_no")
            and (is_asked or not (at or is_unless))
            and not is_embedded
        ):
            is_wh = word.letters != "آیا" and any(_asks(words, n) for n in range(at, len(words)))
            return SentenceType.WH_QUESTION if is_wh else SentenceType.YES_NO_QUESTION
        if _asks(words, at) and not is_embedded and (is_asked or word.letters not in _ALSO_EXCLAIM):
            return SentenceType.WH_QUESTION
        is_embedded = is_embedded or _embeds(words, at, is_asked)
    is_to_you = words[-1].reading.features.get("Copula") == "2sg" and len(words) < 3
    is_yes_no = is_asked or (is_to_you and words[0].letters != "تو")  # سلام خوبی
    return SentenceType.YES_NO_QUESTION if is_yes_no else SentenceType.STATEMENT


def _asks(words: list[Word], at: int) -> bool:
    """Say whether a word is a question word, and is used as one."""
    word, questions = words[at], listed("question")
    stem = letters_of(word.reading.stem.spelling)
    is_inflected = stem in questions and word.reading.stem.state in ("PRON", "DET", "ADV")
    if not (word.letters in questions or is_inflected) or word.reading.pos == "PROPN":
        return False
    if word.reading.origin not in ("lexicon", "rules", "user"):
        return False
    after = [one.letters for one in words[at + 1 : at + 4]]
    if at and words[at - 1].letters in listed("relative"):
        return False
    if word.letters == "چند" and after[1:2] and after[1] in _PAST_TIME:  # چند روز پیش
        return False
    return [word.letters, *after[:1]] not in (["چرا", "که"], ["چه", "بسا"]) or after[1:] == ["نه"]


def _embeds(words: list[Word], at: int, is_asked: bool) -> bool:
    """Say whether a question word after this word would ask nothing of its own."""
    reading = words[at].reading
    if not is_predicate(reading):
        return False
    if not is_asked:
        return True
    lemma = letters_of(lemma_of(reading))
    if lemma in listed("knowing") or (lemma == "شدن" and not at):  # می‌شود بگویید کجاست؟
        return not any(word.letters in ("اگر", "اگه", "که", "وقتی") for word in words[:at])
    is_light = reading.pos in VERBS and person_of(reading) in ("2", "3") and lemma != _SAYING
    return is_light and at > 0 and letters_of(words[at - 1].reading.lemma) in listed("knowing")
