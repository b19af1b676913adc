"""Score phonemes or segmentation against a gold file of your own. Rates are percentages."""

import json
from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter, _SubParsersAction
from collections.abc import Iterator, Mapping, Sequence

from farsi_ttp._api.phonemizer import Phonemizer
from farsi_ttp._base.errors import InputError
from farsi_ttp._base.files import read_lines
from farsi_ttp._pipeline.segment.segmenter import MODES
from farsi_ttp._tools.evaluate.damage import DAMAGES, damaged
from farsi_ttp._tools.evaluate.folding import fold_line
from farsi_ttp._tools.evaluate.gold import read_gold
from farsi_ttp._tools.evaluate.lenient import read_lenient_gold, score_lenient
from farsi_ttp._tools.evaluate.phonemes import score_phonemes
from farsi_ttp._tools.evaluate.segmentation import SegmentationScore, cuts_of, is_same_sentence
from farsi_ttp._tools.evaluate.sentences import read_sentences

from . import streams

EXAMPLES = """\
examples:
  farsi-ttp evaluate phonemes gold.tsv
  farsi-ttp evaluate phonemes gold.csv --write-text -o text.txt
  farsi-ttp evaluate phonemes gold.csv --lenient --system their-ipa.txt
  farsi-ttp evaluate segmentation treebank.conllu
  farsi-ttp evaluate segmentation gold.txt --damage typed --mode full --errors 20
  farsi-ttp evaluate segmentation gold.txt --damage removed --write-damaged -o damaged.txt
  farsi-ttp evaluate segmentation gold.txt --system their-output.txt
"""
Record = Mapping[str, object]


def _add_task(tasks: "_SubParsersAction[ArgumentParser]", name: str, gold: str) -> ArgumentParser:
    summary = f"score the {name} of a gold file: {gold}"
    task = tasks.add_parser(
        name, help=summary, description=summary, epilog=EXAMPLES, allow_abbrev=False,
        formatter_class=RawDescriptionHelpFormatter,
    )  # fmt: skip
    task.add_argument("input", metavar="GOLD", help="the gold file, or - for stdin")
    task.add_argument("-f", "--format", choices=("table", "json"), default="table")
    streams.add_encoding(task)
    streams.add_output(task)
    streams.add_lexicon(task)
    return task


def add_arguments(parser: ArgumentParser) -> None:
    tasks = parser.add_subparsers(title="what to score", dest="task", required=True)
    phonemes = _add_task(tasks, "phonemes", "text, a tab, and phonemes in IPA or ASCII")
    streams.add_mode(phonemes)
    streams.add_model(phonemes)
    phonemes.add_argument(
        "--errors", type=int, default=10, metavar="N", help="list the N commonest (default: 10)"
    )
    add = phonemes.add_argument
    add("--lenient", action="store_true", help="accept variants; also reads GE2PE's CSV files")
    add("--write-text", action="store_true", help="write the gold's text, for another tool")
    add("--system", metavar="FILE", help="with --lenient: score this output of another tool")
    add = _add_task(tasks, "segmentation", "well-spaced text, or CoNLL-U").add_argument
    add("--damage", choices=DAMAGES, action="append", help="may be repeated (default: all)")
    add("--mode", choices=MODES, help="score only this one (default: both)")
    add("--seed", type=int, default=0, metavar="N", help="of the damage (default: 0)")
    add("--errors", type=int, default=0, metavar="N", help="list N wrong sentences of each run")
    add("--write-damaged", action="store_true", help="write the damaged text, for another tool")
    add("--system", metavar="FILE", help="score this output of another tool, and not ours")


def _cell(value: object) -> str:
    return f"{value:.2f}" if isinstance(value, float) else "-" if value is None else str(value)


def _heading(key: str) -> str:
    return key.replace("_", " ").replace("f1", "F1")


