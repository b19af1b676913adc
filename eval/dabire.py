"""Measure how many words of PerDT come back from Persian to Dabire to Persian as they were."""

import argparse
import re
from collections import Counter
from pathlib import Path

from rapidfuzz.distance import LCSseq

from corpora import readers
from farsi_ttp._base.letters import LETTERS, MARKS, ZWNJ, unmarked
from farsi_ttp._base.normalise import normalise
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._tools.dabire import transliterate

from . import scorer

_WORD = re.compile(f"[{LETTERS}{MARKS}]+")


def words(text: str) -> list[str]:
    """Return the Persian words of a text, ZWNJ aside."""
    return _WORD.findall(normalise(text).text.replace(ZWNJ, ""))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the data folder")
    parser.add_argument("--split", choices=("dev", "test"), default="test")
    parser.add_argument("--lines", type=int, help="use only the first sentences")
    parser.add_argument("--errors", type=int, default=0, help="list this many of the commonest")
    options = parser.parse_args()
    path = options.data / "treebanks" / f"perdt-{options.split}.conllu"
    texts = readers.treebank_texts(path)
    engine = Engine()
    total = same = same_letters = 0
    errors: Counter[tuple[str, str]] = Counter()
    for text in texts[: options.lines]:
        latin = transliterate(engine, text, "dabire")
        before, after = words(text), words(transliterate(engine, latin, "persian"))
        total += len(before)
        same += LCSseq.similarity(before, after)
        same_letters += LCSseq.similarity([*map(unmarked, before)], [*map(unmarked, after)])
        at = to = 0
        for block in LCSseq.opcodes(before, after).as_matching_blocks():
            if lost := before[at : block.a]:
                errors[" ".join(lost), " ".join(after[to : block.b])] += 1
            at, to = block.a + block.size, block.b + block.size
    print(f"{total} words of {path.name}")
    print(f"as they were, ZWNJ aside: {100 * same / total:.1f}%")
    print(f"vowel marks and the ezafe's hamza also aside: {100 * same_letters / total:.1f}%")
    for (was, came), count in errors.most_common(options.errors):
        print(count, was, came, sep="\t")


if __name__ == "__main__":
    scorer.run(main)
