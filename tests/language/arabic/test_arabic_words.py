"""Analysis and generation of single Arabic words."""

import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from farsi_ttp._base.errors import InputError
from farsi_ttp._base.phonemes import IPA
from farsi_ttp._base.results import Origin
from farsi_ttp._language.arabic import analyze, generate
from lexicon import arabic
from lexicon.sources import read_lines

LEMMAS = [
    line.fields[0]
    for name in ("verbs", "nouns", "adjectives", "names")
    for line in read_lines(arabic.FOLDER / f"{name}.tsv")
]
WRITTEN = "ءآأؤإئابةتثجحخدذرزسشصضطظعغفقكلمنهوىيیک"
MARKS = "".join(map(chr, range(0x64B, 0x653)))


def nfc(text):
    return unicodedata.normalize("NFC", text)


def known(word):
    return [one for one in analyze(word) if one.origin != Origin.GUESS]


@pytest.mark.parametrize(
    ("word", "vowelled", "lemma"),
    [
        ("وسيكتبونها", "وَسَيَكْتُبُونَهَا", "كَتَبَ"),
        ("كتبتموه", "كَتَبْتُمُوهُ", "كَتَبَ"),
        ("رددت", "رَدَدْتُ", "رَدَّ"),
        ("يردون", "يَرُدُّونَ", "رَدَّ"),
        ("آكل", "آكُلُ", "أَكَلَ"),
        ("خذ", "خُذْ", "أَخَذَ"),
        ("سئل", "سُئِلَ", "سَأَلَ"),
        ("يقرؤون", "يَقْرَؤُونَ", "قَرَأَ"),
        ("يعد", "يَعِدُ", "وَعَدَ"),
        ("قلنا", "قُلْنَا", "قَالَ"),
        ("قيل", "قِيلَ", "قَالَ"),
        ("خفت", "خِفْتُ", "خَافَ"),
        ("دعوا", "دَعَوْا", "دَعَا"),
        ("رمت", "رَمَتْ", "رَمَى"),
        ("رماه", "رَمَاهُ", "رَمَى"),
        ("نسوا", "نَسُوا", "نَسِيَ"),
        ("اهدنا", "اِهْدِنَا", "هَدَى"),
        ("يرى", "يَرَى", "رَأَى"),
        ("اتصل", "اِتَّصَلَ", "اِتَّصَلَ"),
        ("ازداد", "اِزْدَادَ", "اِزْدَادَ"),
        ("سكت", "سَكَتُّ", "سَكَتَ"),
        ("للمعلمين", "لِلْمُعَلِّمِينَ", "مُعَلِّم"),
        ("للغة", "لِلُّغَةِ", "لُغَة"),
        ("بالشمس", "بِالشَّمْسِ", "شَمْس"),
        ("مدرستهم", "مَدْرَسَتِهِمْ", "مَدْرَسَة"),
        ("الكتب", "الْكُتُبُ", "كِتَاب"),
        ("مساجد", "مَسَاجِدَ", "مَسْجِد"),
        ("قاض", "قَاضٍ", "قَاضِي"),
        ("أبوه", "أَبُوهُ", "أَب"),
        ("سمائه", "سَمَائِهِ", "سَمَاء"),
        ("شيئا", "شَيْئًا", "شَيْء"),
        ("عليهم", "عَلَيْهِمْ", "عَلَى"),
        ("مني", "مِنِّي", "مِنْ"),
    ],
)
def test_a_word_gets_its_vowels_and_lemma(word, vowelled, lemma):
    assert (nfc(vowelled), nfc(lemma)) in {(a.features["Vform"], a.lemma) for a in known(word)}


@pytest.mark.parametrize(
    "word",
    [
        "الكتابهم",  # the article with a possessive
        "كِتَابٌهُ",  # a tanwin with a possessive
        "بِكِتَابُ",  # a preposition with the nominative
        "شُكِرَهُ",  # an object on a passive
        "يَجْلِسُهُ",  # an object on an intransitive
        "نشكرون",  # the prefix and the suffix disagree
        "لِيَشْكُرُونَ",  # the purpose particle with the indicative
        "سشكر",  # the future on a past
        "كتابون",  # a plural that the noun does not take
    ],
)
def test_separated_dependencies_hold(word):
    assert not known(word)


