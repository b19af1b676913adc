"""The alternation rules of Arabic, from a row of morphemes to its vowelled spelling.

The input is in the shape notation of `arabic/script.py`: `wa+{al+<qADiJ:trip>+u`. A
stem stands in angle brackets with its class, `=` comes before a pronoun, and `J` and `W` are a
weak last radical. The output keeps a `+` between morphemes.
"""

import string

import pynini

from farsi_ttp._language.arabic.script import CONSONANTS, SUN_LETTERS

from .symbols import one_of

START, END = "[BOS]", "[EOS]"
_SYMBOLS = string.ascii_letters + "'*$~`{}|<>&+=:"


def rule(
    pairs: dict[str, str], left: pynini.FstLike = "", right: pynini.FstLike = ""
) -> pynini.Fst:
    change = pynini.union(*(pynini.cross(old, new) for old, new in pairs.items()))
    return pynini.cdrewrite(change, left, right, one_of(_SYMBOLS).star).optimize()


def _unbracket() -> pynini.Fst:
    brackets = pynini.union("<", ":" + one_of(string.ascii_letters).plus + ">")
    return pynini.union(
        pynini.cross(brackets, ""), *sorted(set(_SYMBOLS) - set("<:>"))
    ).star.optimize()


def _weak_radicals() -> list[pynini.Fst]:
    edge = pynini.union(END, "=")
    merged = {"iJ+u": "I+", "iJ+i": "I+", "uW+u": "U+", "aW+a": "A+"}  # يرمي، يدعو، دعا
    merged |= {f"aJ+{case}": "Y+" for case in "aiu"}  # رمى
    merged |= {f"aJ+{case}N": "+aNY" for case in "aiu"}  # هدًى
    merged |= {"iJ+uN": "+iN", "iJ+iN": "+iN"}  # قاضٍ
    before_long = {f"a{weak}+{old}": f"a+{new}" for weak in "JW" for old, new in ("Uw", "Iy")}
    return [
        rule(merged, right=edge),
        rule({"iJ": "", "uW": ""}, right="+" + one_of("UI")),  # يرمون
        rule(before_long | {"aJ+at": "+at", "aW+at": "+at", "aJ+ap": "A+p"}),  # رمَوا، رمت، حياة
        rule({"J": "", "W": ""}, right="+" + edge),  # لم يرمِ
        rule({"iJ": "I", "uW": "U"}, right="+" + one_of("tn")),  # نسيت
        rule({"J": "y", "W": "w", "+=": "="}),
    ]


def _before_pronouns() -> list[pynini.Fst]:
    my = pynini.accep("=I")
    return [
        rule({"L": "", "+tum": "+tumU", "Y": "A"}, right="="),  # كتبوه، كتبتموه، رماه
        rule({"Y": "A"}, "y" + pynini.accep("~").ques),  # أحيا
        rule({"p": "t"}, right="+" + pynini.union(one_of("aiu") + "=", "A", "ay")),  # مدرسته
        rule(dict.fromkeys("aiu", ""), right=my),  # كتابي
        rule({"U=I": "iy=~a", "I=I": "iy=~a", "y=I": "y=~a", "A=I": "A=ya"}),  # فيّ، عليّ، عصاي
        rule({"=hu": "=hi"}, one_of("iIy")),  # به
        rule({"+=": "+"}),
        rule({"=": "+"}),
        rule({"t+t": "t+~", "n+n": "n+~"}, one_of("aiu")),  # سكتُّ، آمنّا
    ]


def _after_prefixes() -> list[pynini.Fst]:
    return [
        rule({"'+a'": "'+A", "'+u'": "'+U"}, right=one_of(CONSONANTS)),  # آكل، أومن
        rule({sun: sun + "~" for sun in SUN_LETTERS}, "{al+"),  # الشّمس
        rule({"{al+{": "{ali+{"}),  # الِاسم
        rule({"{al+l~": "l~", "{all~": "l~"}, "li+"),  # للّيل، لله
        rule({"{a": ""}, pynini.union("li+", "la+")),  # للقمر
        rule({"'a+{a": "'A+", "'a+{i": "'a+", "'a+{u": "'a+"}, START),  # آلآن، أستغفرتَ
        rule(dict.fromkeys("aiu", ""), "+{"),  # واكتب
    ]


def _hamza_seats() -> list[pynini.Fst]:
    """Seat each hamza. `Q` is one that stays on the line."""
    join = one_of("+~").star
    first = pynini.union(START, "+")
    last = join + (one_of("aiu") + pynini.accep("N").ques).ques + END
    return [
        rule({"N": "NL"}, one_of(CONSONANTS[1:] + "~") + "+a", END),  # كتابًا
        rule({"N": "NL"}, one_of(CONSONANTS + "iuIU") + "'+a", END),  # شيئًا, but ماءً
        rule({"'": "<"}, first, one_of("iI")),
        rule({"'": ">"}, first),
        rule({"a'": "a>", "u'": "u&", "i'": "i}"}, right=last),  # قرأ، لؤلؤ، قارئ
        rule({"'": "Q"}, right=last),  # شيء
        rule({"'": "}"}, one_of("iIy")),  # بئر، هيئة
        rule({"'": "}"}, right=join + one_of("iI")),  # سئل
        rule({"'": "Q"}, "U"),  # مروءة
        rule({"'": "&"}, "u"),  # مؤمن
        rule({"'": "&"}, right=join + one_of("uU")),  # مسؤول
        rule({"'": "Q"}, "A"),  # قراءة
        rule({"'": "Q"}, right="+aNL"),  # جزءًا
        rule({"'": ">"}),
        rule({">A": "|", ">+A": "|+", "Q": "'"}),  # قرآن
    ]


def _vowel_letters() -> list[pynini.Fst]:
    return [
        rule({"A": "aA", "I": "iy", "U": "uw", "Y": "aY", "`": "a`"}),
        rule({"aNa": "F"}),
        rule({"aN": "F", "iN": "K", "uN": "N", "L": "A"}),
    ]


def joining_rules() -> list[pynini.Fst]:
    """Return the rules that work where morphemes meet, in order."""
    return [_unbracket(), *_weak_radicals(), *_before_pronouns()]


def writing_rules() -> list[pynini.Fst]:
    """Return the rules that follow them and give the spelling."""
    return [*_after_prefixes(), *_hamza_seats(), *_vowel_letters()]
