"""Build the typed result of a line, which is also its JSON."""

from bisect import bisect_left
from dataclasses import replace

from .._analyse.reading import NEVER, WRITTEN, Reading
from .._engine import Line
from .._phonemes import plain
from .._pronounce.words import EZAFE, LINKED_AND, LONE_AND, describe, pronounce
from .._results import Alternative, Mark, Origin, Utterance, Word
from .._segment.tokens import SKIPPED


def _said(reading: Reading, ezafe: bool, host: str) -> str:
    """Return a word's syllables. A linked و has only the sounds that it adds to its host."""
    if reading.sounds == LINKED_AND:
        if not host:
            return pronounce(LONE_AND)
        return plain(pronounce(host + LINKED_AND))[len(plain(pronounce(host))) :]
    return pronounce(reading.sounds + EZAFE * ezafe)


def _alternatives(
    odds: list[tuple[Reading, float]], chosen: str, ezafe: bool, host: str
) -> list[Alternative]:
    """Return the readings that sound different from the chosen one, likeliest first."""
    groups: dict[str, tuple[Reading, float]] = {}
    for reading, probability in sorted(odds, key=lambda pair: -pair[1]):
        linked = reading.ezafe == WRITTEN or (ezafe and reading.ezafe != NEVER)
        if (said := _said(reading, linked, host)) != chosen:
            first, total = groups.get(said, (reading, 0.0))
            groups[said] = first, total + probability
    found = [
        Alternative(*describe(said), reading.pos, reading.lemma, round(total, 4))
        for said, (reading, total) in groups.items()
    ]
    return sorted(found, key=lambda alternative: -alternative.probability)


def utterance(line: Line, phonemes: str) -> Utterance:
    """Describe every word of a line."""
    words: list[Word] = []
    marks: dict[int, list[str]] = {}
    host = ""
    for at, (token, reading) in enumerate(zip(line.tokens, line.readings, strict=True)):
        start, end = line.cleaned.span(token.start, token.end)
        text, ezafe = line.text[start:end], line.ezafes[at]
        if reading is not None:
            said = _said(reading, ezafe, host)
            odds = line.alternatives[at] if line.alternatives else []
            others = _alternatives(odds, said, ezafe, host) if len(odds) > 1 else []
            words.append(
                Word(text, start, end, *describe(said), ezafe, reading.pos, reading.lemma,
                     reading.morphemes, "", others, Origin(reading.origin))
            )  # fmt: skip
            host = "" if reading.sounds == LINKED_AND else reading.sounds + EZAFE * ezafe
        elif token.kind == SKIPPED:
            words.append(
                Word(text, start, end, [], [], None, False, "X", text, [], "", [], Origin.FOREIGN)
            )
        elif words and token.text:
            marks.setdefault(len(words) - 1, []).append(text)
    for at, following in marks.items():
        words[at] = replace(words[at], punctuation="".join(following))
    starts = [word.start for word in words] if line.marks else []
    named = [Mark(name, bisect_left(starts, offset)) for name, offset in line.marks]
    return Utterance(line.text, phonemes, words, named)
