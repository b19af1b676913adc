import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from farsi_ttp import InputError, Phonemizer
from farsi_ttp._base.letters import ZWNJ


@pytest.mark.parametrize(
    ("typed", "mended"),
    [
        ("من می روم", "من می‌روم"),
        ("کتاب ها را نمیخوانم", "کتاب‌ها را نمی‌خوانم"),
        ("بزرگ ترین خانه ی شهر", "بزرگ‌ترین خانه‌ی شهر"),
        ("دانش آموزان آمدند", "دانش‌آموزان آمدند"),
        ("گفت و گوها", "گفت‌وگوها"),
        ("نکتهٔمهمدیگردراینبرنامهایناست", "نکتهٔ مهم دیگر در این برنامه این است"),
        ("اودرخانه ماند", "او در خانه ماند"),
        ("به دا نشگاه رفت", "به دانشگاه رفت"),
        ("منامروزبهدانشگاهرفتم", "من امروز به دانشگاه رفتم"),
        ("سال۱۴۰۰  بود.", "سال ۱۴۰۰ بود."),
    ],
)
def test_full_mode_mends_spaces(reader, typed, mended):
    assert reader.segment(typed) == mended


@pytest.mark.parametrize(
    "text",
    [
        "ما در خانه ماندیم.",
        "مادر به خانه آمد.",
        "جام می را نوشید.",
        "ای دوست، بیا!",
        "ژولومپ قزقزک آمد",
    ],
)
def test_clean_text_is_left_alone(reader, text):
    assert reader.segment(text) == text


def test_fast_mode_joins_affixes_and_trusts_other_spaces():
    assert Phonemizer(mode="fast").segment("کتاب ها دا نشگاه") == "کتاب‌ها دا نشگاه"


def test_an_unknown_mode_is_refused():
    with pytest.raises(InputError, match="fast or full"):
        Phonemizer(mode="slow")


def test_all_lists_segmentations_best_first_and_bounded(command):
    fields = command("segment", "--all", "مادررفت").stdout.rstrip("\n").split("\t")
    costs = list(map(float, fields[1::2]))
    assert fields[0] == "مادر رفت"
    assert "ما در رفت" in fields
    assert costs == sorted(costs)
    assert len(costs) <= 10


def test_thousands_of_letters_with_no_space_need_no_deep_stack(reader):
    words = random.Random(0).choices(["کتاب", "دانشگاه", "خیابان", "مشکل", "پنجره"], k=700)
    assert reader.segment("".join(words)).split() == words


@given(st.text("ابدرزکمنوهیست " + ZWNJ, max_size=40))
def test_mending_changes_nothing_but_spaces(reader, text):
    def letters(line):
        return line.replace(" ", "").replace(ZWNJ, "")

    stretched = any(letter * 3 in letters(text) for letter in text)
    assert stretched or letters(reader.segment(text)) == letters(text)


def test_repeated_clitics_do_not_pile_up_on_one_word(say):
    assert say("کتاب وُ وُ وُ") == "ketAbo o o"
    assert say("۹۰ها ها").split()[0] == "navadhA"
