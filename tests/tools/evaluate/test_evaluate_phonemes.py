"""`farsi-ttp evaluate phonemes`, and the floor on our own gold set."""

import json
from pathlib import Path

import pytest

from farsi_ttp import phonemize
from farsi_ttp._base.errors import InputError
from farsi_ttp._cli.main import main
from farsi_ttp._tools.evaluate.gold import GoldRow, read_gold
from farsi_ttp._tools.evaluate.phonemes import Mistake, PhonemeScore, Said, has_ezafe

GOLD = Path(__file__).parents[3] / "eval" / "gold.tsv"


def evaluate(path, capsys):
    assert main(["evaluate", "phonemes", str(path), "-f", "json"]) == 0
    return json.loads(capsys.readouterr().out)


def test_the_floor_on_our_gold_set(capsys):
    figures = evaluate(GOLD, capsys)
    assert figures["sentences"] >= 300
    assert figures["phoneme_error_rate"] <= 0.7
    assert figures["word_accuracy"] >= 96.9
    assert figures["ezafe_f1"] >= 96.2


@pytest.mark.parametrize(
    "options",
    [{}, {"format": "ascii"}, {"phone_separator": " "}, {"punctuation": "keep", "stress": False}],
)
def test_our_own_output_is_all_right(tmp_path, capsys, options):
    texts = ["جای یک کتاب، روی میز است؟", "بیست و دو جمع", "یک", "او"]
    rows = [f"{text}\t{phonemize(text, **options)}\n" for text in texts]
    (tmp_path / "gold.tsv").write_text("".join(rows), "utf-8")
    figures = evaluate(tmp_path / "gold.tsv", capsys)
    assert (figures["word_accuracy"], figures["ezafe_f1"], figures["errors"]) == (100, 100, [])


@pytest.mark.parametrize(
    "lines",
    [
        ["یک کتاب من\tyek ketAbe man"],
        ["# note", "My gold\t\t", "Text\tPhonemes\tKind", "\t\t", "یک کتاب من\tyek ketAb-e man\tx"],
        ["یک کتاب من\t/ˈjek ke.ˈtɒː.be ˈmæn ‖/"],
        ["kind\tphonemes\ttext", "news\tyek ketAbe man\tیک کتاب من"],
        ["sep=;", "یک کتاب من;yek ketAb e man"],
        ["text,ipa", '"یک کتاب, من","jek ketɒbe, mæn?"'],
        ['"یک" کتاب من\tyek ketAbe man'],
    ],
)
def test_ways_to_write_a_row(lines):
    assert [row.words for row in read_gold(lines, "gold")] == [["yek", "ketAbe", "man"]]


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        (["من\tman", "", "تو"], "gold, line 3: expected text, a tab and phonemes"),
        (["من\tm4n"], "line 1: '4' in 'm4n' is not a Persian phoneme"),
        (["text\tphonemes"], "has no rows"),
        (["man\tnews"], "no Persian in its first column"),
    ],
)
def test_a_bad_row_is_named(lines, cause):
    with pytest.raises(InputError, match=cause):
        read_gold(lines, "gold")


@pytest.mark.parametrize(
    ("gold", "ours", "expected"),
    [
        ("ketAbe", "ketAb", True),
        ("gele", "gol", True),
        ("xAne", "xAne", False),
        ("xAneye", "xAne", True),
        ("sAye", "sAye", False),
        ("mAhe", "mAh", True),
        ("be", "beh", False),
    ],
)
def test_the_ezafe_is_found_without_a_mark(gold, ours, expected):
    assert has_ezafe(gold, ours) == expected


def test_counts():
    score = PhonemeScore()
    ours = [("گل", "gole", "gol"), ("سرخ", "sorx", "sorx"), ("من", "man", "man")]
    ours += [("میرود", "miravad", "miravad")]
    score.add(GoldRow(1, "", ["gele", "sorxe", "man", "mi", "ravad"]), [Said(*w) for w in ours])
    # Two edits in 19 phonemes; three of five words; one of two ezafes, and no false one.
    assert list(score.figures().values()) == [1, 5, 10.53, 60, 0, 100, 50, 66.67]
    assert list(score.mistakes) == [Mistake("گل", "gele", "gole"), Mistake("سرخ", "sorxe", "sorx")]
