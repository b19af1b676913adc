"""The input and output that every subcommand shares."""

import errno
import os
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial

from farsi_ttp._base.errors import InputError
from farsi_ttp._base.files import is_same_file, open_input, open_output, read_batches, split_lines
from farsi_ttp._pipeline.context.sizes import MODELS

Write = Callable[[Iterable[str]], None]


def positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise ArgumentTypeError(f"{text!r} is not a whole number from 1 up")
    return int(text)


def add_input(parser: ArgumentParser, name: str = "TEXT", what: str = "the text") -> None:
    """Add the text argument, `-i` and `--encoding`."""
    parser.add_argument("text", nargs="*", metavar=name, help=f"{what} (default: -i, or stdin)")
    parser.add_argument("-i", "--input", metavar="FILE", help="read this file")
    add_encoding(parser)


def add_encoding(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--encoding", metavar="NAME", help="of the input (default: UTF-8, UTF-16 or Windows-1256)"
    )


def add_output(parser: ArgumentParser) -> None:
    parser.add_argument("-o", "--output", metavar="FILE", help="write this file (default: stdout)")


def add_lexicon(parser: ArgumentParser) -> None:
    parser.add_argument("--lexicon", metavar="FILE", help="your own words, which outrank ours")


def add_mode(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--mode", choices=("fast", "full"), default="full",
        help="fast trusts the spaces; full mends them where they look wrong (default)",
    )  # fmt: skip


def add_model(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--model", choices=MODELS, default="small",
        help="small is fast (default); large errs less, and needs farsi-ttp[large]",
    )  # fmt: skip


def source_name(options: Namespace) -> str:
    """Name the input in a message."""
    if getattr(options, "text", None):
        return "the argument"
    return str(options.input) if options.input not in (None, "-") else "standard input"


def input_batches(options: Namespace, joiner: str = " ") -> Iterator[list[str]]:
    """Yield the lines of the arguments, the file or standard input, as soon as they are ready."""
    tolerant = getattr(options, "keep_going", False)
    if getattr(options, "text", None):
        if options.input:
            raise InputError("give either text or -i FILE, not both")
        text = joiner.join(options.text)
        if any("\udc80" <= character <= "\udcff" for character in text):
            raise InputError("the argument is not valid UTF-8: put it in a file and use -i")
        yield split_lines(text)
    elif options.input not in (None, "-"):
        with open_input(options.input) as file:
            yield from read_batches(file, options.input, options.encoding, tolerant)
    elif sys.stdin is None:
        raise InputError("there is no input: give text, -i FILE or standard input")
    else:
        # A reader of our own: at exit Python waits for the lock of sys.stdin, which a
        # thread that feeds the workers may still hold.
        stdin = open(sys.stdin.fileno(), "rb", closefd=False)  # noqa: SIM115
        yield from read_batches(stdin, "standard input", options.encoding, tolerant)


def line_count(options: Namespace) -> int | None:
    """Return about how many lines the input has, if it is a file."""
    if not (options.input and os.path.isfile(options.input)):
        return None
    with open_input(options.input) as file:
        return sum(chunk.count(b"\n") for chunk in iter(partial(file.read, 1 << 20), b""))


@contextmanager
def output(options: Namespace) -> Iterator[Write]:
    """Give a function that writes lines, in UTF-8, and hands them on at once."""
    with ExitStack() as stack:
        to_file = options.output not in (None, "-")
        lexicon = getattr(options, "lexicon", None)
        if to_file and lexicon and is_same_file(lexicon, options.output):
            raise InputError(
                f"-o would replace your lexicon {options.output}: write another file, "
                "and add its rows to yours"
            )
        file = stack.enter_context(open_output(options.output)) if to_file else sys.stdout.buffer

        def write(lines: Iterable[str]) -> None:
            content = "".join([f"{line}\n" for line in lines]).encode()
            try:
                file.write(content)
                file.flush()
            except OSError as error:
                if sys.platform == "win32" and error.errno == errno.EINVAL:  # a closed pipe
                    raise BrokenPipeError from None
                raise

        yield write


def line_by_line(options: Namespace, convert: Callable[[str], str]) -> None:
    """Write one line for each line of the input."""
    with output(options) as write:
        for batch in input_batches(options):
            write(map(convert, batch))
