"""Fixed phrases, spaced compounds and spelled acronyms in running text."""

import re
from pathlib import Path

import pytest

from farsi_ttp import Phonemizer
from lexicon.fixed_phrases import faults, phrase_lines
from lexicon.sources import Line

READER = Phonemizer()


def said(text, reader=READER):
    return reader.phonemize(text, format="ascii", syllables=False, stress=False)


@pytest.mark.parametrize(
    ("text", "sounds"),
    [
        ("با وجود اینکه", "bA vojude ?inke"),
        ("زمین لرزه", "zaminlarze"),
        ("زمین لرزه ها", "zaminlarzehA"),
        ("پدر بزرگم", "pedarbozorgam"),
        ("رییس جمهور", "ra?isjomhur"),
        ("روابط عمومی", "ravAbete ?omumi"),
        ("ولایت‌فقیه", "velAyatefaqih"),
        ("سازمان ملل متحد", "sAzmAne melale mottahed"),
        ("قوهٔ مقننه", "qovveye moqannene"),
        ("کشتی فرنگی", "koStiye farangi"),
        ("کرم ابریشم", "kerme ?abriSam"),
        ("گرد و غبار", "gardo qobAr"),
        ("امام رضا", "?emAm rezA"),
        ("ضرب المثل", "zarbolmasal"),
    ],
)
def test_phrases(text, sounds):
    assert said(text) == sounds


@pytest.mark.parametrize("mode", ["fast", "full"])
def test_a_spaced_compound_is_one_word(mode):
    (word,) = Phonemizer(mode=mode).read("سیب زمینی").words
    assert (word.text, word.stress) == ("سیب زمینی", 3)


@pytest.mark.parametrize("text", ["بچه دارم", "آب لیموناد", "پدر بزرگ‌تر", "دوست دختری"])
def test_another_word_that_starts_alike_is_not_joined(text):
    assert len(READER.read(text).words) == 2


def test_both_readings_stay_where_both_are_real():
    assert said("کار خانه تمام شد") == "kAre xAne tamAm Sod"
    assert said("کارخانه") == "kArxAne"
    assert "kɒːɾexɒːne" in {"".join(one.phonemes) for one in READER.analyze("کارخانه")}


@pytest.mark.parametrize(
    "text", ["در این مورد بحث کردند", "ناگهان چراغ قرمز شد", "صد درجه حرارت دید", "در پی داشته است"]
)
def test_neighbours_can_leave_the_ezafe_to_the_context(text):
    engine = READER._engine
    tokens = engine.segment(text).tokens
    assert engine.candidates(tokens)[-3].readings[0] in engine.entries.of(tokens[-3]).readings


def test_punctuation_breaks_a_phrase():
    assert said("روابط، عمومی") == "ravAbet | ?omumi"


def test_marks_win():
    assert said("پدرِ بزرگ") == "pedare bozorg"
    assert said("روابطْ عمومی") == "ravAbet ?omumi"
    assert said("کِرِم ابریشم").startswith("kerem")
    assert said("گرد وَ غبار").split()[1] == "va"


def test_the_users_rows_win(tmp_path):
    rows = "کرم\tkaram\nلرزه\tlerze\nپدر بزرگ\tpedarebozorg\nهوش مصنوعی\thuSmasnu?i\n"
    (tmp_path / "own.tsv").write_text(rows, encoding="utf-8")
    reader = Phonemizer(tmp_path / "own.tsv")
    assert said("کرم ابریشم", reader) == "karame ?abriSam"
    assert said("زمین لرزه", reader).endswith("lerze")
    assert said("پدر بزرگ", reader) == "pedarebozorg"
    assert said("هوش مصنوعی", reader) == "huSmasnu?i"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("با اس اس اچ", ["با", "اس اس اچ"]),
        ("سی پی یو ها", ["سی پی یو ها"]),
        ("او اس ام اس زد", ["او", "اس ام اس", "زد"]),
        ("آی پی من", ["آی پی", "من"]),
        ("وی پی برد", ["وی", "پی", "برد"]),
        ("او کی زد", ["او", "کی", "زد"]),
    ],
)
def test_spelled_acronyms(text, words):
    assert [word.text for word in READER.read(text).words] == words


def test_a_word_made_of_letter_names_is_no_acronym():
    assert said("آرام‌آرام") == "?ArAmArAm"
    assert said("بی‌آرام") == "bi?ArAm"


def test_every_row_is_read_as_it_is_written():
    def key(sounds):
        return re.sub(r"(.)\1", r"\1", re.sub(r"[^a-xzACSZ]", "", sounds).replace("vo", "o"))

    rows = [line.fields[:2] for line in phrase_lines()]
    assert len(rows) > 2000
    # A row that ends in an ezafe needs a word after it.
    rows = [(a + " ما", b + " mA") if re.search("-y?e$", b) else (a, b) for a, b in rows]
    heard = READER.phonemize([text for text, _ in rows], format="ascii")
    wrong = [
        (text, sounds)
        for (text, phonemes), sounds in zip(rows, heard, strict=True)
        if key(sounds) not in {key(re.sub(r"-\(y?e\)", link, phonemes)) for link in ("", "e")}
    ]
    assert wrong == []


@pytest.mark.parametrize(
    ("row", "fault"),
    [
        ("کتاب\tketAb\tNOUN", "two words or more"),
        ("راه حل خوب\trAh-e hal", "3 words have 2 readings"),
        ("راه حل\trAh-e bal\tNOUN", "cannot carry"),
        ("راه حل\trAh-e hl\tNOUN", "impossible syllable"),
        ("راه حل\trAh+hal", "a part of speech"),
        ("راه حل\trAh-e hal\tNOUN", "duplicate of rows.tsv:1"),
    ],
)
def test_a_bad_row_is_named(row, fault):
    rows = ["راه حل\trAh-e hal\tNOUN", row]
    (message,) = faults(Line(Path("rows.tsv"), n, r.split("\t")) for n, r in enumerate(rows, 1))
    assert message.startswith("rows.tsv:2: ")
    assert fault in message
