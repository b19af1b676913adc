"""From joined morphemes to stressed syllables: `deraxt-GAn` becomes `de.rax.'tAn`.

Besides ASCII phonemes the input may hold:

| Mark | Meaning |
| --- | --- |
| `-` `=` | before a suffix, before a clitic (which takes no stress) |
| `+` `<` | between the parts of a compound, after a verb prefix |
| `Y` `G` `W` | a y, g or v that is heard only after a vowel |
| `I` | an e that is heard only after a consonant |
| `E` | the vowel of the imperative prefix |
| `:` | the consonant before it doubles before a vowel |
| `'` `!` | stress on the next vowel; `!` (negation) outranks `'` |
| `_` | first in a word that has no stress |
"""

from functools import reduce

import pynini
from pynini.lib import pynutil

from farsi_ttp._base.phonemes import CONSONANTS, LOAN_CODAS, VOWELS

from .symbols import one_of

_MARKS = "-=+<YGWIE:'!_."


def _without(symbols: str) -> pynini.Fst:
    return one_of("".join(s for s in VOWELS + CONSONANTS + _MARKS if s not in symbols)).star


def _rule(change: pynini.Fst, left: pynini.FstLike = "", right: pynini.FstLike = "") -> pynini.Fst:
    return pynini.cdrewrite(change, left, right, _without("")).optimize()


def _alternations() -> list[pynini.Fst]:
    vowel, consonant, joint = one_of(VOWELS), one_of(CONSONANTS), one_of("-=")
    stressed = one_of("'!").ques
    prefix_end = pynini.accep("<") + stressed
    imperative_harmony = [  # برو boro, بکن bokon; but بشو beSo
        _rule(
            pynini.cross("E", "o"),
            right="<" + (consonant - "S") + "o" + consonant.ques + pynini.union("[EOS]", "="),
        ),
        _rule(pynini.cross("E", "e")),
    ]
    prefix_glide = [  # بیا biyA, نیفتاد nayoftAd; but بایست be?ist
        _rule(pynutil.insert("y"), prefix_end, vowel - "i"),
        _rule(pynini.cross("e", "i"), "b" + stressed, "<y"),
    ]
    latent_consonants = [  # فرشتگان fereStegAn, خانهٔ xAneye, سی و siyo
        _rule(pynini.cross("G", "g"), "e" + joint),
        _rule(pynini.cross("W", "Y"), "i" + joint),
        _rule(pynini.string_map([("Y", "y"), ("W", "v")]), vowel + one_of("-=<")),
        _rule(pynutil.delete(one_of("YGW"))),
    ]
    latent_vowel = [  # کتابشان ketAbeSAn, خانه‌شان xAneSAn
        _rule(pynutil.delete("I"), vowel + joint),
        _rule(pynini.cross("I", "e")),
    ]
    gemination = [  # حقِ haqqe
        _rule(
            pynini.union(*(pynini.cross(c + ":", c + c) for c in CONSONANTS)),
            vowel,
            joint + vowel,
        ),
        _rule(pynutil.delete(":")),
    ]
    suffix_glide = [  # سپاهیان sepAhiyAn, پایم pAyam, هوایی havAyi; but ایرانی‌ای irAni?i
        _rule(pynutil.insert("y"), one_of("Auo") + joint, vowel),
        _rule(pynutil.insert("y"), "i" + joint, vowel - "i"),
    ]
    weak_hamza = [  # heard first in a word and after a vowel: خانه‌ام xAne?am; not in دانش‌آموز
        _rule(
            pynutil.insert("?"),
            pynini.union("[BOS]" + pynini.accep("_").ques, vowel + one_of("-=+<").plus),
            stressed + vowel,
        ),
    ]
    return [
        *imperative_harmony,
        *prefix_glide,
        *latent_consonants,
        *latent_vowel,
        *gemination,
        *suffix_glide,
        *weak_hamza,
    ]


def _stress() -> list[pynini.Fst]:
    anything, marks = _without(""), "'!_"
    negation_wins = _rule(pynutil.delete("'"), right=anything + "!")
    one_mark = _rule(pynini.cross("!", "'"))
    first_mark_wins = _rule(pynutil.delete("'"), "'" + anything)
    last_before_clitics = _rule(  # مردی 'mar.di "a man", mar.'di "manhood"
        pynutil.insert("'"),
        "[BOS]" + _without(marks + "="),
        one_of(VOWELS)
        + _without(marks + VOWELS + "=")
        + pynini.closure("=" + _without(marks), 0, 1)
        + "[EOS]",
    )
    return [negation_wins, one_mark, first_mark_wins, last_before_clitics]


def _syllables() -> list[pynini.Fst]:
    vowel, consonant = one_of(VOWELS), one_of(CONSONANTS)
    drop_boundaries = _rule(pynutil.delete(one_of("-=+<_")))
    one_consonant_onset = _rule(
        pynutil.insert("."), vowel + consonant.star, consonant + pynini.accep("'").ques + vowel
    )
    stress_before_onset = _rule(pynini.union(*(pynini.cross(c + "'", "'" + c) for c in CONSONANTS)))
    return [drop_boundaries, one_consonant_onset, stress_before_onset]


def grammars() -> dict[str, pynini.Fst]:
    consonant = one_of(CONSONANTS)
    loans = (one_of(first) + one_of(second) + one_of(third) for first, second, third in LOAN_CODAS)
    coda = pynini.union(pynini.closure(consonant, 0, 2), *loans)
    syllable = pynini.accep("'").ques + consonant + one_of(VOWELS) + coda
    legal_word = (syllable + pynini.closure("." + syllable)).optimize()
    cascade = [_without("."), *_alternations(), *_stress(), *_syllables(), legal_word]
    return {"pronounce": reduce(lambda done, rule: (done @ rule).optimize(), cascade)}
