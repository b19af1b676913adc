"""List the spellings that a reference reads otherwise: `python -m eval.doubts DATA`.

It prints our readings only. A reference shows where to look again, and is never a source.
"""

from corpora import readers
from farsi_ttp._base.letters import letters_of
from farsi_ttp._base.normalise import normalise
from farsi_ttp._tools.evaluate.folding import fold, fold_line
from lexicon.sources import persian_rows

from . import scorer


def main() -> None:
    data = scorer.data_folder(__doc__)

    def key(word: str) -> str:
        return letters_of(normalise(word).text)

    zaya: dict[str, set[str]] = {}
    for word, readings in readers.pronunciations(data / "reference/zaya.tsv").items():
        zaya.setdefault(key(word), set()).update(map(fold, readings))
    # WikiPron mixes accents, so it is asked only about the words that Zaya lacks.
    wikipron: dict[str, set[str]] = {}
    for word, readings in readers.pronunciations(data / "reference/wikipron.tsv").items():
        wikipron.setdefault(key(word), set()).update(map(fold_line, readings))
    ours: dict[str, list[str]] = {}
    for row in persian_rows():
        if row.pos != "VERB":
            ours.setdefault(row.spelling, []).append(row.phonemes)
    for spelling, readings in ours.items():
        theirs = zaya.get(key(spelling)) or wikipron.get(key(spelling), set())
        said = {fold(reading.replace("+", "")) for reading in readings}
        if theirs and not theirs & (said | {reading + reading[-1] for reading in said}):
            print(spelling, ",".join(dict.fromkeys(readings)))


if __name__ == "__main__":
    scorer.run(main)
