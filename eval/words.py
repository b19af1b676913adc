"""Print how well single words are known: `python -m eval.words DATA`."""

from collections.abc import Iterator
from pathlib import Path

from corpora import readers
from farsi_ttp import Origin, Phonemizer
from farsi_ttp._base.letters import LETTERS, letters_of
from farsi_ttp._base.normalise import normalise
from farsi_ttp._tools.evaluate.folding import fold, fold_line
from training.guesser import held_out_accuracy

from . import scorer


def _test_set(data: Path, name: str) -> Path:
    return data / "treebanks" / f"{name}-test.conllu"


def coverage(reader: Phonemizer, data: Path, name: str) -> float:
    """Return the share of the Persian-script words that are read without a guess."""
    texts = readers.treebank_texts(_test_set(data, name))
    words = [word for text in texts for word in reader.read(text).words]
    origins = [word.origin for word in words if normalise(word.text).text[:1] in LETTERS]
    return 1 - origins.count(Origin.GUESS) / len(origins)


def first_reading_right(reader: Phonemizer, data: Path) -> float:
    """Return the share of Zaya's words whose first analysis is one of Zaya's readings."""
    words = readers.pronunciations(data / "reference/zaya.tsv")
    right = 0
    for word, readings in words.items():
        try:
            said = "".join(reader.analyze(word)[0].phonemes)
        except ValueError:  # not Persian letters
            continue
        right += fold_line(said) in map(fold, readings)
    return right / len(words)


def _verbs(data: Path) -> Iterator[tuple[str, str]]:
    for sentence in readers.treebank(_test_set(data, "perdt")):
        for row in sentence.filter(upos="VERB"):
            yield row["form"], letters_of(normalise(row["lemma"]).text)


def lemma_recall(reader: Phonemizer, data: Path) -> float:
    """PerDT names a verb by its past stem, which is our infinitive without its ن."""
    found = [
        any(letters_of(a.lemma) in (lemma, lemma + "ن") for a in reader.analyze(form))
        for form, lemma in _verbs(data)
    ]
    return sum(found) / len(found)


def main() -> None:
    data, reader = scorer.data_folder(__doc__), Phonemizer()
    stems = scorer.cell(scorer.on_dev_sets(data, reader.phonemize)[:2], "stem_accuracy")
    edited = " / ".join(f"{100 * coverage(reader, data, name):.1f}" for name in ("perdt", "seraji"))
    print("| Measure | % |\n| --- | --- |")
    print(f"| Words right, ezafe aside: farsdat-dev / ezafe-dev | {stems} |")
    print(f"| Words read without guessing: PerDT / Seraji test sets | {edited} |")
    for measure, share in (
        ("The same on the colloquial iPerUDT test set", coverage(reader, data, "iperudt")),
        ("Words of Zaya whose first reading is right", first_reading_right(reader, data)),
        ("PerDT test verbs with the right lemma among their analyses", lemma_recall(reader, data)),
        ("Guesser alone, on a held-out tenth of the lexicon", held_out_accuracy()),
    ):
        print(f"| {measure} | {100 * share:.1f} |")


if __name__ == "__main__":
    scorer.run(main)
