"""Letter-to-sound rules: any string of letters and vowel marks gets legal syllables.

They read what is fully vowelled exactly, and stand behind the guesser for the rest.
"""

from functools import reduce

import pynini
from pynini.lib import pynutil

from farsi_ttp._base import letters as script
from farsi_ttp._base.phonemes import CONSONANTS, VOWELS
from farsi_ttp._base.spelling import CONSONANT


def grammars() -> dict[str, pynini.Fst]:
    written = pynini.union(*script.LETTERS, *script.MARKS)
    vowel, consonant = pynini.union(*VOWELS), pynini.union(*CONSONANTS)
    sigma = pynini.union(written, vowel, consonant, "0", ":").star.optimize()

    def rule(
        pairs: dict[str, str], left: pynini.FstLike = "", right: pynini.FstLike = ""
    ) -> pynini.Fst:
        change = pynini.union(*(pynini.cross(old, new) for old, new in pairs.items()))
        return pynini.cdrewrite(change, left, right, sigma).optimize()

    start, end, short = "[BOS]", "[EOS]", pynini.union(*"aeo")
    marks = [  # `0` is "no vowel here" and `:` a doubling
        rule({**script.VOWEL_OF_MARK, script.SUKUN: "0", script.SHADDA: ":"}),
        rule({v + ":": ":" + v for v in "aeo"}),
        rule({"ی" + script.DAGGER_ALEF: "A", "ا" + script.FATHATAN: "an"}),
        rule({script.FATHATAN: "an", script.KASRATAN: "en", script.DAMMATAN: "on"}),
        rule({script.DAGGER_ALEF: "A", script.HAMZA_ABOVE: ""}),
    ]
    alef = [
        rule({"ا": "?"}, start, pynini.union("ی", "و", short)),  # ایران
        rule({"ا": "?e"}, start),
        rule({"خوا": "xA"}),  # خواهر
        rule({"آ": "?A", "ا": "A"}),
        rule({"a": ""}, right="A"),
    ]
    closed = pynini.union(vowel, "0")
    semivowels = [
        rule({"eی": "i", "oو": "u"}, right=pynini.union(end, written - "ی" - "و")),
        rule({"ه": "e"}, written, end),  # خانه
        rule({"ه": ""}, "e", end),
        rule({"و": "v", "ی": "y"}, pynini.union(start, closed)),
        rule({"و": "v", "ی": "y"}, right=pynini.union(short, "0", ":")),
        rule({"و": "v"}, right=pynini.union("A", "ی")),
        rule({"ی": "iy"}, right=pynini.union("A", "و", "ی")),
        rule({"و": "u", "ی": "i"}),
        rule(CONSONANT),
        rule({c + ":": c + c for c in CONSONANTS}, vowel, vowel),
        rule({":": ""}),
    ]
    two = consonant + "0" + consonant
    syllables = [
        rule({"": "a"}, start + consonant, consonant),  # no cluster opens a word
        rule({"0": "e"}, start + consonant),
        rule({"": "a"}, two, consonant),  # a vowel that the writer did not rule out
        rule({"0": ""}),
        rule({"": "a"}, consonant + consonant, consonant + pynini.union(consonant, end)),
        rule({"": "e"}, start + consonant, end),
        rule({"": "?"}, vowel, vowel),
    ]
    legal = consonant.ques + vowel + (pynini.closure(consonant, 1, 3) + vowel).star
    legal += pynini.closure(consonant, 0, 2)
    drop_first_stop = pynini.cdrewrite(pynutil.delete("?"), start, "", sigma)
    cascade = [written.plus, *marks, *alef, *semivowels, *syllables, drop_first_stop, legal]
    return {"letters": reduce(lambda done, step: (done @ step).optimize(), cascade)}
