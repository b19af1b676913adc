"""Check the Arabic lexicon, and compile the trie that goes with the Arabic grammars."""

from collections.abc import Iterator
from pathlib import Path

import marisa_trie

from farsi_ttp._base.built import save_trie
from farsi_ttp._base.errors import InputError
from farsi_ttp._language.arabic import script, store
from farsi_ttp._language.arabic.store import Stem

from . import arabic_rows
from .arabic_affixes import TABLE, affix_row, affix_rows
from .arabic_verbs import Verb, conjugations
from .sources import ROOT, Line, read_lines

FOLDER = ROOT / "ar"
_NOT_STEMS = ("affixes", "conjugations", "patterns", "phrases")
_PHRASE_TAGS = ("ADP", "ADV", "INTJ", "NOUN", "PROPN", "SCONJ", "X")
_GUESSED_VERB_COST = 9


def _stem_lines(folder: Path) -> Iterator[Line]:
    for path in sorted(folder.glob("*.tsv")):
        if path.stem not in _NOT_STEMS:
            yield from read_lines(path)


def stems() -> list[Stem]:
    """Return the stems of every row, and of the derived words that have no row of their own."""
    rows = [arabic_rows.parse(line) for line in _stem_lines(FOLDER)]
    listed = {(row.lemma, row.pos) for row in rows}
    derived = {
        (new.lemma, new.pos): new for row in rows for new in arabic_rows.rows_derived_from(row)
    }
    rows += [row for key, row in derived.items() if key not in listed]
    return [stem for row in rows for stem in arabic_rows.stems_of(row)]


def patterns() -> list[Stem]:
    """Return the guesser's stems, with digits for their radicals."""
    rows = [arabic_rows.row_of(*line.fields) for line in read_lines(FOLDER / "patterns.tsv")]
    found: list[Stem] = []
    for name in conjugations().keys() - {"I-ii", "I-uu", "IX", "QIV"}:
        verb = Verb(store.RADICALS[: 3 + name.startswith("Q")], name, frozenset({"tr"}))
        found += arabic_rows.verb_stems(verb, _GUESSED_VERB_COST)
        rows += arabic_rows.derived_rows(verb)
    return sorted({*found, *(stem for row in rows for stem in arabic_rows.nominal_stems(row))})


def _phrase(line: Line) -> store.Phrase:
    if len(line.fields) != 2 or line.fields[1] not in _PHRASE_TAGS or " " not in line.fields[0]:
        raise InputError(f"a phrase is vowelled words, a tab and one of {' '.join(_PHRASE_TAGS)}")
    words = line.fields[0].split()
    for word in words:
        arabic_rows.shape(word)
    return store.Phrase(tuple(map(script.spelling_of, words)), line.fields[1])


def _identity(line: Line) -> object:
    """Check a line, and return what no other line may share."""
    if line.path.stem == "phrases":
        return store.phrase_key(_phrase(line).spellings)
    if line.path.name == TABLE.name:
        return affix_row(0, line)
    row = arabic_rows.parse(line)
    arabic_rows.stems_of(row)
    return row.lemma, row.pos, row.flags.get("class"), row.features


def faults(folder: Path = FOLDER) -> Iterator[str]:
    """Yield a message for each bad row."""
    tables = [path for path in (folder / TABLE.name, folder / "phrases.tsv") if path.exists()]
    seen: dict[object, Line] = {}
    for line in (*_stem_lines(folder), *(line for path in tables for line in read_lines(path))):
        try:
            first = seen.setdefault(_identity(line), line)
        except InputError as error:
            yield f"{line.place}: {error}"
            continue
        if first is not line:
            yield f"{line.place}: duplicate of {first.place}"


def write(data: Path) -> None:
    keys = [
        *(store.stem_record(stem) for stem in (*stems(), *patterns())),
        *(store.affix_record(row.number, row.features, row.cost) for row in affix_rows()),
        *(store.phrase_record(_phrase(line)) for line in read_lines(FOLDER / "phrases.tsv")),
    ]
    save_trie(marisa_trie.Trie(sorted(keys)), data / store.FILE)
