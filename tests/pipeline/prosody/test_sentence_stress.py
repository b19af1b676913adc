import re

import pytest

from farsi_ttp import Phonemizer


def judged(reader, marked):
    """Return the word that a sentence has in braces."""
    words = reader.read(re.sub("[{}]", "", marked)).words
    return next(word for word in words if word.end > marked.index("{"))


@pytest.mark.parametrize(
    "text",
    [
        "{علی}، بیا.",
        "{آقا}، ببخشید.",
        "{آقا} ببخشید ساعت چنده؟",
        "{احمد}، نان و پنیر بخر.",
        "{احمد}، مهمان‌ها رسیدند.",
        "{سهراب}، هوا سرد است.",
        "{وینستون}، تو چه می‌گویی؟",
        "{شنوندگان} عزیز، سلام.",
        "خانم‌ها و {آقایان}، خوش آمدید.",
        "{سهراب} کتابت را بیاور.",
        "کجا می‌ری {علی}؟",
        "مرسی {عزیزم}.",
        "صبح به خیر {دکتر}",
        "ای {کبوتران}، پرواز کنید.",
        "ببخشید، {آقا}، قطار رفت؟",
        "پرسید: «{پدر}، چرا نمی‌آیی؟»",
        "هوا سرد است. {مادر}!",
    ],
)
def test_a_vocative_is_stressed_first(reader, text):
    assert judged(reader, text).stress == 0


@pytest.mark.parametrize(
    "text",
    [
        "{علی}",
        "{علی} آمد.",
        "{احمد}، محمود و کاظم را صدا کن.",
        "{احمد}، دوست قدیمی من، آمد.",
        "{آرش}، برادرم، کجاست؟",
        "{سهراب}، که تازه آمده بود، نشست.",
        "{سهراب} گفت بیا.",
        "{سهراب} خسته به نظر نمی‌رسید.",
        "{اصفهان}، شهر زیبایی است.",
        "{مردم} اسفراین، چه لباسی می‌پوشند؟",
        "{خسته}، به خانه برگشتم.",
        "نه مربی داشتم، نه {سرپرست}، نه پول.",
        "{آقا}: شما بفرمایید.",
    ],
)
def test_a_look_alike_keeps_its_stress(reader, text):
    word = judged(reader, text)
    assert word.stress == len(word.syllables) - 1 - word.ezafe


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("خدایا", "xo'dAyA"),
        ("حافظا، برخیز", "hA'fezA | 'barxiz"),
        ("ای مرد، برخیز", "'?ey 'mard | 'barxiz"),
        ("کیانا، بیا", "'kiyAnA | 'biyA"),
        ("خوبی؟", "'xubi ||"),
        ("موافقی؟", "movA'feqi ||"),
        ("دانشجویی؟", "dAneS'juyi ||"),
        ("چرا ناراحتی؟", "'CerA nArA'hati ||"),
        ("سلام علی خوبی؟", "sa'lAm '?ali 'xubi ||"),
        ("خوبی عزیزم؟", "'xubi '?azizam ||"),
        ("عمه جان، بیا", "'?amme 'jAn | 'biyA"),
        ("زندگی؟", "zende'gi ||"),
        pytest.param(
            "بیداری چیست؟",
            "bidA'ri 'Cist ||",
            marks=pytest.mark.xfail(reason="the small model takes this ی for the unstressed one"),
        ),
    ],
)
def test_endings_that_take_no_stress(reader, text, expected):
    assert reader.phonemize(text, format="ascii", syllables=False) == expected


def test_a_corrected_word_is_not_its_own_alternative(reader):
    assert not judged(reader, "{سهراب}، بیا.").alternatives
    word = judged(reader, "{موافقی}؟")
    assert word.features["Copula"] == "2sg"
    assert all(other.phonemes != word.phonemes for other in word.alternatives)


def test_the_users_stress_and_ezafe_win(reader, tmp_path):
    path = tmp_path / "mine.tsv"
    path.write_text("علی\ta'li\tPROPN\nخوبی\txubi\tNOUN\nژیوان\tZivAn\tPROPN\n", "utf-8")
    own = Phonemizer(path)
    assert judged(own, "{علی}، بیا.").stress == 1
    assert judged(own, "{علی‌ها} آمدند.").stress == 2
    assert judged(own, "{خوبی}؟").stress == 1
    assert judged(own, "{ژیوان}، بیا.").stress == 0  # the row says nothing of its stress
    assert reader.read("[علی](/a'li/)، بیا.").words[0].stress == 1
    assert judged(reader, "{مامانِ} خوبی؟").ezafe
