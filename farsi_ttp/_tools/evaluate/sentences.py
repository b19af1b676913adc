"""Read well-spaced sentences from plain text or CoNLL-U."""

import re
from collections.abc import Iterator, Sequence

from farsi_ttp._base.errors import InputError

_FIRST_TOKEN = re.compile(r"1(?:-\d+)?\t(?:[^\t]*\t){8}")
_TOKEN_ID = re.compile(r"(\d+)(?:-(\d+)|(\.\d+))?")
_COLUMNS = 10


def read_sentences(lines: Sequence[str], name: str) -> list[str]:
    """Return the lines of plain text that are not empty, or the sentences of a treebank."""
    rows = [line.strip() for line in lines]
    first = next((row for row in rows if row and not row.startswith("#")), "")
    if _FIRST_TOKEN.match(first) or name.lower().endswith(".conllu"):
        rows = list(_treebank(rows, name))
    return [" ".join(row.split()) for row in rows if row]


def _treebank(rows: Sequence[str], name: str) -> Iterator[str]:
    """Yield each sentence as it was written: a host and its clitics are one word."""
    text, covered = "", 0
    for number, row in enumerate(rows, 1):
        if not row or row.startswith("#"):
            continue
        fields = row.split("\t")
        token = _TOKEN_ID.fullmatch(fields[0])
        if not token or len(fields) != _COLUMNS:
            raise InputError(f"{name}, line {number}: a CoNLL-U row has an ID and 9 more columns")
        first, last, is_empty_node = token.groups()
        if is_empty_node:
            continue
        if first == "1" and (last or not rows[number - 2].startswith("1-")):
            yield text
            text, covered = "", 0
        if int(first) > covered:
            text += fields[1] + " " * ("SpaceAfter=No" not in fields[-1])
            covered = int(last or first)
    yield text
