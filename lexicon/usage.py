"""Count readings and inflections into `export/`: `python -m lexicon.usage DATA`.

The texts are read by the package itself, so run this again when the context model has changed.
"""

import argparse
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path

from farsi_ttp._base.letters import LETTERS, letters_of
from farsi_ttp._language.pronounce import pronounce_alone
from farsi_ttp._language.reading import Reading
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._pipeline.segment.tokens import WORD
from farsi_ttp._tools.export.usage import conjugation, headword, inflections_of, stem_key

from .count import weighted_lines
from .sources import ROOT

_FORMS = 20_000
_BATCH = 200
# A reading that is rarer than this is more likely a slip of the model than a word.
_LEAST_SHARE, _LEAST_COUNT = 0.01, 4
_LEAST_INFLECTED = 2
_LEAST_VERB_FORMS = 2  # one spelling may be another word that is misread
_WRITTEN_BY = "# Written by `python -m lexicon.usage`; docs/dictionaries.md gives the method.\n"


class Usage:
    """The tallies of the words that have been read."""

    def __init__(self) -> None:
        self._words: Counter[tuple[str, Reading, bool]] = Counter()

    def add(self, word: str, reading: Reading, ezafe: bool, weight: int) -> None:
        self._words[word, reading, ezafe] += weight

    def _known(self) -> Iterator[tuple[str, Reading, bool, int]]:
        """Leave out the guesses, and the two words that were typed as one: درنظر."""
        for (word, reading, ezafe), count in self._words.items():
            is_one_word = " " not in word and "Proclitic" not in reading.features
            if is_one_word and reading.origin != "guess" and word[0] in LETTERS:
                yield headword(word), reading, ezafe, count

    def readings(self) -> Iterator[tuple[object, ...]]:
        """Yield the commonest forms, each with every way in which it is said, and how often."""
        words: defaultdict[str, defaultdict[str, Counter[str]]] = defaultdict(
            lambda: defaultdict(Counter)
        )
        totals: Counter[str] = Counter()
        for word, reading, ezafe, count in self._known():
            bare, said = (pronounce_alone(reading.sounds, linked) for linked in (False, ezafe))
            words[word][bare][said] += count
            totals[word] += count
        for word in sorted(totals, key=lambda word: (-totals[word], word))[:_FORMS]:
            ways = sorted(words[word].values(), key=lambda forms: -forms.total())
            least = max(_LEAST_SHARE * totals[word], _LEAST_COUNT)
            kept = sum((forms for forms in ways[1:] if forms.total() >= least), ways[0])
            yield from ((word, *row) for row in kept.most_common())

    def inflections(self) -> Iterator[tuple[object, ...]]:
        """Yield each stem with the kinds of inflection that it was seen with."""
        seen: defaultdict[tuple[tuple[str, ...], str], Counter[str]] = defaultdict(Counter)
        for word, reading, _, count in self._known():
            for kind in _kinds(reading):
                seen[stem_key(reading.stem), kind][letters_of(word)] += count
        kinds = defaultdict(list)
        for (stem, kind), forms in sorted(seen.items()):
            least_forms = _LEAST_VERB_FORMS if stem[2].islower() else 1
            if forms.total() >= _LEAST_INFLECTED and len(forms) >= least_forms:
                kinds[stem].append(kind)
        return ((*stem, " ".join(names)) for stem, names in kinds.items())


def _kinds(reading: Reading) -> list[str]:
    """Name a standard form's conjugation, or the inflection that stands next to its stem."""
    if any(reading.has_flag(flag) for flag in ("col", "lit", "marginal", "relaxed")):
        return []
    if reading.stem.is_verb:
        is_conjugated = reading.pos in ("VERB", "AUX")
        return [conjugation(reading.features.get("Preverb", ""))] * is_conjugated
    derived = reading.prefixes or any(suffix.derives for suffix in reading.suffixes)
    return inflections_of(reading)[:1] * (reading.stem.state in ("NOUN", "ADJ") and not derived)


def count(lines: Iterable[tuple[str, int]]) -> Usage:
    """Read lines of text, each with its weight."""
    engine, usage, rest = Engine(), Usage(), iter(lines)
    while batch := list(islice(rest, _BATCH)):
        for line, (_, weight) in zip(engine.read(text for text, _ in batch), batch, strict=True):
            for token, reading, ezafe in zip(line.tokens, line.readings, line.ezafes, strict=True):
                if reading and token.kind == WORD:
                    usage.add(token.text, reading, ezafe, weight)
    return usage


def _write(name: str, title: str, rows: Iterable[tuple[object, ...]]) -> None:
    text = "".join("\t".join(map(str, row)) + "\n" for row in rows)
    (ROOT / "export" / f"{name}.tsv").write_text(f"# {title}\n{_WRITTEN_BY}{text}", "utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds text/ and treebanks/")
    weights = {line: weight for line, weight, _ in weighted_lines(parser.parse_args().data)}
    usage = count(weights.items())  # a line that is repeated counts once
    _write("readings", "How often each common form is said in each way.", usage.readings())
    _write("inflections", "The inflections that each stem is seen with.", usage.inflections())


if __name__ == "__main__":
    main()
