"""The analyser offers no reading that fits the letters only by chance."""

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from farsi_ttp import Phonemizer

READER = Phonemizer()


def said(text):
    return READER.phonemize(text, format="ascii")


def splits(word):
    return ["+".join(analysis.morphemes) for analysis in READER.analyze(word)]


@pytest.mark.parametrize(
    ("word", "wrong"),
    [("تنه‌ای", "تنها+ی"), ("نامه‌ای", "نام+ها+ی"), ("حرف‌های", "حرفه‌ای"), ("خانه‌ای", "خان+ها+ی")],
)
def test_a_zwnj_before_an_ending_rules_out_other_sounds(word, wrong):
    assert wrong not in splits(word)


def test_a_stray_zwnj_does_not_hide_a_word():
    assert said("دانش‌گاه") == said("دانشگاه")


def test_a_whole_word_beats_a_proclitic():
    assert {"".join(one.phonemes) for one in READER.analyze("آنگه")} == {"ʔɒːnɡæh"}
    assert READER.analyze("درآن")[0].pos == "PRON"


def test_a_common_word_has_no_spoken_or_classical_splits():
    assert splits("دریا") == ["دریا"]


def test_a_spoken_ending_stays_where_it_is_meant():
    assert "من+و" in splits("منو")
    assert splits("کیفتون")[0] == "کیف+تون"
    assert splits("کتابهایمون")[0] == "کتاب+ها+یمون"


@pytest.mark.parametrize("word", ["دریا", "مردی", "خوبیا", "ایرانیان", "بزرگیش", "کارهایی"])
def test_no_analysis_is_given_twice(word):
    rows = [repr(analysis) for analysis in READER.analyze(word)]
    assert len(rows) == len(set(rows))


@pytest.mark.parametrize(
    ("word", "sounds"),
    [
        ("دسامبر", "de.'sAmbr"),
        ("مارکس", "'mArks"),
        ("مارکس‌ها", "mArks.'hA"),
        ("مارکسی", "mArk.'si"),
        ("Marx", "'mArks"),
        ("پارکس", "rks"),  # guessed
    ],
)
def test_a_loan_keeps_its_last_cluster(word, sounds):
    assert said(word).endswith(sounds)


@settings(max_examples=150, derandomize=True, deadline=None)
@given(
    st.sampled_from(["را", "گی", "پو", "اسپا", "ه"]), st.text("رلمنیکپتسز", min_size=3, max_size=4)
)
@example("را", "یمس")
def test_any_last_cluster_can_be_said(start, cluster):
    assert all(analysis.phonemes for analysis in READER.analyze(start + cluster))


@pytest.mark.parametrize(
    ("typed", "standard"),
    [("مسیول", "مسئول"), ("مطمین", "مطمئن"), ("مسیولیت‌ها", "مسئولیت‌ها"), ("تیاتر", "تئاتر")],
)
def test_yeh_may_stand_for_a_hamza(typed, standard):
    assert said(typed) == said(standard)


def test_a_word_with_yeh_is_not_taken_for_one_with_a_hamza():
    assert said("ریال") == "ri.'yAl"


@pytest.mark.parametrize(
    ("word", "sounds"),
    [("پی‌دی‌اف", "pi.di.'?ef"), ("اچ‌تی‌تی‌پی", "?eC.ti.ti.'pi"), ("اس‌اس‌دی‌ها", "?e.ses.di.'hA")],
)
def test_acronyms_in_persian_letters(word, sounds):
    assert said(word) == sounds


@pytest.mark.parametrize("name", ["کوینتون", "هالکت", "الیورا"])
def test_an_unknown_name_is_read_whole(name):
    assert splits(name)[0] == name
