"""Read a user's text file, whatever its encoding and line endings, and write one safely."""

import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from io import BufferedIOBase
from typing import BinaryIO

from .encodings import UndecodableError, decoded
from .errors import InputError, check_text
from .patterns import deferred

LONGEST_LINE = 5_000_000
_CHUNK_BYTES = 1 << 16
_LINE_END = deferred("\r\n|\r|\n")
_DESCRIPTOR = deferred(r"/dev/std(?:out|err)|(?:/dev|/proc/[^/]+)/fd/\d+")


def split_lines(text: str) -> list[str]:
    """Cut a string into lines, so that joining the results with newlines keeps them in step."""
    check_text(text)
    return text.replace("\r\n", "\n").split("\n")


def read_batches(
    stream: BufferedIOBase, name: str, encoding: str | None = None, tolerant: bool = False
) -> Iterator[list[str]]:
    """Yield a stream's lines, without their endings, in batches of those that are ready.

    If `tolerant`, the caller refuses a bad line: one that holds UNDECODABLE, or is too long.
    """
    pending: list[str] = []
    size = count = 0
    skip = "\N{ZERO WIDTH NO-BREAK SPACE}"  # the byte-order mark; later, the LF of a split CRLF
    try:
        chunks = iter(partial(stream.read1, _CHUNK_BYTES), b"")
        for text in filter(None, decoded(chunks, name, encoding, LONGEST_LINE, tolerant)):
            *lines, rest = _LINE_END.split(text.removeprefix(skip))
            skip = "\n" if text.endswith("\r") else ""
            if not tolerant and size + len(lines[0] if lines else rest) > LONGEST_LINE:
                raise InputError(
                    f"{name}, line {count + 1}: a line may hold at most {LONGEST_LINE:,} characters"
                )
            if lines:
                lines[0] = "".join(pending) + lines[0]
                pending, size, count = [], 0, count + len(lines)
                yield lines
            pending.append(rest if size <= LONGEST_LINE else "")
            size += len(rest)
    except UndecodableError as error:
        raise InputError(f"{name}, line {count + 1}: {error}") from None
    if size:
        yield ["".join(pending)]


@contextmanager
def open_input(path: str | os.PathLike[str]) -> Iterator[BufferedIOBase]:
    """Open a file, or say why it cannot be read."""
    try:
        file = open(path, "rb")  # noqa: SIM115
    except OSError as error:
        raise InputError(f"cannot read {os.fspath(path)}: {error.strerror}") from None
    with file:
        yield file


def read_lines(path: str | os.PathLike[str], encoding: str | None = None) -> Iterator[str]:
    """Yield the lines of a text file."""
    with open_input(path) as file:
        for batch in read_batches(file, os.fspath(path), encoding):
            yield from batch


def is_same_file(first: str | int, second: str) -> bool:
    """Say whether two paths, or a descriptor and a path, lead to one existing file."""
    try:
        return os.path.samestat(os.stat(first), os.stat(second))
    except (OSError, ValueError):
        return False


def _is_stream(path: str) -> bool:
    """Say whether a path is a pipe, a device or an open descriptor, which cannot be replaced."""
    if _DESCRIPTOR.fullmatch(os.path.abspath(path)):
        return True
    is_ours = os.path.islink(path) and any(is_same_file(stream, path) for stream in (1, 2))
    return is_ours or (os.path.exists(path) and not os.path.isfile(path))


@contextmanager
def open_output(path: str) -> Iterator[BinaryIO]:
    """Write a file that takes the place of `path` only once it is complete."""
    target, in_place = os.path.realpath(path), _is_stream(path)
    unfinished = f"{target}.{os.getpid()}.partial"
    try:
        try:
            file = open(path, "ab") if in_place else open(unfinished, "wb")  # noqa: SIM115
        except OSError as error:
            raise InputError(f"cannot write {path}: {error.strerror}") from None
        with file:
            yield file
        if not in_place:
            if os.path.exists(target):
                os.chmod(unfinished, stat.S_IMODE(os.stat(target).st_mode))
            os.replace(unfinished, target)
    finally:
        with suppress(OSError):
            os.remove(unfinished)
