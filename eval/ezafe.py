"""Print the ezafe figures on the labelled sets: `python -m eval.ezafe DATA [--every N]`."""

import argparse
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, pairwise
from operator import itemgetter
from pathlib import Path

from corpora import readers
from corpora.readers import Labelled
from farsi_ttp import Phonemizer, Word
from farsi_ttp._cli.streams import add_model, positive
from farsi_ttp._tools.evaluate.counts import Detections, percent

from . import scorer

LABELLED_SETS = ("bijankhan-dev", "orwell-dev")
_LEAST_SURE = 0.05  # the share of words that someone might look over
_BANDS = (0, 0.7, 0.9, 0.99, 2)


def last_words(tokens: Sequence[str], words: Iterable[Word]) -> list[Word | None]:
    """Return for each token the last spoken word that ends inside it."""
    ends = [end - 1 for end in accumulate(len(token) + 1 for token in tokens)]
    found: list[Word | None] = [None] * len(tokens)
    for word in words:
        if word.phonemes:
            found[bisect_left(ends, word.end)] = word
    return found


def found_ezafes(tokens: Sequence[str], words: Iterable[Word]) -> list[bool]:
    """Give each token the ezafe of the last spoken word that ends inside it, or else none."""
    return [word is not None and word.ezafe for word in last_words(tokens, words)]


def judged(sentence: Labelled, words: Iterable[Word]) -> Iterator[tuple[int, bool, bool]]:
    """Yield the index, the label and our decision for each labelled token that has letters."""
    found = found_ezafes(sentence.tokens, words)
    for at, (token, wanted) in enumerate(zip(sentence.tokens, sentence.ezafes, strict=True)):
        if wanted is not None and any(map(str.isalpha, token)):
            yield at, wanted, found[at]


@dataclass
class Score(Detections):
    """The ezafes, with how sure each decision was."""

    sentences: int = 0
    clean_sentences: int = 0
    decisions: list[tuple[float, bool]] = field(
        default_factory=list
    )  # the confidence; is it wrong?

    def doubted(self) -> float | None:
        """Return the share of the wrong decisions that lie among the least confident."""
        ranked = [wrong for _, wrong in sorted(self.decisions, key=itemgetter(0))]
        return percent(sum(ranked[: round(_LEAST_SURE * len(ranked))]), sum(ranked))


def score_ezafes(sentences: Iterable[Labelled], reader: Phonemizer) -> Score:
    score = Score()
    for sentence in sentences:
        words = reader.read(sentence.text).words
        last, is_clean = last_words(sentence.tokens, words), True
        for at, wanted, found in judged(sentence, words):
            score.add(wanted, found, wanted and found)
            confidence = word.confidence if (word := last[at]) else None
            score.decisions.append((1 if confidence is None else confidence, wanted != found))
            is_clean &= wanted == found
        score.sentences += 1
        score.clean_sentences += is_clean
    return score


def _print_calibration(score: Score) -> None:
    for low, high in pairwise(_BANDS):
        wrong = [is_wrong for confidence, is_wrong in score.decisions if low <= confidence < high]
        right = percent(wrong.count(False), len(wrong))
        print(f"  confidence from {low}: {len(wrong):,} words, ezafe right in {right}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds ezafe/")
    parser.add_argument(
        "--every", type=positive, default=1, metavar="N", help="take every Nth sentence"
    )
    add_model(parser)
    parser.add_argument("--calibration", action="store_true", help="add accuracy by confidence")
    options = parser.parse_args()
    reader = Phonemizer(model=options.model)
    print("| Set | Sentences | Ezafes | Precision | Recall | F1 | Clean sentences | Doubted |")
    print("| --- " * 8 + "|")
    for name in LABELLED_SETS:
        sentences = readers.ezafe_labels(options.data / "ezafe" / f"{name}.tsv")[:: options.every]
        score = score_ezafes(sentences, reader)
        clean = percent(score.clean_sentences, score.sentences)
        rates = (*score.figures("ezafe").values(), clean, score.doubted())
        cells = (f"{rate or 0:.1f} |" for rate in rates)
        print(f"| {name} | {len(sentences):,} | {score.gold:,} |", *cells, flush=True)
        if options.calibration:
            _print_calibration(score)


if __name__ == "__main__":
    scorer.run(main)
