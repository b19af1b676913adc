"""Print how well single words are known: `python -m eval.words DATA`."""

from collections.abc import Iterator
from pathlib import Path

from farsi_ttp import Origin, Phonemizer
from farsi_ttp._base.letters import LETTERS, letters_of
from farsi_ttp._base.normalise import normalise
from training.guesser import held_out_accuracy

from . import scorer


def _treebank(data: Path, name: str) -> list[str]:
    return (data / "treebanks" / f"{name}-test.conllu").read_text("utf-8").split("\n")


def coverage(reader: Phonemizer, data: Path, name: str) -> float:
    """Return the share of the Persian-script words that are read without a guess."""
    texts = [
        line.partition("=")[2] for line in _treebank(data, name) if line.startswith("# text =")
    ]
    words = [word for text in texts for word in reader.read(text).words]
    origins = [word.origin for word in words if normalise(word.text).text[:1] in LETTERS]
    return 1 - origins.count(Origin.GUESS) / len(origins)


def reference_words(data: Path) -> dict[str, list[str]]:
    """Return each word of Zaya with its readings."""
    words: dict[str, list[str]] = {}
    for line in (data / "reference/zaya.tsv").read_text("utf-8").splitlines():
        word, _, phonemes = line.partition("\t")
        words.setdefault(word, []).append(phonemes)
    return words


def first_reading_right(reader: Phonemizer, data: Path) -> float:
    """Return the share of Zaya's words whose first analysis is one of Zaya's readings."""
    folding, words = scorer.load(data), reference_words(data)
    right = 0
    for word, readings in words.items():
        try:
            said = "".join(reader.analyze(word)[0].phonemes)
        except ValueError:  # not Persian letters
            continue
        right += folding.from_ipa(said) in map(folding.fold, readings)
    return right / len(words)


def _verbs(data: Path) -> Iterator[tuple[str, str]]:
    for line in _treebank(data, "perdt"):
        columns = line.split("\t")
        if columns[3:4] == ["VERB"]:
            yield columns[1], letters_of(normalise(columns[2]).text)


def lemma_recall(reader: Phonemizer, data: Path) -> float:
    """PerDT names a verb by its past stem, which is our infinitive without its ن."""
    found = [
        any(letters_of(a.lemma) in (lemma, lemma + "ن") for a in reader.analyze(form))
        for form, lemma in _verbs(data)
    ]
    return sum(found) / len(found)


def main() -> None:
    data, reader = scorer.data_folder(__doc__), Phonemizer()
    stems = scorer.cell(scorer.on_dev_sets(data, reader.phonemize)[:2], "words_but_ezafe")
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
    main()
