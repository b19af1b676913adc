import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from farsi_ttp import InputError
from farsi_ttp._base.letters import LETTERS, MARKS, ZWNJ
from farsi_ttp._base.normalise import normalise
from farsi_ttp._base.phonemes import LOAN_CODAS, to_ipa

PAIRS = [
    line.split("\t")
    for line in (Path(__file__).parents[1] / "data" / "same-reading.tsv")
    .read_text("utf-8")
    .splitlines()[1:]
]
CONSONANT, VOWEL = "(?:tʃ|dʒ|[pbtdkɡɢʔfvszʃʒxhmnlɾjw])", "(?:[æeo]|[ɒiu]ː)"
LOAN_CODA = "|".join("".join(f"[{to_ipa(one)}]" for one in coda) for coda in LOAN_CODAS)
SYLLABLE = f"{CONSONANT}{VOWEL}(?:{CONSONANT}{{0,2}}|{LOAN_CODA})"
WORD = re.compile(rf"ˈ?{SYLLABLE}(?:\.ˈ?{SYLLABLE})*|[|‖]")


@pytest.mark.parametrize(("kind", "typed", "careful"), PAIRS)
def test_both_sides_sound_the_same(reader, kind, typed, careful):
    assert reader.phonemize(typed) == reader.phonemize(careful) != ""


@pytest.mark.parametrize(
    ("typed", "clean"),
    [
        ("سلاااام", "سلام"),
        ("جبههها", "جبههها"),
        ("garc\u0327on", "garçon"),
        ("کششش", "کششش"),
        ("ﷲ", "الله"),
        ("مس\u064a\u0654ول", "مسئول"),
        ("می\u00acروم", "می" + ZWNJ + "روم"),
        ("می\u200fروم", "می" + ZWNJ + "روم"),
        ("ﮐﺘﺎﺏﻫﺎ", "کتاب" + ZWNJ + "ها"),
        ("در" + ZWNJ + "ها" + ZWNJ, "درها"),
        ("۱٢3४", "1234"),
        ("یک\u00a0دو\u2003سه", "یک دو سه"),
    ],
)
def test_normalise(typed, clean):
    assert normalise(typed).text == clean


def test_offsets_point_into_the_line_as_it_came(reader):
    line = "\u200fسلاااام  ﮐﺘـﺎﺏ ها، ۲۱ 😀"
    found = [(word.text, word.start, word.punctuation) for word in reader.read(line).words]
    number = [("۲۱", 20, "")] * 3
    assert found == [("سلاااام", 1, ""), ("ﮐﺘـﺎﺏ ها", 10, "،"), *number, ("😀", 23, "")]


def test_what_makes_no_sound_is_listed(reader):
    result = reader.read("سلام 你好 😀")
    assert result.phonemes == "sæ.ˈlɒːm"
    assert [word.text for word in result.words if not word.phonemes] == ["你好", "😀"]


def test_a_line_over_the_limit_is_refused(reader):
    with pytest.raises(InputError, match="5,000,000"):
        reader.phonemize("ا" * 5_000_001)


PIECES = [*LETTERS, *MARKS, ZWNJ, " ", " ", " و ", "می ", " ها", "ال", *"0123۴۵.,/:-%(ـ)aZ@#ﷲﻼ_"]
any_text = st.text(max_size=60) | st.lists(st.sampled_from(PIECES), max_size=40).map("".join)


@settings(max_examples=500)
@given(any_text)
def test_any_string_gives_legal_syllables_and_ordered_offsets(reader, text):
    result = reader.read(text)
    assert all(WORD.fullmatch(word) for word in result.phonemes.split()), result.phonemes
    spans = [(word.start, word.end) for word in result.words]
    assert spans == sorted(spans)
    assert all(word.text == text[word.start : word.end] != "" for word in result.words)


@settings(max_examples=150)
@given(any_text, st.sampled_from(["json", "piper", "espeak", "vowelled", "dabire"]))
def test_any_string_gives_one_line_in_every_format(reader, text, format):
    (line,) = reader.phonemize([text], format=format)
    assert "\n" not in line


@given(st.lists(st.sampled_from(PIECES), max_size=30).map("".join))
def test_no_letter_is_dropped_in_silence(reader, text):
    covered = {at for word in reader.read(text).words for at in range(word.start, word.end)}
    letters = {at for at, character in enumerate(text) if character in LETTERS[:-1]}
    assert letters <= covered
