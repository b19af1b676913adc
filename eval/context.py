"""Print the accuracy on whole sentences, beside the peers: `python -m eval.context DATA`."""

from pathlib import Path

from farsi_ttp import Phonemizer
from farsi_ttp._pipeline.context.ezafe_inserter import EzafeInserter
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._pipeline.write.formats import Writer
from farsi_ttp._pipeline.write.style import Style
from farsi_ttp._tools.evaluate.damage import damaged
from training import corpora, sense_data
from training.tokens import Sentence

from . import espeak, scorer
from .scorer import Say

_SEEDS = 5
_MEASURES = (
    "word_accuracy",
    "stem_accuracy",
    "ezafe_f1",
    "homograph_accuracy",
    "phoneme_error_rate",
)


def _rules() -> Say:
    engine = Engine(chooser=EzafeInserter())
    return lambda lines: list(map(Writer(Style()), engine.read(lines)))


def _damaged(say: Say, seed: int) -> Say:
    return lambda lines: say(damaged(lines, "typed", seed))


def _homographs_right(examples: list[sense_data.Example], engine: Engine) -> float:
    choices = engine.chooser.choose([example.line for example in examples])
    right = [c.readings[e.at] in e.right for e, c in zip(examples, choices, strict=True)]
    return sum(right) / len(right)


def _ezafe_f1(sentences: list[Sentence], engine: Engine) -> float:
    both = total = 0
    lines = engine.read(" ".join(sentence.words) for sentence in sentences)
    for sentence, line in zip(sentences, lines, strict=True):
        spans = (line.cleaned.span(token.start, token.end) for token in line.tokens)
        said = {end: ezafe for (_, end), ezafe in zip(spans, line.ezafes, strict=True)}
        end = -1
        for token in sentence.tokens:
            end += len(token.word) + 1
            if token.ezafe is not None:
                both += token.ezafe and said.get(end, False)
                total += token.ezafe + said.get(end, False)
    return 2 * both / total


def _print_held_out(data: Path) -> None:
    engines = Engine(), Engine(chooser=EzafeInserter())
    print("| Kept out of training | The model | The rule inserter |\n| --- | --- | --- |")
    for read_examples in (sense_data.public, sense_data.occurrences):
        examples = list(read_examples(data, engines[0], held_out=True))
        cells = (f"{100 * _homographs_right(examples, engine):.1f} |" for engine in engines)
        print(f"| Homographs: {len(examples)} {read_examples.__name__} |", *cells)
    for read in (corpora.derang_held_out, corpora.ours_held_out):
        sentences = read(data)
        cells = (f"{100 * _ezafe_f1(sentences, engine):.1f} |" for engine in engines)
        print(f"| Ezafe F1: {len(sentences)} {read.__name__} |", *cells)


def main() -> None:
    data, reader = scorer.data_folder(__doc__), Phonemizer()
    systems: dict[str, Say] = {
        "farsi-ttp": reader.phonemize,
        "farsi-ttp, `--mode fast`": Phonemizer(mode="fast").phonemize,
        "farsi-ttp with the rule inserter": _rules(),
        "eSpeak NG": espeak.phonemize,
    }
    print("| System | Words right | Ezafe aside | Ezafe F1 | Homographs | Phoneme errors |")
    print("| --- " * 6 + "|")
    for name, say in systems.items():
        results = scorer.on_dev_sets(data, say)
        print(f"| {name} |", *(f"{scorer.cell(results, measure)} |" for measure in _MEASURES))
    for name in ("farsi-ttp", "eSpeak NG"):
        runs = [scorer.on_dev_sets(data, _damaged(systems[name], seed)) for seed in range(_SEEDS)]
        totals = (sum(r["word_accuracy"] or 0 for r in one) for one in zip(*runs, strict=True))
        means = " / ".join(f"{total / _SEEDS:.1f}" for total in totals)
        print(f"{name}, words right with damaged spaces: {means}")
    _print_held_out(data)


if __name__ == "__main__":
    scorer.run(main)
