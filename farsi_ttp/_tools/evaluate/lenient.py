"""Score any tool's lines of phonemes against a gold file, after folding both sides."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import accumulate, pairwise
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from farsi_ttp._base.phonemes import VOWELS

from .counts import Detections, percent
from .folding import fold, fold_line
from .ge2pe import EZAFE_MARK, HOMOGRAPH_MARK, is_ge2pe, read_ge2pe
from .gold import ASCII_ONLY, read_gold

_MARKS = EZAFE_MARK + HOMOGRAPH_MARK
_EZAFE = re.compile(f"(?:(?<=[{VOWELS}])y)?e$")


class GoldWord(NamedTuple):
    """A word's folded sounds: as it was said, and without and with an ezafe."""

    said: str
    unlinked: str
    linked: str
    ezafe: bool = False
    is_homograph: bool = False

    def has_ezafe_in(self, output: str) -> bool:
        """Judge by the ending alone, so that a wrong stem is not a wrong ezafe too."""
        ends_in_vowel = self.unlinked[-1:] in VOWELS
        return output.endswith(self.linked[len(self.unlinked) - 1 :] if ends_in_vowel else "e")


class GoldSentence(NamedTuple):
    line: int
    text: str
    words: list[GoldWord]
    marks_ezafe: bool  # without marks, the -e of خانه cannot be told from an ezafe


class Mistake(NamedTuple):
    """Both are folded. A line of phonemes does not say which written word each came from."""

    gold: str
    output: str


def _gold_word(marked: str) -> GoldWord:
    said = "".join(symbol for symbol in marked if symbol not in _MARKS)
    ezafe = EZAFE_MARK in marked
    if ezafe:
        unlinked, linked = _EZAFE.sub("", said), said
    else:
        unlinked, linked = said, said + ("ye" if said[-1] in VOWELS else "e")
    return GoldWord(fold(said), fold(unlinked), fold(linked), ezafe, HOMOGRAPH_MARK in marked)


def _gold_words(marked: Sequence[str]) -> list[GoldWord]:
    return [_gold_word(word) for word in marked if word.strip(_MARKS + "?")]


def read_lenient_gold(lines: Sequence[str], name: str) -> list[GoldSentence]:
    """Read a CSV file of GE2PE, or any gold file that the strict scorer takes."""
    if is_ge2pe(lines, name):
        return [
            GoldSentence(row.line, row.text, _gold_words(row.phonemes.split()), marks_ezafe=True)
            for row in read_ge2pe(lines, name)
        ]
    return [
        GoldSentence(row.line, row.text, _gold_words(row.words), marks_ezafe=False)
        for row in read_gold(lines, name)
    ]


def cut_like(gold: Sequence[str], output: str) -> list[str]:
    """Cut the output into one piece for each gold word, wherever its own spaces stand."""
    wanted, output = " ".join(gold) + " ", output + " "
    edits = Levenshtein.editops(wanted, output)
    added = [edit.src_pos for edit in edits if edit.tag == "insert"]
    lost = [edit.src_pos for edit in edits if edit.tag == "delete"]
    starts = accumulate(len(word) + 1 for word in gold[:-1])
    cuts = [start + bisect_left(added, start) - bisect_left(lost, start) for start in starts]
    return [output[a:b].replace(" ", "") for a, b in pairwise([0, *cuts, len(output)])]


@dataclass
class LenientScore:
    """Running counts over the rows of a gold file."""

    counts: Counter[str] = field(default_factory=Counter)
    ezafes: Detections = field(default_factory=Detections)
    mistakes: Counter[Mistake] = field(default_factory=Counter)
    first_lines: dict[Mistake, int] = field(default_factory=dict)

    def add(self, sentence: GoldSentence, folded: str) -> None:
        gold = [word.said for word in sentence.words]
        pieces = cut_like(gold, folded)
        self.counts.update(
            sentences=1,
            sentences_right=int(pieces == gold),
            words=len(gold),
            phonemes=sum(map(len, gold)),
            edits=Levenshtein.distance("".join(gold), "".join(pieces)),
        )
        for word, piece in zip(sentence.words, pieces, strict=True):
            if piece == word.said:
                self.counts["words_right"] += 1
            else:
                mistake = Mistake(word.said, piece)
                self.mistakes[mistake] += 1
                self.first_lines.setdefault(mistake, sentence.line)
            if sentence.marks_ezafe:
                self._add_marked(word, piece)

    def _add_marked(self, word: GoldWord, piece: str) -> None:
        found = word.has_ezafe_in(piece)
        self.ezafes.add(word.ezafe, found, word.ezafe and found)
        for group in ("stems", "homographs") if word.is_homograph else ("stems",):
            self.counts[group] += 1
            self.counts[f"{group}_right"] += piece in (word.unlinked, word.linked)

    def _accuracy(self, group: str) -> float | None:
        return percent(self.counts[f"{group}_right"], self.counts[group])

    def figures(self) -> dict[str, float | None]:
        return {
            "sentences": self.counts["sentences"],
            "words": self.counts["words"],
            "phoneme_error_rate": percent(self.counts["edits"], self.counts["phonemes"]),
            "word_accuracy": self._accuracy("words"),
            "sentence_accuracy": self._accuracy("sentences"),
            **self.ezafes.figures("ezafe"),
            "stem_accuracy": self._accuracy("stems"),
            "homograph_accuracy": self._accuracy("homographs"),
        }


def score_lenient(gold: Sequence[GoldSentence], output: Sequence[str]) -> LenientScore:
    """Score one line for each sentence, all in IPA or all in our ASCII."""
    sounds = "".join(filter(str.isalpha, "".join(output)))
    is_ipa = not (sounds.isascii() and ASCII_ONLY.search(sounds))
    score = LenientScore()
    for sentence, line in zip(gold, output, strict=True):
        score.add(sentence, fold_line(line, is_ipa))
    return score
