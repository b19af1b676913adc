"""`farsi-ttp evaluate phonemes --lenient`, on made-up rows."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from farsi_ttp import InputError
from farsi_ttp._cli.main import main
from farsi_ttp._tools.evaluate.folding import fold, fold_line
from farsi_ttp._tools.evaluate.lenient import cut_like, read_lenient_gold, score_lenient

TEST_SET = [
    "Grapheme,Phoneme",
    "گل سرخ خانه من,gole1 sorxe1 xaneye1 m/n",
    "آن مرد رفت,@an m/rd2 r/ft",
]
FARSDAT = [",Grapheme,Phoneme", '7,شب | آن جای  چرب,".ab ]/n ,/ye1 \'arb"']


@pytest.fixture
def evaluate(tmp_path, capsys):
    def run(*flags, gold=TEST_SET, output=None):
        (tmp_path / "gold.csv").write_text("\n".join(gold) + "\n", "utf-8")
        if output is not None:
            (tmp_path / "theirs.txt").write_text(output, "utf-8")
            flags += ("--system", str(tmp_path / "theirs.txt"))
        status = main(["evaluate", "phonemes", str(tmp_path / "gold.csv"), *flags])
        captured = capsys.readouterr()
        return captured.err if status else captured.out

    return run


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("ba?d", "bad"),
        ("siyAh", "siAh"),
        ("dArAyi", "dArA?i"),
        ("xAneye", "xAne?e"),
        ("haqq", "haq"),
        ("dovlat", "dolat"),
        ("va", "o"),
    ],
)
def test_variants_fold_together(one, other):
    assert fold(one) == fold(other)


@pytest.mark.parametrize(
    ("one", "other"),
    [("gol", "gel"), ("bannA", "banA"), ("dovvom", "dovom"), ("Ayad", "Aad"), ("gole", "gol")],
)
def test_mistakes_stay_apart(one, other):
    assert fold(one) != fold(other)


@pytest.mark.parametrize(
    ("line", "folded"),
    [
        ("ˈjek ˈdʒɒː | dow.ˈlæt ‖", "yek jA dolat"),
        ("t͡ʃˈɑj, q1ˈalb?", "CAy qalb"),
        ("bætʃːe bænːɒ", "baCCe bannA"),
        ("(en)fˈɪlm(fa) ʔ", "film"),
    ],
)
def test_any_ipa_is_read(line, folded):
    assert fold_line(line) == folded


def test_both_notations_are_read():
    (sentence,) = read_lenient_gold(FARSDAT, "gold")
    assert sentence.text == "شب ، آن جای چرب"
    assert [word.said for word in sentence.words] == ["Sab", "An", "jAe", "Carb"]
    assert [word.unlinked for word in sentence.words if word.ezafe] == ["jA"]
    words = read_lenient_gold(TEST_SET, "gold")[1].words
    assert [(word.said, word.is_homograph) for word in words][:2] == [("An", False), ("mard", True)]


def test_a_bad_row_is_named():
    with pytest.raises(InputError, match="gold, line 4: expected text, a comma and phonemes"):
        read_lenient_gold([*TEST_SET, "من"], "gold")


def test_the_figures_of_another_tool(evaluate):
    output = "ɡele soɾx xɒːneje mæn\nʔɒːn moɾdɾæft\n"
    figures = json.loads(evaluate("--lenient", "-f", "json", output=output))
    assert figures.pop("errors") == [
        {"count": 1, "line": 2, "gold": "gole", "output": "gele"},
        {"count": 1, "line": 2, "gold": "sorxe", "output": "sorx"},
        {"count": 1, "line": 3, "gold": "mard", "output": "mord"},
    ]
    # Three edits in 27 phonemes. Two of three ezafes, one of them on a wrong stem.
    assert figures == {
        "sentences": 2, "words": 7, "phoneme_error_rate": 11.11, "word_accuracy": 57.14,
        "sentence_accuracy": 0, "ezafe_precision": 100, "ezafe_recall": 66.67, "ezafe_f1": 80,
        "stem_accuracy": 71.43, "homograph_accuracy": 0,
    }  # fmt: skip


def test_our_own_reading_is_scored_by_default(evaluate):
    gold = ["Grapheme,Phoneme", "کتاب من آمد,ketabe1 m/n @am/d"]
    assert "word accuracy       100.00" in evaluate("--lenient", gold=gold)


@pytest.mark.parametrize("output", ["jek dʒɒːje biːsto do", "yek jAye bist va do"])
def test_a_gold_without_marks_has_no_ezafe_figures(output):
    gold = read_lenient_gold(["یک جای بیست و دو\tyek jAye bist o do"], "gold")
    figures = score_lenient(gold, [output]).figures()
    assert figures["word_accuracy"] == 100
    assert figures["ezafe_f1"] is figures["stem_accuracy"] is None


def test_a_users_csv_with_the_same_heading_keeps_its_notation():
    (sentence,) = read_lenient_gold(["Grapheme,Phoneme", "من,/man/"], "gold")
    assert sentence.words[0].said == "man"


def test_the_text_is_written_for_another_tool(evaluate):
    assert evaluate("--write-text") == "گل سرخ خانه من\nآن مرد رفت\n"


def test_an_empty_line_is_a_wrong_answer(evaluate):
    figures = json.loads(evaluate("--lenient", "-f", "json", output="\nɒn mærd ræft\n"))
    assert (figures["sentence_accuracy"], figures["word_accuracy"]) == (50, 42.86)


@pytest.mark.parametrize(
    ("flags", "output", "cause"),
    [
        (["--lenient"], "ɡol\n", "has 1 lines, and the gold has 2"),
        (["--lenient"], "گل\nمرد\n", "has no phonemes"),
        ([], "a\nb\n", "--system needs --lenient"),
        (["--lenient", "--mode", "fast"], "a\nb\n", "--system takes no"),
    ],
)
def test_misuse_is_one_line(evaluate, flags, output, cause):
    (message,) = evaluate(*flags, output=output).splitlines()
    assert cause in message


@settings(derandomize=True, deadline=None)
@given(st.lists(st.text("abe", min_size=1), min_size=1), st.text("abe "))
def test_cutting_loses_nothing(gold, output):
    pieces = cut_like(gold, output)
    assert (len(pieces), "".join(pieces)) == (len(gold), output.replace(" ", ""))
    assert cut_like(gold, " ".join(gold)) == cut_like(gold, "".join(gold)) == gold
