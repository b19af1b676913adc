import pytest
from hypothesis import given
from hypothesis import strategies as st

FOREIGN = [
    "@ali_reza",
    "ali@mail.com",
    "C++",
    "R&D",
    "https://a.com/x?y=1",
    "snake_case",
    "MP3",
    "COVID-19",
    "naïve",
    "你好",
    "हिंदी",
    "❤\N{VARIATION SELECTOR-16}",
    "👩\N{ZERO WIDTH JOINER}💻",
    "U.S.A",
]


@pytest.mark.parametrize("format", ["vowelled", "dabire"])
@given(st.lists(st.sampled_from([*FOREIGN, "کتاب", "آمد"]), max_size=6))
def test_what_is_not_persian_comes_through_once_unchanged(reader, format, words):
    written = reader.phonemize(" ".join(words), format=format).split()
    written = [word for word in written if word not in ("e", "ye")]  # Dabire's ezafe
    assert len(written) == len(words)
    assert [a for a, b in zip(written, words, strict=True) if b in FOREIGN] == [
        word for word in words if word in FOREIGN
    ]


def test_a_sum_keeps_its_signs_in_dabire(reader):
    assert reader.transliterate("۲+۲=۴") == "2+2=4"


def test_a_text_that_is_given_two_words_is_written_once(reader):
    assert reader.phonemize("[گلخانه](/gol xAne/)", format="vowelled").count("گ") == 1
