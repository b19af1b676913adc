"""Find the running text in an upstream file."""

import html
import json
import re
from collections.abc import Callable, Iterator

from .download import Upstream

_MARKUP = tuple(
    (re.compile(pattern, re.DOTALL), replacement)
    for pattern, replacement in (
        (r"\r", ""),
        (r"\A---\n.*?\n---\n", ""),  # front matter
        (r"```.*?```", ""),
        (r"<!--.*?-->", ""),
        (r"!\[[^\]]*\]\([^)]*\)", ""),  # an image
        (r"\[([^\]]*)\]\([^)]*\)", r"\1"),  # a link
        (r"<[^>]+>", ""),
    )
)
_LINE_MARK = re.compile(r"^\s*(#+|>|[-+*]|\d+\.)\s+")
_EMPHASIS_OR_EMOJI = re.compile("[*`_\u2600-\u27bf\ufe0f\U0001f000-\U0001faff]")
_BOOK_NOTE = re.compile(r"^(?:title|todo):.*\n?", re.IGNORECASE | re.MULTILINE)


def _prose(markdown: str) -> Iterator[str]:
    for pattern, replacement in _MARKUP:
        markdown = pattern.sub(replacement, markdown)
    for line in html.unescape(markdown).split("\n"):
        if not line.lstrip().startswith("|"):  # a table
            yield _EMPHASIS_OR_EMOJI.sub("", _LINE_MARK.sub("", line))


def _squad(file: Upstream) -> Iterator[str]:
    for article in json.loads(file.content)["data"]:
        for paragraph in article["paragraphs"]:
            yield from paragraph["context"].split("\n")
            yield from (one["question"] for one in paragraph["qas"])


def _posts(file: Upstream) -> Iterator[str]:
    """A post is a word and its label on each line, up to an empty line."""
    for post in re.split(r"\n\s*\n", file.text):
        yield " ".join(line.split("\t")[0] for line in post.split("\n"))


def _utterances(file: Upstream) -> Iterator[str]:
    """MASSIVE comes as JSON lines, and Tatoeba as English, a tab and Persian."""
    for line in filter(str.strip, file.text.split("\n")):
        yield json.loads(line)["utt"] if file.path.endswith(".jsonl") else line.split("\t")[1]


PASSAGES: dict[str, Callable[[Upstream], Iterator[str]]] = {
    "markdown": lambda file: _prose(file.text),
    "book": lambda file: _prose(_BOOK_NOTE.sub("", file.text)),
    "squad": _squad,
    "posts": _posts,
    "utterances": _utterances,
}
