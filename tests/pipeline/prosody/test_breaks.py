import json
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from farsi_ttp._pipeline.prosody.breaks import choose_breaks
from farsi_ttp._pipeline.prosody.plan import planned
from farsi_ttp._pipeline.write.formats import Writer
from farsi_ttp._pipeline.write.style import Style

LONG = (
    "دولت اعلام کرد که طرح تازه از آغاز سال آینده در بیست و دو شهر بزرگ کشور اجرا خواهد شد "
    "و مردم می‌توانند با کارت شهروندی از آن استفاده کنند."
)


def with_chances(reader, text, chance):
    """Decide a line, and put a function of each token's text in place of the model's chances."""
    (line,) = reader._engine.read([text], explain=True)
    breaks = [chance(token.text) for token in line.tokens]
    return line._replace(breaks=breaks, ezafe_probabilities=[0.0] * len(breaks))


def test_a_likely_place_gets_a_break_and_an_unlikely_one_none():
    assert choose_breaks([0.01, 0.01, 0.9, 0.01, None, 0.01, 0.0]) == [2]
    assert choose_breaks([0.01] * 8) == choose_breaks([0.9]) == choose_breaks([None] * 40) == []


def test_a_long_stretch_breaks_at_its_best_place_however_poor():
    assert choose_breaks([0.002] * 7 + [0.02] + [0.002] * 9) == [7]


@given(st.lists(st.floats(0, 1), min_size=1, max_size=70))
def test_no_fifteen_words_stay_unbroken(chances):
    ends = [-1, *choose_breaks(chances), len(chances) - 1]
    assert all(0 < end - start < 15 for start, end in pairwise(ends))


@pytest.mark.parametrize(
    "bound",
    [
        "کتابِ من را",
        "در این خانه",
        "۱۳۵۷ نفر",
        "بیست و دو کتاب",
        "دکتر جان اسمیت",
        "New York",
        "کار خواهد کرد",
        "حرفش را زد",
        "سرد بود",
    ],
)
def test_no_break_falls_inside(reader, bound):
    text = f"دیروز گفتند {bound}"
    line = planned(with_chances(reader, text, lambda _: 1.0))
    added = [t.text for t, how in zip(line.tokens, line.deliveries, strict=True) if how.is_added]
    assert added == ["دیروز", "گفتند"]


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"format": "ascii", "syllables": False}, "'?u 'goft | 'kAr kardam"),
        ({"format": "ascii", "syllables": False, "punctuation": "drop"}, "'?u 'goft 'kAr kardam"),
        ({}, "ˈʔuː ˈɡoft | ˈkɒːɾ kæɾ.dæm"),
        ({"format": "train"}, "ʔˈu ɡˈoft, kˈɒɾ kæɾdæm"),
        ({"format": "piper"}, "[[ˈuː ɡˈoft, kˈɑr kardam]]"),
        ({"format": "espeak"}, "[['u g'oft]], [[k'AR k%aRd%am]]"),
        ({"format": "text"}, "او «گفت»، «کار کردم»"),
        ({"format": "dabire"}, "u «goft», «kâr kardam»"),
    ],
)
def test_each_format_writes_the_break_and_the_accent(reader, options, expected):
    line = with_chances(reader, "او «گفت» «کار کردم»", lambda text: float(text == "گفت"))
    assert Writer(Style(prosody=True, **options))(line) == expected


def test_the_records_show_the_prosody(reader):
    line = with_chances(reader, "او گفت کار کردم", lambda text: float(text == "گفت"))
    plain, full = (json.loads(Writer(Style("json", prosody=on))(line)) for on in (False, True))
    for record in plain, full:
        assert [word["boundary"] for word in record["words"]] == [0, 2, 0, 3]
        assert [word["accent"] for word in record["words"]] == [True, True, True, False]
    assert ("|" in plain["phonemes"], plain["words"][3]["stress"]) == (False, 0)
    assert ("|" in full["phonemes"], full["words"][3]["stress"]) == (True, None)
    rows = Writer(Style("conllu", prosody=True))(line).split("\n")
    assert rows[1] == "# type = statement"
    assert "Accent=Yes|Boundary=2" in rows[3]
    assert "Accent=No|Boundary=3" in rows[5]


def test_only_the_flag_adds_a_pause(reader, command):
    assert " | " not in reader.phonemize(LONG)
    phrased = reader.phonemize(LONG, prosody=True)
    assert " | " in phrased
    assert phrased == reader.read(LONG, prosody=True).phonemes
    assert phrased == command("phonemize", "--prosody", LONG).stdout.strip()


def test_ssml_can_refuse_a_break(reader):
    refusing = LONG.replace(" ", ' <break strength="none"/>')
    assert " | " not in reader.phonemize(refusing, ssml=True, prosody=True)


def test_a_long_sentence_is_cut_at_its_breaks(reader):
    line = with_chances(reader, LONG, lambda text: 0.9 * (text in ("آینده", "شد")))
    parts = Writer(Style("text", max_symbols=70))(line).split("\n")
    assert [part.split()[-1] for part in parts] == ["آینده", "شد", "کنند."]


PIECES = [
    "علی،",
    "بیا",
    "خوبی؟",
    "کار",
    "کرد",
    "را",
    "و",
    "«",
    "»",
    "۲۱",
    ".",
    "!",
    ":",
    "ای",
    LONG,
]


@given(
    st.lists(st.sampled_from([*PIECES, "😀", "(", "-", "USB", "سلام"]), max_size=9).map(" ".join)
)
def test_prosody_changes_no_sound_and_streams_as_the_whole(reader, text):
    bare = {"stress": False, "punctuation": "drop"}
    assert reader.phonemize(text, prosody=True, **bare) == reader.phonemize(text, **bare)
    whole = reader.phonemize(text, prosody=True)
    assert " ".join(reader.stream(text, prosody=True)).split() == whole.split()
    words = reader.read(text).words
    assert not any(word.ezafe and word.boundary and not word.punctuation for word in words[:-1])


def test_a_short_stretch_needs_a_likelier_break():
    assert choose_breaks([0.0, 0.0, 0.15, 0.0, 0.0, 0.0]) == []
    assert choose_breaks([0.0, 0.0, 0.15, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]) == [2]


def test_text_with_no_punctuation_gets_its_breaks(reader):
    words = reader.read("سلام علی خوبی دیروز زنگ زدم جواب ندادی کجا بودی").words
    assert {"خوبی", "ندادی"} <= {word.text for word in words[:-1] if word.boundary}
    assert not any(word.ezafe or word.ezafe_probability for word in words[:3])


def test_a_doubtful_ezafe_keeps_a_break_away(reader):
    line = with_chances(reader, "او گفت کار کردم", lambda text: 0.9 * (text == "گفت"))
    assert planned(line).deliveries[1].is_added
    assert not planned(line._replace(ezafe_probabilities=[0, 0.4, 0, 0])).deliveries[1].is_added


def test_an_added_comma_has_a_space_after_it(reader):
    line = with_chances(reader, "او گفت«کار کردم»", lambda text: float(text == "گفت"))
    assert Writer(Style("text", prosody=True))(line) == "او گفت، «کار کردم»"
