import conllu
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st


def units(reader, text):
    said = reader.read(text)
    return [(one.lemma, " ".join(said.words[at].text for at in one.words)) for one in said.units]


@pytest.mark.parametrize(
    ("text", "lemma", "words"),
    [
        ("او حرفش را زد.", "حرف زدن", "حرفش زد"),
        ("فردا کار خواهد کرد.", "کار کردن", "کار خواهد کرد"),
        ("دولت تصمیمِ مهمی گرفت.", "تصمیم گرفتن", "تصمیمِ گرفت"),
        ("او دست از تلاش برنداشت.", "دست برداشتن", "دست برنداشت"),
        ("داشتم با او حرف می‌زدم.", "حرف زدن", "داشتم حرف می‌زدم"),
        ("جایزه را به دست آورده بودند.", "به دست آوردن", "به دست آورده بودند"),
        ("جایزه را بدست آورد.", "به دست آوردن", "بدست آورد"),
        ("این پل ساخته خواهد شد.", "ساختن", "ساخته خواهد شد"),
        ("او را آزار و اذیت کردند.", "آزار و اذیت کردن", "آزار و اذیت کردند"),
        ("کسی عذر خواهی نکرد.", "عذرخواهی کردن", "عذر خواهی نکرد"),
        ("باران ادامه پیدا کرد.", "ادامه پیدا کردن", "ادامه پیدا کرد"),
        ("آنها سفالگری می‌کنند.", "سفالگری کردن", "سفالگری می‌کنند"),
    ],
)
def test_a_unit_is_found(reader, text, lemma, words):
    assert units(reader, text) == [(lemma, words)]


@pytest.mark.parametrize(
    "text", ["توپ در آب افتاد.", "او یک صندلی خرید.", "حرف، زد.", "کتابی دارم و می‌خوانم."]
)
def test_words_that_only_meet_are_no_unit(reader, text):
    assert units(reader, text) == []


def test_the_main_verb_has_the_features_of_its_unit(reader):
    said = reader.read("«در» را باز خواهم کرد")
    (unit,) = said.units
    assert (unit.words, unit.verb, unit.host, unit.predicate) == ([2, 3, 4], 4, 2, True)
    future = {"Mood": "Ind", "Number": "Sing", "Person": "1", "Tense": "Fut"}
    assert said.words[4].features == unit.features == future
    assert said.words[3].pos == "AUX"


def test_conllu_has_lemmas_features_readings_and_units(reader):
    first, second = conllu.parse(
        reader.phonemize("مساجدِ شهر کار خواهند کرد. ۲۵ APIها", format="conllu")
    )
    assert first.metadata["text"] == "مساجدِ شهر کار خواهند کرد."
    assert [(row["lemma"], row["upos"], row["head"], row["deprel"]) for row in first] == [
        ("مسجد", "NOUN", None, "_"), ("شهر", "NOUN", None, "_"), ("کار", "NOUN", 5, "compound:lvc"),
        ("خواستن", "AUX", 5, "aux"), ("کردن", "VERB", None, "_"), (".", "PUNCT", None, "_"),
    ]  # fmt: skip
    assert first[0]["feats"] == {"Number": "Plur"}
    assert first[0]["misc"] == {"Ezafe": "Yes", "Phonemes": "mæ.sɒː.ˈdʒe.de"}
    assert first[4]["misc"] == {"Phonemes": "ˈkæɾd", "SpaceAfter": "No", "Unit": "کار کردن"}
    assert [row["form"] for row in second] == ["۲۵", "APIها"]
    assert second[0]["misc"]["Phonemes"] == "ˈbiːs.to ˈpændʒ"


PIECES = ["حرف", "را", "زد", "خواهد", "و", "داده", "شد", "۱۲", "GPU", "ها", "😀", *".«»،|=\t  "]


@settings(max_examples=100)
@given(st.lists(st.sampled_from(PIECES), max_size=12), st.sampled_from(["", " "]))
def test_conllu_keeps_the_whole_text(reader, pieces, gap):
    text = gap.join(pieces)
    written = reader.phonemize(text, format="conllu")
    rows = [line.split("\t") for line in written.split("\n") if line[:1].isdigit()]
    assert all(len(row) == 10 and all(row) for row in rows)
    assert "".join("".join(row[1] for row in rows).split()) == "".join(text.split())
