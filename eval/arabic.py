"""Measure the Arabic analyser on the PUD treebank: `python -m eval.arabic DATA`."""

import unicodedata
from argparse import ArgumentParser
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import conllu

from corpora import readers
from farsi_ttp._base.errors import InputError
from farsi_ttp._base.results import Origin
from farsi_ttp._language import arabic
from farsi_ttp._tools.evaluate.treebank import syntactic_words

from . import scorer

OPEN_CLASSES = ("NOUN", "VERB", "ADJ")
PAPER_COUNTS = {"شَكَرَ": 1800, "مُعَلِّم": 519}


class Token(NamedTuple):
    form: str
    word: str  # as written, with the clitics that the treebank cuts off
    lemma: str


def bare(text: str) -> str:
    text = unicodedata.normalize("NFC", text).replace("\N{ARABIC LETTER ALEF WASLA}", "ا")
    return "".join(letter for letter in text if unicodedata.category(letter) != "Mn")


def sentences(path: Path) -> Iterator[list[Token]]:
    """Yield the nouns, verbs and adjectives of each sentence."""
    for sentence in readers.treebank(path):
        words: list[list[conllu.Token]] = []
        is_joined = False
        for row in syntactic_words(sentence):
            is_letters = bare(row["form"]).isalpha()
            if not (is_joined and is_letters):
                words.append([])
            words[-1].append(row)
            is_joined = is_letters and "SpaceAfter=No" in row["misc"]
        yield [
            Token(row["form"], "".join(part["form"] for part in word), row["lemma"])
            for word in words
            for row in word
            if row["upos"] in OPEN_CLASSES
        ]


def known_lemmas(word: str) -> set[str]:
    try:
        analyses = arabic.analyze(word)
    except InputError:
        return set()
    return {bare(one.lemma) for one in analyses if one.origin != Origin.GUESS}


def report(name: str, part: list[list[Token]]) -> None:
    tokens = [token for sentence in part for token in sentence]
    cells = [name, str(len(tokens))]
    for words in ([token.form for token in tokens], [token.word for token in tokens]):
        found = [known_lemmas(word) for word in words]
        right = sum(
            bare(token.lemma) in lemmas for token, lemmas in zip(tokens, found, strict=True)
        )
        cells += [f"{sum(map(bool, found)) / len(tokens):.1%}", f"{right / len(tokens):.1%}"]
    print(*cells, sep="\t")


def has_the_papers_prefixes(features: dict[str, str]) -> bool:
    """The paper has no future or emphatic prefix, and a conjunction or a question but not both."""
    is_extra = features.get("Tense") == "Fut" or features.get("Particle") == "la"
    return not is_extra and not {"Question", "Conjunction"} <= features.keys()


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the data folder")
    treebank = list(sentences(parser.parse_args().data / "arabic" / "pud.conllu"))
    half = len(treebank) // 2
    print("part\ttokens\tanalysed\tlemma\tanalysed as written\tlemma as written")
    report("first half", treebank[:half])
    report("second half", treebank[half:])
    report("whole", treebank)
    print("\nlemma\tforms\tvowelled spellings\tspellings\twith the paper's prefixes\tthe paper")
    for lemma, published in PAPER_COUNTS.items():
        forms = arabic.generate(lemma)
        vowelled = {form.features["Vform"] for form in forms}
        spellings = {form.spelling for form in forms}
        alike = {form.spelling for form in forms if has_the_papers_prefixes(form.features)}
        print(lemma, *map(len, (forms, vowelled, spellings, alike)), published, sep="\t")


if __name__ == "__main__":
    scorer.run(main)
