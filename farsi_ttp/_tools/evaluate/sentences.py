"""Read well-spaced sentences from plain text or CoNLL-U."""

import re
from collections.abc import Sequence

from .treebank import read_treebank, written_words

_FIRST_TOKEN = re.compile(r"1(?:-\d+)?\t(?:[^\t]*\t){8}")


def read_sentences(lines: Sequence[str], name: str) -> list[str]:
    """Return the lines of plain text that are not empty, or the sentences of a treebank."""
    rows = [line.strip() for line in lines]
    first = next((row for row in rows if row and not row.startswith("#")), "")
    if _FIRST_TOKEN.match(first) or name.lower().endswith(".conllu"):
        rows = [
            "".join(word.form + " " * word.space_after for word in written_words(sentence))
            for sentence in read_treebank(rows, name)
        ]
    return [" ".join(row.split()) for row in rows if row]