def test_an_analysis_in_full():
    (one,) = analyze("وبكِتابهم")
    assert one.morphemes == ["و", "ب", "كتاب", "هم"]
    assert "".join(one.phonemes) == "væbeketɒːbehem"


def test_marks_narrow_the_readings():
    assert {one.pos for one in analyze("كتب")} == {"NOUN", "VERB"}
    assert {one.features["Voice"] for one in analyze("كُتِب")} == {"Pass"}


@pytest.mark.parametrize(
    ("typed", "meant"),
    [("کتابی", "كتابي"), ("كتـــاب", "كتاب"), ("اسلام", "إسلام"), ("مسئول", "مسؤول"),
     ("فى", "في"), ("الجامعه", "الجامعة"), ("ﻛﺘﺎﺏ", "كتاب")],
)  # fmt: skip
def test_relaxed_spellings(typed, meant):
    assert known(meant)[0] in known(typed)


def test_a_multiword_expression_is_one_token():
    (one,) = analyze("الشرق الاوسط")
    assert (one.pos, one.origin) == ("PROPN", Origin.LEXICON)


def test_a_guess_is_marked_and_keeps_its_affixes():
    found = analyze("والمفلطحون")
    assert {one.origin for one in found} == {Origin.GUESS}
    assert found[0].morphemes == ["و", "ال", "مفلطح", "ون"]


@pytest.mark.parametrize("text", ["", " ", "book", "كتاب1", "\N{ARABIC FATHA}"])
def test_bad_input(text):
    for function in (analyze, generate):
        with pytest.raises(InputError):
            function(text)


def test_an_inflected_word_is_no_lemma():
    with pytest.raises(InputError, match="try كَتَبَ"):
        generate("يكتبون")


def test_a_noun_takes_only_the_forms_of_its_row():
    spellings = {form.spelling for form in generate("كِتَاب")}
    assert {"كتابان", "كتب", "بالكتاب", "كتابنا"} <= spellings
    assert not {"كتابة", "كتابات", "كتابون"} & spellings


@settings(derandomize=True, deadline=None, max_examples=8)
@given(st.sampled_from(LEMMAS), st.randoms(use_true_random=False))
def test_what_is_generated_analyses_back(lemma, random):
    forms = generate(lemma)
    for form in random.sample(forms, min(20, len(forms))):
        for typed in (form.spelling, form.features["Vform"]):
            assert (form.features, form.phonemes) in [
                (a.features, a.phonemes) for a in known(typed)
            ]


@settings(derandomize=True, deadline=None, max_examples=80)
@given(st.text(WRITTEN, min_size=1, max_size=1), st.text(WRITTEN + MARKS, max_size=24))
def test_any_letters_get_an_analysis(first, rest):
    found = analyze(first + rest)
    assert found
    assert all(one.phonemes and set(one.phonemes) <= {*IPA.values(), "w"} for one in found)


def test_the_lexicon_has_no_faults():
    assert list(arabic.faults()) == []


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("كتاب\tNOUN", "lacks a vowel"),
        ("كِتَاب\tNOUN\ttr", "not a flag"),
        ("كَتَبَ\tVERB\troot=كتب,class=I-au", "tr or intr"),
        ("كَتَبَ\tVERB\troot=كتب,class=II,tr", "the root and the class"),
        ("قَلَم\tNOUN", "duplicate"),
    ],
)
def test_the_checker_names_the_line_and_the_cause(tmp_path, row, cause):
    (tmp_path / "mine.tsv").write_text(f"قَلَم\tNOUN\n{row}\n", encoding="utf-8")
    (fault,) = arabic.faults(tmp_path)
    assert "mine.tsv:2: " in fault
    assert cause in fault
