"""The user's lexicon file while the service runs: follow it, change it, and undo a change."""

import os
import threading
from dataclasses import dataclass

from farsi_ttp._api.phonemizer import Phonemizer
from farsi_ttp._base.errors import InputError
from farsi_ttp._language.lexicon.rows import Row
from farsi_ttp._language.lexicon.user import user_rows
from farsi_ttp._tools.review.lexicon_file import read_lexicon, with_words, write_lexicon

_REMOVED = "# removed: "


@dataclass(frozen=True)
class Change:
    """All that is needed to undo a change, even after a restart or after other changes."""

    added: list[str]  # lines
    commented: list[str]  # the lines that became comments, as they were


def _last(lines: list[str], wanted: str, is_comment: bool) -> int:
    for at, line in reversed(list(enumerate(lines))):
        if (
            (line.startswith("#") and line.endswith(f": {wanted}"))
            if is_comment
            else line == wanted
        ):
            return at
    raise InputError(f"the lexicon has changed since: it no longer has {wanted!r}")


class OwnWords:
    """The file is the only store, so an edit made elsewhere is heard and never written over."""

    def __init__(self, path: str, model: str = "small") -> None:
        self.path, self.model = path, model
        self.fault = ""  # why the file as it is now cannot be used
        self._lock = threading.RLock()
        self._readers: dict[str, Phonemizer] = {}
        self._load()

    def reader(self, mode: str = "full") -> Phonemizer:
        """Return a reader of the file as it is, or as it last was without a bad row."""
        with self._lock:
            if self._stamp != self._current_stamp():
                try:
                    self._load()
                except InputError as error:
                    self.fault = str(error)
            if mode not in self._readers:
                self._readers[mode] = Phonemizer(self._file(), mode=mode, model=self.model)
            return self._readers[mode]

    def rows(self) -> list[Row]:
        return self.reader()._rows

    def save(self, word: str, reading: str) -> Change:
        if word.lstrip('"').startswith("#"):
            raise InputError(f"a row for {word} would be a comment: leave out the #")
        with self._lock:
            old = read_lexicon(self.path)
            return self._write(old, with_words(old, {word: reading}, self.path))

    def remove(self, word: str) -> Change:
        """Turn a word's rows into comments."""
        with self._lock:
            old = read_lexicon(self.path)
            gone = {number for number, row in user_rows(old, self.path) if row.spelling == word}
            if not gone:
                raise InputError(f"{word} is not in the lexicon")
            new = [_REMOVED * (number in gone) + line for number, line in enumerate(old, 1)]
            return self._write(old, new)

    def undo(self, change: Change) -> None:
        with self._lock:
            old = read_lexicon(self.path)
            new = list(old)
            for line in change.added:
                del new[_last(new, line, is_comment=False)]
            for line in change.commented:
                new[_last(new, line, is_comment=True)] = line
            self._write(old, new)

    def _write(self, old: list[str], new: list[str]) -> Change:
        if new != old:
            list(user_rows(new, self.path))  # what could not be read back is never written
            try:
                write_lexicon(self.path, new)
            except OSError as error:  # a full disk, or a spreadsheet that holds the file
                raise InputError(f"cannot write {self.path}: {error.strerror}") from None
            self._load()
        added = [line for line in new[len(old) :] if not line.startswith("#")]
        return Change(added, [was for was, now in zip(old, new, strict=False) if was != now])

    def _current_stamp(self) -> tuple[int, ...]:
        try:
            status = os.stat(self.path)
        except OSError:
            return ()
        return status.st_ino, status.st_size, status.st_mtime_ns

    def _file(self) -> str | None:
        return self.path if os.path.exists(self.path) else None

    def _load(self) -> None:
        self._stamp = self._current_stamp()
        self._readers = {"full": Phonemizer(self._file(), model=self.model)}
        self.fault = ""
