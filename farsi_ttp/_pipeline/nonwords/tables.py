"""Load the tables of `lexicon/nonwords`, each when it is first needed.

A table of phrases has the columns keys, spelling, phonemes and part of speech. Keys that share a
reading are split by spaces, and so are the words of a phrase. Phonemes that end in "-e" take the
ezafe. One tag serves all the words. A row with no phonemes holds ordinary words for the analyser.
"""

from functools import cache

from farsi_ttp._base.built import table

from .spoken import Spoken, Words


def rows(name: str) -> list[list[str]]:
    """Return the cells of each row of a table."""
    return table(f"nonwords/{name}")


def _phrase(spelling: str, phonemes: str = "", pos: str = "") -> Words:
    texts, tags = spelling.split(), pos.split()
    if not phonemes:
        return tuple(Spoken(text, "", "", None) for text in texts)
    if len(tags) == 1:
        tags *= len(texts)
    words = []
    for count, (text, sound, tag) in enumerate(zip(texts, phonemes.split(), tags, strict=True), 1):
        ezafe = sound.endswith("-e")
        is_open = count == len(texts) and not ezafe and tag not in ("ADP", "CCONJ")
        words.append(Spoken(text, sound.removesuffix("-e"), tag, None if is_open else ezafe))
    return tuple(words)


@cache
def phrases(name: str) -> dict[str, Words]:
    """Return a table of phrases by key."""
    return {key: _phrase(*cells) for keys, *cells in rows(name) for key in keys.split()}


def word(key: str) -> Words:
    """Return one of the words that go between and after numbers."""
    return phrases("words")[key]
