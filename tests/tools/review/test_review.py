import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from farsi_ttp import InputError, Phonemizer
from farsi_ttp._cli.main import main
from farsi_ttp._language.lexicon.user import user_rows
from farsi_ttp._tools.review.lexicon_file import with_words
from farsi_ttp._tools.review.marking import marked

CORPUS = "قزقزک‌ها را دیدم.\nاین گل را ببین\n=قزقزک آمد\n"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "corpus.txt").write_text(CORPUS, encoding="utf-8")
    assert main(["review", "-i", "corpus.txt", "--below", "1", "-o", "review.tsv"]) == 0
    return tmp_path


def rows_of(folder):
    table = io.StringIO((folder / "review.tsv").read_text("utf-8"))
    return list(csv.DictReader(table, delimiter="\t"))


def applied(folder, edits, delimiter="\t", encoding="utf-8"):
    """Edit the table as a spreadsheet would, sorted anew, and apply it."""
    rows = rows_of(folder)
    for (word, scope), cells in edits.items():
        next(row for row in rows if (row["word"], row["scope"]) == (word, scope)).update(cells)
    with (folder / "review.tsv").open("w", encoding=encoding, newline="") as file:
        writer = csv.DictWriter(file, rows[0], delimiter=delimiter)
        writer.writeheader()
        writer.writerows(reversed(rows))
    flags = ["--apply", "review.tsv", "--lexicon", "mine.tsv", "-o", "out.txt"]
    return main(["review", "-i", "corpus.txt", *flags])


def test_a_guessed_word_comes_first_and_once_with_its_count(folder):
    rows = rows_of(folder)
    first = rows[0]
    assert (first["word"], first["scope"], first["count"], first["line"]) == (
        "قزقزک",
        "word",
        "2",
        "1",
    )
    assert first["context"] == "⟦قزقزک‌ها⟧ را دیدم."
    assert [row["scope"] for row in rows].count("word") == 1
    assert not any(cell.startswith("=") for row in rows for cell in row.values())


@pytest.mark.parametrize(
    ("delimiter", "encoding"), [("\t", "utf-16"), (",", "utf-8-sig"), (";", "utf-8")]
)
def test_words_go_to_the_lexicon_and_places_to_a_copy(folder, say, capsys, delimiter, encoding):
    (folder / "mine.tsv").write_text("# mine\nمیز\tmuz\n", encoding="utf-8")
    edits = {("قزقزک", "word"): {"correction": "qozqozak"}, ("گل", "place"): {"reading": "gel"}}
    assert applied(folder, edits, delimiter, encoding) == 0
    assert (folder / "mine.tsv").read_text("utf-8") == "# mine\nمیز\tmuz\nقزقزک\tqozqozak\n"
    assert (folder / "out.txt").read_text("utf-8") == CORPUS.replace("گل", "گِلْ")
    assert (folder / "corpus.txt").read_text("utf-8") == CORPUS
    assert say("قزقزک‌ها", Phonemizer("mine.tsv")) == "qozqozakhA"
    assert capsys.readouterr().err == "mine.tsv: قزقزک is qozqozak\nline 2: گل is now گِلْ\n"


def test_an_unedited_table_changes_nothing(folder):
    assert applied(folder, {}) == 0
    assert (folder / "out.txt").read_text("utf-8") == CORPUS
    assert not (folder / "mine.tsv").exists()


@pytest.mark.parametrize(
    ("cells", "cause"),
    [
        ({"correction": "g3l"}, "not a Persian phoneme"),
        ({"correction": "9"}, "no alternative 9"),
        ({"correction": "دِل"}, "is not گل with vowel marks"),
        ({"correction": "gel", "scope": "all"}, "word or place"),
        ({"correction": "gel", "line": "1"}, "line 1 is not the one"),
    ],
)
def test_one_bad_row_is_named_and_nothing_is_written(folder, capsys, cells, cause):
    assert applied(folder, {("قزقزک", "word"): {"correction": "qoz"}, ("گل", "place"): cells}) == 1
    assert cause in capsys.readouterr().err
    assert sorted(path.name for path in folder.iterdir()) == ["corpus.txt", "review.tsv"]


def test_the_text_is_never_replaced(folder, capsys):
    assert main(["review", "-i", "corpus.txt", "-o", "corpus.txt"]) == 1
    assert "would replace your text" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("line", "word", "reading", "written"),
    [
        ("کتاب را آورد", "کتاب", "ket'Abe", "کتابِ"),
        ("کتاب من", "کتاب", "ketAb", "کتابْ"),
        ("خانه سبز شد", "خانه", "xAneye", "خانهٔ"),
        ("نان و آب", "و", "o", "وُ"),
        ("کتاب من", "کتاب", "daftar", "[کتابْ](/daftar/)"),
        ("Zorp آمد", "Zorp", "zurp", "[Zorpْ](/zurp/)"),
    ],
)
def test_a_place_gets_the_lightest_marks(reader, line, word, reading, written):
    start = line.index(word)
    assert marked(reader._engine, line, start, start + len(word), reading) == written


def test_a_corrected_number_keeps_its_linking_o(reader):
    written = marked(reader._engine, "۳۵۰ من", 0, 3, "si'sad o pan'jAhe")
    assert reader.phonemize(f"{written} من", format="ascii") == "si.'sa.do pan.'jA.he 'man"


def test_an_overruled_row_stays_as_a_comment_and_passes_on_its_kind():
    lines = with_words(["word;phonemes", "زپ;zap;ADJ;gem"], {"زپ": "zop"}, "mine.csv")
    assert lines == ["word;phonemes", "# replaced: زپ;zap;ADJ;gem", "زپ;zop;ADJ;gem"]
    assert with_words(lines, {"زپ": "zop"}, "mine.csv") == lines


def test_a_broken_lexicon_is_not_rewritten():
    with pytest.raises(InputError, match="mine, line 1"):
        with_words(["میز"], {"زپ": "zop"}, "mine")


entries = st.dictionaries(
    st.sampled_from(["زپ", "میز", "C#", "a,b"]), st.sampled_from(["zap", "miz"])
)


@given(entries, entries)
def test_no_line_is_lost_and_the_last_correction_wins(first, second):
    before = with_words([], first, "mine")
    after = with_words(before, second, "mine")
    assert all(old in new for old, new in zip(before, after, strict=False))
    assert {row.spelling: row.phonemes for _, row in user_rows(after, "mine")} == first | second
