"""`phonemize --verse`, on well-known lines quoted from memory."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from farsi_ttp._pipeline.write.formats import FORMATS

# The meter fits پیر with an ezafe too, so a sukun settles it.
FIRST, SECOND = "توانا بود هر که دانا بود", "ز دانش دل پیرْ برنا بود"
SAID = "tavAnA bovad har ke dAnA bovad", "ze dAneS dele pir bornA bovad"


@pytest.fixture
def recite(reader):
    def recite(text):
        options = {"syllables": False, "stress": False, "punctuation": "drop"}
        return reader.phonemize(text, verse=True, format="ascii", **options)

    return recite


@pytest.mark.parametrize(
    ("line", "said"),
    [
        (FIRST, SAID[0]),
        ("بشنو از نی چون حکایت می‌کند", "beSno"),  # a vowel drops
        ("کز نیستان تا مرا ببریده‌اند", "bebride?and"),
        ("که عشق آسان نمود اول ولی افتاد مشکل‌ها", "?eSq AsAn"),  # no glottal stop
        ("در این زمانه رفیقی که خالی از خلل است", "xAli yaz xalal ast"),
        ("و از نفیرم مرد و زن نالیده‌اند", "vaz nafiram mardo zan"),
        ("این خانه که پیوسته در او بانگ چغانه است", "CaqAnast"),
        ("دوش دیدم که ملائک در میخانه زدند", "dare meyxAne"),
    ],
)
def test_the_meter_chooses(recite, line, said):
    assert said in recite(line)


@pytest.mark.parametrize("gap", [" ", "\t", " / ", "، "])
def test_two_half_lines_on_one_line(recite, gap):
    assert recite(FIRST + gap + SECOND) == " ".join(SAID)


def test_prose_is_read_as_prose(reader):
    text = "سخنگوی وزارت امور خارجه امروز در نشست خبری به پرسش‌های خبرنگاران پاسخ داد\n\n۱۲، ok"
    assert reader.phonemize(text, verse=True) == reader.phonemize(text)


def test_the_words_keep_their_places_and_lemmas(reader):
    words = reader.read(FIRST + "!", verse=True).words
    assert [FIRST[word.start : word.end] for word in words] == FIRST.split()
    assert (words[-1].lemma, words[-1].syllables) == ("بودن", ["bo", "væd"])
    assert words[-1].punctuation == "!"


def test_the_command_and_its_workers(command):
    options = "--verse -f ascii --no-syllables --no-stress --jobs 2"
    done = command("phonemize", *options.split(), stdin=f"{FIRST}\n\n{SECOND}\n")
    assert done.stdout.splitlines() == [SAID[0], "", SAID[1]]


PIECES = "و که از او است ست تو خانه دل آن بود ما ای عشق جان دانا ژمبلق ۲ ، « ok می رود"


@settings(max_examples=60)
@given(st.lists(st.sampled_from(PIECES.split()), min_size=5, max_size=10).map(" ".join))
def test_any_line_is_written_in_every_format_and_loses_no_word(reader, line):
    for name in FORMATS:
        reader.phonemize(line, verse=True, format=name)
    spans = [range(word.start, word.end) for word in reader.read(line, verse=True).words]
    assert all(any(at in span for span in spans) for at, c in enumerate(line) if c.isalnum())
