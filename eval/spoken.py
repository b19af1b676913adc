"""Print the figures on everyday Persian: `python -m eval.spoken DATA`."""

import argparse
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path

from corpora import readers
from farsi_ttp import Phonemizer
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._pipeline.narrow.cues import is_spoken_sentence, spoken_weight
from farsi_ttp._pipeline.narrow.register import sentences

from . import scorer

TREEBANKS = ("iperudt-test", "perdt-test", "seraji-test")
# The object marker is a particle in iPerUDT, and "in" anything but a pronoun.
_READINGS = {"رو": ("PART", "ro", "ru"), "تو": ("PRON", "to", "tu")}


def is_spoken(text: str, engine: Engine) -> bool:
    """Say whether any sentence of a text is taken for spoken."""
    entries = engine.candidates(engine.segment(text).tokens, "formal")
    found = (sentence for _, sentence in sentences(entries))
    return any(is_spoken_sentence(one, list(map(spoken_weight, one))) for one in found)


def judged(text: str, tags: Iterable[tuple[str, str]], reader: Phonemizer) -> Iterator[str]:
    """Yield each رو and تو of a tagged sentence, and again with a + if it is read as tagged."""
    tagged = [(word, tag) for word, tag in tags if word in _READINGS]
    said = [word for word in reader.read(text).words if word.text in _READINGS]
    if len(tagged) == len(said):  # else the treebank has cut one off a longer word
        for (word, tag), read in zip(tagged, said, strict=True):
            marked, if_so, if_not = _READINGS[word]
            heard = "".join(read.phonemes).replace("ɾ", "r").replace("ː", "")
            yield word
            if heard == (if_so if tag == marked else if_not):
                yield word + "+"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds treebanks/")
    folder, reader, engine = parser.parse_args().data / "treebanks", Phonemizer(), Engine()
    print("| Set | Sentences | Taken for spoken, % | Read otherwise than as formal, % |")
    print("| --- " * 4 + "|")
    for name in TREEBANKS:
        texts = readers.treebank_texts(folder / f"{name}.conllu")
        pairs = zip(
            reader.phonemize(texts), reader.phonemize(texts, register="formal"), strict=True
        )
        counts = sum(is_spoken(text, engine) for text in texts), sum(a != b for a, b in pairs)
        print(f"| {name} | {len(texts):,} |", *(f"{100 * n / len(texts):.1f} |" for n in counts))
    right: Counter[str] = Counter()
    for sentence in readers.treebank(folder / "iperudt-test.conllu"):
        tags = ((token["form"], token["upos"]) for token in sentence)
        right.update(judged(sentence.metadata["text"], tags, reader))
    for word in _READINGS:
        print(f"{word} in iperudt-test: {right[word + '+']} of {right[word]} right")


if __name__ == "__main__":
    scorer.run(main)
