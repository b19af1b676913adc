"""Find the subcommand, run it, and turn each failure into one line and an exit status."""

import argparse
import gc
import os
import signal
import sys
import threading
import warnings
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

from farsi_ttp import __version__
from farsi_ttp._base.errors import InputError

_COMMANDS = {
    "phonemize": "turn text into phonemes",
    "segment": "mend the spaces and ZWNJs of a text",
    "analyze": "show every reading of a word",
    "generate": "list the forms of a lemma",
    "review": "list the doubtful places of a corpus, and apply corrections",
    "export": "write a pronouncing dictionary",
    "symbols": "list the symbols of a format, with their ids",
    "evaluate": "score phonemes or segmentation against a gold file",
    "transliterate": "convert between the Persian and the Latin script",
    "scan": "find the meter of verse",
    "serve": "try and correct readings in a browser, or serve other programs",
}
_EXAMPLES = """\
examples:
  farsi-ttp phonemize "کتاب من روی میز است."
  farsi-ttp phonemize -i news.txt -o news.jsonl -f json
  farsi-ttp analyze نمی‌گویمت
  farsi-ttp phonemize --help
"""
_BAD_INPUT, _BAD_USAGE, _INTERRUPTED, _PIPE_CLOSED = 1, 2, 130, 141


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(_BAD_USAGE, f"{self.prog}: {message} (see {self.prog} --help)\n")


def _parser(arguments: Sequence[str]) -> argparse.ArgumentParser:
    raw = argparse.RawDescriptionHelpFormatter
    parser = _Parser(
        prog="farsi-ttp", description="Persian text to phonemes.", epilog=_EXAMPLES,
        formatter_class=raw,
    )  # fmt: skip
    parser.add_argument("--version", action="version", version=f"farsi-ttp {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, summary in _COMMANDS.items():
        command = commands.add_parser(name, help=summary, formatter_class=raw, allow_abbrev=False)
        if arguments[:1] == [name]:  # the others are never imported
            module = import_module(f".{name}", __package__)
            command.description, command.epilog = module.__doc__, module.EXAMPLES
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    return parser


def _end(number: int, _: object) -> NoReturn:
    """Leave by an exception, so that an unfinished file is removed."""
    raise SystemExit(128 + number)


def _report(message: object, *_: object) -> None:
    print("farsi-ttp:", *str(message).splitlines(), file=sys.stderr)


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command line and return its exit status."""
    # The matrices are small: more threads only slow the start, and fight with --jobs.
    for variable in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"):
        os.environ.setdefault(variable, "1")
    # Reading makes many small tuples and no cycles, and the collector would keep scanning them.
    gc.set_threshold(2_000_000, 50, 100)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    if threading.current_thread() is threading.main_thread():
        for name in ("SIGTERM", "SIGHUP"):
            number = getattr(signal, name, None)
            if number and signal.getsignal(number) == signal.SIG_DFL:  # nohup has its way
                signal.signal(number, _end)
    warnings.showwarning = _report  # type: ignore[assignment]
    arguments = list(sys.argv[1:] if argv is None else argv)
    try:
        options = _parser(arguments).parse_args(arguments or ["--help"])
        options.run(options)
    except BrokenPipeError:
        # Python would otherwise complain when it flushes the stream at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _PIPE_CLOSED
    except (InputError, OSError) as error:
        _report(error)
        return _BAD_INPUT
    except KeyboardInterrupt:
        return _INTERRUPTED
    gc.freeze()  # spares taking the caches apart, object by object, at exit
    return 0
