"""Read a gold file of sentences and their phonemes."""

import csv
import re
from collections.abc import Sequence
from typing import NamedTuple

import regex

from farsi_ttp._base.errors import InputError
from farsi_ttp._base.phonemes import VOWELS, parse_phonemes, plain
from farsi_ttp._language.pronounce import EZAFE, LINKED_AND, pronounce

_SCRIPT = regex.compile(r"\p{Script_Extensions=Arabic}")
_HEADING = re.compile(
    r"(?:.*[ _])?(?:phon(?:e|eme|etic)s?|ipa|ascii|pronunciation|transcription|reading|gold)"
    r"(?:[ _].*)?|تلفظ|آوا.*|واج.*",
    re.IGNORECASE,
)
_TEXT_HEADING = re.compile("text|sentence|word|graphemes?|متن|جمله|واژه", re.IGNORECASE)
_NOT_SOUNDS = re.compile(r"""[|‖.,;:!،؛؟…«»"“”()\[\]/'‘’ˈˌ=‿\u200b-\u200f\ufeff-]""")
_IPA_ONLY = re.compile("[æɒɑɡɢɣʔʃʒɾːˈ]")
ASCII_ONLY = re.compile("[ASZCy]")
_AS_IPA = "ˌ"  # makes no sound, and tells parse_phonemes that j is the glide
_CLITICS = {"e": EZAFE, "o": LINKED_AND}
_MOST_NAMED = 3
_Table = list[tuple[int, list[str]]]  # the number and the cells of each line


class GoldRow(NamedTuple):
    line: int
    text: str
    words: list[str]  # ASCII phonemes, with no first glottal stop


def bare(word: str) -> str:
    """Return a word as it is compared: no marks, and no glottal stop at its start."""
    return plain(word).removeprefix("?")


def read_gold(lines: Sequence[str], name: str) -> list[GoldRow]:
    """Return the rows of text and phonemes, or raise InputError with the lines of bad ones."""
    kept = [(number, line) for number, line in enumerate(lines, 1) if _is_row(line)]
    delimiter = _delimiter([line for _, line in kept])
    table = [(number, _cells(line, delimiter)) for number, line in kept]
    if len(table) > 1 and len(table[0][1]) == 1 and _is_heading(table[1][1]):
        del table[0]  # a title
    if table and _is_heading(table[0][1]):
        table = _by_heading(table[0][1], table[1:])
    if table and not any(_SCRIPT.search(cells[0]) for _, cells in table):
        raise InputError(f"{name} has no Persian in its first column: put the text there")
    is_ipa = any(_IPA_ONLY.search(cell) for _, cells in table for cell in cells[1:2])
    rows, faults = [], []
    for number, cells in table:
        try:
            rows.append(GoldRow(number, cells[0], _words(cells, is_ipa)))
        except InputError as error:
            faults.append(f"line {number}: {error}")
    if faults:
        more = len(faults) - _MOST_NAMED
        rest = f"; and {more} more" if more > 0 else ""
        raise InputError(f"{name}, {'; '.join(faults[:_MOST_NAMED])}{rest}")
    if not rows:
        raise InputError(f"{name} has no rows of text, a tab and phonemes")
    return rows


def _is_row(line: str) -> bool:
    """Skip comments and empty rows. A hashtag before a tab starts no comment."""
    line = line.strip().lstrip('"')
    is_comment = line.startswith("#") and not _SCRIPT.match(line[1:])
    return bool(line.strip('\t,;" ')) and not is_comment and not line.startswith("sep=")


def _delimiter(lines: Sequence[str]) -> str:
    if any("\t" in line for line in lines):
        return "\t"
    return max("\t;,", key=lambda mark: sum(mark in line for line in lines))


def _cells(line: str, delimiter: str) -> list[str]:
    try:
        cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True, strict=True))
    except csv.Error:  # a quotation in the text, and not a spreadsheet's quoting
        cells = line.split(delimiter)
    cells = [cell.strip() for cell in cells]
    while len(cells) > 1 and not cells[-1]:
        cells.pop()
    return cells


def _is_heading(cells: list[str]) -> bool:
    return len(cells) > 1 and any(map(_HEADING.fullmatch, cells)) and not _is_data(cells)


def _is_data(cells: list[str]) -> bool:
    """Tell a row for the very word تلفظ, or one with the note "gold", from a heading."""
    return bool(_SCRIPT.search(cells[0])) and not _HEADING.fullmatch(cells[1])


def _by_heading(heading: list[str], table: _Table) -> _Table:
    """Keep the columns of the text and the phonemes, wherever the heading puts them."""
    said = next(at for at, name in enumerate(heading) if _HEADING.fullmatch(name))
    others = [at for at in range(len(heading)) if at != said]
    text = next((at for at in others if _TEXT_HEADING.fullmatch(heading[at])), others[0])
    return [(n, ["".join(cells[at : at + 1]) for at in (text, said)]) for n, cells in table]


def _words(cells: list[str], file_is_ipa: bool) -> list[str]:
    if len(cells) < 2 or not all(cells[:2]):
        raise InputError("expected text, a tab and phonemes")
    said = cells[1]
    is_ipa = bool(_IPA_ONLY.search(said)) or (file_is_ipa and not ASCII_ONLY.search(said))
    if is_ipa:
        said = re.sub(r"\?(?!\S)", "", said)  # a question mark
    words: list[str] = []
    for piece in _pieces(_NOT_SOUNDS.sub("", said)):
        if piece in _CLITICS and words:
            words[-1] = bare(pronounce(words[-1] + _CLITICS[piece]))
            continue
        try:
            words.append(bare(parse_phonemes(piece + _AS_IPA * is_ipa)))
        except InputError as error:
            raise InputError(str(error).replace(_AS_IPA, "")) from None
    if not words:
        raise InputError("the second column has no phonemes")
    return words


def _pieces(said: str) -> list[str]:
    """Split into words. With spaces between phones, `#` parts the words, if there are several."""
    pieces = said.split()
    lone = [piece for piece in pieces if len(piece) == 1 and piece not in VOWELS + "æ?"]
    if lone and all(len(piece.rstrip("ːʃʒ")) < 3 for piece in pieces):
        pieces = "".join(pieces).split("#")
    return [piece for piece in pieces if piece.strip("?")]
