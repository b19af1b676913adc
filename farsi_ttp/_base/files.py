"""Read a user's text file, whatever its encoding and line endings, and write one safely."""

import codecs
import os
import re
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from io import BufferedIOBase
from typing import BinaryIO

from .errors import InputError
from .patterns import deferred

LONGEST_LINE = 5_000_000
_CHUNK_BYTES = 1 << 16
_LINE_END = deferred("\r\n|\r|\n")
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_SIGNATURES = {
    b"%PDF-": "a PDF",
    b"\xd0\xcf\x11\xe0": "an old Word or Excel file (.doc, .xls)",
    b"{\\rtf": "an RTF document",
    b"\x1f\x8b": "a gzip archive",
    b"\x89PNG": "a PNG image",
    b"\xff\xd8\xff": "a JPEG image",
}
_ZIP_KINDS = {b"word/": "a Word document (.docx)", b"xl/": "an Excel workbook (.xlsx)"}
_CONTROL_BYTES = re.compile(rb"[\x00-\x08\x0e-\x19]")
_ARABIC_SCRIPT = deferred(r"\p{Block=Arabic}")


def split_lines(text: str) -> list[str]:
    """Cut a string into lines, so that joining the results with newlines keeps them in step."""
    return text.replace("\r\n", "\n").split("\n")


def _refuse_documents(head: bytes, name: str) -> None:
    kind = next((kind for magic, kind in _SIGNATURES.items() if head.startswith(magic)), "")
    if head.startswith(b"PK\x03\x04"):
        kinds = (kind for part, kind in _ZIP_KINDS.items() if part in head)
        kind = next(kinds, "a zip archive, such as a .docx")
    if kind:
        raise InputError(f"{name} is {kind}, not text: save it as plain text (UTF-8) first")


def _wide_encoding(head: bytes) -> str | None:
    """Recognise a byte-order mark, or UTF-16 by the high bytes of ASCII and Persian letters."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if head.startswith(mark):
            return encoding
    for high, encoding in ((head[1::2], "utf-16-le"), (head[::2], "utf-16-be")):
        typical = high.count(0) + high.count(6)
        if typical and typical + high.count(0x20) > 0.8 * len(high) and b"\0\0\0" not in head:
            return encoding
    return None


def _narrow_encoding(chunk: bytes, name: str) -> str:
    """Tell UTF-8, even with a few broken bytes, from Windows-1256."""
    as_utf8 = codecs.getincrementaldecoder("utf-8")("replace").decode(chunk)
    broken = as_utf8.count("\N{REPLACEMENT CHARACTER}")
    if len(as_utf8) - len(as_utf8.encode("ascii", "ignore")) >= 2 * broken:
        return "utf-8"
    if not _ARABIC_SCRIPT.search(chunk.decode("cp1256")):
        raise InputError(f"{name} is not UTF-8, UTF-16 or Windows-1256: name its --encoding")
    return "cp1256"


def _decoder(encoding: str) -> codecs.IncrementalDecoder:
    try:
        "a".encode(encoding)  # refuses codecs that are not for text, such as base64
        return codecs.getincrementaldecoder(encoding)()
    except LookupError:
        raise InputError(f"{encoding!r} is not a text encoding") from None


def _texts(stream: BufferedIOBase, name: str, encoding: str | None) -> Iterator[str]:
    """Decode whatever has arrived, so that a pipe never waits for a full buffer."""
    decoder = _decoder(encoding) if encoding else None
    chunk = stream.read1(_CHUNK_BYTES)
    if len(chunk) < 4 and not chunk.endswith((b"\n", b"\r")):
        chunk += stream.read1(_CHUNK_BYTES)
    _refuse_documents(chunk, name)
    if not decoder and (encoding := _wide_encoding(chunk)):
        decoder = _decoder(encoding)
    if not decoder and (b"\0" in chunk or len(_CONTROL_BYTES.findall(chunk)) > len(chunk) / 20 + 2):
        raise InputError(f"{name} is a binary file, not text")
    while True:
        if not decoder and not chunk.isascii():
            encoding = _narrow_encoding(chunk, name)
            decoder = _decoder(encoding)
        try:
            yield decoder.decode(chunk, final=not chunk) if decoder else chunk.decode("ascii")
        except UnicodeDecodeError as error:
            yield error.object[: error.start].decode(error.encoding, "ignore")
            raise _UndecodableError(encoding) from None
        if not chunk:
            return
        chunk = stream.read1(_CHUNK_BYTES)


class _UndecodableError(Exception):
    pass


def read_batches(
    stream: BufferedIOBase, name: str, encoding: str | None = None
) -> Iterator[list[str]]:
    """Yield a stream's lines, without their endings, in batches of those that are ready."""
    pending: list[str] = []
    size = count = 0
    skip = "\N{ZERO WIDTH NO-BREAK SPACE}"  # the byte-order mark; later, the LF of a split CRLF
    try:
        for text in filter(None, _texts(stream, name, encoding)):
            *lines, rest = _LINE_END.split(text.removeprefix(skip))
            skip = "\n" if text.endswith("\r") else ""
            if size + len(lines[0] if lines else rest) > LONGEST_LINE:
                raise InputError(
                    f"{name}, line {count + 1}: a line may hold at most {LONGEST_LINE:,} characters"
                )
            if lines:
                lines[0] = "".join(pending) + lines[0]
                pending, size, count = [], 0, count + len(lines)
                yield lines
            pending.append(rest)
            size += len(rest)
    except _UndecodableError as error:
        raise InputError(
            f"{name}, line {count + 1}: a byte is not valid {error}: "
            "mend the file, or name its --encoding"
        ) from None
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


@contextmanager
def open_output(path: str) -> Iterator[BinaryIO]:
    """Write a file that takes the place of `path` only once it is complete."""
    target = os.path.realpath(path)
    in_place = os.path.exists(path) and not os.path.isfile(path)  # a pipe or a device
    partial = path if in_place else f"{target}.{os.getpid()}.partial"
    try:
        file = open(partial, "wb")  # noqa: SIM115
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}") from None
    try:
        with file:
            yield file
        if not in_place:
            if os.path.exists(target):
                os.chmod(partial, stat.S_IMODE(os.stat(target).st_mode))
            os.replace(partial, target)
    finally:
        if not in_place:
            with suppress(FileNotFoundError):
                os.remove(partial)
