"""Add corrections to a user's lexicon file, and lose nothing that it held."""

import os
from collections.abc import Mapping

from farsi_ttp._base.files import open_output, read_lines
from farsi_ttp._base.letters import letters_of
from farsi_ttp._language.lexicon.rows import Row
from farsi_ttp._language.lexicon.user import FORMAT_VERSION, parse_row, separator_of, user_rows

_REPLACED = "# replaced: "


def _key(row: Row) -> str:
    return letters_of(row.spelling).lower()


def _cell(text: str, separator: str) -> str:
    return '"' + text.replace('"', '""') + '"' if separator in text or '"' in text else text


def with_words(lines: list[str], readings: Mapping[str, str], name: str) -> list[str]:
    """Return a file's lines with a row for each word. One that it overrules becomes a comment."""
    lines = list(lines) or [f"# farsi-ttp lexicon {FORMAT_VERSION}"]
    rows = list(user_rows(lines, name))
    separator = separator_of(lines[rows[0][0] - 1]) if rows else "\t"
    for word, reading in readings.items():
        new = parse_row([word, reading])
        old = [(number, row) for number, row in rows if _key(row) == _key(new)]
        cells = [word, reading]
        if old:  # it stays the same kind of word
            kept = " ".join(flag for flag in old[0][1].flags if "=" not in flag)
            cells += [old[0][1].pos, kept][: 1 + bool(kept)]
        if [row for _, row in old] == [parse_row(cells)]:
            continue
        for number, _ in old:
            lines[number - 1] = _REPLACED + lines[number - 1]
        lines.append(separator.join(_cell(cell, separator) for cell in cells))
        rows = [pair for pair in rows if pair not in old] + [(len(lines), parse_row(cells))]
    return lines


def read_lexicon(path: str) -> list[str]:
    return list(read_lines(path)) if os.path.exists(path) else []


def write_lexicon(path: str, lines: list[str]) -> None:
    """Replace the file in one step, in UTF-8. Excel needs a byte-order mark to see that."""
    encoding = "utf-8-sig" if path.lower().endswith(".csv") else "utf-8"
    with open_output(path) as file:
        file.write("".join(f"{line}\n" for line in lines).encode(encoding))
        file.flush()
        os.fsync(file.fileno())
