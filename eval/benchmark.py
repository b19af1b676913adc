"""Time farsi-ttp and eSpeak NG as whole processes, in turn: `python -m eval.benchmark DATA`.

It needs piper-tts, a POSIX system and a machine that is otherwise idle.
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
_WORDS, _MILLION = 200_000, 1_000_000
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


def _row(measure: str, ours: float, theirs: float | None = None, digits: int = 0) -> None:
    peer = f"{theirs:,.{digits}f} | {ours / theirs:.2f}" if theirs else " | "
    print(f"| {measure} | {ours:,.{digits}f} | {peer} |", flush=True)


def _latency(commands: list[list[str]], news: list[str]) -> None:
    long_enough = (line.split() for line in news if len(line.split()) >= _SENTENCE_WORDS)
    distinct = dict.fromkeys(" ".join(words[:_SENTENCE_WORDS]) for words in long_enough)
    sentences = list(islice(distinct, _WARM_UP + _SENTENCES))
    launches = [[_answer_times(c, [s])[0] for c in commands] for s in sentences[:_LAUNCHES]]
    first = [statistics.median(times) for times in zip(*launches, strict=True)]
    _row("Launch to the first line, ms", first[0], first[1])
    ours, theirs = (_answer_times(command, sentences)[_WARM_UP:] for command in commands)
    _row("A new sentence, median ms", statistics.median(ours), statistics.median(theirs), 2)
    slowest = [statistics.quantiles(times, n=100)[-1] for times in (ours, theirs)]
    _row("A new sentence, 99th percentile ms", slowest[0], slowest[1], 2)


def main() -> None:
    data = scorer.data_folder(__doc__)
    commands = [OURS, ESPEAK]
    names = ("news", "sport", "health")
    lines = [line for name in names for line in readers.lines(data / f"text/{name}.txt")]
    print("| Measure | farsi-ttp | eSpeak NG | Ratio |\n| --- | --- | --- | --- |")
    with TemporaryDirectory() as folder:

        def sample(words: int) -> tuple[Path, int]:
            # Line by line: a child's peak memory starts from that of this process.
            path, count = Path(folder, str(words)), 0
            with path.open("w", encoding="utf-8") as file:
                for line in _take(cycle(lines), words):
                    file.write(line + "\n")
                    count += len(line.split())
            return path, count

        path, words = sample(_WORDS)
        runs = [[_run(command, path) for command in commands] for _ in range(_RUNS)]
        ours, theirs = (sorted(one)[_RUNS // 2] for one in zip(*runs, strict=True))
        _row("Words a second on 200,000 words", words / ours.seconds, words / theirs.seconds)
        _latency(commands, lines)
        path, words = sample(_MILLION)
        pairs = [[_run([*OURS, "--jobs", n], path).seconds for n in "12"] for _ in range(_RUNS)]
        one, two = map(statistics.median, zip(*pairs, strict=True))
        _row("Words a second on a million words", words / one)
        _row(f"The same with `--jobs 2` ({one / two:.2f} times)", words / two)
        _row("Peak memory on 200,000 words, MB", ours.megabytes, theirs.megabytes)
        _row("Peak memory on ten times that, MB", _run(OURS, sample(10 * _WORDS)[0]).megabytes)


if __name__ == "__main__":
    scorer.run(main)
