import unicodedata
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from farsi_ttp import InputError
from farsi_ttp._base.letters import FATHATAN, LETTERS, MARKS
from farsi_ttp._pipeline.write.formats import FORMATS

dotted = st.lists(st.sampled_from(LETTERS), min_size=1, max_size=4).map(".".join)
words = st.text(LETTERS + MARKS, min_size=1, max_size=6) | st.sampled_from(
    ["ن.", "وزیر", "ها", "و"]
)
sounds = st.text("ketAbo' ", max_size=8)
overrides = st.builds("[{}](/{}/)".format, words | dotted, sounds)
pieces = words | dotted | overrides | st.sampled_from(["12", "1408", ".", "(", ")", "Ab", "%", " "])
texts = st.lists(pieces, max_size=6).map(" ".join) | st.lists(pieces, max_size=6).map("".join)
elements = st.one_of(
    texts,
    st.builds('<sub alias="{}">{}</sub>'.format, texts, texts),
    st.builds('<phoneme ph="{}">{}</phoneme>'.format, sounds, texts),
    st.builds(
        '<say-as interpret-as="{}" format="my">{}</say-as>'.format,
        st.sampled_from(["characters", "date", "ordinal", "telephone"]),
        texts,
    ),
    st.builds("<w>{}</w><break/>".format, texts),
)


@given(texts, st.sampled_from(list(FORMATS)))
def test_any_text_is_read_in_any_format(reader, text, format):
    assert isinstance(reader.phonemize(text, format=format), str)
    assert "\n" not in reader.segment(text)


@settings(max_examples=200)
@given(st.lists(elements, max_size=4).map("".join), st.sampled_from(list(FORMATS)))
def test_any_ssml_is_read_or_refused(reader, content, format):
    with suppress(InputError):
        assert isinstance(reader.phonemize(content, ssml=True, format=format), str)


def test_the_crashes_that_were_found(say):
    assert say("ق.ة") == "qAf he"
    assert say('<speak><sub alias="نخست">ن.</sub> وزیر</speak>', ssml=True).endswith(" vazir")


@given(st.text("مطئنأؤآإاویهۀé" + MARKS + FATHATAN, max_size=8))
def test_canonically_equal_texts_read_alike(reader, text):
    composed, apart = (unicodedata.normalize(form, text) for form in ("NFC", "NFD"))
    assert reader.phonemize(text) == reader.phonemize(composed) == reader.phonemize(apart)


def test_a_hamza_behind_its_vowel(say):
    assert say(unicodedata.normalize("NFD", "مطمئِن")) == "motma?en"


@pytest.mark.parametrize("format", list(FORMATS))
def test_the_output_of_a_long_token_grows_with_its_length(reader, format):
    short, long = (len(reader.phonemize("7" * size, format=format)) for size in (1000, 4000))
    assert long < 4.5 * short


def test_a_pile_of_marks_counts_once(reader):
    assert reader.phonemize("گ" + "\N{ARABIC KASRA}" * 300_000 + "ل") == "ˈɡel"


def test_segment_refuses_what_is_no_text(reader):
    with pytest.raises(TypeError, match="not NoneType"):
        reader.segment(None)
