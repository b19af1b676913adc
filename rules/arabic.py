"""The Arabic transducer, after Attia (2005), with vowels.

The stems and the separated dependencies are two machines that are composed for each word. That
does the work of the paper's flag diacritics: composed here, they would copy all the stems for
every combination of prefixes.

- `arabic_stems`: letters to every row of affixes and a known stem that is spelled so.
- `arabic_guesses`: the same, with patterns in place of the stems.
- `arabic_words`: accepts the rows that are words, and adds each affix's number.
- `arabic_join`, then `arabic_write`: a row to its vowelled spelling.
"""

import string
from collections import defaultdict
from collections.abc import Iterable
from functools import reduce

import pynini
from pynini.lib import pynutil

from farsi_ttp._language.arabic.script import CONSONANTS, MARKS
from farsi_ttp._language.arabic.store import RADICALS, STEM_SYMBOLS, Stem
from lexicon import arabic as lexicon
from lexicon.arabic_affixes import REQUIRED_SLOTS, SLOTS, AffixRow, affix_rows

from .arabic_spelling import joining_rules, rule, writing_rules
from .symbols import one_of

_FIRST_TAG = 256  # tags are labels of their own until the dependencies are applied


def _tag(row: AffixRow) -> pynini.Fst:
    return pynini.accep(f"[{_FIRST_TAG + row.number}]")


def _tags(rows: Iterable[AffixRow]) -> pynini.Fst:
    return pynini.union(*map(_tag, rows)).optimize()


def _tagged_words(rows: list[AffixRow]) -> pynini.Fst:
    """Return the sequences of tags that fill the slots in order and meet every condition."""
    words = pynini.accep("")
    for slot in SLOTS:
        fillers = _tags(row for row in rows if row.slot == slot)
        words += fillers if slot in REQUIRED_SLOTS else fillers.ques
    anything = _tags(rows).star
    for needed in sorted({flags for row in rows for flags in row.needs}, key=sorted):
        without = _tags(row for row in rows if not needed & row.sets).star
        unmet = without + _tags(row for row in rows if needed in row.needs) + anything
        words = (words.optimize() - unmet.optimize()).optimize()
    for barred in sorted({flag for row in rows for flag in row.bars}):
        setter = _tags(row for row in rows if barred in row.sets)
        clash = anything + setter + anything + _tags(r for r in rows if barred in r.bars) + anything
        words = (words - clash.optimize()).optimize()
    return words


def _words(rows: list[AffixRow]) -> pynini.Fst:
    any_stem = "<" + one_of(STEM_SYMBOLS).plus

    def morpheme(row: AffixRow) -> pynini.Fst:
        text = any_stem + row.text if row.slot == "stem" else pynini.accep(row.text)
        return pynini.concat(text, pynutil.insert(f"({row.number})"))

    spelled_out = _tagged_words(rows)
    pairs = [(_FIRST_TAG + row.number, morpheme(row).optimize()) for row in rows]
    root = _FIRST_TAG + len(rows)
    words: pynini.Fst = pynini.replace(
        [(root, spelled_out), *pairs], call_arc_labeling="neither", return_arc_labeling="neither"
    )
    return words.optimize()


def _affixes_by_class(words: pynini.Fst, names: Iterable[str]) -> dict[str, list[pynini.Fst]]:
    """Return what may come before a stem of each class, and what may come after it."""
    anything = one_of(string.ascii_letters + "'*$~`{+=").star
    rows = pynini.project(words, "input").optimize()
    found = {}
    for name in names:
        stem = pynutil.delete(f"<b:{name}>")
        sides = (
            anything + stem + pynutil.delete(anything),
            pynutil.delete(anything) + stem + anything,
        )
        found[name] = [(rows @ side).project("output").optimize() for side in sides]
    return found


def _pattern(shape: str) -> pynini.Fst:
    radical = one_of(CONSONANTS)
    parts = (radical if symbol in RADICALS else pynini.accep(symbol) for symbol in shape)
    return reduce(pynini.concat, parts)


def _analyser(stems: list[Stem], words: pynini.Fst, rules: list[pynini.Fst]) -> pynini.Fst:
    affixes = _affixes_by_class(words, {name for stem in stems for name in stem.classes})
    # Classes that take the same kind of prefix share their stems' states.
    groups: dict[bool, set[tuple[str, str]]] = defaultdict(set)
    for stem in stems:
        for name in stem.classes:
            groups[name.startswith("present")].add((stem.shape, name))
    rows = pynini.Fst()
    for group in groups.values():
        names = sorted({name for _, name in group})
        texts = [f"<{shape}:{name}>" for shape, name in sorted(group)]
        is_open = any(symbol in RADICALS for symbol in texts[0])
        known = pynini.union(*map(_pattern, texts)) if is_open else pynini.string_map(texts)
        before = pynini.union(*(affixes[name][0] for name in names)).optimize()
        after = pynini.union(*(f":{name}>" + affixes[name][1] for name in names))
        anything = one_of(string.ascii_letters + "'*$~`{+=<:>").star
        shaped = (pynini.accep("<") + one_of(STEM_SYMBOLS).plus + after).optimize()
        rows |= before + ((known.optimize() + anything).optimize() @ shaped)
    unmark = rule(dict.fromkeys(MARKS + "+", "") | {"{": "A"})
    return pynini.invert(_cascade([rows.optimize(), *rules, unmark]))


def _cascade(steps: list[pynini.Fst]) -> pynini.Fst:
    return reduce(lambda done, step: (done @ step).optimize(), steps)


def grammars() -> dict[str, pynini.Fst]:
    words = _words(affix_rows())
    joining, writing = _cascade(joining_rules()), _cascade(writing_rules())
    return {
        "arabic_stems": _analyser(lexicon.stems(), words, [joining, writing]),
        "arabic_guesses": _analyser(lexicon.patterns(), words, [joining, writing]),
        "arabic_words": words,
        "arabic_join": joining,
        "arabic_write": writing,
    }
