"""Print the accuracy on whole sentences, beside the peers: `python -m eval.context DATA`."""

import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

from farsi_ttp import Phonemizer
from farsi_ttp._context.rules import Rules
from farsi_ttp._engine import Engine
from farsi_ttp._evaluate.damage import damaged
from farsi_ttp._write.formats import writer
from farsi_ttp._write.style import Style
from training import corpora, sense_data

from . import scorer

Say = Callable[[list[str]], list[str]]
_SEEDS = 5
_MEASURES = ("words", "words_but_ezafe", "ezafe_F1", "homographs", "PER")


def _espeak(data: Path) -> Say:
    return partial(scorer.load(data).run, [sys.executable, str(data.parent / "tools/espeak.py")])


def _rules() -> Say:
    engine = Engine(chooser=Rules())
    return lambda lines: list(map(writer(Style()), engine.read(lines)))


def _damaged(say: Say, seed: int) -> Say:
    return lambda lines: say(damaged(lines, "typed", seed))


def held_out_homographs(data: Path, engine: Engine) -> tuple[float, int]:
    """Return the share that is right, and the number, of the fifth that was not trained on."""
    examples = list(sense_data.public(data, engine, held_out=True))
    choices = engine.chooser.choose([example.line for example in examples])
    right = [c.readings[e.at] in e.right for e, c in zip(examples, choices, strict=True)]
    return sum(right) / len(right), len(right)


def held_out_ezafe(data: Path, engine: Engine) -> float:
    """Return the ezafe F1 on the tenth of derang that was not trained on."""
    both = total = 0
    sentences = corpora.derang_held_out(data)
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


def main() -> None:
    data, reader = scorer.data_folder(__doc__), Phonemizer()
    systems: dict[str, Say] = {
        "farsi-ttp": reader.phonemize,
        "farsi-ttp, `--mode fast`": Phonemizer(mode="fast").phonemize,
        "farsi-ttp with the rule inserter": _rules(),
        "eSpeak NG": _espeak(data),
    }
    print("| System | Words right | Ezafe aside | Ezafe F1 | Homographs | Phoneme errors |")
    print("| --- " * 6 + "|")
    for name, say in systems.items():
        results = scorer.on_dev_sets(data, say)
        print(f"| {name} |", *(f"{scorer.cell(results, measure)} |" for measure in _MEASURES))
    for name in ("farsi-ttp", "eSpeak NG"):
        runs = [scorer.on_dev_sets(data, _damaged(systems[name], seed)) for seed in range(_SEEDS)]
        means = [
            {"words": sum(r["words"] for r in one) / _SEEDS} for one in zip(*runs, strict=True)
        ]
        print(f"{name}, words right with damaged spaces: {scorer.cell(means, 'words')}")
    for name, engine in (("model", Engine()), ("rules", Engine(chooser=Rules()))):
        share, count = held_out_homographs(data, engine)
        print(f"{name}: {100 * share:.1f} of {count} held-out homographs;", end=" ")
        print(f"ezafe F1 {100 * held_out_ezafe(data, engine):.1f} on held-out derang")


if __name__ == "__main__":
    main()
