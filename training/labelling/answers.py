"""Read a labeller's answers to a sheet. `BRIEF.md` gives their form."""

import re
import string
from collections.abc import Iterator, Mapping
from typing import NamedTuple, TypedDict

from training.own import UNTOLD, WRONG

LETTERS = string.ascii_lowercase + string.ascii_uppercase  # the words of a sentence go by these
_ITEM = re.compile(r"([a-zA-Z])(\d|//?|\?|)")
_SKIPPED = ["!"]

Place = tuple[str, int, int, int]  # the text, the line, the sentence's start and the word's end


class Shown(NamedTuple):
    """A word as a sheet shows it."""

    end: int  # its offset in the sentence
    options: list[str]
    must_choose: bool  # otherwise silence means the first option
    text: str


class Sentence(TypedDict):
    """A line of a sheet, with its place in the public texts."""

    text: str
    line: int
    start: int
    end: int
    crc: int
    genre: str
    shown: str
    words: list[Shown]


def _lines(answers: str) -> dict[int, list[str]]:
    """Return the items of each sentence. A line that is sent again replaces the first."""
    rows = (line.split() for line in answers.split("\n"))
    return {int(row[0]): row[1:] for row in rows if row and row[0].isdigit()}


def _marks(words: list[Shown], items: list[str]) -> tuple[list[set[str]], list[str]]:
    """Return what was said of each word, where "" is the ezafe, and the items that fit none."""
    marks: list[set[str]] = [set() for _ in words]
    bad = []
    for item in items:
        match = _ITEM.fullmatch(item)
        at, mark = (LETTERS.index(match[1]), match[2]) if match else (len(words), "")
        if at >= len(words) or (mark.isdigit() and not 1 <= int(mark) <= len(words[at].options)):
            bad.append(item)
        else:
            marks[at].add(mark)
    return marks, bad


def _words(sentence: Sentence) -> list[Shown]:
    return [Shown(*word) for word in sentence["words"]]


def faults(sheet: list[Sentence], answers: str) -> Iterator[str]:
    """Yield what is missing from the answers, or fits no word."""
    lines = _lines(answers)
    for number, words in enumerate(map(_words, sheet), 1):
        if number not in lines:
            yield f"{number}: no line"
        elif lines[number] != _SKIPPED:
            marks, bad = _marks(words, lines[number])
            yield from (f"{number}: bad item {item}" for item in bad)
            for letter, word, own in zip(LETTERS, words, marks, strict=False):
                if word.must_choose and not own - {"/", "//"}:
                    yield f"{number}: no choice for {letter}"


def _sounds(word: Shown, marks: set[str]) -> str:
    if "?" in marks:
        return WRONG
    if chosen := [int(mark) for mark in marks if mark.isdigit()]:
        return word.options[min(chosen) - 1]
    if word.must_choose:  # the ezafe settles a final ی, which the first option stresses
        is_final_i = len(word.options) == 2 and all(one.endswith("i") for one in word.options)
        return word.options[0] if "" in marks and is_final_i else UNTOLD
    return word.options[0] if word.options else ""


def _trusted(sheet: list[Sentence], answers: str) -> Iterator[tuple[Sentence, list[set[str]]]]:
    """Yield the sentences that were answered, unless the labeller lost their place."""
    lines = _lines(answers)
    for number, sentence in enumerate(sheet, 1):
        marks, bad = _marks(_words(sentence), items := lines.get(number, _SKIPPED))
        if items != _SKIPPED and len(bad) < 2:
            yield sentence, marks


def ezafes(sheet: list[Sentence], answers: str) -> Iterator[tuple[Sentence, set[int]]]:
    """Yield each sentence, with the ends of the words that were given an ezafe."""
    for sentence, marks in _trusted(sheet, answers):
        pairs = zip(_words(sentence), marks, strict=True)
        yield sentence, {word.end for word, own in pairs if "" in own}


def rows(sheet: list[Sentence], answers: str, reviewed: Mapping[Place, bool]) -> Iterator[str]:
    """Yield the rows of `real-*.tsv`. A review's verdict on an ezafe replaces the first answer."""
    for sentence, marks in _trusted(sheet, answers):
        place, labels = (sentence["text"], sentence["line"], sentence["start"]), []
        for word, own in zip(_words(sentence), marks, strict=True):
            ezafe = reviewed.get((*place, word.end), "" in own)
            sounds = _sounds(word, own - {""} | ({""} if ezafe else set()))
            pause = "" if ezafe else "//" if "//" in own else "/" * ("/" in own)
            if label := "+" * ezafe + pause + f"={sounds}" * bool(sounds):
                labels.append(f"{word.end}{label}")
        check = f"{sentence['crc']:08x}"
        cells = *place, sentence["end"], check, sentence["genre"], " ".join(labels) or "-"
        yield "\t".join(map(str, cells))
