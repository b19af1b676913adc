import pickle
from pathlib import Path

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from farsi_ttp import InputError, Phonemizer
from farsi_ttp._language.affixes.detached import detached_sounds
from lexicon.sources import frequencies

FORMAT_1 = Path(__file__).parent.parent / "data" / "lexicon-format-1.tsv"


@pytest.fixture(scope="module")
def own():
    return Phonemizer(FORMAT_1)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("قزقزک‌هایم", "qezqezakhAyam"),
        ("بلوپ‌ترین", "beluptarin"),
        ("گلمپ", "golomp"),
        ("فیشتا", "fiStA"),
        ("کرم‌ها", "keremhA"),
        ("زپان", "zappAn"),
        ("نمی‌چلپیدیم", "nemiCelepidim"),
        ("ZORP", "zurp"),
    ],
)
def test_a_format_1_file_opens_and_its_words_inflect(own, say, text, said):
    assert say(text, own) == said
    assert own.read(text).words[0].origin == "user"


def test_a_stress_mark_is_kept(own):
    assert own.phonemize("ژرمک") == "ˈʒoɾ.mæk"


def test_the_users_word_outranks_ours_in_any_context(own, say):
    assert say("کرم خاکی زیر زمین است", own).startswith("kerem")


def test_it_pickles_small_and_needs_no_file_on_the_other_side(tmp_path, say):
    path = tmp_path / "mine.tsv"
    path.write_text("قزقزک\tqozqozak\n", encoding="utf-8")
    packed = pickle.dumps(Phonemizer(path, mode="fast"))
    path.unlink()
    assert len(packed) < 1000
    assert say("قزقزک", pickle.loads(packed)) == "qozqozak"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1256"])
@pytest.mark.parametrize("separator", ["\t", ",", ";"])
def test_a_file_from_a_spreadsheet(tmp_path, say, encoding, separator):
    rows = ["Word|Pronunciation|", "||", '"قزقزك"| "qozqozak" |', ""]
    path = tmp_path / "mine.csv"
    path.write_bytes("\r\n".join(rows).replace("|", separator).encode(encoding))
    assert say("قزقزک", Phonemizer(path)) == "qozqozak"


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("میز", "has no reading"),
        ("میز\tmi3", "'3' in 'mi3' is not a Persian phoneme"),
        ("میز\tmzi", "syllables"),
        ("میز\tmiz\tTHING", "not a part of speech"),
        ("میز\tmiz\tNOUN\tbig", "not a flag"),
        ("\tmiz", "is empty"),
        ("# farsi-ttp lexicon 2", "needs a newer farsi-ttp"),
    ],
)
def test_a_bad_row_is_reported_with_its_line(tmp_path, row, cause):
    path = tmp_path / "mine.tsv"
    path.write_text(f"در\tdar\n\n{row}\n", encoding="utf-8")
    with pytest.raises(InputError, match=rf"mine\.tsv, line 3: .*{cause}"):
        Phonemizer(path)


def test_swapped_columns_are_not_read_as_latin_words(tmp_path):
    with pytest.raises(InputError, match="line 1: the word goes in the first column"):
        with_rows(tmp_path, "phonemes\tword", "kerem\tکرم")


def test_an_inline_reading_wins(reader, say):
    assert say("این [کرم](/kerem/) را بخر") == "in kerem rA bexar"
    word = reader.read("این [کرم](/kæˈɾæm/) را").words[1]
    assert (word.text, word.start, word.origin) == ("کرم", 5, "user")


def test_an_inline_reading_that_ends_in_the_ezafe_gets_no_second(say):
    assert say("[کتاب](/ketAbe/) من") == "ketAbe man"


def test_a_markdown_link_is_read_and_its_target_reported(reader):
    words = reader.read("[راهنما](/docs/)").words
    assert [(w.text, bool(w.phonemes)) for w in words] == [("راهنما", True), ("](/docs/)", False)]


def with_rows(folder, *rows):
    path = folder / "mine.tsv"
    path.write_text("\n".join(rows), encoding="utf-8")
    return Phonemizer(path)


COMMON = [form for form in frequencies() if " " not in form][:3000]


@settings(max_examples=60)
@given(st.sampled_from(COMMON[:40]) | st.sampled_from(COMMON))
@example("سال")
@example("و")
@example("الله")
def test_any_row_for_any_word_wins(tmp_path_factory, say, word):
    own = with_rows(tmp_path_factory.mktemp("own"), f"{word}\tzuzul")
    assert say(word, own) == "zuzul"
    if word not in detached_sounds():  # there it is a part of another word
        assert " zuzul" in say(f"کتاب {word} آمد", own)


def test_the_forms_of_a_very_common_word_follow_its_row(tmp_path, say):
    own = with_rows(tmp_path, "سال\tsul", "کرد/کن\tkerd/kun")
    assert say("سال‌ها، می‌کنم", own) == "sulhA | mikunam"


def test_a_latin_row_may_hold_signs_and_spaces(tmp_path, say):
    rows = "Wi-Fi\tvAyfuy", "C#\tsiSurp", "New York\tniyo yurk", "New\tno", "TCP/IP\ttisip"
    own = pickle.loads(pickle.dumps(with_rows(tmp_path, *rows)))
    said = say("wi-fi، C#، New York، New، TCP/IP", own)
    assert said == "vAyfuy | siSurp | niyoyurk | no | tisip"
    assert own.read("Newton").words[0].origin == "foreign"


def test_chat_spelling_is_warned_of_unless_the_word_has_both_sounds(tmp_path):
    with pytest.warns(UserWarning, match="line 2: sh in mAsh") as caught:
        with_rows(tmp_path, "اسهال\teshAl", "ماش\tmAsh")
    assert len(caught) == 1
