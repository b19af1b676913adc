"""Turn the bytes of a user's file into text, whatever its encoding, or say what it is instead."""

import codecs
import re
from collections.abc import Iterable, Iterator
from itertools import chain

from .errors import InputError
from .letters import LETTERS
from .patterns import deferred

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
_LETTER = f"[{LETTERS}\N{ARABIC LETTER YEH}\N{ARABIC LETTER KAF}]"
_ONE_LETTER, _TWO_LETTERS = deferred(_LETTER), deferred(f"{_LETTER}{{2}}")
_ONLY_PERSIAN = deferred(f"(?:{_LETTER}|[،؛؟«»]|[^A-Za-z\x80-\U0010ffff])*")
# Windows-1256 has French letters where ISO-8859-6 has ه, و and ی.
_ISO_8859_6 = deferred(f"{_LETTER}[àâçèéê]|[àâçèéê]{_LETTER}")
_REMEDY = "save the file as UTF-8, or name its --encoding"
UNDECODABLE = "\udc80"  # no decoder gives this, so it can stand for a bad byte
codecs.register_error("farsi-ttp", lambda error: (UNDECODABLE, getattr(error, "end", 0)))


class UndecodableError(Exception):
    """What follows the text so far cannot be decoded. Its reader adds the place."""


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


def _in_one_encoding(chunks: Iterable[bytes], encoding: str, tolerant: bool) -> Iterator[str]:
    try:
        "a".encode(encoding)  # refuses codecs that are not for text, such as base64
        decoder = codecs.getincrementaldecoder(encoding)("farsi-ttp" if tolerant else "strict")
    except LookupError:
        raise InputError(f"{encoding!r} is not a text encoding") from None
    try:
        for chunk in chain(chunks, [b""]):
            yield decoder.decode(chunk, final=not chunk)
    except UnicodeDecodeError as error:
        yield error.object[: error.start].decode(error.encoding, "ignore")
        raise UndecodableError(f"a byte is not valid {encoding}: {_REMEDY}") from None
    except UnicodeError as error:
        raise UndecodableError(f"{error}: {_REMEDY}") from None


def _as_utf8(content: bytes) -> str | None:
    try:
        return content.decode()
    except UnicodeDecodeError:
        return None


def _is_broken_utf8(line: bytes) -> bool:
    text = line.decode("utf-8", "replace")
    broken = text.count("\N{REPLACEMENT CHARACTER}")
    return len(text) - len(text.encode("ascii", "ignore")) - broken >= 2 * broken


def _is_windows_1256(line: bytes) -> bool:
    """Say whether a line by itself shows that it is Persian in the Windows code page."""
    legacy = line.decode("cp1256")
    if (text := _as_utf8(line)) is None:
        return not _is_broken_utf8(line) and bool(_TWO_LETTERS.search(legacy))
    # The two bytes of تک or رگ are also one letter of UTF-8.
    is_persian = _TWO_LETTERS.search(legacy) and _ONLY_PERSIAN.fullmatch(legacy)
    return bool(is_persian) and not _ONE_LETTER.search(text)


class _Lines:
    """Decodes each line as UTF-8 or Windows-1256, since pasted and joined files hold both."""

    def __init__(self, tolerant: bool) -> None:
        self._tolerant = tolerant
        self._has_utf8 = self._has_legacy = False

    def decode(self, content: bytes) -> Iterator[str]:
        text = _as_utf8(content)
        if text is not None and not self._has_legacy and not _is_windows_1256(content):
            self._has_utf8 |= not text.isascii()
            yield text
            return
        lines = content.splitlines(keepends=True)
        legacy = list(map(_is_windows_1256, lines))
        self._has_legacy |= any(legacy)
        texts = []
        for line, is_legacy in zip(lines, legacy, strict=True):
            try:
                texts.append(self._line(line, is_legacy))
            except UndecodableError:
                if not self._tolerant:
                    yield "".join(texts)
                    raise
                texts.append(line.decode("ascii", "farsi-ttp"))
        yield "".join(texts)

    def _line(self, line: bytes, is_legacy: bool) -> str:
        text, legacy = _as_utf8(line), line.decode("cp1256")
        if text is not None and not is_legacy:
            if self._has_legacy and not self._has_utf8 and _ONLY_PERSIAN.fullmatch(legacy):
                return legacy  # عک is also ژ
            self._has_utf8 |= not text.isascii()
            return text
        if not is_legacy and (self._has_utf8 or _is_broken_utf8(line)):
            raise UndecodableError(f"a byte is not valid utf-8: {_REMEDY}")
        if not (self._has_legacy or _ONE_LETTER.search(legacy)):
            raise UndecodableError(f"this is not UTF-8, UTF-16 or Windows-1256: {_REMEDY}")
        if _ISO_8859_6.search(legacy):
            raise UndecodableError(f"this looks like ISO-8859-6, not Windows-1256: {_REMEDY}")
        return legacy


def _line_by_line(chunks: Iterable[bytes], longest: int, tolerant: bool) -> Iterator[str]:
    lines, pending = _Lines(tolerant), bytearray()
    for chunk in chunks:
        end = max(chunk.rfind(b"\n"), chunk.rfind(b"\r")) + 1
        if end:
            yield from lines.decode(bytes(pending) + chunk[:end])
            pending.clear()
        pending += chunk[end:]
        if len(pending) > 4 * longest:  # no character takes more bytes
            yield pending.decode("utf-8", "replace")
            pending.clear()
    yield from lines.decode(bytes(pending))


def decoded(
    chunks: Iterator[bytes], name: str, encoding: str | None, longest_line: int, tolerant: bool
) -> Iterator[str]:
    """Decode whatever has arrived, so that a pipe never waits for a full buffer."""
    head = next(chunks, b"")
    if len(head) < 4 and not head.endswith((b"\n", b"\r")):
        head += next(chunks, b"")
    _refuse_documents(head, name)
    whole = chain([head], chunks) if head else ()
    if encoding := encoding or _wide_encoding(head):
        return _in_one_encoding(whole, encoding, tolerant)
    is_binary = b"\0" in head or len(_CONTROL_BYTES.findall(head)) > len(head) / 20 + 2
    if is_binary and not tolerant:
        raise InputError(f"{name} is a binary file, not text")
    return _line_by_line(whole, longest_line, tolerant)
