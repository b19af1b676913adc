"""Score where a text is cut into words."""

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import groupby, pairwise
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from farsi_ttp._base.letters import ZWNJ
from farsi_ttp._base.normalise import normalise

from .counts import Detections, percent

_LETTER, _SPACE, _HALF_SPACE, _PUNCTUATION = range(4)
_LEAST_LIKENESS = 0.6


class Cuts(NamedTuple):
    """A sentence's letters and digits, and what stands after each number of them."""

    letters: str
    spaces: set[int]
    half_spaces: set[int]
    punctuation: set[int]


def _kind(character: str) -> int:
    if character == ZWNJ:
        return _HALF_SPACE
    if character.isspace():
        return _SPACE
    return _PUNCTUATION if unicodedata.category(character)[0] in "PS" else _LETTER


def cuts_of(sentence: str) -> Cuts:
    letters = ""
    places: dict[int, set[int]] = {_SPACE: set(), _HALF_SPACE: set(), _PUNCTUATION: set()}
    for kind, run in groupby(sentence, _kind):
        if kind == _LETTER:
            letters += "".join(filter(str.isalnum, normalise("".join(run)).text))
        else:
            places[kind].add(len(letters))
    return Cuts(letters, *places.values())


def is_same_sentence(gold: str, output: str) -> bool:
    """Say whether two lines have nearly the same letters."""
    likeness = Levenshtein.normalized_similarity(cuts_of(gold).letters, cuts_of(output).letters)
    return likeness >= _LEAST_LIKENESS


def _spaces_in_gold(output: Cuts, gold: Cuts) -> set[int]:
    """Return the output's spaces as places among the gold's letters, which it may have changed."""
    if output.letters == gold.letters:
        return output.spaces
    place = {
        at: min(run.dest_start + at - run.src_start, run.dest_end)
        for run in Levenshtein.opcodes(output.letters, gold.letters)
        for at in range(run.src_start, run.src_end)
    }
    return {place[at] for at in output.spaces if at in place}


@dataclass
class SegmentationScore:
    """Running counts over the sentences of a text."""

    boundaries: Detections = field(default_factory=Detections)
    words: int = 0
    words_right: int = 0
    sentences: int = 0
    sentences_right: int = 0

    def add(self, gold_text: str, output_text: str) -> bool:
        """Count one sentence, and say whether all of it is right."""
        gold = cuts_of(gold_text)
        if not gold.letters:
            return True
        # These show where a word ends whatever the spaces do, so they earn nothing.
        given = gold.punctuation | {0, len(gold.letters)}
        wanted = gold.spaces - given
        found = _spaces_in_gold(cuts_of(output_text), gold) - given - (gold.half_spaces - wanted)
        self.boundaries.add(len(wanted), len(found), len(wanted & found))
        missed, extra = wanted - found, found - wanted
        for start, end in pairwise(sorted(wanted | given)):
            self.words += 1
            whole = extra.isdisjoint(range(start, end))
            self.words_right += whole and start not in missed and end not in missed
        self.sentences += 1
        self.sentences_right += wanted == found
        return wanted == found

    def figures(self) -> dict[str, float | None]:
        return {
            **self.boundaries.figures("boundary"),
            "word_accuracy": percent(self.words_right, self.words),
            "sentence_accuracy": percent(self.sentences_right, self.sentences),
        }


def score_segmentation(gold: Iterable[str], output: Iterable[str]) -> SegmentationScore:
    """Score a segmenter's sentences against those of the gold."""
    score = SegmentationScore()
    for pair in zip(gold, output, strict=True):
        score.add(*pair)
    return score
