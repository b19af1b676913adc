"""Print the figures of prosody: `python -m eval.prosody DATA [--dev] [--every N]`."""

import argparse
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import accumulate, pairwise
from pathlib import Path

from conllu import TokenList

from corpora import readers
from corpora.readers import Labelled
from farsi_ttp import Phonemizer, Word
from farsi_ttp._cli.streams import positive

from . import scorer
from .verbs import typed_tokens

VOCATIVES = Path(__file__).with_name("vocatives.tsv")
_COMMAS = "،,"
_LONG_RUN, _LONGEST_SENTENCE = 15, 60  # in words
_FOR_TUNING = ("books", "ntrex", "wikipedia")
_TUNING_LINES = 1500


def _is_word(token: str) -> bool:
    return any(map(str.isalnum, token))


def _by_token(tokens: list[str], words: Iterable[Word]) -> list[list[Word]]:
    """Return the spoken words that end inside each token of a text that is joined by spaces."""
    owner = [at for at, token in enumerate(tokens) for _ in range(len(token) + 1)]
    found: list[list[Word]] = [[] for _ in tokens]
    for word in words:
        if word.phonemes:
            found[owner[word.end - 1]].append(word)
    return found


def _without_commas(sentence: Labelled) -> tuple[Labelled, set[int]]:
    """Take out the commas, and say which tokens that are left had one after them."""
    tokens: list[str] = []
    labels: list[str] = []
    commas: set[int] = set()
    last_word = -1
    for token, label in zip(*sentence, strict=True):
        if bare := token.strip(_COMMAS):
            last_word = len(tokens) if _is_word(bare) else last_word
            commas |= {last_word} if token[-1] in _COMMAS else set()
            tokens.append(bare)
            labels.append(label)
        else:
            commas.add(last_word)
    return Labelled(tokens, labels), commas - {-1}


def count_breaks(reader: Phonemizer, sentences: Iterable[Labelled]) -> Counter[str]:
    """Read sentences with their commas taken out, and count what comes back."""
    counts: Counter[str] = Counter()
    for sentence in sentences:
        bare, commas = _without_commas(sentence)
        words = reader.read(bare.text).words
        spoken = _by_token(bare.tokens, words)
        has_break = [any(word.boundary for word in own) for own in spoken]
        counts["ezafes"] += bare.labels.count("1")
        counts["commas"] += len(commas)
        counts["commas back"] += sum(has_break[at] for at in commas)
        for own, label in zip(spoken, bare.labels, strict=True):
            counts["added"] += sum(map(_is_added, own))
            counts["after an ezafe"] += bool(own) and _is_added(own[-1]) and label == "1"
        is_word = list(map(_is_word, bare.tokens))
        counts["words"] += (size := sum(is_word))
        if _LONG_RUN <= size <= _LONGEST_SENTENCE:
            ends = [count for count, one in zip(accumulate(is_word), has_break, strict=True) if one]
            counts["long"] += 1
            counts["unbroken"] += any(b - a >= _LONG_RUN for a, b in pairwise([0, *ends, size]))
    return counts


def _is_added(word: Word) -> bool:
    """Say whether a break follows a word where no mark but a quote does."""
    return word.boundary in (1, 2) and not word.punctuation.strip("«»\"'“”")


def light_verbs(reader: Phonemizer, treebank: Iterable[TokenList]) -> Iterator[tuple[str, bool]]:
    """Yield each light verb that directly follows its partner, and whether its accent is right."""
    for sentence in treebank:
        starts, places = typed_tokens(sentence)
        rows = {row["id"]: row for row in sentence}
        heads = [
            int(r["head"])
            for r in sentence.filter(deprel="compound:lvc")
            if int(r["head"]) == r["id"] + 1
        ]
        words = reader.read(sentence.metadata["text"]).words if heads else []
        for head in heads:
            start = starts[places[head]]
            word = next(word for word in words if word.end > start)
            is_negative = "Polarity=Neg" in rows[head]["feats"]
            yield rows[head]["form"], word.accent == is_negative


def vocatives(reader: Phonemizer, path: Path = VOCATIVES) -> Iterator[tuple[str, bool]]:
    """Yield the kind of each sentence, and whether its word has the right stress."""
    for kind, marked, syllable in (row for row in readers.columns(path) if row[0][0] != "#"):
        words = reader.read(re.sub("[{}]", "", marked)).words
        word = next(word for word in words if word.end > marked.index("{"))
        yield kind, word.stress == int(syllable) - 1


def _row(name: str, part: int, whole: int) -> str:
    return f"| {name} | {part:,} of {whole:,} | {100 * part / max(whole, 1):.1f}% |"


def _break_rows(name: str, counts: Counter[str]) -> Iterator[str]:
    yield _row(f"{name}: commas that come back", counts["commas back"], counts["commas"])
    words, added = counts["words"], counts["added"]
    each = f"{words:,} for {added:,} | {words / max(added, 1):.1f}"
    yield f"| {name}: words for each added break | {each} |"
    if counts["ezafes"]:  # plain text has no labels
        yield _row(f"{name}: added breaks after a true ezafe", counts["after an ezafe"], added)
    yield _row(f"{name}: long sentences with 15 unbroken words", counts["unbroken"], counts["long"])


def _unlabelled(lines: Iterable[str]) -> list[Labelled]:
    return [Labelled(tokens := line.split(), ["-"] * len(tokens)) for line in lines]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds ezafe/ and treebanks/")
    parser.add_argument("--dev", action="store_true", help="use the tuning texts, and no check set")
    parser.add_argument(
        "--every", type=positive, default=1, metavar="N", help="take every Nth sentence"
    )
    options, reader = parser.parse_args(), Phonemizer()
    data, every = options.data, options.every
    treebank = data / f"treebanks/perdt-{'dev' if options.dev else 'test'}.conllu"
    if options.dev:
        texts = {"perdt-dev": _unlabelled(readers.treebank_texts(treebank))}
        for name in _FOR_TUNING:
            texts[name] = _unlabelled(readers.lines(data / f"text/{name}.txt")[-_TUNING_LINES:])
    else:
        texts = {"orwell-dev": readers.ezafe_labels(data / "ezafe/orwell-dev.tsv")}
    print("| Measure | Count | Figure |\n| --- | --- | --- |")
    for name, sentences in texts.items():
        print(*_break_rows(name, count_breaks(reader, sentences[::every])), sep="\n", flush=True)
    right = [one for _, one in light_verbs(reader, list(readers.treebank(treebank))[::every])]
    print(_row(f"{treebank.stem}: light verbs with the right accent", sum(right), len(right)))
    if not options.dev:
        judged = list(vocatives(reader))
        for name, kinds in ("Vocatives", "vocative"), ("Look-alikes", "other"), ("Both", ""):
            right = [one for kind, one in judged if kind.startswith(kinds)]
            print(_row(f"{name} with the right stress", sum(right), len(right)))


if __name__ == "__main__":
    scorer.run(main)
