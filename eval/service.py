"""Load the service on loopback with 16 clients: `python -m eval.service [TEXT]`.

It needs the extra `serve`, `ps`, and a machine that is otherwise idle. It starts its own server.
"""

import asyncio
import json
import re
import statistics
import subprocess
import sys
import time
from argparse import ArgumentParser
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import cycle, islice
from pathlib import Path
from tempfile import TemporaryDirectory

from farsi_ttp._base.files import read_lines

_CLIENTS, _ROUNDS = 16, 6
_LONG_CHARACTERS = 400_000
_GOLD = Path(__file__).with_name("gold.tsv")


@dataclass
class Tally:
    seconds: list[float] = field(default_factory=list)  # of each request that was answered well
    errors: int = 0

    def latency(self) -> str:
        cuts = statistics.quantiles(self.seconds * 2, n=100, method="inclusive")
        return f"median {cuts[49] * 1000:.0f} ms, 99th percentile {cuts[98] * 1000:.0f} ms"


async def _client(port: int, texts: Iterator[str], tally: Tally) -> None:
    """Send one text after another on one connection. A library would take half of the CPU."""
    reader, writer = await asyncio.open_connection("127.0.0.1", port)
    for text in texts:
        body, start = json.dumps({"text": text}, ensure_ascii=False).encode(), time.perf_counter()
        head = f"POST /phonemize HTTP/1.1\r\nHost: localhost\r\nContent-Length: {len(body)}\r\n\r\n"
        writer.write(head.encode() + body)
        head = (await reader.readuntil(b"\r\n\r\n")).decode()
        length = int(head.lower().split("content-length:")[1].split()[0])
        answer = json.loads(await reader.readexactly(length))
        if head.startswith("HTTP/1.1 200") and answer["phonemes"]:
            tally.seconds.append(time.perf_counter() - start)
        else:
            tally.errors += 1
    writer.close()


def _until(end: float, texts: Iterator[str]) -> Iterator[str]:
    while time.perf_counter() < end:
        yield next(texts)


async def _round(port: int, texts: Iterator[str], seconds: float) -> Tally:
    tally, end = Tally(), time.perf_counter() + seconds
    await asyncio.gather(*(_client(port, _until(end, texts), tally) for _ in range(_CLIENTS)))
    return tally


async def _beside_a_long_one(port: int, texts: Iterator[str]) -> tuple[Tally, Tally]:
    book = "\n".join(islice(texts, _LONG_CHARACTERS // 10))[:_LONG_CHARACTERS]
    long, short = Tally(), Tally()
    running = asyncio.create_task(_client(port, iter([book]), long))
    await _client(port, iter(lambda: "" if running.done() else next(texts), ""), short)
    await running
    return long, short


def _megabytes(pid: int) -> float:
    return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(pid)])) / 1024


def _report(port: int, pid: int, sentences: list[str], seconds: float) -> None:
    texts = cycle(sentences)
    words = statistics.mean(len(sentence.split()) for sentence in sentences)
    print(f"{len(sentences):,} sentences of {words:.1f} words, one a request, {_CLIENTS} clients")
    for number in range(1, _ROUNDS + 1):
        start = time.perf_counter()
        tally = asyncio.run(_round(port, texts, seconds / _ROUNDS))
        rate = len(tally.seconds) / (time.perf_counter() - start)
        print(
            f"round {number}: {rate:.0f} sentences a second, {tally.errors} errors, "
            f"{tally.latency()}, {_megabytes(pid):.0f} MB"
        )
    long, short = asyncio.run(_beside_a_long_one(port, texts))
    print(
        f"beside {_LONG_CHARACTERS:,} characters, which took {sum(long.seconds):.1f} s: "
        f"{short.latency()}, {long.errors + short.errors} errors"
    )


def main(arguments: list[str] | None = None) -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("text", nargs="?", help="one sentence a line (default: those of gold.tsv)")
    parser.add_argument("--seconds", type=float, default=36, help="of all rounds (default: 36)")
    options = parser.parse_args(arguments)
    lines = (line.partition("\t")[0] for line in read_lines(options.text or _GOLD))
    sentences = [line for line in lines if re.search("[آ-ی]", line)]
    with TemporaryDirectory() as folder:
        command = [sys.executable, "-m", "farsi_ttp", "serve", "--port", "0"]
        command += ["--lexicon", f"{folder}/none.tsv"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
            try:
                port = re.search(r":(\d+)/", server.stdout.readline() if server.stdout else "")
                if not port:
                    sys.exit("the service did not start")
                _report(int(port[1]), server.pid, sentences, options.seconds)
            finally:
                server.terminate()


if __name__ == "__main__":
    main()
