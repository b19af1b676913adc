"""Compile the lexicon's sources into the tries that the package ships."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

import marisa_trie

from farsi_ttp._base.built import save_trie
from farsi_ttp._base.letters import letters_of
from farsi_ttp._language import costs
from farsi_ttp._language.lexicon.rows import MISSING_STEM, Row
from farsi_ttp._language.lexicon.stems import stems_of

from .fixed_phrases import phrase_lines, with_phrases
from .sources import Line, frequencies, persian_rows

_SINGULARS, _LEAST_SHARE = 6, 0.02  # about six of کرد for each کردند
_PAST, _PRESENT = range(2)
_OPEN_CLASSES = ("NOUN", "PROPN", "ADJ")


def _count(row: Row, counts: Mapping[str, int], owners: Mapping[tuple[int, str], str]) -> float:
    """Estimate how often a row's morpheme occurs, from the forms that are surely its own.

    `owners` holds the sounds of the first verb with each past and each present stem: می‌کند
    counts for کردن, and not for کندن.
    """
    if row.pos != "VERB":
        key = letters_of(row.spelling)
        endings: tuple[str, ...] = ("", "ها", "های", "هایی") if row.pos in _OPEN_CLASSES else ("",)
        count = sum(counts.get(key + ending, 0) for ending in endings)
        if owners.get((_PAST, key), row.phonemes) == row.phonemes:
            return count
        # The word shares its count with a past tense: کرد is seldom "Kurd".
        return max(count - _SINGULARS * counts.get(key + "ند", 0), count * _LEAST_SHARE)
    (past, past_sounds), (present, sounds) = row.forms()
    total = 0
    if past != MISSING_STEM and owners[_PAST, past] == past_sounds:
        total += 4 * sum(counts.get(past + ending, 0) for ending in ("ند", "هاند", "ن"))
    if present != MISSING_STEM and owners[_PRESENT, present] == sounds:
        glide = "ی" * (row.phonemes[-1] in "Au")
        endings = ("ه", "م", "ن") if "col" in row.flags else (glide + "د", glide + "ند")
        total += 2 * sum(counts.get("می" + present + ending, 0) for ending in endings)
    return total


def _row_costs(rows: list[Row], counts: Mapping[str, int]) -> Iterator[tuple[Row, float]]:
    """Give each row its cost. The rows of one spelling share a count, the first getting most."""
    total = sum(count for form, count in counts.items() if " " not in form)
    readings: dict[str, list[str]] = {}
    functions: Counter[tuple[str, str]] = Counter()
    # A standard word outranks a spoken or classical one, wherever its row stands: تو is to.
    ranked = sorted(rows, key=lambda row: "col" in row.flags or "lit" in row.flags)
    owners = {
        (tense, spelling): sounds
        for row in reversed(ranked)
        if row.pos == "VERB"
        for tense, (spelling, sounds) in enumerate(row.forms())
    }
    for row in ranked:
        key, sounds = letters_of(row.spelling), row.phonemes.replace("+", "")
        known = readings.setdefault(key, [])
        if sounds not in known:
            known.append(sounds)
        cost = math.log(total / (_count(row, counts, owners) + costs.UNSEEN_COUNT))
        cost += costs.NEXT_READING * min(known.index(sounds), 2)
        cost += costs.NEXT_FUNCTION * functions[key, sounds]
        functions[key, sounds] += 1
        if known.index(sounds):
            cost = max(cost, costs.LEAST_LATER_READING)
        if unusual := sum(costs.UNUSUAL_ROW.get(flag, 0) for flag in row.flags):
            cost = max(cost, costs.LEAST_LATER_READING) + unusual
        yield row, cost


def lexicon_trie(
    rows: list[Row], counts: Mapping[str, int], phrases: Iterable[Line] = ()
) -> marisa_trie.BytesTrie:
    """Return the trie of the stems, and of the phrases as they are typed without spaces."""
    stems = (pair for row, cost in _row_costs(rows, counts) for pair in stems_of(row, cost))
    return marisa_trie.BytesTrie((key, stem.encode()) for key, stem in with_phrases(stems, phrases))


def write(data: Path) -> None:
    """Write the built files of the Persian lexicon into a folder."""
    trie = lexicon_trie(persian_rows(), frequencies(), phrase_lines())
    save_trie(trie, data / "lexicon.marisa")
    save_trie(marisa_trie.Trie(trie.keys()), data / "lexicon_keys.marisa")
