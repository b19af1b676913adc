"""The readers of the data folder, on made-up files."""

import pytest

from corpora import readers
from farsi_ttp import InputError


@pytest.fixture
def file(tmp_path):
    def write(name, text):
        (tmp_path / name).write_text(text, "utf-8")
        return tmp_path / name

    return write


def test_only_a_newline_ends_a_line(file):
    assert readers.lines(file("a.txt", "a\u2028b\n\nc\n")) == ["a\u2028b", "", "c"]


def test_a_missing_file_says_how_to_get_it(tmp_path):
    with pytest.raises(InputError, match="python -m corpora"):
        readers.lines(tmp_path / "a.txt")


def test_ezafe_labels(file):
    (sentence,) = readers.ezafe_labels(file("a.tsv", 'text\tezafe\n" گل سرخ و آب\t0 1 0 o -\n'))
    assert (sentence.text, sentence.ezafes) == ('" گل سرخ و آب', [False, True, False, False, None])
    path = file("a.csv", "Grapheme,Phoneme,Labels\nگل سرخ,gole1 sorx,1 0\n")
    assert readers.ezafe_labels(path) == [(["گل", "سرخ"], ["1", "0"])]


@pytest.mark.parametrize("labels", ["1", "1 x"])
def test_labels_must_fit_their_tokens(file, labels):
    with pytest.raises(InputError, match="line 2: each token needs"):
        readers.ezafe_labels(file("a.tsv", f"text\tezafe\nگل سرخ\t{labels}\n"))


def test_a_treebank_keeps_each_text_with_its_sentence(file):
    path = file("a.conllu", "".join(f"# text = {n} = 1\n1\t{n}" + "\t_" * 8 + "\n\n" for n in "ab"))
    assert readers.treebank_texts(path) == ["a = 1", "b = 1"]
    assert [sentence[0]["form"] for sentence in readers.treebank(path)] == ["a", "b"]


def test_a_tagged_word_may_hold_a_slash(file):
    assert readers.tagged(file("a.txt", "1/2/NUM stray گل/NOUN\n")) == [
        [("1/2", "NUM"), ("گل", "NOUN")]
    ]


def test_both_homograph_formats_give_the_same_rows(file):
    table = file("a.tsv", "homograph\tpronunciation\tsentence\nگل\tgol\tگل سرخ\n")
    row = '{"Sentence": "گل سرخ", "Homograph": "گل", "Homograph_Phoneme_Homorich": "gol"}\n'
    expected = [("گل", "gol", "گل سرخ")]
    assert readers.homographs(table) == readers.homographs(file("a.jsonl", row)) == expected


def test_pronunciations_and_verse(file):
    words = readers.pronunciations(file("a.tsv", "گل\tɡ o l\nگل\tɡ e l\n"))
    assert words == {"گل": ["ɡol", "ɡel"]}
    assert readers.half_lines(file("b.tsv", "poem\tmeter\thalf_line\na-1\tm\tx\n")) == [
        ("a-1", "m", "x")
    ]
