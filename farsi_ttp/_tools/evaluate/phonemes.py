"""Score our phonemes against those of a gold file."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from farsi_ttp._pipeline.engine import Engine, Line
from farsi_ttp._pipeline.speak import speak

from .counts import Detections, percent
from .gold import GoldRow, bare

_BATCH_ROWS = 200


class Said(NamedTuple):
    """One of our spoken words."""

    text: str
    phonemes: str
    without_ezafe: str


class Mistake(NamedTuple):
    text: str
    gold: str
    output: str


def spoken_words(line: Line) -> list[Said]:
    speech = speak(line)
    texts: list[str] = []
    for one in speech.said:
        if one.heard:
            texts.append(one.token.text)
        elif one.reading:  # it leans on the word before
            texts[-1] += " " + one.token.text
    said = map(bare, speech.heard())
    unlinked = map(bare, speak(line._replace(ezafes=[False] * len(line.ezafes))).heard())
    return [Said(*word) for word in zip(texts, said, unlinked, strict=True)]


def has_ezafe(gold: str, without_ezafe: str) -> bool:
    """Say whether a gold word ends in an -e that is no part of the word as we read it."""
    if without_ezafe.endswith("e"):
        return gold.endswith("eye") and not (
            without_ezafe.endswith("eye") and gold == without_ezafe
        )
    # A final ه that we sound and the gold does not is a vowel of the word: به, beh or be.
    return gold.endswith("he" if without_ezafe.endswith("h") else "e")


def _groups(gold: list[str], ours: list[Said]) -> Iterator[tuple[list[str], list[Said]]]:
    """Pair the runs of words that lie between the spaces on which both sides agree."""
    wanted, said = " ".join(gold), " ".join(word.phonemes for word in ours)
    gold_words, our_words = iter(gold), iter(ours)
    shared = [
        (block.a + at, block.b + at)
        for block in Levenshtein.editops(wanted, said).as_matching_blocks()
        for at in range(block.size)
        if wanted[block.a + at] == " "
    ]
    gold_start = start = 0
    for gold_end, end in [*shared, (len(wanted), len(said))]:
        yield (
            [next(gold_words) for _ in wanted[gold_start:gold_end].split()],
            [next(our_words) for _ in said[start:end].split()],
        )
        gold_start, start = gold_end, end


@dataclass
class PhonemeScore:
    """Running counts over the rows of a gold file."""

    sentences: int = 0
    sentences_right: int = 0
    words: int = 0
    words_right: int = 0
    phonemes: int = 0
    edits: int = 0
    ezafes: Detections = field(default_factory=Detections)
    mistakes: Counter[Mistake] = field(default_factory=Counter)
    first_lines: dict[Mistake, int] = field(default_factory=dict)

    def add(self, row: GoldRow, ours: list[Said]) -> None:
        wanted = "".join(row.words)
        self.phonemes += len(wanted)
        self.edits += Levenshtein.distance(wanted, "".join(word.phonemes for word in ours))
        right = 0
        for gold, said in _groups(row.words, ours):
            self._count_ezafes(gold, said)
            phonemes = [word.phonemes for word in said]
            if "".join(gold) == "".join(phonemes):
                right += len(gold)
            else:
                text = " ".join(word.text for word in said)
                mistake = Mistake(text, " ".join(gold), " ".join(phonemes))
                self.mistakes[mistake] += 1
                self.first_lines.setdefault(mistake, row.line)
        self.words += len(row.words)
        self.words_right += right
        self.sentences += 1
        self.sentences_right += right == len(row.words)

    def _count_ezafes(self, gold: list[str], said: list[Said]) -> None:
        """Compare the last word of a run. An ezafe of ours inside it is right if the sounds are."""
        heard = ""
        for at, word in enumerate(said, 1):
            heard += word.phonemes
            found = word.phonemes != word.without_ezafe
            if at == len(said):
                wanted = has_ezafe(gold[-1], word.without_ezafe)
            else:
                wanted = found and "".join(gold).startswith(heard)
            self.ezafes.add(wanted, found, wanted and found)

    def figures(self) -> dict[str, float | None]:
        return {
            "sentences": self.sentences,
            "words": self.words,
            "phoneme_error_rate": percent(self.edits, self.phonemes),
            "word_accuracy": percent(self.words_right, self.words),
            "sentence_accuracy": percent(self.sentences_right, self.sentences),
            **self.ezafes.figures("ezafe"),
        }


def score_phonemes(rows: Sequence[GoldRow], engine: Engine) -> PhonemeScore:
    """Read the text of each row, and score the result."""
    score = PhonemeScore()
    for start in range(0, len(rows), _BATCH_ROWS):
        batch = rows[start : start + _BATCH_ROWS]
        for row, line in zip(batch, engine.read(row.text for row in batch), strict=True):
            score.add(row, spoken_words(line))
    return score
