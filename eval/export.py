"""Compare the default export with `phonemize` on the commonest words of the PerDT test set."""

import argparse
from collections import Counter, defaultdict
from collections.abc import Iterable
from pathlib import Path

from corpora import readers
from farsi_ttp._base.letters import LETTERS
from farsi_ttp._base.phonemes import plain
from farsi_ttp._language.pronounce import pronounce_alone
from farsi_ttp._language.reading import MAYBE
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._pipeline.speak import speak
from farsi_ttp._tools.export.corpus import stripped
from farsi_ttp._tools.export.lexicon import lexicon_words

from . import scorer

_WORDS = 500


def commonest(texts: Iterable[str], count: int) -> list[str]:
    """Return the commonest Persian words as they are typed between spaces."""
    words = Counter(stripped(token) for text in texts for token in text.split())
    return [word for word, _ in words.most_common() if word and word[0] in LETTERS][:count]


def in_context(engine: Engine, texts: Iterable[str]) -> dict[str, str]:
    """Return each word's most frequent phonemes, less an ezafe that is not its own."""
    heard: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for speech in map(speak, engine.read(texts)):
        for said in speech.said:
            if said.reading:
                ezafe = said.ezafe and said.reading.ezafe != MAYBE
                phonemes = plain(pronounce_alone(said.reading.sounds, ezafe))
                heard[speech.typed(said.token)][phonemes] += 1
    return {word: ways.most_common(1)[0][0] for word, ways in heard.items()}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the data folder")
    parser.add_argument("--split", choices=("dev", "test"), default="test")
    parser.add_argument("--errors", action="store_true", help="list the words that differ")
    options = parser.parse_args()
    texts = readers.treebank_texts(options.data / "treebanks" / f"perdt-{options.split}.conllu")
    engine, words = Engine(), commonest(texts, _WORDS)
    exported = lexicon_words(engine, inflected=False, with_ezafe=False)
    first = {word: plain(next(iter(exported[word]))) for word in words if word in exported}
    alone = {line.text: plain("".join(speak(line).heard())) for line in engine.read(words)}
    print(f"of the {len(words)} commonest words, exported: {100 * len(first) / len(words):.1f}%")
    # A piece that is always joined to its neighbour, such as های, has no reading in context.
    usual = alone | in_context(engine, texts)
    for name, said in (("the word alone", alone), ("the word most often in its sentences", usual)):
        wrong = [word for word in words if first.get(word) != said[word]]
        print(f"first reading as for {name}: {100 - 100 * len(wrong) / len(words):.1f}%")
        for word in wrong if options.errors else ():
            print("", word, first.get(word, "-"), said[word], sep="\t")


if __name__ == "__main__":
    scorer.run(main)
