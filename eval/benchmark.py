"""Time farsi-ttp and eSpeak NG as whole processes, in turn: `python -m eval.benchmark DATA`.

It needs piper-tts, the extra `large`, a POSIX system and a machine that is otherwise idle.
"""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Iterable, Iterator
from itertools import cycle, islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from corpora import readers

from . import scorer

OURS = [sys.executable, "-m", "farsi_ttp", "phonemize"]
ESPEAK = [sys.executable, "-m", "eval.espeak"]
LARGE = [*OURS, "--model", "large"]
_UNSEEN = ("bijankhan", "orwell")
_SPACELESS_WORDS, _LARGE_WORDS = 5000, 10_000
_RUNS, _LAUNCHES, _WARM_UP, _SENTENCES = 3, 11, 200, 1000
_SENTENCE_WORDS = 20


class Run(NamedTuple):
    seconds: float
    megabytes: float


def _take(lines: Iterable[str], words: int) -> Iterator[str]:
    for line in lines:
        if words <= 0:
            return
        words -= len(line.split())
        yield line


def _run(command: list[str], text: Path) -> Run:
    with text.open("rb") as stdin:
        start = time.perf_counter()
        quiet = subprocess.DEVNULL
        process = subprocess.Popen(command, stdin=stdin, stdout=quiet, stderr=quiet)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
    if status:
        raise RuntimeError(f"{command} failed with status {status}")
    return Run(seconds, usage.ru_maxrss / (1024**2 if sys.platform == "darwin" else 1024))


def _answer_times(command: list[str], lines: list[str]) -> list[float]:
    """Return the milliseconds to each answer on a pipe. The first counts from the launch."""
    start, times = time.perf_counter(), []
    pipe, quiet = subprocess.PIPE, subprocess.DEVNULL
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=quiet, bufsize=-1) as process:
        assert process.stdin and process.stdout
        for line in lines:
            process.stdin.write(f"{line}\n".encode())
            process.stdin.flush()
            process.stdout.readline()
            times.append(1000 * (time.perf_counter() - start))
            start = time.perf_counter()
    return times


def _row(measure: str, *figures: float, digits: int = 0) -> None:
    """Print our figure, and the peer's if there is one."""
    ours, *peer = figures
    beside = f"{peer[0]:,.{digits}f} | {ours / peer[0]:.2f}" if peer else " | "
    print(f"| {measure} | {ours:,.{digits}f} | {beside} |", flush=True)


def _sentences(lines: list[str]) -> list[str]:
    long_enough = (line.split() for line in lines if len(line.split()) >= _SENTENCE_WORDS)
    distinct = dict.fromkeys(" ".join(words[:_SENTENCE_WORDS]) for words in long_enough)
    return list(islice(distinct, _WARM_UP + _SENTENCES))


def _latency(commands: list[list[str]], sentences: list[str]) -> None:
    launches = [[_answer_times(c, [s])[0] for c in commands] for s in sentences[:_LAUNCHES]]
    first = map(statistics.median, zip(*launches, strict=True))
    _row("Launch to the first line, ms", *first)
    times = [_answer_times(command, sentences)[_WARM_UP:] for command in commands]
    _row("A new sentence, median ms", *map(statistics.median, times), digits=2)
    slowest = (statistics.quantiles(one, n=100)[-1] for one in times)
    _row("A new sentence, 99th percentile ms", *slowest, digits=2)


def _large(sentences: list[str], path: Path, words: int) -> None:
    times = _answer_times(LARGE, sentences[: 2 * _WARM_UP])[_WARM_UP:]
    _row("`large`: a new sentence, median ms", statistics.median(times), digits=1)
    run = _run(LARGE, path)
    _row(f"`large`: words a second on {words:,} words", words / run.seconds)
    _row("`large`: peak memory, MB", run.megabytes)


def main() -> None:
    data = scorer.data_folder(__doc__)
    commands = [OURS, ESPEAK]
    # Nothing was counted or learned from these, so no word of theirs was precomputed for it.
    sets = (readers.ezafe_labels(data / f"ezafe/{name}-dev.tsv") for name in _UNSEEN)
    lines = [sentence.text for sentences in sets for sentence in sentences]
    size = sum(len(line.split()) for line in lines)
    print("| Measure | farsi-ttp | eSpeak NG | Ratio |\n| --- | --- | --- | --- |")
    with TemporaryDirectory() as folder:

        def sample(words: int, space: str = " ") -> tuple[Path, int]:
            # Line by line: a child's peak memory starts from that of this process.
            path, count = Path(folder, str(words)), 0
            with path.open("w", encoding="utf-8") as file:
                for line in _take(cycle(lines), words):
                    file.write(space.join(line.split()) + "\n")
                    count += len(line.split())
            return path, count

        path, words = sample(size)
        runs = [[_run(command, path) for command in commands] for _ in range(_RUNS)]
        ours, theirs = (sorted(one)[_RUNS // 2] for one in zip(*runs, strict=True))
        _row(f"Words a second on {words:,} words", words / ours.seconds, words / theirs.seconds)
        two = statistics.median(_run([*OURS, "--jobs", "2"], path).seconds for _ in range(_RUNS))
        _row("The same with `--jobs 2`", words / two)
        _latency(commands, _sentences(lines))
        path, _ = sample(_SPACELESS_WORDS, space="")
        letters = sum(map(str.isalpha, path.read_text("utf-8")))
        _row("Letters a second in text with no spaces", letters / _run(OURS, path).seconds)
        _row("Peak memory, MB", ours.megabytes, theirs.megabytes)
        _row("Peak memory on ten times the text, MB", _run(OURS, sample(10 * size)[0]).megabytes)
        _large(_sentences(lines), *sample(_LARGE_WORDS))


if __name__ == "__main__":
    scorer.run(main)
