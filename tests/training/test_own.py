"""Our own labelled examples."""

import pytest

from farsi_ttp._pipeline.engine import Engine
from training import own
from training.examples import Describer
from training.labels import Label, agreeing, audible


def texts(samples):
    return {sample.text for sample in samples}


def test_the_held_out_sentences_are_not_trained_on():
    held_out = texts(own.ezafes(held_out=True)) | texts(own.written("contrasts-held-out"))
    assert len(held_out) > 1400
    assert held_out.isdisjoint(texts(own.ezafes()) | texts(own.written("contrasts")))


def test_no_real_sentence_is_both_held_out_and_trained_on():
    train, held_out = (
        {tuple(row[:3]) for row in own.rows(f"real-{part}.tsv")} for part in ("train", "held-out")
    )
    assert len(held_out) > 2000
    assert held_out.isdisjoint(train)


def test_each_labelled_occurrence_has_one_reading():
    places = [(row[0], place) for row in own.rows("occurrences.tsv") for place in row[2].split()]
    assert len(places) == len(set(places)) > 8000


def test_marks_become_labels_and_leave_the_text():
    sample = own.parse_marked("گلِ{gel} سرخی= وُ خانهٔ ما", marks_and=True)
    assert sample.text == "گل سرخی و خانه ما"
    assert sample.labels == {
        2: Label(True, phonemes="gel"),
        7: Label(False, unstressed_i=True),
        9: Label(False, sounds="o"),
        14: Label(True),
        17: Label(False),
    }


def test_real_labels_fetch_their_text_and_refuse_another(tmp_path, monkeypatch):
    (tmp_path / "text").mkdir()
    (tmp_path / "text/news.txt").write_text("سلام. گل سرخ\nسلام. گل زرد\n", "utf-8")
    monkeypatch.setattr(own, "FOLDER", tmp_path)
    for line in (1, 2):
        row = f"news\t{line}\t6\t12\t{own.checksum('گل سرخ')}\tnews\t2+=gol 6//"
        (tmp_path / f"real-{line}.tsv").write_text(row, "utf-8")
    ((_, sample),) = own.real(tmp_path, "1")
    assert sample.text == "گل سرخ"
    assert sample.labels[2] == Label(True, "gol", boundary=0)
    assert sample.labels[6].boundary == 2
    with pytest.raises(ValueError, match=r"line 2 of news\.txt"):
        list(own.real(tmp_path, "2"))


@pytest.mark.parametrize(
    ("word", "label", "sounds"),
    [
        ("دوستی", Label(sounds="'dusti"), {"'dusti"}),
        ("دوستی", Label(unstressed_i=False), {"dus'ti"}),
        ("مرد", Label(tags=("VERB",)), {"mord"}),
        ("گل", Label(phonemes="gele"), {"gel"}),
        ("مرد", Label(phonemes="mard", tags=("VERB",)), {"mard"}),
    ],
)
def test_a_label_picks_the_readings_that_fit_it(word, label, sounds):
    readings = Engine().entries.of_word(word).readings
    assert {audible(readings[at].sounds) for at in agreeing(readings, label)} == sounds


def test_an_ezafe_label_leaves_the_reading_open():
    examples = Describer().examples([own.parse_marked("گلِ سرخ. آمد")])
    assert examples.sentences.tolist() == [[0, 3], [3, 4]]
    without, linked = examples.right[0].sum(axis=0)
    assert without == 0
    assert linked >= 2