def _table(records: Sequence[Record]) -> Iterator[str]:
    rows = [list(map(_heading, records[0])), *(list(map(_cell, r.values())) for r in records)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def _report(figures: Record, errors: Sequence[Record], options: Namespace) -> list[str]:
    if options.format == "json":
        return [json.dumps({**figures, "errors": errors}, ensure_ascii=False)]
    report = [f"{_heading(key):20}{_cell(value)}" for key, value in figures.items()]
    return [*report, "", "commonest errors:", *_table(errors)] if errors else report


def _their_phonemes(count: int, options: Namespace) -> list[str]:
    if options.lexicon or options.mode != "full" or options.model != "small":
        raise InputError("--system takes no --mode, --model or --lexicon")
    if options.system == options.input == "-":
        raise InputError("the gold and --system cannot both be standard input")
    source = Namespace(input=options.system, encoding=options.encoding)
    output = [line for batch in streams.input_batches(source) for line in batch]
    name = streams.source_name(source)
    if len(output) != count:
        raise InputError(f"{name} has {len(output)} lines, and the gold has {count} sentences")
    if not any(map(fold_line, output)):
        raise InputError(f"{name} has no phonemes: each line must be IPA, or our ASCII")
    return output


def _lenient(lines: list[str], options: Namespace) -> list[str]:
    gold = read_lenient_gold(lines, streams.source_name(options))
    texts = [sentence.text for sentence in gold]
    if options.write_text:
        return texts
    if options.system:
        output = _their_phonemes(len(gold), options)
    else:
        output = Phonemizer(options.lexicon, mode=options.mode, model=options.model).phonemize(
            texts
        )
    score = score_lenient(gold, output)
    errors = [
        {"count": count, "line": score.first_lines[mistake], **mistake._asdict()}
        for mistake, count in score.mistakes.most_common(options.errors)
    ]
    return _report(score.figures(), errors, options)


def _phonemes(lines: list[str], options: Namespace) -> list[str]:
    if options.system and (options.write_text or not options.lenient):
        raise InputError("--system needs --lenient, and takes no --write-text")
    if options.lenient or options.write_text:
        return _lenient(lines, options)
    rows = read_gold(lines, streams.source_name(options))
    score = score_phonemes(
        rows, Phonemizer(options.lexicon, mode=options.mode, model=options.model)._engine
    )
    errors = [
        {"count": count, "line": score.first_lines[m], "gold": m.gold, "output": m.output,
         "text": m.text}
        for m, count in score.mistakes.most_common(options.errors)
    ]  # fmt: skip
    return _report(score.figures(), errors, options)


def _their_output(gold: list[str], options: Namespace) -> list[str]:
    name = options.system
    output = read_sentences(list(read_lines(name, options.encoding)), name)
    for number, pair in enumerate(zip(gold, output, strict=False), 1):
        if not is_same_sentence(*pair):
            raise InputError(f"{name}: sentence {number} is not the gold's: {pair[0][:60]}")
    if len(output) != len(gold):
        raise InputError(f"{name} has {len(output)} sentences, and the gold has {len(gold)}")
    return output


def _runs(gold: list[str], options: Namespace) -> Iterator[tuple[Record, list[str]]]:
    """Yield the name and the output of each run."""
    if options.system:
        yield {"system": options.system}, _their_output(gold, options)
        return
    modes = [options.mode] if options.mode else MODES
    readers = {mode: Phonemizer(options.lexicon, mode=mode) for mode in modes}
    for kind in options.damage or DAMAGES:
        texts = damaged(gold, kind, options.seed)
        for mode, reader in readers.items():
            yield {"damage": kind, "mode": mode}, list(map(reader.segment, texts))


def _segmentation(lines: list[str], options: Namespace) -> list[str]:
    if options.system and (
        options.damage or options.mode or options.lexicon or options.write_damaged
    ):
        raise InputError("--system takes no --damage, --mode, --lexicon or --write-damaged")
    gold = read_sentences(lines, streams.source_name(options))
    if not any(cuts_of(sentence).letters for sentence in gold):
        raise InputError(f"{streams.source_name(options)} has no words")
    if options.write_damaged:
        if len(options.damage or ()) != 1:
            raise InputError("--write-damaged needs one --damage")
        return damaged(gold, options.damage[0], options.seed)
    runs, errors = [], []
    for label, output in _runs(gold, options):
        score = SegmentationScore()
        wrong = [pair for pair in zip(gold, output, strict=True) if not score.add(*pair)]
        runs.append({**label, **score.figures()})
        errors += [{**label, "gold": a, "output": b} for a, b in wrong[: options.errors]]
    sizes = {"sentences": score.sentences, "words": score.words}
    if options.format == "json":
        return [json.dumps({**sizes, "runs": runs, "errors": errors}, ensure_ascii=False)]
    report = [", ".join(f"{key}: {size}" for key, size in sizes.items()), *_table(runs)]
    for error in errors:
        report += ["", *(f"{key:8}{value}" for key, value in error.items())]
    return report


def run(options: Namespace) -> None:
    if options.errors < 0:
        raise InputError("--errors takes a whole number from 0 up")
    lines = [line for batch in streams.input_batches(options) for line in batch]
    with streams.output(options) as write:
        write((_phonemes if options.task == "phonemes" else _segmentation)(lines, options))
