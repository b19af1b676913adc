"""`farsi-ttp export`, read back with readers that are not ours."""

from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from farsi_ttp import InputError, Phonemizer
from farsi_ttp._cli.main import main
from farsi_ttp._tools.export.corpus import Corpus, stripped

ZWNJ = "\N{ZERO WIDTH NON-JOINER}"
PLS = "{http://www.w3.org/2005/01/pronunciation-lexicon}"
TYPED = ["كتابي", "کِتاب", f"کتاب{ZWNJ}ها", "۱۴۰۰", "12", "iPhone", "سلاااام", "ﷲ", "۳٫۵"]


@pytest.fixture
def export(capsys):
    def run(*arguments):
        assert main(["export", *map(str, arguments)]) == 0
        return capsys.readouterr().out

    return run


def entries(tsv):
    found = {}
    for row in tsv.splitlines():
        word, phones = row.split("\t")
        found.setdefault(word, []).append(phones)
    return found


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ("-f kaldi", "گل ɡ o l\nگل ɡ e l\n"),
        ("-f mfa", "گل\tɡ o l\nگل\tɡ e l\n"),
        ("-f cmudict", "گل g o1 l\nگل(2) g e1 l\n"),
        ("--ezafe --syllables", "گل\tɡ o l\nگل\tɡ o . l e\nگل\tɡ e l\nگل\tɡ e . l e\n"),
    ],
)
def test_rows(export, options, expected):
    assert export(*options.split(), "گل") == expected


@pytest.mark.parametrize("name", ["kaldi", "mfa", "cmudict", "tsv"])
def test_another_reader_finds_every_word_as_it_was_typed(export, tmp_path, name):
    reader = pytest.importorskip("pronunciation_dictionary")
    export("-f", name, "-o", tmp_path / "out", *(f"«{word}»،" for word in [*TYPED, "گل"]))
    read = reader.load_dict(
        tmp_path / "out",
        "utf-8",
        reader.DeserializationOptions(False, name == "cmudict", False, False),
        reader.MultiprocessingOptions(1, None, 100),
    )
    assert set(read) == {*TYPED, "گل"}
    assert len(read["گل"]) == 2
    assert list(read["کِتاب"]) == [
        ("k", "e0", "t", "A1", "b") if name == "cmudict" else ("k", "e", "t", "ɒː", "b")
    ]


def test_pls_keeps_text_as_text(export):
    root = ElementTree.fromstring(export("-f", "pls", "گل", "a<b>&amp;c", "کتاب\x1bها"))
    assert (root.tag, root.get("version"), root.get("alphabet")) == (PLS + "lexicon", "1.0", "ipa")
    lexemes = {lexeme.findtext(PLS + "grapheme"): lexeme[1:] for lexeme in root}
    assert "a<b>&amp;c" in lexemes
    assert [(p.text, p.get("prefer")) for p in lexemes["گل"]] == [("ˈɡol", "true"), ("ˈɡel", None)]


def test_homographs_but_no_chance_analyses(export):
    found = entries(export("مردم", "خانه", "برای", "و", "خانهٔ", "دولت"))
    assert found["مردم"][:2] == ["m æ ɾ d o m", "m o ɾ d æ m"]
    assert found["خانه"] == ["x ɒː n e"]
    assert found["خانهٔ"] == ["x ɒː n e j e"]
    assert found["برای"] == ["b æ ɾ ɒː j e"]
    assert found["و"] == ["v æ", "ʔ o"]
    assert found["دولت"] == ["d o w l æ t"]


def test_affixes_that_were_typed_apart(export):
    found = entries(export("کتاب های او را می برد"))
    assert found["می"][0] == "m iː"
    assert found["های"] == ["h ɒː j e"]
    assert "b æ ɾ æ d" in found["برد"]


def test_each_way_in_which_an_aligner_trims_a_token(export):
    assert set(entries(export("۵۰٪.", "سلام،خوبی"))) == {"۵۰", "۵۰٪", "سلام،خوبی", "سلام", "خوبی"}
    assert set(entries(export("--keep-punctuation", "سلام!", "—"))) == {"سلام", "سلام!"}
    assert stripped("سلام.\N{RIGHT-TO-LEFT MARK}") == "سلام"


def test_a_column_of_ljspeech_metadata(export, tmp_path):
    path = tmp_path / "metadata.csv"
    path.write_text("id|text\r\nLJ1|کتاب من\r\n\r\n", "utf-16")
    assert set(entries(export("-i", path, "--column", 2, "--header"))) == {"کتاب", "من"}


def test_what_has_no_sound_is_reported(capsys):
    assert main(["export", "کتاب", "😀"]) == 0
    out, err = capsys.readouterr()
    assert out == "کتاب\tk e t ɒː b\n"
    assert err == "farsi-ttp: left out, having no sound (1): 😀\n"


