"""Train the guesser on nine tenths of the lexicon: `python -m training.guesser`."""

import argparse
from collections.abc import Iterator
from zlib import crc32

from farsi_ttp._base.letters import letters_of, unmarked
from farsi_ttp._base.phonemes import is_legal
from farsi_ttp._base.spelling import align
from farsi_ttp._language.guesser.moves import label_of, respell
from farsi_ttp._language.guesser.search import guess
from lexicon.sources import persian_rows

from .saving import save_weights

SEED = 1


def is_held_out(spelling: str) -> bool:
    """Pick a stable tenth. Spellings that differ only in their ZWNJs stay together."""
    return crc32(letters_of(spelling).encode()) % 10 == 0


def readings(*, held_out: bool) -> dict[str, set[str]]:
    """Return one side's spellings with their phonemes, but for verb stems that are no word."""
    found: dict[str, set[str]] = {}
    for row in persian_rows():
        for spelling, phonemes in row.forms():
            if is_held_out(spelling) == held_out and all(map(is_legal, phonemes.split("+"))):
                found.setdefault(spelling, set()).add(phonemes)
    return found


def labels_of(spelling: str, phonemes: str) -> list[int] | None:
    """Return a label for each letter, or None if the word is spelled irregularly."""
    labels, said = [], 0
    for piece in align(spelling, phonemes) or ():
        after_plus = phonemes.startswith("+", said)
        said += after_plus + len(piece.sounds + piece.vowel)
        if (label := label_of(piece, after_plus)) is None:
            return None
        labels.append(label)
    return labels or None


def examples() -> Iterator[tuple[str, list[int]]]:
    """Yield the training spellings with their labels, in a stable order."""
    for written, all_phonemes in sorted(readings(held_out=False).items()):
        spelling = unmarked(respell(written))
        for phonemes in sorted(all_phonemes):
            if labels := labels_of(spelling, phonemes):
                yield spelling, labels


def held_out_accuracy() -> float:
    """Return the share, from 0 to 1, of held-out spellings that the shipped guesser gets right."""
    words = readings(held_out=True)
    return sum(guess(spelling) in right for spelling, right in words.items()) / len(words)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--measure", action="store_true", help="only measure the shipped file")
    if not parser.parse_args().measure:
        from .guesser_model import train  # measuring needs no torch

        save_weights("guesser", train(list(examples()), SEED))
    print(f"{held_out_accuracy():.1%} of {len(readings(held_out=True)):,} held-out words are right")


if __name__ == "__main__":
    main()
