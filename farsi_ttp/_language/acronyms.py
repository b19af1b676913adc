"""Read an acronym whose Latin letters are spelled out in Persian: پی‌دی‌اف."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from farsi_ttp._base.built import table
from farsi_ttp._base.letters import NON_JOINING, ZWNJ, breaks_of, glue

from . import costs
from .affixes.nominals import Nominals
from .lexicon.stems import CONSONANT, Stem, ending
from .lexicon.store import Lexicon
from .reading import Reading


class LetterName(NamedTuple):
    """A row of `lexicon/affixes/latin_letters.tsv`."""

    sounds: str
    kind: str = ""


@cache
def letter_names() -> dict[str, LetterName]:
    return {name: LetterName(*rest) for name, *rest in table("affixes/latin_letters")}


@cache
def _spellings() -> tuple[str, ...]:
    return tuple(letter_names())


def _runs(letters: str, breaks: int, names: tuple[str, ...] = ()) -> Iterator[tuple[str, ...]]:
    """Yield each run of names that opens the letters, with a visible joint between any two."""
    at = sum(map(len, names))
    if len(names) > 1:
        yield names
    if not names or breaks >> at & 1 or letters[at - 1] in NON_JOINING:
        for name in _spellings():
            if letters.startswith(name, at):
                yield from _runs(letters, breaks, (*names, name))


def acronyms(letters: str, breaks: int, lexicon: Lexicon, nominals: Nominals) -> Iterator[Reading]:
    """Yield the readings as an acronym, with any suffixes. A word with no ZWNJ has none."""
    if not (breaks and letters.startswith(_spellings())):
        return
    for names in _runs(letters, breaks):
        spelling = glue(*(ZWNJ + name for name in names))
        rows = [letter_names()[name] for name in names]
        if len(rows) == 2 and all(row.kind for row in rows) and rows[0].kind == "common":
            continue  # وی‌ام, کی‌ای
        if len(rows) == 2 and any(
            one.spelling == spelling for one in lexicon.stems("".join(names))
        ):
            continue  # سی‌ام is a word
        if any(one not in names and lexicon.stems(one) for one in spelling.split(ZWNJ)):
            continue  # بی‌آرام is not B.R.M.
        sounds = "+".join(row.sounds for row in rows)
        stem = Stem(
            spelling, sounds, "NOUN", spelling, frozenset({"acronym"}),
            costs.ACRONYM + costs.ACRONYM_OF_TWO * (len(names) == 2),
            CONSONANT, ending(spelling, sounds), breaks_of(spelling), "rules",
        )  # fmt: skip
        yield from nominals.suffixed(stem, "NOUN", letters, sum(map(len, names)), breaks)