def test_guessed_words_can_be_corrected_and_passed_back(export, tmp_path):
    text = f"ژمبلق کتاب زرقابلوس زرقابلوس{ZWNJ}ها"
    listed = export("--guessed", text)
    rows = [row.split("\t") for row in listed.splitlines()[2:]]
    assert [(row[0], row[4]) for row in rows] == [("زرقابلوس", "2"), ("ژمبلق", "1")]
    mine = tmp_path / "mine.tsv"
    mine.write_text(listed.replace(f"\t{rows[0][1]}\t", "\tzorqAbelus\t"), "utf-8")
    assert export("--guessed", "--lexicon", mine, text).splitlines()[2:] == ["\t".join(rows[1])]
    found = entries(export("--lexicon", mine, text))
    assert found[f"زرقابلوس{ZWNJ}ها"] == ["z o ɾ ɢ ɒː b e l uː s h ɒː"]


def test_guessed_rows_count_only_once_they_are_corrected_or_confirmed(export, tmp_path):
    mine = tmp_path / "mine.tsv"
    listed = export("--guessed", "ژمبلق")
    for text, origin in [
        (listed, "guess"),
        (listed.replace("\t", ";"), "guess"),
        (listed.replace("NOUN", "PROPN"), "user"),
        (listed.rpartition("\t")[0], "user"),
    ]:
        mine.write_text(text, "utf-8")
        assert Phonemizer(mine).read("ژمبلق").words[0].origin == origin


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--guessed", "needs -i"),
        ("--inflected کتاب", "whole lexicon"),
        ("--guessed -f pls کتاب", "does not go with"),
        ("--column 2 کتاب", "line 1 has no column 2"),
        ("،", "has no words"),
        ("--probabilities کتاب", "tsv has no column for probabilities"),
        ("-f kaldi --syllables -o dict/ کتاب", "a dot is no phone"),
    ],
)
def test_refusals(capsys, arguments, cause):
    assert main(["export", *arguments.split()]) == 1
    assert cause in capsys.readouterr().err


def test_probabilities_stand_in_each_tools_own_column(export):
    rows = [row.split("\t") for row in export("-f", "mfa", "--probabilities", "کرد").splitlines()]
    assert rows[0] == ["کرد", "1.0", "k æ ɾ d"]
    assert rows[1][2] == "k o ɾ d"
    assert 0.01 <= float(rows[1][1]) < 0.1
    assert export("-f", "kaldi", "--probabilities", "۲") == "۲ 1.0 d o\n"


def test_the_top_of_a_corpus_is_by_its_own_counts(export):
    text = "و زرافه 😀 😀 😀 زرافه، کتاب کتاب."
    assert set(entries(export("--top", 2, text))) == {"زرافه", "کتاب"}


def test_kaldis_dict_folder(export, tmp_path):
    export("-f", "kaldi", "--probabilities", "-o", f"{tmp_path}/new/dict/", "کرد", "نو")
    files = {path.name: path.read_text("utf-8") for path in (tmp_path / "new/dict").iterdir()}
    assert files["lexicon.txt"].startswith("!SIL SIL\n<unk> SPN\nنو n o w\n")
    weighed = [row.split(" ", 2) for row in files["lexiconp.txt"].splitlines()]
    assert [f"{word} {said}" for word, _, said in weighed] == files["lexicon.txt"].splitlines()
    assert all(0 < float(probability) <= 1 for _, probability, _ in weighed)
    assert (files["silence_phones.txt"], files["optional_silence.txt"]) == ("SIL\nSPN\n", "SIL\n")
    used = {phone for _, _, said in weighed for phone in said.split()}
    assert sorted(used - {"SIL", "SPN"}) == files["nonsilence_phones.txt"].splitlines()
    assert set(files["extra_questions.txt"].split()) == used


def test_what_mfa_looks_up(export):
    found = entries(export("-f", "mfa", "رفت؛ ساعت ۸:۳۰ و ۲.۵ «کتاب»؛ (سه هزار) a+b"))
    assert {"رفت؛", "۸", "۳۰", "۲", "۵", "a", "b"} <= set(found)
    assert found["رفت؛"] == found["رفت"]
    assert found["؛"] == ["sil"]
    assert found["(سه_هزار)"] == ["s e h e z ɒː ɾ"]


def test_the_python_twin(export):
    lines = Phonemizer().export(["کرد گل"], format="mfa", ezafe=True, probabilities=True)
    assert lines == export("-f", "mfa", "--ezafe", "--probabilities", "کرد گل").splitlines()
    assert Phonemizer().export("کتاب") == ["کتاب\tk e t ɒː b"]
    with pytest.raises(InputError, match="not a format"):
        Phonemizer().export("کتاب", format="htk")
    with pytest.warns(UserWarning, match="having no sound"):
        Phonemizer().export("کتاب 😀")


@settings(derandomize=True, deadline=None, max_examples=50)
@given(st.text("کتابمیهو ۱2a.،«-%" + ZWNJ, max_size=20))
def test_every_token_with_a_letter_is_a_headword(text):
    corpus = Corpus()
    corpus.read([text])
    wanted = {token.strip(".،«-%") for token in text.split() if ZWNJ not in token}
    assert wanted - {""} <= corpus.headwords().keys()
