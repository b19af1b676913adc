import pytest
from hypothesis import given
from hypothesis import strategies as st

PARTS = [
    "کتاب من",
    "مرد",
    "آمد",
    "و",
    "وُ",
    "م.",
    "امید",
    "ه.ق.",
    "۳.۱۴",
    "Dr.",
    "Smith",
    "U.S.",
    "ص.",
    "۱۲",
    "[چرا؟ نه](/CerA na/)",
    "[",
    "(ص)",
    "a.com",
    "«خوب؟»",
    ".",
    "!",
    "؟",
    "…",
    "،",
    "رفت.",
    "...",
    "\n",
]
texts = st.lists(st.sampled_from(PARTS), max_size=14).map(" ".join)


def cut(text, places):
    places = sorted(at % (len(text) + 1) for at in places)
    return [text[a:b] for a, b in zip([0, *places], [*places, len(text)], strict=True)]


@given(texts, st.lists(st.integers(0, 200), max_size=12))
def test_a_text_streamed_in_any_pieces_reads_as_the_whole(reader, text, places):
    streamed = list(reader.stream(cut(text, places)))
    assert streamed == list(reader.stream(text)) == list(reader.stream(iter(text)))
    assert " ".join(streamed).split() == reader.phonemize(text).split()


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("م. امید آمد. عدد ۳.۱۴ را گفت! «چرا؟» نمی‌دانم\nتمام", 5),
        ("Dr. Smith آمد.", 1),
        ("گفت [چرا؟ نه](/CerA na/) و رفت.", 1),
        ("گفت [چرا؟ نه] و رفت.", 2),
        ("سلام " * 900, 3),
    ],
)
def test_where_sentences_end(reader, text, count):
    assert len(list(reader.stream(iter(text)))) == count
