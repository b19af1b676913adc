"""English phones to Persian phonemes: `K AH0o N EH1e K T` becomes kAnekt."""

from collections.abc import Iterable
from fnmatch import filter as matching
from itertools import product

import pynini
from pynini.lib import pynutil

from farsi_ttp._base.phonemes import CONSONANTS, VOWELS
from lexicon.sources import ROOT, read_lines

_PLAIN = "BDFGKLMNPRSTVYZ"  # each is the Persian phoneme of the same letter
_CONSONANTS = [*_PLAIN, "CH", "DH", "HH", "JH", "NG", "SH", "TH", "W", "ZH"]
_QUALITIES = "AA AE AH AO AW AY EH ER EY IH IY OW OY UH UW".split()  # noqa: SIM905
_VOWELS = ["".join(parts) for parts in product(_QUALITIES, "01", ("", *"aeiouwy"))]
# While the rules run, each phone is one symbol, beyond the bytes that the phonemes are.
_SYMBOLS = {phone: f"[{256 + at}]" for at, phone in enumerate(_CONSONANTS + _VOWELS)}


def _any_of(phones: Iterable[str], phonemes: str = "") -> pynini.Fst:
    return pynini.union(*(_SYMBOLS[phone] for phone in phones), *phonemes).optimize()


def _member(name: str, edge: str) -> pynini.FstLike:
    if name in ("-", "$"):
        return edge * (name == "$")
    if name == "VOWEL":
        return _any_of(_VOWELS, VOWELS)
    if name == "CONS":
        return _any_of(_CONSONANTS, CONSONANTS)
    if phones := matching(_SYMBOLS, name):
        return _any_of(phones)
    raise ValueError(f"english_sounds.tsv: {name} is no phone")


def _pattern(notation: str, edge: str = "") -> pynini.Fst:
    alternatives = []
    for alternative in notation.split(","):
        sequence = pynini.accep("")
        for name in alternative.split():
            sequence += _member(name, edge)
        alternatives.append(sequence)
    return pynini.union(*alternatives).optimize()


def _adapted() -> pynini.Fst:
    anything = _any_of(_SYMBOLS, VOWELS + CONSONANTS).star.optimize()
    cascade = _any_of(_SYMBOLS).plus
    for line in read_lines(ROOT / "nonwords/english_sounds.tsv"):
        phones, sounds, before, after, *_ = line.fields
        change = pynini.cross(_pattern(phones), sounds)
        rule = pynini.cdrewrite(
            change, _pattern(before, "[BOS]"), _pattern(after, "[EOS]"), anything
        )
        cascade = (cascade @ rule).optimize()
    plain = pynini.string_map((_SYMBOLS[phone], phone.lower()) for phone in _PLAIN)
    return (cascade @ (plain | _any_of((), VOWELS + CONSONANTS)).plus).optimize()


def grammars() -> dict[str, pynini.Fst]:
    """Return the grammar, whose output still needs `latin_syllables`."""
    phone = pynini.string_map(_SYMBOLS.items())
    phones = (phone + (pynutil.delete(" ") + phone).star).optimize()
    return {"english_sounds": (phones @ _adapted()).optimize()}
