"""Print the figures on what training never saw: `python -m eval.held_out DATA [--model M]`."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from farsi_ttp._language.reading import Reading
from farsi_ttp._pipeline.context.entries import Entry
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._tools.evaluate.counts import Detections
from training import own, public
from training.labels import Label, Sample, audible, saying, sounding, token_labels

from . import scorer

KINDS = ("ezafe", "reading", "final ی", "va or -o")


class Judged(NamedTuple):
    """A word with its label, and what was chosen for it."""

    entry: Entry
    label: Label
    reading: Reading
    ezafe: bool

    def is_among(self, places: list[int]) -> bool:
        return self.reading.sounds in {self.entry.readings[at].sounds for at in places}


def read(samples: Iterable[Sample], engine: Engine) -> Iterator[list[Judged]]:
    """Yield the spoken words of each sample, each with all the readings that the analyser gave."""
    given = list(samples)
    for sample, line in zip(given, engine.read(one.text for one in given), strict=True):
        entries, labels = engine.entries.of_line(line.tokens), token_labels(line, sample)
        words = zip(entries, labels, line.readings, line.ezafes, strict=True)
        yield [
            Judged(entry, label, reading, ezafe)
            for entry, label, reading, ezafe in words
            if entry and reading
        ]


def _is_told(label: Label) -> bool:
    return label.sounds not in ("", own.WRONG, own.UNTOLD)


def _kind(word: Judged) -> str:
    """Name the choice that a word's labelled sounds stand for."""
    if word.entry.word == "و":
        return "va or -o"
    said = word.label.sounds.replace("'", "")
    alike = {audible(one.sounds) for one in word.entry.readings}
    is_stress = sum(one.replace("'", "") == said for one in alike) > 1
    return "final ی" if said.endswith("i") and is_stress else "reading"


def mistake(word: Judged) -> str:
    """Name what a listener would hear wrong in a word, if anything."""
    if word.label.ezafe not in (None, word.ezafe):
        return "ezafe"
    right = sounding(word.entry.readings, word.label.sounds) if _is_told(word.label) else []
    return _kind(word) if right and not word.is_among(right) else ""


def _print_agreement(data: Path, engine: Engine) -> None:
    ezafes, breaks = Detections(), Detections()
    same: dict[str, list[bool]] = defaultdict(list)
    pairs = [(first.sample, second) for first, second in own.twice_labelled(data)]
    firsts, seconds = (read(samples, engine) for samples in zip(*pairs, strict=True))
    for lines in zip(firsts, seconds, strict=True):
        for word, other in zip(*lines, strict=True):
            a, b = word.label, other.label
            ezafes.add(bool(a.ezafe), bool(b.ezafe), bool(a.ezafe and b.ezafe))
            breaks.add(bool(a.boundary), bool(b.boundary), bool(a.boundary and b.boundary))
            if _is_told(a) and _is_told(b):
                same[_kind(word)].append(a.sounds == b.sounds)
    print(f"The two labellers on {len(pairs):,} sentences: ezafe F1 {_f1(ezafes)},", end=" ")
    print(
        f"break F1 {_f1(breaks)},", ", ".join(f"{kind} {_share(same[kind])}" for kind in KINDS[1:])
    )


def _f1(found: Detections) -> str:
    return f"{found.figures('')['_f1'] or 0:.1f}"


def _share(right: list[bool]) -> str:
    return f"{100 * sum(right) / len(right):.1f} of {len(right):,}"


def _print_genres(real: list[own.Real], lines: list[list[Judged]]) -> None:
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for one, line in zip(real, lines, strict=True):
        kinds = list(filter(None, map(mistake, line)))
        for genre in (one.genre, "All"):
            counts[genre].update(kinds, words=len(line), sentences=1, clean=int(not kinds))
    print("| Genre | Words | Mistakes |", *(f"{kind} |" for kind in KINDS), "Clean sentences |")
    print("| --- " * (len(KINDS) + 4) + "|")
    for genre, found in sorted(counts.items()):
        cells = found["words"], sum(found[kind] for kind in KINDS), *(found[kind] for kind in KINDS)
        clean = 100 * found["clean"] / found["sentences"]
        print(f"| {genre} |", *(f"{cell:,} |" for cell in cells), f"{clean:.1f} |")


def _homographs(samples: Iterable[Sample], engine: Engine) -> str:
    words = (word for line in read(samples, engine) for word in line if word.label.phonemes)
    return _share([one.is_among(saying(one.entry.readings, one.label.phonemes)) for one in words])


def _final_i(engine: Engine) -> str:
    lines = read(own.written("contrasts-held-out"), engine)
    words = (word for line in lines for word in line if word.label.unstressed_i is not None)
    return _share([one.reading.sounds.endswith("=i") == one.label.unstressed_i for one in words])


def _ezafe_f1(lines: Iterable[list[Judged]]) -> str:
    ezafes = Detections()
    for word in chain.from_iterable(lines):
        if word.label.ezafe is not None:
            ezafes.add(word.label.ezafe, word.ezafe, word.label.ezafe and word.ezafe)
    return _f1(ezafes)


def _unpunctuated(sample: Sample) -> Sample:
    return sample._replace(text=sample.text.translate(dict.fromkeys(map(ord, "،,؛:.؟!"), " ")))


def report(data: Path, engine: Engine) -> None:
    real = own.agreed(data)
    lines = list(read((one.sample for one in real), engine))
    _print_genres(real, lines)
    bare, hard = (_unpunctuated(one.sample) for one in real), own.ezafes(held_out=True)
    for name, figure in {
        "Ezafe F1 on those sentences": _ezafe_f1(lines),
        "The same, with the punctuation taken out": _ezafe_f1(read(bare, engine)),
        "Ezafe F1 on our hard sentences": _ezafe_f1(read(hard, engine)),
        "Homographs of HomoRich and ParsHomo": _homographs(public.homographs(data, True), engine),
        "Doubtful homographs in real text": _homographs(own.occurrences(data, True), engine),
        "Final ی in contrast sentences": _final_i(engine),
    }.items():
        print(f"{name}: {figure}")


def main() -> None:
    data, model = scorer.data_and_model(__doc__)
    report(data, Engine(model=model))
    _print_agreement(data, Engine())


if __name__ == "__main__":
    scorer.run(main)
