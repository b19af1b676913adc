"""Read a user's own lexicon file. docs/own-words.md describes the format, which is a promise."""

import csv
import os
import re
import warnings
from collections.abc import Iterable, Iterator

from farsi_ttp._base.built import rewrite
from farsi_ttp._base.errors import InputError
from farsi_ttp._base.files import read_lines
from farsi_ttp._base.letters import LETTERS, MARKS, ZWNJ, glue, letters_of, unmarked
from farsi_ttp._base.normalise import normalise
from farsi_ttp._base.phonemes import DIGRAPHS, VOWELS, parse_phonemes
from farsi_ttp._base.spelling import CONSONANT

from .rows import MARKED_LAST, Row, is_latin, validate

FORMAT_VERSION = 1
_VERSION_LINE = re.compile(r'"?#\s*farsi-ttp lexicon (\d+)', re.IGNORECASE)
_WORD_HEADINGS = frozenset({"word", "words", "spelling", "grapheme", "واژه", "کلمه", "املا"})
_READING_HEADINGS = frozenset(
    {"phonemes", "phoneme", "phones", "reading", "pronunciation", "ipa", "ascii", "تلفظ", "آوا"}
)
_PERSIAN = re.compile(f"[{LETTERS}]")
# The flags of our own rows that the format offers. The others may change between releases.
_FLAGS = frozenset({"an", "at", "in", "pl", "gem", "col", "ez", "noez", "intr", "caus"})


def read_user_rows(path: str | os.PathLike[str]) -> list[Row]:
    """Return a file's rows, or raise InputError with the line of the first bad one."""
    return [row for _, row in user_rows(read_lines(path), os.fspath(path))]


def user_rows(lines: Iterable[str], name: str) -> Iterator[tuple[int, Row]]:
    """Yield the rows of a file's lines, each with its line's number."""
    first = True
    for number, line in enumerate(lines, 1):
        try:
            fields = _fields(line)
            if first and _is_heading(fields[1::-1]):
                raise InputError("the word goes in the first column, and its reading in the second")
            if fields and not (first and _is_heading(fields)) and not _is_our_guess(fields):
                if hint := _digraph_hint(fields):
                    warnings.warn(f"{name}, line {number}: {hint}", stacklevel=5)
                yield number, parse_row(fields)
            first = first and not fields
        except (InputError, csv.Error) as error:
            raise InputError(f"{name}, line {number}: {error}") from None


def separator_of(line: str) -> str:
    found = re.search("\t", line) or re.search("[,;،]", line)
    return found[0] if found else "\t"


def _fields(line: str) -> list[str]:
    """Split a line at tabs, commas or semicolons. A comment or an empty row has no fields."""
    line = line.strip(" ").lstrip("\N{ZERO WIDTH NO-BREAK SPACE}")
    if (version := _VERSION_LINE.match(line)) and int(version[1]) > FORMAT_VERSION:
        raise InputError(f"format {version[1]} needs a newer farsi-ttp")
    if line.lstrip('"').startswith("#") or re.fullmatch("sep=.", line):
        return []
    reader = csv.reader([line], delimiter=separator_of(line), skipinitialspace=True)
    fields = [field.strip() for field in next(reader, [])]
    while fields and not fields[-1]:
        fields.pop()
    return fields


def _is_heading(fields: list[str]) -> bool:
    """Tell `word, phonemes` from a row for the very word واژه."""
    names = [normalise(field).text.lower() for field in fields[:2]]
    return len(names) == 2 and names[0] in _WORD_HEADINGS and names[1] in _READING_HEADINGS


def guess_note(word: str, phonemes: str) -> str:
    """Return the note by which a row of `export --guessed` shows that nobody has corrected it."""
    return f"guess={word}:{phonemes}"


def _is_our_guess(fields: list[str]) -> bool:
    """Such a row says nothing new, and as the user's word it would outrank better readings."""
    return fields[2:4] == ["NOUN", ""] and guess_note(*fields[:2]) in fields[4:]


def _digraph_hint(fields: list[str]) -> str:
    """Notice a reading in chat spelling, such as `shab`, which would be said s-h."""
    written, said, *_ = (*fields, "")
    consonants = "".join(CONSONANT.get(one, "-") for one in letters_of(normalise(written).text))
    for pair, symbol in DIGRAPHS.items():
        if said.isascii() and pair in said and pair not in consonants:
            return f"{pair} in {said} is not one sound: for that, write {symbol}"
    return ""


def parse_row(fields: list[str]) -> Row:
    """Return the row that a line's cells stand for, or raise InputError."""
    written, said, pos, flags, *_notes = (*fields, "", "", "")
    if not written:
        raise InputError("the first column, the word, is empty")
    spelling = " ".join(normalise(written).text.split())
    if not is_latin(spelling):
        spelling = "/".join(_word(part) for part in written.split("/"))
    if not said and unmarked(spelling) == spelling:
        raise InputError(f"{written} has no reading: give phonemes in a second column")
    readings = [_reading(part) for part in (said.strip("/") or spelling).split("/")]
    named = [flag for flag in re.split("[ ,]+", flags) if flag]
    if unknown := set(named) - _FLAGS:
        raise InputError(f"{min(unknown)!r} is not a flag: use {', '.join(sorted(_FLAGS))}")
    pos = pos.upper() or ("VERB" if "/" in spelling and not is_latin(spelling) else "NOUN")
    if pos != "VERB":
        named += _settings(readings)
    phonemes = "/".join(reading.replace("'", "").removeprefix("?") for reading in readings)
    row = Row(unmarked(spelling), phonemes, pos, tuple(named))
    validate(row._replace(spelling="ا") if row.is_latin else row)
    return row


def _word(text: str) -> str:
    word = glue(*(ZWNJ + part for part in normalise(text).text.split()))
    if not letters_of(word):
        raise InputError(f"{text!r} is not a word")
    return word


def _reading(text: str) -> str:
    """Return ASCII phonemes for IPA, ASCII or vowelled Persian."""
    clean = normalise(text).text
    if not _PERSIAN.search(clean):
        return parse_phonemes("".join(text.split()))
    return vowelled_phonemes(clean)


def vowelled_phonemes(text: str) -> str:
    """Read vowelled Persian, in which a consonant without a mark has no vowel after it."""
    parts = text.replace(ZWNJ, " ").split()
    if set("".join(parts)) - set(LETTERS + MARKS):
        raise InputError(f"{text!r} mixes Persian letters with other symbols")
    return "+".join(rewrite("letters", part) for part in parts)


def _settings(readings: Iterable[str]) -> Iterator[str]:
    for reading in readings:
        head, stressed, _ = reading.partition("'")
        syllable = sum(sound in VOWELS for sound in head) + 1
        if stressed and syllable < sum(sound in VOWELS for sound in reading):
            yield f"stress={syllable}"
        elif stressed:
            yield MARKED_LAST
