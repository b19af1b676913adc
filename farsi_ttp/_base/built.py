"""The one loader of built data: `grammars/`, `models/` and `derived/` in `farsi_ttp/data`.

Each file is in its standard format, followed by a seal: a mark, the format version and a checksum.
The seal is checked first, because marisa and OpenFst crash on a damaged file.
"""

import mmap
import os
import struct
import zlib
from collections.abc import Callable
from functools import cache
from typing import Any, BinaryIO, TypeVar

import marisa_trie

DATA = os.path.join(os.path.dirname(os.path.dirname(__file__)), "data")
FORMAT_VERSION = 1  # raise it when the same code could not read the files of the last release
_MARK = b"farsi-ttp"
_SEAL = struct.Struct(f"<{len(_MARK)}sHI")
_CHUNK_BYTES = 1 << 18
_MOST_COPIED = 1 << 20
_ZIP_HEADER = struct.Struct("<26xHH")
_PATHS_ARE_ANSI = os.name == "nt"  # where C++ opens a path in the system's code page
Grammar = TypeVar("Grammar")
_REMEDY = "reinstall farsi-ttp, or in a checkout run python -m lexicon.build"


def _checksum(file: BinaryIO, size: int) -> int:
    # In chunks, since reading through a map would keep the whole file in memory.
    checksum = 0
    for start in range(0, size, _CHUNK_BYTES):
        checksum = zlib.crc32(file.read(min(_CHUNK_BYTES, size - start)), checksum)
    return checksum


def seal(path: str | os.PathLike[str]) -> None:
    """Finish a file that has just been written, so that the loader accepts it."""
    with open(path, "r+b") as file:
        file.write(_SEAL.pack(_MARK, FORMAT_VERSION, _checksum(file, os.path.getsize(path))))


def save_trie(trie: marisa_trie.Trie | marisa_trie.BytesTrie, path: os.PathLike[str]) -> None:
    """Write a trie. Its own `save` cannot open a path with Persian letters on Windows."""
    with open(path, "wb") as file:
        file.write(trie.tobytes())


def checked_path(name: str) -> str:
    """Return the path of a built file, or raise OSError if it is missing or unsound."""
    path = os.path.join(DATA, name)
    if not os.path.isfile(path):
        raise FileNotFoundError(f"{path} is missing: {_REMEDY}")
    with open(path, "rb") as file:
        checksum = _checksum(file, os.path.getsize(path) - _SEAL.size)
        mark, version, expected = _SEAL.unpack(file.read().ljust(_SEAL.size))
    if (mark, expected) != (_MARK, checksum):
        raise OSError(f"{path} is damaged: {_REMEDY}")
    if version != FORMAT_VERSION:
        raise OSError(f"{path} has format {version}, not {FORMAT_VERSION}: {_REMEDY}")
    return path


@cache
def open_bytes(name: str) -> memoryview:
    """Map a built file into memory, without its seal."""
    with open(checked_path(name), "rb") as file:
        return memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))[: -_SEAL.size]


def read_bytes(name: str) -> bytes:
    """Read a built file that its user will copy, without its seal."""
    with open(checked_path(name), "rb") as file:
        return file.read(os.fstat(file.fileno()).st_size - _SEAL.size)


def open_trie(name: str) -> marisa_trie.BytesTrie:
    """Map a trie with records."""
    return marisa_trie.BytesTrie().map(open_bytes(name))


def open_keys(name: str) -> marisa_trie.Trie:
    """Map a trie of keys alone, which is several times faster to search than one with records."""
    return marisa_trie.Trie().map(open_bytes(name))


def table_file(name: str) -> str:
    """Return the name in `derived/` of the table `lexicon/<name>.tsv`."""
    return name.replace("/", ".") + ".table"


def table(name: str) -> list[list[str]]:
    """Return the cells of each row of `lexicon/<name>.tsv`, as the build found them."""
    text = str(open_bytes(f"derived/{table_file(name)}"), "utf-8")
    return [line.split("\t") for line in text.split("\n")]


def weights(name: str) -> dict[str, Any]:
    """Return the arrays of `models/<name>.npz`. The big tables of bytes are mapped, read-only."""
    import numpy as np  # 40 ms, which only the commands that use a model should wait for

    mapped, found = open_bytes(f"models/{name}.npz"), {}
    with np.load(os.path.join(DATA, f"models/{name}.npz")) as arrays:
        for key, member in zip(arrays.files, arrays.zip.infolist(), strict=True):
            if member.file_size > _MOST_COPIED and not member.compress_type:
                with arrays.zip.open(member) as file:
                    np.lib.format.read_magic(file)
                    shape, by_column, kind = np.lib.format.read_array_header_1_0(file)
                    start = _start_in_zip(mapped, member.header_offset) + file.tell()
                if kind.itemsize == 1 and not by_column:  # a zip does not align wider numbers
                    found[key] = np.ndarray(shape, kind, mapped, start)
                    continue
            found[key] = arrays[key]
    return found


def _start_in_zip(archive: memoryview, header: int) -> int:
    """Return where a member's bytes start: after its header, its name and its extra field."""
    lengths: tuple[int, int] = _ZIP_HEADER.unpack_from(archive, header)
    return header + _ZIP_HEADER.size + sum(lengths)


def _ascii_folder() -> str:
    """Return a folder for temporary files. The user's own lies under their name."""
    import tempfile

    shared = (os.environ.get(name, "") for name in ("PUBLIC", "PROGRAMDATA"))
    for folder in (tempfile.gettempdir(), *shared):
        if folder.isascii() and os.access(folder, os.W_OK):
            return folder
    raise OSError("the grammars need a path in ASCII letters: set TEMP to such a folder")


def load_grammar(name: str, read: Callable[[str], Grammar]) -> Grammar:
    """Let kaldifst read a grammar, from a copy if it could not open the file where it is."""
    path = checked_path(f"grammars/{name}.fst")
    if path.isascii() or not _PATHS_ARE_ANSI:
        return read(path)
    import shutil
    import tempfile

    with tempfile.TemporaryDirectory(dir=_ascii_folder()) as folder:
        return read(shutil.copy(path, folder))


@cache
def _rewriter(name: str) -> Callable[[str], str]:
    import kaldifst  # a line of common words needs no grammar

    rewriter: Callable[[str], str] = load_grammar(name, kaldifst.TextNormalizer)
    return rewriter


def rewrite(name: str, text: str) -> str:
    """Return a grammar's best output, or an empty string if it does not accept the text."""
    return _rewriter(name)(text)
