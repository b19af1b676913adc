"""Read CoNLL-U, naming the line of a bad row, and find the words as they were written."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from conllu import Metadata, Token, TokenList
from conllu.exceptions import ParseException
from conllu.parser import DEFAULT_FIELD_PARSERS, DEFAULT_FIELDS, parse_comment_line, parse_line

from farsi_ttp._base.errors import InputError

# The other columns stay text: a segmenter's output may hold anything in them.
_PARSERS = {"id": DEFAULT_FIELD_PARSERS["id"]}


class WrittenWord(NamedTuple):
    """What the treebank writes as one word, and its syntactic words: a host and its clitics."""

    form: str
    first: int  # indices into `syntactic_words`
    last: int
    space_after: bool


def _parse_row(line: str) -> Token | None:
    """Return a row's ten columns, or None if it is no row of CoNLL-U."""
    # The library would also start a column at two spaces.
    line = " ".join(filter(None, line.split(" ")))
    try:
        row = parse_line(line, (*DEFAULT_FIELDS, "surplus"), _PARSERS)
    except ParseException:
        return None
    return row if len(row) == len(DEFAULT_FIELDS) and row["id"] is not None else None


def read_treebank(lines: Iterable[str], name: str) -> Iterator[TokenList]:
    """Yield each sentence. One starts at word 1, so the empty lines between them may be missing."""
    sentence, comments = TokenList(), Metadata()
    for number, line in enumerate(map(str.strip, lines), 1):
        if line.startswith("#"):
            comments.update(parse_comment_line(line))
        elif line:
            row = _parse_row(line)
            if row is None:
                raise InputError(
                    f"{name}, line {number}: a CoNLL-U row has an ID and 9 more columns"
                )
            if not sentence or _starts_sentence(row, sentence[-1]):
                if sentence:
                    yield sentence
                sentence, comments = TokenList(metadata=comments), Metadata()
            sentence.append(row)
    if sentence:
        yield sentence


def _starts_sentence(row: Token, before: Token) -> bool:
    def opens_with_clitics(token: Token) -> bool:
        return isinstance(token["id"], tuple) and token["id"][:2] == (1, "-")

    return opens_with_clitics(row) or (row["id"] == 1 and not opens_with_clitics(before))


def syntactic_words(sentence: TokenList) -> list[Token]:
    """Return the rows that the dependencies join: no multiword tokens, and no empty nodes."""
    return [row for row in sentence if isinstance(row["id"], int)]


def written_words(sentence: TokenList) -> Iterator[WrittenWord]:
    covered = 0
    for row in sentence:
        number = row["id"]
        first, joint, last = number if isinstance(number, tuple) else (number, "-", number)
        if joint == "-" and first > covered:
            yield WrittenWord(row["form"], first - 1, last - 1, "SpaceAfter=No" not in row["misc"])
            covered = last
