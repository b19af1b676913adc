"""Ask again about each ezafe on which a label and a model disagree.

A labeller who lists a whole sheet's ezafes slips now and then. One question on one word is safer.
"""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from farsi_ttp._pipeline.engine import Engine, Line
from training.own import text_lines

from .answers import Place, Sentence, Shown

INSTRUCTIONS = """\
A REVIEW, of hard or slipped cases. Read each line with care: does the word in ⟦ ⟧ take an ezafe
(written or not) when the text is read aloud? Answer one line for each: its number, the word
itself, and + for an ezafe, - for none, or ? if both are right. For example: 12 کتاب +"""
_BEFORE, _AFTER = 9, 11  # words of context


def _ezafes(line: Line) -> dict[int, bool]:
    rows = zip(line.tokens, line.readings, line.ezafes, strict=True)
    return {line.cleaned.span(t.start, t.end)[1]: ezafe for t, reading, ezafe in rows if reading}


def _shown(text: str, end: int) -> str:
    *before, word = text[:end].split()
    after = text[end:].split(" ")
    left = ["…"] * (len(before) > _BEFORE) + before[-_BEFORE:]
    return " ".join((*left, f"⟦{word}⟧")) + " ".join(after[:_AFTER] + ["…"] * (len(after) > _AFTER))


def questions(
    labelled: Iterable[tuple[Sentence, set[int]]], data: Path, engines: Sequence[Engine]
) -> Iterator[Sentence]:
    """Yield a question, which shows neither answer, for each disputed word of some sentences.

    Each sentence comes with the ends of the words that were given an ezafe.
    """
    for sentence, ends in labelled:
        line = text_lines(data, sentence["text"])[sentence["line"] - 1]
        text = line[sentence["start"] : sentence["end"]]
        said = [_ezafes(engine.read([text])[0]) for engine in engines]
        for word in (Shown(*one) for one in sentence["words"]):
            if any(own.get(word.end) == (word.end not in ends) for own in said):
                yield {**sentence, "shown": _shown(text, word.end), "words": [word]}


def verdicts(sheet: list[Sentence], answers: str) -> dict[Place, bool]:
    """Return whether each reviewed word has an ezafe."""
    rows = (row for row in map(str.split, answers.split("\n")) if len(row) > 1 and row[0].isdigit())
    given = {int(row[0]): row[-1] for row in rows}
    return {
        (one["text"], one["line"], one["start"], one["words"][0][0]): given[number] == "+"
        for number, one in enumerate(sheet, 1)
        if given.get(number) in ("+", "-")
    }
