"""Print the ezafe figures on the labelled sets: `python -m eval.ezafe DATA [--every N]`."""

import argparse
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate
from pathlib import Path

from corpora import readers
from corpora.readers import Labelled
from farsi_ttp import Phonemizer, Word
from farsi_ttp._cli.streams import positive
from farsi_ttp._tools.evaluate.counts import Detections

from . import scorer

LABELLED_SETS = ("bijankhan-dev", "orwell-dev")


def found_ezafes(tokens: Sequence[str], words: Iterable[Word]) -> list[bool]:
    """Give each token the ezafe of the last spoken word that ends inside it, or else none."""
    ends = [end - 1 for end in accumulate(len(token) + 1 for token in tokens)]
    found = [False] * len(tokens)
    for word in words:
        if word.phonemes:
            found[bisect_left(ends, word.end)] = word.ezafe
    return found


def judged(sentence: Labelled, words: Iterable[Word]) -> Iterator[tuple[int, bool, bool]]:
    """Yield the index, the label and our decision for each labelled token that has letters."""
    found = found_ezafes(sentence.tokens, words)
    for at, (token, wanted) in enumerate(zip(sentence.tokens, sentence.ezafes, strict=True)):
        if wanted is not None and any(map(str.isalpha, token)):
            yield at, wanted, found[at]


def score_ezafes(sentences: Iterable[Labelled], reader: Phonemizer) -> Detections:
    ezafes = Detections()
    for sentence in sentences:
        for _, wanted, found in judged(sentence, reader.read(sentence.text).words):
            ezafes.add(wanted, found, wanted and found)
    return ezafes


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds ezafe/")
    parser.add_argument(
        "--every", type=positive, default=1, metavar="N", help="take every Nth sentence"
    )
    options, reader = parser.parse_args(), Phonemizer()
    print("| Set | Sentences | Ezafes | Precision | Recall | F1 |\n" + "| --- " * 6 + "|")
    for name in LABELLED_SETS:
        sentences = readers.ezafe_labels(options.data / "ezafe" / f"{name}.tsv")[:: options.every]
        ezafes = score_ezafes(sentences, reader)
        rates = (f"{rate or 0:.1f} |" for rate in ezafes.figures("ezafe").values())
        print(f"| {name} | {len(sentences):,} | {ezafes.gold:,} |", *rates, flush=True)


if __name__ == "__main__":
    scorer.run(main)
