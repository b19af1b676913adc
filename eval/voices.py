"""Compare `-f piper` with what eSpeak writes on the same text: `python -m eval.voices DATA`."""

import re
from argparse import ArgumentParser
from collections import Counter
from collections.abc import Iterable
from pathlib import Path

from piper.phonemize_espeak import EspeakPhonemizer

from corpora import readers
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._pipeline.write.formats import Writer
from farsi_ttp._pipeline.write.style import Style

_WORD = re.compile(r"[^\s,.?!:;]+")


def _trigrams(lines: Iterable[str]) -> Counter[str]:
    return Counter(line[at : at + 3] for line in lines for at in range(len(line) - 2))


def _without(marks: str, word: str) -> str:
    return word.translate(dict.fromkeys(map(ord, marks)))


def _written_alike(ours: list[str], theirs: list[str], ignored: str) -> float:
    """Return the share of the words with the same sounds that are also written the same."""
    alike = shared = 0
    for our_line, their_line in zip(ours, theirs, strict=True):
        by_sounds = {_without("ˈˌː", word): word for word in _WORD.findall(their_line)}
        for word in _WORD.findall(our_line):
            if other := by_sounds.get(_without("ˈˌː", word)):
                shared += 1
                alike += _without(ignored, word) == _without(ignored, other)
    return alike / shared


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder of public data")
    parser.add_argument("--text", default="ntrex", help="a file of text/ (default: ntrex)")
    parser.add_argument("--errors", type=int, default=0, help="list the commonest new trigrams")
    options = parser.parse_args()
    texts = list(readers.lines(options.data / f"text/{options.text}.txt"))
    espeak, write = EspeakPhonemizer(), Writer(Style("piper", brackets=False))
    theirs = [" ".join(map("".join, espeak.phonemize("fa", text))) for text in texts]
    # eSpeak adds no ezafe, so none of ours can be held against its habits.
    lines = Engine().read(texts)
    ours = [write(line._replace(ezafes=[False] * len(line.ezafes))) for line in lines]
    for name, ignored in (("As written", ""), ("Stress aside", "ˈˌ")):
        written, heard = (
            _trigrams(_without(ignored, line) for line in side) for side in (ours, theirs)
        )
        new = Counter({trigram: n for trigram, n in written.items() if trigram not in heard})
        print(
            f"{name}: {new.total() / written.total():.2%} of our trigrams are not eSpeak's;",
            f"{_written_alike(ours, theirs, ignored):.1%} of the shared words are written alike",
            *(f"{trigram!r} {count}" for trigram, count in new.most_common(options.errors)),
        )


if __name__ == "__main__":
    main()
