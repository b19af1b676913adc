"""Digits to the values of the words that say them: 2021 becomes "2 1000 + 20 + 1".

The words themselves, cardinal and ordinal, are looked up in number_words.tsv. Spelt out on the
arcs, they would make the grammar a hundred times larger.
"""

import pynini
from pynini.lib import pynutil

from farsi_ttp._pipeline.nonwords.numbers import MAX_DIGITS


def _cardinal() -> pynini.Fst:
    """Read up to MAX_DIGITS digits that have no leading zero."""
    insert, delete = pynutil.insert, pynutil.delete
    unit = pynini.union(*"123456789")
    conjunction = insert(" + ")
    teens = "1" + (unit | "0")
    tens = pynini.union(*"23456789") + insert("0") + (delete("0") | conjunction + unit)
    two_digits = teens | tens
    last_two = two_digits | delete("0") + unit
    three_digits = unit + insert("00") + (delete("00") | conjunction + last_two)
    group = three_digits | delete("0") + last_two

    number = pynini.accep("0")
    lower_groups = pynini.accep("")
    for zeros in range(0, MAX_DIGITS, 3):
        scale = insert(f" {10**zeros}" if zeros else "")
        single = unit + scale
        if zeros == 3:
            # 1400 is هزار و چهارصد, with no یک, but a million is یک میلیون.
            single = (unit - "1") + scale | pynini.cross("1", "1000")
        number |= (single | (two_digits | three_digits) + scale) + lower_groups
        lower_groups = (delete("000") | conjunction + group + scale) + lower_groups
    return number.optimize()


def grammars() -> dict[str, pynini.Fst]:
    """Return the grammar of whole numbers."""
    return {"numbers": _cardinal()}
