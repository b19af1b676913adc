import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from farsi_ttp import SYMBOLS, InputError, phonemize, symbols

EVERY_SOUND = (
    "پدر ژاله، شب جمعه چای و قند خورد. گفت: دولت کی به او انگور و سیب و میوهٔ تازه می‌دهد؟ خوب!"
)


def test_train_has_one_code_point_for_each_phoneme_and_tells_a_question():
    assert phonemize("بچه کجاست؟ آمد؛ برو!", format="train") == "bæccˈe koɟˈɒst? ʔɒmˈæd, bˈoɾo!"


def test_the_symbols_of_train_are_all_that_it_writes():
    assert set(phonemize(EVERY_SOUND, format="train")) == symbols("train").keys() - set("_^$")
    assert len(symbols("train")) == 29 + len("wˈ,.?! _^$")


@pytest.mark.parametrize("format", ["train", "piper"])
def test_our_ids_are_pipers_own(format):
    default = pytest.importorskip("piper.phoneme_ids").DEFAULT_PHONEME_ID_MAP
    assert all(default[symbol] == [number] for symbol, number in symbols(format).items())
    assert set(phonemize(EVERY_SOUND, format=format, brackets=False)) <= symbols(format).keys()


def test_the_symbols_command(command, tmp_path):
    assert json.loads(command("symbols", "-f", "train").stdout)["æ"] == [39]
    command("symbols", "-f", "piper", "-o", tmp_path / "tokens.txt")
    assert (tmp_path / "tokens.txt").read_text("utf-8").startswith("_ 0\n^ 1\n$ 2\n  3\n")
    assert tuple(symbols("ipa")) == SYMBOLS


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("خانه", "xɑnˈeː"),
        ("کتابِ", "ketˈɑbe"),
        ("بود", "bˈuːd"),
        ("ایران", "iːrˈɑn"),
        ("پاییز", "pɑˈiːz"),
    ],
)
def test_piper_follows_espeaks_habits_and_keeps_our_stress(text, said):
    assert phonemize(text, format="piper", brackets=False) == said


@pytest.mark.parametrize(
    ("marks", "written"),
    [
        ("none", "کتاب‌های من بیست و دو درصد و PDF است."),
        ("ezafe", "کتاب‌هایِ من بیست و دو درصد و PDF است."),
    ],
)
def test_text_mends_spaces_and_spells_numbers_out(marks, written):
    assert phonemize("كتاب هاي من ۲۲ درصد و PDF است.", format="text", marks=marks) == written


def test_doubtful_marks_only_the_homographs():
    assert phonemize("باغبان گل را دید", format="text", marks="doubtful") == "باغبان گُل را دید"


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"marks": "ezafe"}, "marks are for the format text"),
        ({"format": "text", "marks": "all"}, "not 'all'"),
        ({"format": "espeak", "brackets": False}, "only inside brackets"),
        ({"format": "json", "max_symbols": 50}, "no limit on symbols"),
        ({"max_symbols": 3}, "سلام alone takes more than 3 symbols"),
    ],
)
def test_what_cannot_be_written_is_refused(options, cause):
    with pytest.raises(InputError, match=cause):
        phonemize("سلام", **options)


def test_one_sentence_a_line(reader):
    text = "گفت: «بیا!» م. امید آمد. (چرا؟) نمیدانم"
    assert phonemize(text, format="text", sentences=True).split("\n") == [
        "گفت: «بیا!»", "میم امید آمد.", "(چرا؟)", "نمی‌دانم",
    ]  # fmt: skip
    for line in map(json.loads, phonemize(text, format="json", sentences=True).split("\n")):
        assert all(line["text"][w["start"] : w["end"]] == w["text"] != "" for w in line["words"])


def test_a_long_sentence_is_cut_at_its_comma_and_never_after_an_ezafe():
    text = "وقتی به خانه رسیدیم، کتابِ بزرگِ برادرِ من را دیدیم"
    assert phonemize(text, format="text", max_symbols=36).split("\n") == text.replace(
        "، ", "،\n"
    ).split("\n")


@given(
    st.lists(
        st.sampled_from(["کتابِ", "آمد", "در", "خانه", "،", ".", "«", "»", "۱۲۰۰۰"]), max_size=30
    ),
    st.integers(30, 80),
)
def test_cutting_loses_no_sound_and_keeps_the_limit(reader, words, most):
    text = " ".join(words)
    parts = reader.phonemize(text, format="train", max_symbols=most).split("\n")
    assert max(map(len, parts)) <= most
    assert " ".join(parts).split() == reader.phonemize(text, format="train").split()
