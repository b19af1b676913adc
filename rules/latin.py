"""Latin letters to Persian phonemes, then to Persian syllables: stop becomes estop."""

from string import ascii_lowercase

import pynini
from pynini.lib import pynutil

from farsi_ttp._base.phonemes import CONSONANTS, LOAN_CODAS, VOWELS
from lexicon.sources import ROOT, read_lines

from .symbols import one_of

# While the spelling rules run, a letter and the phoneme of the same name must differ, so
# phonemes are kept in the upper half of the byte range.
_SHIFT = 128


def _shifted(phonemes: str) -> str:
    return "".join(f"[{ord(phoneme) + _SHIFT}]" for phoneme in phonemes)


def _context(notation: str, edge: str) -> pynini.Fst:
    """Compile a context of the rule table."""
    classes = {
        "V": one_of([*"aeiou", *map(_shifted, VOWELS)]),
        "C": one_of([*"bcdfghjklmnpqrstvwxz", *map(_shifted, CONSONANTS)]),
        "$": edge,
        "-": "",
    }
    alternatives = []
    for alternative in notation.split(","):
        sequence = pynini.accep("")
        for symbol in alternative:
            sequence += classes.get(symbol, symbol)
        alternatives.append(sequence)
    return pynini.union(*alternatives).optimize()


def _sounds() -> pynini.Fst:
    """Apply the rule table to small letters. A letter that no row uses is its own phoneme."""
    phonemes = VOWELS + CONSONANTS
    anything = one_of([*ascii_lowercase, *map(_shifted, phonemes)]).star.optimize()
    cascade = one_of(ascii_lowercase).plus
    for line in read_lines(ROOT / "nonwords/latin_rules.tsv"):
        letters, sound, before, after, *_ = line.fields
        change = pynini.cross(letters, _shifted(sound.strip("-")))
        rule = pynini.cdrewrite(
            change, _context(before, "[BOS]"), _context(after, "[EOS]"), anything
        )
        cascade = (cascade @ rule).optimize()
    unshift = pynini.string_map((_shifted(phoneme), phoneme) for phoneme in phonemes)
    return (cascade @ (unshift | one_of("bdefghijklmnoprstuvz")).plus).optimize()


def _syllables() -> pynini.Fst:
    """Repair any string of phonemes so that it splits into CV(C)(C) syllables."""
    v, c = one_of(VOWELS), one_of(CONSONANTS)
    anything = (v | c).star.optimize()
    start, end = pynini.accep("[BOS]"), pynini.accep("[EOS]")

    def insert(sound: str, before: pynini.FstLike, after: pynini.FstLike) -> pynini.Fst:
        return pynini.cdrewrite(pynutil.insert(sound), before, after, anything)

    def change(old: str, new: str, before: pynini.FstLike, after: pynini.FstLike) -> pynini.Fst:
        return pynini.cdrewrite(pynini.cross(old, new), before, after, anything)

    loan_coda = pynini.union(*(one_of(a) + one_of(b) + one_of(d) for a, b, d in LOAN_CODAS))
    other_coda = (c + c + c).optimize() - loan_coda.optimize()
    split_coda = other_coda @ (c + c + pynutil.insert("e") + c)
    closed = c + (c | end)  # a consonant that opens no syllable
    doubles = pynini.string_map((sound * 2, sound) for sound in CONSONANTS)
    repairs = [
        pynini.cdrewrite(doubles, "", "", anything),  # hobby: hobi
        change("t", "", one_of("fkp"), "s" + end),  # scripts: eskerips
        change("p", "", "m", "t"),  # prompt: perAmt
        change("Av", "A", "", c + closed),  # count: kAnt
        change("ey", "e", "", one_of("ns") + closed),  # range: renj
        insert("e", one_of("Ao") + "y", one_of("ln") + one_of("dt") + (c | end)),  # mind: mAyend
        insert("e", start, one_of("sS") + c),  # stop: estop
        insert("e", start + c, c | end),  # flat: felat
        insert("e", c + one_of("bdfgkptx"), "r" + v),  # strip: esterip
        insert("e", c + one_of("bfgkp"), "l" + v),  # split: espelit
        insert("e", c + c, c + c),  # four in a row
        pynini.cdrewrite(split_coda, "", end, anything),  # world: vorled, but lynx: links
        insert("y", "i", v),  # trio: teriyo
        insert("?", v, v),  # neon: ne?on
    ]
    cascade = (v | one_of(CONSONANTS.replace("?", ""))).plus
    for repair in repairs:
        cascade = (cascade @ repair).optimize()
    legal = c.ques + v + (c.closure(1, 3) + v).star + (c.closure(0, 2) | loan_coda)
    return (cascade @ legal.optimize()).optimize()


def grammars() -> dict[str, pynini.Fst]:
    """Return the two steps apart: composed, they would be many times larger."""
    return {"latin_sounds": _sounds(), "latin_syllables": _syllables()}
