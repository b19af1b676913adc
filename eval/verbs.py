"""Print how well verbs of several words are known: `python -m eval.verbs DATA [--dev]`."""

import argparse
from bisect import bisect_right
from collections.abc import Iterator
from pathlib import Path

from conllu import TokenList

from corpora import readers
from farsi_ttp import InputError, Phonemizer
from farsi_ttp._base.letters import letters_of
from farsi_ttp._base.normalise import normalise
from farsi_ttp._tools.evaluate.counts import Detections

from . import scorer

Pair = tuple[int, int]  # the places of a host and of its verb among a sentence's typed tokens


def _letters(text: str) -> str:
    return letters_of(normalise(text).text).replace(" ", "")


def lemmas_right(reader: Phonemizer, data: Path) -> tuple[int, int, int]:
    """Count UniMorph's standard forms of several words: all, right at first, right at all."""
    total = first = anywhere = 0
    for line in readers.lines(data / "reference/unimorph.tsv"):
        lemma, form, tags = [*line.split("\t"), "", ""][:3]
        if " " not in form.strip() or "COL" in tags.split(";"):
            continue
        try:
            found = [_letters(one.lemma) == _letters(lemma) for one in reader.analyze(form)]
        except InputError:
            found = [False]
        total, first, anywhere = total + 1, first + found[0], anywhere + any(found)
    return total, first, anywhere


def typed_tokens(sentence: TokenList) -> tuple[list[int], dict[int, int]]:
    """Return where each typed token starts in the text, and the typed token of each row."""
    text, offset = sentence.metadata["text"], 0
    starts: list[int] = []
    places: dict[int, int] = {}
    for row in sentence:
        span = row["id"] if isinstance(row["id"], tuple) else (row["id"],)
        if span[0] not in places:
            places |= dict.fromkeys(range(span[0], span[-1] + 1), len(starts))
            starts.append(text.index(row["form"], offset))
            offset = starts[-1] + len(row["form"])
    return starts, places


def pairs(reader: Phonemizer, sentence: TokenList) -> tuple[set[Pair], set[Pair], set[Pair]]:
    """Return the treebank's pairs, ours that we call compound:lvc, and all of ours."""
    starts, places = typed_tokens(sentence)
    rows = sentence.filter(deprel="compound:lvc")
    wanted = {(places[row["id"]], places[int(row["head"])]) for row in rows}
    said = reader.read(sentence.metadata["text"])
    place = [bisect_right(starts, word.start) - 1 for word in said.words]
    ours = {
        (place[unit.host], place[unit.verb]): unit.predicate
        for unit in said.units
        if unit.host is not None
    }
    return wanted, {pair for pair, is_predicate in ours.items() if not is_predicate}, set(ours)


def _unit_rows(reader: Phonemizer, path: Path) -> Iterator[str]:
    labelled, every = Detections(), Detections()
    for sentence in readers.treebank(path):
        wanted, *found = pairs(reader, sentence)
        for counts, ours in zip((labelled, every), found, strict=True):
            counts.add(len(wanted), len(ours), len(wanted & ours))
    for name, counts in (("written as compound:lvc", labelled), ("with the predicates", every)):
        rates = " | ".join(f"{rate or 0:.1f}" for rate in counts.figures("pair").values())
        yield f"| {name} | {counts.gold:,} | {rates} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds treebanks/ and reference/")
    parser.add_argument("--dev", action="store_true", help="use PerDT dev, and no check set")
    options, reader = parser.parse_args(), Phonemizer()
    name = "perdt-dev" if options.dev else "perdt-test"
    print(f"| Our pairs on {name} | Gold | Precision | Recall | F1 |\n" + "| --- " * 5 + "|")
    print(*_unit_rows(reader, options.data / f"treebanks/{name}.conllu"), sep="\n")
    if not options.dev:
        total, first, anywhere = lemmas_right(reader, options.data)
        print(f"\nOf UniMorph's {total:,} standard forms of several words, the lemma is right")
        print(f"at first for {first / total:.1%}, and in some analysis for {anywhere / total:.1%}.")


if __name__ == "__main__":
    scorer.run(main)
