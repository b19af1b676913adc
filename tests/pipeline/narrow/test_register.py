"""Everyday Persian gets its spoken endings, and formal text does not."""

import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from farsi_ttp import InputError, Phonemizer
from farsi_ttp._base.built import table
from farsi_ttp._language.phrases import sound_key
from farsi_ttp._language.spoken import spoken

READER = Phonemizer()


def said(text, reader=READER, **options):
    return reader.phonemize(text, format="ascii", syllables=False, **options).split()


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("خودش گفت که میاد", "'xodeS"),
        ("سرت درد می‌کنه؟", "'saret"),
        ("هر کاری بکنه خوبه", "'bokone"),
        ("دیروز تو خیابون دیدمش", "'didameS"),
        ("من تو خونه می‌مونم", "'tu"),
        ("تو هم میای؟", "'to"),
        ("بیاین بریم تو", "'tu"),
        ("اون کتاب رو خوندم", "ro"),
        ("کیفمو گذاشتم رو میز", "'ru"),
        ("اونی که دیروز خریدی رو پس بده", "ro"),
        ("نمی‌ذارم بره", "'bere"),
        ("عالیه عزیزم", "?A'liye"),
        ("عالیه!", "?A'liye"),
        ("یکم صبر کن", "ye'kam"),
        ("همش تو خونه‌ش نشسته", "xu'naS"),
        ("حوصلشو ندارم", "hovse'laSo"),
        ("زندگیش خیلی سخته", "zende'giS"),
        ("ازش بپرس کی میاد", "'?azaS"),
        ("می‌بینتش", "'mibinateS"),
        ("خوب، بریم خونه", "'xob"),
        ("هوا خیلی خوب شده، نمیای؟", "'xub"),
        ("تقصیر توئه", "'to?e"),
        ("میگه ک نمیاد", "ke"),
        ("دل تون می‌خواد؟", "'deletun"),
    ],
)
def test_a_spoken_sentence(text, word):
    assert word in said(text)


def test_an_ezafe_that_is_typed_as_heh():
    book = READER.read("کتابه من کو؟ نمی‌دونم").words[0]
    assert (book.syllables, book.stress) == (["ke", "tɒː", "be"], 1)
    assert READER.read("اون کتابه من نیست").words[1].ezafe
    assert not READER.read("اون یه کتابه").words[2].ezafe


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("او خودش را به خانه رساند.", "'xodaS"),
        ("سرت را بالا بگیر.", "'sarat"),
        ("تو خودت این نامه را نوشتی.", "'xodat"),
        ("از این رو نظرش را پرسیدم.", "na'zaraS"),
        ("اجازه بده کارش تمام شود.", "'kAraS"),
        ("یکم فروردین آغاز سال است.", "ye'kom"),
        ("دیگ را روی آتش گذاشت.", "'dig"),
    ],
)
def test_formal_text_does_not_change(text, word):
    assert said(text) == said(text, register="formal")
    assert any(one.startswith(word) for one in said(text))


def test_each_sentence_has_its_own_register():
    words = said("وزیر نظرش را گفت: نظرش برام مهم نیست. سپس کارش را ادامه داد.")
    assert [w for w in words if w.endswith("S")] == ["na'zaraS", "na'zareS", "'kAraS"]


def test_the_register_can_be_given():
    assert said("خودش آمد", register="spoken")[0] == "'xodeS"
    assert said("خودش اومد", register="formal")[0] == "'xodaS"
    assert READER.read("خودش", register="spoken").phonemes == "ˈxo.deʃ"
    assert list(READER.stream("خودش", register="spoken")) == ["ˈxo.deʃ"]
    with pytest.raises(InputError, match="'casual' is not a register"):
        READER.phonemize("خودش", register="casual")


def test_the_flag():
    command = [sys.executable, "-m", "farsi_ttp", "phonemize", "--register", "spoken", "سرت"]
    assert subprocess.run(command, capture_output=True).stdout.decode().strip() == "ˈsæ.ɾet"


def test_slurring_is_not_imitated():
    assert {"'vaqti", "'fekr"} <= set(said("وقتی فکر می‌کنم دیوونه می‌شم"))


def test_marks_and_the_users_rows_win(tmp_path):
    assert said("خودَش میاد")[0] == "'xodaS"
    assert said("خودِش میاد")[0] == "'xodeS"
    (tmp_path / "own.tsv").write_text("رو\trav\nیکم\tyekom\nخودش\txodaS\n", encoding="utf-8")
    words = said("خودش یکم اون رو می‌خواد", Phonemizer(tmp_path / "own.tsv"), stress=False)
    assert [words[0][:5], words[1][:5], words[3][:3]] == ["xodaS", "yekom", "rav"]


def test_each_listed_reading_is_one_of_the_words():
    for word, _, *sounds in table("register/cues"):
        readings = READER._engine.entries.of_word(word).readings
        assert {*map(sound_key, sounds)} <= {sound_key(spoken(r).sounds) for r in readings}, word


@settings(max_examples=150, derandomize=True, deadline=None)
@given(
    st.sampled_from(["خونه", "پا", "گوشی", "حق", "جلو", "رفته", "بکن", "می‌گ", "دید", "تو", "همه"]),
    st.lists(st.sampled_from(["\u200c", "ا", "م", "ت", "ش", "ه", "و", "ون", "ی", "س"]), max_size=4),
)
def test_any_ending_can_be_spoken(stem, ending):
    word = READER.read(stem + "".join(ending), register="spoken").words[0]
    assert word.phonemes
    assert all(other.phonemes for other in word.alternatives)
