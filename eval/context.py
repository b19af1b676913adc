"""Print the accuracy on whole sentences, beside the peers: `python -m eval.context DATA`."""

from pathlib import Path

from corpora import readers
from farsi_ttp import Phonemizer
from farsi_ttp._pipeline.context.ezafe_inserter import EzafeInserter
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._pipeline.write.formats import Writer
from farsi_ttp._pipeline.write.style import Style
from farsi_ttp._tools.evaluate.damage import damaged

from . import espeak, scorer
from .ezafe import last_words
from .scorer import Say

_SEEDS = 5
_MEASURES = (
    "word_accuracy",
    "stem_accuracy",
    "sentence_accuracy",
    "ezafe_f1",
    "homograph_accuracy",
    "phoneme_error_rate",
)


def _rules() -> Say:
    engine = Engine(chooser=EzafeInserter())
    return lambda lines: list(map(Writer(Style()), engine.read(lines)))


def _damaged(say: Say, seed: int) -> Say:
    return lambda lines: say(damaged(lines, "typed", seed))


def _conjunctions(data: Path, reader: Phonemizer) -> str:
    """Score each و of the radio plays that was labelled va or -o."""
    right = []
    for sentence in readers.ezafe_labels(data / "transcribed/shemo-dev.csv"):
        if {"va", "o"}.isdisjoint(sentence.labels):
            continue
        words = last_words(sentence.tokens, reader.read(sentence.text).words)
        for word, label in zip(words, sentence.labels, strict=True):
            if label in ("va", "o"):
                right.append(word is not None and (word.phonemes[-1] == "o") == (label == "o"))
    return f"{100 * sum(right) / len(right):.1f} of {len(right)}"


def main() -> None:
    data, model = scorer.data_and_model(__doc__)
    reader = Phonemizer(model=model)
    systems: dict[str, Say] = {
        "farsi-ttp": reader.phonemize,
        "farsi-ttp, `--mode fast`": Phonemizer(mode="fast", model=model).phonemize,
        "farsi-ttp with the rule inserter": _rules(),
        "eSpeak NG": espeak.phonemize,
    }
    print("| System | Words right | Ezafe aside | Sentences right | Ezafe F1 |", end=" ")
    print("Homographs | Phoneme errors |")
    print("| --- " * 7 + "|")
    for name, say in systems.items():
        results = scorer.on_dev_sets(data, say)
        print(f"| {name} |", *(f"{scorer.cell(results, measure)} |" for measure in _MEASURES))
    for name in ("farsi-ttp", "eSpeak NG"):
        runs = [scorer.on_dev_sets(data, _damaged(systems[name], seed)) for seed in range(_SEEDS)]
        totals = (sum(r["word_accuracy"] or 0 for r in one) for one in zip(*runs, strict=True))
        means = " / ".join(f"{total / _SEEDS:.1f}" for total in totals)
        print(f"{name}, words right with damaged spaces: {means}")
    print(f"va against -o on shemo-dev: {_conjunctions(data, reader)}")


if __name__ == "__main__":
    scorer.run(main)
