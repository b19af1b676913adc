"""Both directions of transliteration. No row rests on a hard choice in context."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from farsi_ttp import phonemize
from farsi_ttp._base.errors import InputError
from farsi_ttp._base.letters import LETTERS, MARKS, ZWNJ, letters_of
from farsi_ttp._base.phonemes import to_dabire
from farsi_ttp._cli.main import main
from farsi_ttp._language.lexicon.rows import Row
from farsi_ttp._language.paradigms import Paradigms
from farsi_ttp._language.pronounce import said
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._tools.dabire import readings, transliterate
from farsi_ttp._tools.dabire.syllables import spell

ENGINE = Engine()
seeded = settings(derandomize=True, deadline=None, max_examples=150)


def dabire(text):
    return transliterate(ENGINE, text.replace("~", ZWNJ), "dabire")


def persian(text, engine=ENGINE):
    return transliterate(engine, text, "persian").replace(ZWNJ, "~")


BOTH_WAYS = [
    ("کوچه", "kuce"),
    ("کوچه~ها", "kucehâ"),
    ("پنج~ضلعی", "panjzel'i"),
    ("نمی~روم", "nemiravam"),
    ("کم~کم", "kamkam"),
    ("خواهر", "xâhar"),
    ("شمع", "šam'"),
    ("مؤمن", "mo'men"),
    ("ژاله~ها", "žâlehâ"),
    ("ظاهراً", "zâheran"),
    ("فرشتگان", "fereštegân"),
    ("نینداختیم", "nayandâxtim"),
    ("کتابشان", "ketâbešân"),
    ("کتاب~هایم", "ketâbhâyam"),
    ("خانهٔ من", "xâne ye man"),
    ("هوای تهران", "havâ ye Tehrân"),
    ("برای ما", "barâ ye mâ"),
    ("آیا آمد؟", "âyâ âmad?"),
]


@pytest.mark.parametrize(("text", "latin"), BOTH_WAYS)
def test_both_ways(text, latin):
    assert dabire(text) == latin
    assert persian(latin) == text


@pytest.mark.parametrize(
    ("text", "latin"),
    [
        ("یک سیبِ قرمز", "yek sib e qermez"),
        ("حقِ من", "haqq e man"),
        ("«سلام»، ۱۲!", "«salâm», 12!"),
        ("۲۰ام", "20om"),
        ("iPhoneها", "iPhonehâ"),
        ("😀 a_b", "😀 a_b"),
        ("", ""),
    ],
)
def test_to_dabire(text, latin):
    assert dabire(text) == latin
    assert phonemize(text, format="dabire") == latin


@pytest.mark.parametrize(
    ("latin", "text"),
    [
        ("yek sib e qermez", "یک سیب قرمز"),
        ("salam, khoobi? man emrooz miram daneshgah", "سلام، خوبی؟ من امروز می~رم دانشگاه"),
        ("ketabe man kheili khoobe", "کتاب من خیلی خوبه"),
        ("ma ye ketab darim", "ما یه کتاب داریم"),
        ("khane-ye man", "خانهٔ من"),
        ("moalem, saat chande?", "معلم، ساعت چنده؟"),
        ("mazhab", "مذهب"),
        ("dowlat", "دولت"),
        ("to o man", "تو و من"),
        ("sâl e 1402 e šamsi", "سال 1402 شمسی"),
        ("«ketâb» e man", "«کتاب» من"),
        ("'salâm' 'šam''", "'سلام' 'شمع'"),
        ("BBC iPhone 1,200 https://a.org/?b", "BBC iPhone 1,200 https://a.org/?b"),
        ("gorbulakhâ", "گربولک~ها"),
        ("man\n\nto", "من\n\nتو"),
    ],
)
def test_to_persian(latin, text):
    assert persian(latin) == text


@pytest.mark.parametrize(
    ("phonemes", "text"),
    [("Abtin", "آبتین"), ("ilu", "ایلو"), ("zorre", "زره"), ("te?Ak", "تئاک"), ("piyAk", "پیاک")],
)
def test_spelling_by_rule(phonemes, text):
    assert spell(phonemes) == text


def test_every_real_reading_and_no_other():
    assert set(readings(ENGINE, "نبرد", "dabire")) == {"nabard", "nabord", "nabarad", "naborad"}


def test_homophones_come_by_frequency():
    assert readings(ENGINE, "xâst", "persian") == ["خواست", "خاست"]


def test_own_words_come_back_inflected():
    engine = Engine([Row("ظغبول", "zaqbul", "NOUN")])
    assert persian("zaqbulhâyam", engine) == "ظغبول~هایم"


@pytest.mark.parametrize("lemma", ["انداختن", "آزمودن", "ضابطه"])
def test_a_whole_paradigm_comes_back(lemma):
    phrases = [phrase.words for phrase in Paradigms(ENGINE.analyser).forms(lemma)]
    forms = [words[0] for words in phrases if len(words) == 1 and not words[0].has_flag("ezafe")]
    assert forms
    for form in forms[::7]:
        found = readings(ENGINE, to_dabire(said(form.sounds)), "persian")
        assert letters_of(form.spelling) in map(letters_of, found)


def test_unknown_script():
    with pytest.raises(InputError, match="cyrillic"):
        transliterate(ENGINE, "salam", "cyrillic")


def test_command(capfd):
    assert main(["transliterate", "--to", "persian", "--all", "qazâ"]) == 0
    assert capfd.readouterr().out == "غذا\tقضا\n"


@seeded
@given(st.text(LETTERS + MARKS + ZWNJ + "   12a.،()_", max_size=30))
def test_no_persian_letter_is_left(text):
    assert not re.search(f"[{LETTERS}{MARKS}{ZWNJ}\n]", dabire(text))


@seeded
@given(st.text("aeoâiuyhkstnmš'' -1,Aİß", max_size=30) | st.text(max_size=30))
def test_any_line_gives_one_line(text):
    assert persian(text).count("\n") == text.count("\n")


@seeded
@given(st.lists(st.text("aoâiuyhkstnmcš", min_size=1, max_size=120), max_size=4))
def test_no_word_is_dropped(words):
    assert len(persian(" ".join(words)).split()) == len(words)
