"""`farsi-ttp evaluate segmentation`."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from farsi_ttp._base.errors import InputError
from farsi_ttp._cli.main import main
from farsi_ttp._tools.evaluate.damage import DAMAGES, damaged
from farsi_ttp._tools.evaluate.segmentation import score_segmentation
from farsi_ttp._tools.evaluate.sentences import read_sentences

ZWNJ = "\N{ZERO WIDTH NON-JOINER}"
GOLD = f"من کتاب{ZWNJ}ها را دیدم."


def figures(gold, output):
    return list(score_segmentation([gold], [output]).figures().values())


@pytest.mark.parametrize("output", [GOLD, "من کتاب ها را دیدم .", "من كتابها را ديدم"])
def test_a_zwnj_punctuation_and_letter_forms_are_free(output):
    assert figures(GOLD, output) == [100] * 5


def test_a_lost_space_spoils_two_words_and_an_added_one_spoils_one():
    assert figures(GOLD, "منکتابها را دیدم.") == [100, 66.67, 80, 50, 0]
    assert figures(GOLD, "من کتابها را دی دم.") == [75, 100, 85.71, 75, 0]


def test_a_changed_letter_does_not_shift_the_boundaries():
    assert figures(GOLD, "من کتبها را دیدم.") == [100] * 5


def test_conllu_gives_the_words_as_they_were_written():
    def row(number, form, misc="_"):
        return "\t".join([number, form, *"_______", misc])

    lines = ["# sent_id = 1", row("1-2", "کتابم"), row("1", "کتاب"), row("2", "م"), row("2.1", "x")]
    lines += [row("3", "افتاد", "SpaceAfter=No"), row("4", "."), "", row("1", "برو")]
    assert read_sentences(lines, "gold") == ["کتابم افتاد.", "برو"]
    with pytest.raises(InputError, match="gold, line 10"):
        read_sentences([*lines, "2\tبیا"], "gold")


def test_typed_damage_has_its_rates():
    lines = damaged([f"ب{ZWNJ}ب"] * 3000, "typed")
    assert all(900 < lines.count(f"ب{gap}ب") < 1100 for gap in (ZWNJ, " ", ""))
    assert 500 < damaged(["در ب"] * 3000, "typed").count("درب") < 650
    assert 110 < damaged(["در"] * 3000, "typed").count("د ر") < 190
    assert set(damaged(["بب بب"] * 100, "typed")) == {"بب بب"}


@settings(derandomize=True, deadline=None)
@given(st.text("بادر .1" + ZWNJ), st.sampled_from(list(DAMAGES)), st.integers(0, 9))
def test_damage_is_seeded_and_keeps_the_letters(text, kind, seed):
    once = damaged([text], kind, seed)
    assert once == damaged([text], kind, seed)
    assert damaged(once, "all-removed") == [text.replace(" ", "").replace(ZWNJ, "")]


def test_the_command_scores_both_modes_or_another_tool(tmp_path, capsys):
    gold, theirs = tmp_path / "gold.txt", tmp_path / "theirs.txt"
    gold.write_text(GOLD + "\n", "utf-8")
    command = ["evaluate", "segmentation", str(gold), "-f", "json"]
    assert main(command) == 0
    runs = json.loads(capsys.readouterr().out)["runs"]
    scores = {(run["damage"], run["mode"]): run["boundary_f1"] for run in runs}
    assert (len(scores), scores["clean", "fast"], scores["all-removed", "fast"]) == (10, 100, 0)

    assert main([*command, "--damage", "all-removed", "--write-damaged", "-o", str(theirs)]) == 0
    assert theirs.read_text("utf-8") == "منکتابهارادیدم.\n"
    assert main([*command, "--system", str(theirs)]) == 0
    assert json.loads(capsys.readouterr().out)["runs"][0]["boundary_recall"] == 0

    for text, cause in [("هوا سرد است", "sentence 1 is not"), ("", "has 0 sentences")]:
        theirs.write_text(text, "utf-8")
        assert main([*command, "--system", str(theirs)]) == 1
        assert cause in capsys.readouterr().err
