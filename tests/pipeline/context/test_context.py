import pytest

from farsi_ttp._pipeline.context.ezafe_inserter import EzafeInserter
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._pipeline.write.formats import Writer
from farsi_ttp._pipeline.write.style import Style


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("خانه بزرگ پدر من فروخته شد", "xAneye bozorge pedare man foruxte Sod"),
        ("دولت قیمت بنزین را افزایش داد", "dovlat qeymate benzin rA afzAyeS dAd"),
        ("این کتاب خوب است", "in ketAb xub ast"),
        ("در سال ۱۴۰۰ آمد", "dar sAle hezAro CahArsad Amad"),
        ("حق مردم", "haqqe mardom"),
        ("کتاب «من»", "ketAbe man"),
    ],
)
def test_ezafe(say, text, said):
    assert say(text) == said


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("کتابِ است", "ketAbe ast"),
        ("خانهٔ", "xAneye"),
        ("خانه‌ی.", "xAneye ||"),
        ("کتاب‌های را", "ketAbhAye rA"),
        ("کتابْ من", "ketAb man"),
        ("کتاب، من", "ketAb | man"),
        ("توسط را", "tavassote rA"),
        ("از من", "az man"),
    ],
)
def test_marks_and_word_classes_bind_the_model(say, text, said):
    assert say(text) == said


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("آن مرد دیروز آمد", "mard"),
        ("پدربزرگش پارسال در بیمارستان مرد", "mord"),
        ("کشتی از اقیانوس گذشت", "keSti"),
        ("او قهرمان کشتی آزاد است", "koSti"),
        ("نه نفر آمدند", "noh"),
        ("نه، نمی‌آیم", "na"),
        ("ده سال گذشت", "dah"),
    ],
)
def test_homographs(say, text, said):
    assert said in [word.removesuffix("ye") for word in say(text).split()]


def test_context_places_the_stress_of_a_final_i(reader):
    assert reader.phonemize("مردی را دیدم").startswith("ˈmæɾ.diː ")
    assert reader.phonemize("رشد اقتصادی کم بود").split()[1].endswith("ˈdiː")


def test_with_no_evidence_the_common_reading_wins(say):
    assert [say(word) for word in ("گل", "مردم", "شیر", "سر")] == ["gol", "mardom", "Sir", "sar"]


def test_the_other_readings_come_with_probabilities(reader):
    (word,) = reader.read("کرم").words
    shares = [other.probability for other in word.alternatives]
    heard = {"".join(one.phonemes) for one in (word, *word.alternatives)}
    assert {"keɾm", "keɾem", "kæɾæm"} <= heard
    assert shares == sorted(shares, reverse=True)
    assert 0 < sum(shares) < 1


def test_and_is_o_in_a_pair_or_a_number_and_va_between_clauses(say):
    assert say("بیست و دو") == "bisto do"
    assert say("پدر و مادر آمدند و نشستند") == "pedaro mAdar Amadand va neSastand"
    assert say("و رفت") == "va raft"


def test_a_long_line_reads_as_its_sentences_do(reader):
    sentence = "دولت قیمت بنزین را افزایش داد. "
    assert reader.phonemize(sentence * 200) == " ".join([reader.phonemize(sentence)] * 200)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("کتاب خوب من", "ketAbe xube man"),
        ("هوای تهران سرد است", "havAye tehrAn sard ?ast"),
        ("خانه من", "xAneye man"),
        ("توسط او", "tavassote ?u"),
    ],
)
def test_the_rule_baseline(text, said):
    (line,) = Engine(chooser=EzafeInserter()).read([text])
    assert Writer(Style("ascii", syllables=False, stress=False))(line) == said


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("پل تا بهار ساخته خواهد شد.", "Sod"),
        ("این پارک را ساخته‌اند برای مردم.", "mardom"),
        ("این پل سال آینده جلوی دریای خزر ساخته خواهد شد. مردم بعد از ظهر آمدند!", "daryAye"),
        ("جلسه ساعت سه بعد از ظهر است", "ba?d"),
        ("باران زمین را خیس می‌کند", "mikonad"),
        ("کارگر با کلنگ چاه می‌کند", "mikanad"),
    ],
)
def test_a_rare_reading_needs_real_evidence(say, text, said):
    assert said in say(text).split()


def test_a_sentence_reads_the_same_beside_any_other(reader):
    first, second = "کلید در خانه گم شد.", "دوست من معلم مدرسه است."
    assert reader.phonemize(f"{first} {second}") == " ".join(reader.phonemize([first, second]))


def test_a_line_with_no_full_stop_keeps_its_ezafes_to_the_end(say):
    said = say("دولت قیمت بنزین را افزایش داد " * 400).split()
    assert said == ["dovlat", "qeymate", "benzin", "rA", "afzAyeS", "dAd"] * 400
