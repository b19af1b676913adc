"""Count word forms into `frequencies.tsv`: `python -m lexicon.count DATA`."""

import argparse
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path

from corpora import readers
from farsi_ttp._base.letters import letters_of
from farsi_ttp._base.normalise import normalise
from farsi_ttp._language.analyser import Analyser
from farsi_ttp._language.lexicon.store import Lexicon
from farsi_ttp._pipeline.segment.segmenter import Segmenter
from farsi_ttp._pipeline.segment.tokens import WORD

from .compile import lexicon_trie
from .sources import ROOT, persian_rows

# Edited text is weighed up against web text, and it alone shows where spaces belong.
_EDITED = {"perdt-train": 3, "commonvoice": 3, "ntrex": 1}
_WEB = {"farstail": 1, "news": 1, "health": 1, "sport": 1, "wikipedia": 1, "books": 1,
        "assistant": 1, "tweets": 1, "dialogue": 1}  # fmt: skip
_SPOKEN_WEIGHT = 3
_LEAST_WORD, _LEAST_PAIR = 3, 12
_HEADER = """\
# How often each form occurs, and each pair of words that is common or could be one word.
# Written by `python -m lexicon.count`; docs/lexicon.md gives the method and the sources.
"""


def weighted_lines(data: Path) -> Iterator[tuple[str, int, bool]]:
    """Yield each line with its weight, and whether its spaces can be trusted."""
    for name, weight in (_EDITED | _WEB).items():
        for line in readers.lines(data / "text" / f"{name}.txt"):
            yield line, weight, name in _EDITED
    for part in ("train", "dev"):
        for text in readers.treebank_texts(data / "treebanks" / f"iperudt-{part}.conllu"):
            yield text, _SPOKEN_WEIGHT, False


def count(data: Path) -> Counter[str]:
    """Count the forms by their letters, with detached affixes joined to their words."""
    segmenter = Segmenter(Analyser(Lexicon(trie=lexicon_trie(persian_rows(), {"": 10**6}))), "fast")
    words: Counter[str] = Counter()
    pairs: Counter[tuple[str, str]] = Counter()
    trusted = 0
    for line, weight, edited in weighted_lines(data):
        tokens = segmenter.segment(normalise(line).text)
        forms = [letters_of(token.text) if token.kind == WORD else "" for token in tokens]
        for form in filter(None, forms):
            words[form] += weight
            trusted += weight * edited
        for pair in filter(all, pairwise(forms)) if edited else ():
            pairs[pair] += weight
    scale = words.total() / trusted
    counts = Counter({form: n for form, n in words.items() if n >= _LEAST_WORD})
    for (first, second), n in pairs.items():
        if n >= _LEAST_PAIR or first + second in counts:
            counts[f"{first} {second}"] = round(n * scale)
    return counts


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds text/ and treebanks/")
    counts = count(parser.parse_args().data)
    rows = sorted(counts.items(), key=lambda row: (-row[1], row[0]))
    text = _HEADER + "".join(f"{form}\t{n}\n" for form, n in rows)
    (ROOT / "frequencies.tsv").write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
