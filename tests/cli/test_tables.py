import csv
import io

import pytest

from farsi_ttp import phonemize
from farsi_ttp._cli.main import main

PRICE = "قیمت 1,500 تومان است"
ROWS = [["id", "Text", "note"], ["1", PRICE, 'a "b"; c'], ["2", "سلام\nبیا", "x\ny"]]


def table(tmp_path, content):
    path = tmp_path / "in.csv"
    path.write_bytes(content.encode())
    return str(path)


def as_csv(rows, delimiter=","):
    written = io.StringIO()
    csv.writer(written, delimiter=delimiter).writerows(rows)
    return written.getvalue()


@pytest.mark.parametrize("delimiter", [",", ";"])
@pytest.mark.parametrize("column", [["text"], ["2", "--header"]])
def test_a_real_csv_comes_back_whole(tmp_path, capsys, delimiter, column):
    assert (
        main(["phonemize", "-i", table(tmp_path, as_csv(ROWS, delimiter)), "--column", *column])
        == 0
    )
    assert list(csv.reader(io.StringIO(capsys.readouterr().out), delimiter=delimiter)) == [
        ROWS[0],
        ["1", phonemize(PRICE), 'a "b"; c'],
        ["2", "sæ.ˈlɒːm ˈbiː.jɒː", "x\ny"],
    ]


def test_export_finds_every_word_of_a_quoted_cell(tmp_path, capsys):
    main(["export", "-i", table(tmp_path, as_csv(ROWS)), "--column", "text"])
    words = {line.split("\t")[0] for line in capsys.readouterr().out.splitlines()}
    assert {*PRICE.split(), "سلام", "بیا"} <= words
    assert "Text" not in words


def test_a_quote_is_plain_text_in_ljspeech(tmp_path, capsys):
    main(["phonemize", "-i", table(tmp_path, '1|"سلام|a,b\n2|بیا"|c\n'), "--column", "2"])
    assert capsys.readouterr().out == "1|sæ.ˈlɒːm|a,b\n2|ˈbiː.jɒː|c\n"


def test_excels_own_line_names_the_delimiter(tmp_path, capsys):
    main(["phonemize", "-i", table(tmp_path, "sep=;\na,b;t\n1,2;سلام\n"), "--column", "t"])
    assert capsys.readouterr().out == "sep=;\na,b;t\n1,2;sæ.ˈlɒːm\n"


@pytest.mark.parametrize(
    ("content", "column", "cause"),
    [
        ('1,سلام\n2,"بیا\n3,برو\n', "2", "line 2: a quote is out of place"),
        ('1,"سلام\nبیا"\n2,قیمت 1,500\n', "2", "line 3 has 3 cells, and the first row 2"),
        ("id,text\n1,سلام\n", "sentence", "needs one column 'sentence', and has: id, text"),
    ],
)
def test_a_table_that_cannot_be_trusted_is_refused(tmp_path, capsys, content, column, cause):
    assert main(["phonemize", "-i", table(tmp_path, content), "--column", column]) == 1
    assert cause in capsys.readouterr().err
