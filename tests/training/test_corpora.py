"""The corpus readers, on tiny made-up files."""

from pathlib import Path

import pytest

from training import corpora
from training.tokens import Sentence, Token, join_affixes, split_text, unmark
from training.transcriptions import label_ezafes
from training.treebanks import common_tag, indefinite


def write(data: Path, name: str, text: str) -> None:
    (data / name).parent.mkdir(exist_ok=True)
    (data / name).write_text(text, encoding="utf-8")


def conllu(*rows: str) -> str:
    """Expand rows of `id form lemma tag head relation`."""
    lines = ["# text = made up"]
    for row in rows:
        number, form, lemma, tag, head, relation = row.split()
        lines.append(f"{number}\t{form}\t{lemma}\t{tag}\t_\t_\t{head}\t{relation}\t_\t_")
    return "\n".join(lines) + "\n\n"


def ezafes(sentence: Sentence) -> list[bool | None]:
    return [token.ezafe for token in sentence.tokens]


@pytest.mark.parametrize("written", ["خانۀ", "خانهٔ", "خانه‌ی", "خانهِ", "خانه ی", "خانِۀ"])
def test_a_written_ezafe_becomes_the_label(written: str) -> None:
    assert join_affixes(map(unmark, split_text(written))) == [Token("خانه", True)]


def test_words_are_split_and_joined_like_the_segmenter() -> None:
    tokens = join_affixes(map(unmark, split_text("ای دوست، ۱۲ كتاب ها را نمي خَرَم.")))
    assert " ".join(token.word for token in tokens) == "ای دوست ، 12 کتاب‌ها را نمی‌خرم ."


def test_a_written_ezafe_keeps_the_next_word_apart() -> None:
    tokens = join_affixes(map(unmark, split_text("خشکیِ هامون")))
    assert tokens == [Token("خشکی", True), Token("هامون")]


def test_derang_holds_out_every_tenth_line(tmp_path: Path) -> None:
    write(tmp_path, "ezafe/derang.txt", "درِ باغ\n" * 9 + "برای گل‌های سرخ\n")
    assert [ezafes(s) for s in corpora.derang(tmp_path)] == [[True, False]] * 9
    (held_out,) = corpora.derang_held_out(tmp_path)
    assert ezafes(held_out) == [True, True, False]


def test_farsdat_gives_baraye_its_ezafe(tmp_path: Path) -> None:
    rows = ",Grapheme,Phoneme\n0,براي باغ بزرگ ، آمد,bar/ye b/qe1 bozorg ]/mad\n"
    write(tmp_path, "transcribed/farsdat-train.csv", rows)
    (sentence,) = corpora.farsdat(tmp_path)
    assert ezafes(sentence) == [True, True, False, False, False]


def test_alignment_survives_different_word_breaks() -> None:
    tokens = label_ezafes("وی‌گفت بر خلاف قانون است", "vey goft barxalAfe1 qAnun ?ast")
    assert [token.word for token in tokens] == ["وی", "گفت", "بر", "خلاف", "قانون", "است"]
    assert [token.word for token in tokens if token.ezafe] == ["خلاف"]


def test_a_word_that_was_not_spoken_stays_unknown() -> None:
    tokens = label_ezafes("کتاب سبز من", "ketAbe1 man")
    assert [token.ezafe for token in tokens] == [True, None, False]


def test_a_treebank_gives_all_three_labels(tmp_path: Path) -> None:
    text = conllu(
        "1 مردی مرد NOUN 7 nsubj",
        "2 اسب اسب NOUN 7 obj",
        "3 ایرانی ایرانی ADJ 2 amod",
        "4-5 پدرش _ _ _ _",
        "4 پدر پدر NOUN 2 nmod",
        "5 ش او PRON 4 nmod",
        "6 را را PART 2 case",
        "7 دید دید VERB 0 root",
    )
    write(tmp_path, "treebanks/perdt-dev.conllu", text)
    assert corpora.perdt(tmp_path)[0].tokens == (
        Token("مردی", False, "NOUN", True),
        Token("اسب", True, "NOUN"),
        Token("ایرانی", True, "ADJ", False),
        Token("پدرش", False, "NOUN"),
        Token("را", False, "ADP"),
        Token("دید", False, "VERB"),
    )


def test_seraji_merges_its_copies_and_drops_the_test_set(tmp_path: Path) -> None:
    tagged = "در/NOUN خانه/NOUN پدرش/_ پدر/NOUN ش/PRON شکست/VERB\n"
    write(tmp_path, "treebanks/seraji-all-upos.txt", tagged * 2 + "رفت/VERB\n")
    write(tmp_path, "treebanks/seraji-test.conllu", conllu("1 رفت رفت VERB 0 root"))
    write(tmp_path, "treebanks/seraji-dev.conllu", "")
    write(tmp_path, "ezafe/seraji-vowelled.txt", "رَفْتْ\nدَرِ خانه پِدَرَشْ شِکَسْتْ\n")
    (sentence,) = corpora.seraji(tmp_path)
    assert sentence.words == ["در", "خانه", "پدرش", "شکست"]
    assert ezafes(sentence) == [True, None, False, False]
    assert not sentence.tags_names


def test_seraji_pairs_copies_that_differ_in_a_hamza(tmp_path: Path) -> None:
    write(tmp_path, "treebanks/seraji-all-upos.txt", "تایید/NOUN خبر/NOUN\n")
    write(tmp_path, "treebanks/seraji-test.conllu", "")
    write(tmp_path, "treebanks/seraji-dev.conllu", "")
    write(tmp_path, "ezafe/seraji-vowelled.txt", "تَا\u0654ییدِ خَبَر\n")
    assert ezafes(corpora.seraji(tmp_path)[0]) == [True, False]


@pytest.mark.parametrize(
    ("word", "lemma", "expected"),
    [
        ("کتابی", "کتاب", True),
        ("خانه‌ای", "خانه", True),
        ("جایی", "جا", True),
        ("زندگی", "زندگی", False),
        ("صدای", "صدا", False),
        ("کتاب‌های", "کتاب", False),
        ("کتاب", "کتاب", None),
    ],
)
def test_indefinite(word: str, lemma: str, expected: bool | None) -> None:
    assert indefinite(word, lemma) is expected


def test_only_the_copula_and_true_auxiliaries_are_aux() -> None:
    assert common_tag("شد", "AUX") == "VERB"
    assert common_tag("است", "VERB") == "AUX"
