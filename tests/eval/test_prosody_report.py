from corpora.readers import Labelled
from eval import prosody
from farsi_ttp._tools.evaluate.treebank import read_treebank


def test_a_comma_comes_back_as_a_break_or_not(reader):
    first = "وقتی به خانه رسیدم ، همه خوابیده بودند و چراغ‌های اتاق خاموش بود ."
    sentences = [
        Labelled(text.split(), ["0"] * len(text.split())) for text in (first, "کتاب، را خواندم.")
    ]
    counts = prosody.count_breaks(reader, sentences)
    assert (counts["commas"], counts["commas back"], counts["words"]) == (2, 1, 15)
    assert counts["added"] >= 1
    assert counts["long"] == counts["after an ezafe"] == 0


def test_a_light_verb_is_right_with_an_accent_only_if_negated(reader):
    rows = [
        "# text = کار نکرد",
        "1\tکار\tکار\tNOUN\t_\t_\t2\tcompound:lvc\t_\t_",
        "2\tنکرد\tکرد\tVERB\t_\t{}\t0\troot\t_\t_",
    ]
    for features, is_right in ("Polarity=Neg", True), ("_", False):
        treebank = read_treebank([row.format(features) for row in rows], "mine")
        assert list(prosody.light_verbs(reader, treebank)) == [("نکرد", is_right)]


def test_a_vocative_is_judged_by_its_stressed_syllable(reader, tmp_path):
    path = tmp_path / "rows.tsv"
    path.write_text("# kind\nvocative\tبیا، {علی}.\t1\nother\t{علی} آمد.\t1\n", "utf-8")
    assert list(prosody.vocatives(reader, path)) == [("vocative", True), ("other", False)]
