"""Weigh a homograph's readings by the words around it: کشتی by دریا, or by مسابقه."""

from collections.abc import Container, Sequence
from functools import lru_cache
from itertools import chain
from operator import attrgetter

from farsi_ttp._base.built import open_trie
from farsi_ttp._base.letters import letters_of
from farsi_ttp._language.pronounce import LINKED_AND
from farsi_ttp._language.reading import Reading, without_marks

from .entries import Entry
from .features import shape

WINDOW = 10
Weights = dict[str, float]
_CACHED_SENSES = 1000


def sense_names(reading: Reading) -> tuple[str, str]:
    """Return the names under which a reading's weights are kept: its own, and its shape's."""
    if reading.sounds == LINKED_AND:
        return "و o", ""
    return f"{letters_of(reading.stem.lemma)} {without_marks(reading.stem.sounds)}", shape(reading)


def is_homograph(entry: Entry) -> bool:
    return len(entry.readings) > 1 and len({reading.heard for reading in entry.readings}) > 1


def is_open(entry: Entry, taught: Container[str]) -> bool:
    """Say whether a word has two taught senses that sound different, or is two verbs."""
    if not is_homograph(entry):
        return False
    senses = {r.heard for r in entry.readings if sense_names(r)[0] in taught}
    verbs = {r.heard for r in entry.readings if r.pos == "VERB" and not r.has_flag("col")}
    return len(senses) > 1 or len(verbs) > 1


def clues(line: Sequence[Entry], tags: Sequence[int], at: int) -> tuple[list[str], list[str]]:
    """Return the clues to a word's sense, and those of them that tell its grammar."""
    first, last = at == 0, at + 1 == len(line)
    before, after = "" if first else line[at - 1].word, "" if last else line[at + 1].word
    left, right = -1 if first else tags[at - 1], -1 if last else tags[at + 1]
    grammar = ["", f"<{before}", f">{after}", f"<{left}", f">{right}", f"={tags[at]}"]
    if line[at].word == "و":
        return [*grammar, f"{left} {right}", f"{before} {after}"], []
    around = (*line[max(at - WINDOW, 0) : at], *line[at + 1 : at + 1 + WINDOW])
    near = dict.fromkeys(chain.from_iterable(map(attrgetter("stems"), around)))
    own = [f"@{line[at].word}"]
    own += [f"<<{stem}" for entry in line[max(at - 2, 0) : at] for stem in entry.stems]
    own += [f">>{stem}" for entry in line[at + 1 : at + 3] for stem in entry.stems]
    return [*grammar, *own, *near], [*grammar, *near]


class Senses:
    """The trained weights of the clues, for each sense."""

    def __init__(self) -> None:
        self._trie = open_trie("models/senses.marisa")
        self._weights = lru_cache(_CACHED_SENSES)(self._read)

    def _read(self, name: str) -> Weights:
        records = self._trie.get(name)
        pairs = (
            (line.rpartition("\t") for line in records[0].decode().split("\n")) if records else ()
        )
        return {clue: float(weight) for clue, _, weight in pairs}

    def has_weights(self, entry: Entry) -> bool:
        """Say whether the neighbours can change how a word sounds."""
        return is_open(entry, self._trie)

    def evidence(self, line: Sequence[Entry], tags: Sequence[int], at: int) -> list[float]:
        """Return what the neighbours add to the score of each reading."""
        entry = line[at]
        entry.senses = entry.senses or list(map(sense_names, entry.readings))
        every, grammar = clues(line, tags, at)
        sums: dict[str, float] = {}
        for own, form in entry.senses:  # readings share their names
            if own not in sums:
                sums[own] = sum(filter(None, map(self._weights(own).get, every)))
            if form not in sums:
                sums[form] = sum(filter(None, map(self._weights(form).get, grammar)))
        return [sums[own] + sums[form] for own, form in entry.senses]
