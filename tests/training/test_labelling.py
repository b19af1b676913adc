"""The labelling kit, from the choice of sentences to the stored labels."""

import json

import pytest

from farsi_ttp._pipeline.engine import Engine
from training import own
from training.labelling import __main__ as queue
from training.labelling import answers, review, sheets

TEXT = "دوستی و برادر ۲۳ ساله آمدند."
SHEET = [sheets.show(sheets.Found("news", "news", 1, 0, TEXT), Engine().read([TEXT], True)[0])]


@pytest.fixture
def data(tmp_path):
    (tmp_path / "text").mkdir()
    for name in sheets._GENRES:
        (tmp_path / f"text/{name}.txt").write_text(TEXT + "\n" if name == "news" else "", "utf-8")
    return tmp_path


def labels(given, reviewed=()):
    return [row.split("\t")[-1].split()[:4] for row in answers.rows(SHEET, given, dict(reviewed))]


def test_a_sheet_shows_each_written_word_once_with_its_choices():
    assert SHEET[0]["shown"].startswith("a:دوستی* b:و* c:برادر d:")
    assert [word.end for word in SHEET[0]["words"]] == [5, 7, 13, 16, 21, 27]


def test_answers_are_stored_by_offset_and_sound():
    assert labels("1 a2 a/ b1 c d//") == [["5/='dusti", "7=va", "13+", "16//"]]
    assert labels("1 a b? c d/") == [["5+=dus'ti", "7=?", "13+", "16/"]]


def test_a_skipped_or_muddled_sentence_is_not_stored():
    assert labels("1 !") == labels("1 x y") == labels("") == []


def test_faults_are_named_and_a_later_line_mends_them():
    assert {"1: bad item b3", "1: no choice for b"} <= set(answers.faults(SHEET, "1 a2 b3"))
    assert not list(answers.faults(SHEET, "1 a2 b3\n1 a2 b1 c? d? e? f?"))


def test_a_disputed_ezafe_is_asked_again_and_the_verdict_stands(data):
    asked = list(review.questions([(SHEET[0], {7, 13})], data, [Engine()]))
    assert asked[0]["shown"] == "دوستی ⟦و⟧ برادر ۲۳ ساله آمدند."
    assert labels("1 a2 b b1 c", review.verdicts(asked, "1 و -"))[0][1] == "7=va"


def test_a_held_out_sheet_goes_to_two_labellers_and_comes_back_as_labels(data, monkeypatch):
    folder = data / "queue"
    queue.make(folder, data, seed=1)
    assert queue.take(folder, "one") == queue.take(folder, "one") == "h000"
    with pytest.raises(SystemExit, match="not a sheet of two"):
        queue.give(folder, "two", "h000", "1 a1")
    queue.give(folder, "one", "h000", "1 a2 b1 c")
    assert (queue.take(folder, "one"), queue.take(folder, "two")) == ("", "h000-2")
    queue.store(folder, data)
    assert "برادر" in json.loads((folder / "sheets/h000.json").read_text())[0]["shown"]
    assert "برادر" not in (data / "real-held-out.tsv").read_text("utf-8")
    monkeypatch.setattr(own, "FOLDER", data)
    ((_, sample),) = own.real(data, "held-out")
    assert (sample.text, sample.labels[13].ezafe) == (TEXT, True)
