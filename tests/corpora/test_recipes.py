"""Each recipe, on a made-up upstream file."""

import io
import json
import tarfile

import pytest

from corpora.download import Upstream
from corpora.recipes import RECIPES
from corpora.steps import Material, letters, tidy

ZWNJ = "\N{ZERO WIDTH NON-JOINER}"


def made(recipe, *contents, path="file", needed=(), **options):
    inputs = [Upstream(path, c if isinstance(c, bytes) else c.encode()) for c in contents]
    return RECIPES[recipe](Material(inputs, list(needed)), **options).decode().splitlines()


def test_tidy_and_letters():
    assert tidy(f" \u200f\u0643تاب{ZWNJ}{ZWNJ}ها\u064a  من") == f"کتاب{ZWNJ}های من"
    assert letters("آن جزءِ 12 مؤثر!") == "انجزموثر"


def test_lines_end_with_their_file():
    assert made("lines", "\ufeffa  b\r\nc", "d\n\na b\n", drop="^\ufeff") == ["a b", "c", "d"]


def test_csv_rows_are_kept_in_blocks():
    table = "A,B\n" + "".join(f"{n}, x \n" for n in range(6)) + '6,"y,z"\n'
    assert made("csv_rows", table, block=2, cycle=3, keep=[0]) == ["A,B", "0,x", "1,x", '6,"y,z"']


def test_columns():
    assert made("first_two_columns", "a \t b\tc\n") == ["a \t b"]
    assert made("sentence_pairs", 'p\th\tl\n"a\tb\te\n"a\tc\tn\n') == ['"a', "b", "c"]


def test_articles():
    articles = [{"abstract": "a\nb", "paragraphs": ["c"]}, {"paragraphs": ["c", "d"]}]
    assert made("articles", json.dumps(articles)) == ["a b", "c", "d"]


def test_treebanks():
    documents = [f"# newdoc\n# text = {n}\n1\t{n}" + "\t_" * 8 + "\n\n" for n in "abc"]
    assert made("treebank_text", "".join(documents)) == ["a", "b", "c"]
    assert made("odd_documents", "".join(documents)) == "".join(documents[::2]).splitlines()


def test_zaya_holds_back_a_fifth():
    # The CRC-32 of "a" is 3904355907, and that of "c" 112844655.
    assert made("zaya", json.dumps([["a", "b A"], ["c", "d"]])) == ["a\tbA"]


def test_homorich():
    cell = {"outputs": [{"text": ["گل: {'gol': ['گل  سرخ'], 'gel': ['گل و لای']}\n"]}]}
    rows = made("homorich", json.dumps({"cells": [{}] * 11 + [cell]}))
    assert rows[1:] == ["گل\tgol\tگل سرخ", "گل\tgel\tگل و لای"]


def test_the_sentence_rule():
    text = "باران تند بارید. کوتاه است! این را داشتیم. باران، تند بارید؟ نسخه version of ده"
    found = made("sentences", text, needed=["اين را داشتيم"], passages="markdown", least_words=3)
    assert found == ["باران تند بارید."]


@pytest.mark.parametrize(
    ("passages", "path", "content"),
    [
        ("squad", "a.json", '{"data": [{"paragraphs": [{"context": "هوا سرد است", "qas": [{"question": "چرا سرد است"}]}]}]}'),  # noqa: E501
        ("posts", "a.txt", "هوا\tO\nسرد\tO\nاست\tO\n\nچرا\tO\nسرد\tO\nاست\tO\n"),
        ("utterances", "a.jsonl", '{"utt": "هوا سرد است"}\n{"utt": "چرا سرد است"}\n'),
        ("utterances", "pes.txt", "It is cold\tهوا سرد است\tCC\nWhy\tچرا سرد است\n"),
        ("book", "a.md", "Title: نام این فصل\nهوا سرد است\n\nچرا سرد است"),
        ("markdown", "a.md", "---\nسر این صفحه\n---\n# هوا **سرد** است\n```\nکد این برنامه\n```\n"
         "| خانه این جدول |\n1. ![یک عکس خوب](a.png)چرا [سرد](b.md)&nbsp;<b>است</b>"),
    ],
)  # fmt: skip
def test_passages(passages, path, content):
    found = made("sentences", content, path=path, passages=passages, least_words=3)
    assert found == ["هوا سرد است", "چرا سرد است"]


def test_verse():
    zstandard = pytest.importorskip("zstandard")
    meter = {"ganjoorMetre": {"rhythm": "فعولن فعولن (متقارب)"}}
    poems = [{"id": 1, "sections": [{}]}]
    poems += [{"id": 2, "sections": [meter], "verses": [{"text": " الف  ب"}] * 61}] * 2
    content, packed = "\n".join(map(json.dumps, poems)).encode(), io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w") as archive:
        member = tarfile.TarInfo("book.jsonl")
        member.size = len(content)
        archive.addfile(member, io.BytesIO(content))
    upstream = zstandard.compress(packed.getvalue())
    rows = made("verse", upstream, path="data/book.jsonl.tar.zst", poems={"book": 1})
    assert rows[1:] == ["book-1\tفعولن فعولن\tالف ب"] * 60


def test_bijankhan():
    py7zr = pytest.importorskip("py7zr")
    seen = "دانشجویان دانشگاه درسهایشان را خواندند"
    rows = ["\ufeffعنوان\tN", "#\tDELM", "گل های\tN_PL_GEN", "صرخ\tADJ", ".\tDELM"]
    rows += [f"{word}\tN" for word in seen.split()]
    packed = io.BytesIO()
    with py7zr.SevenZipFile(packed, "w") as archive:
        archive.writestr("\r\n".join(rows), "corpus.txt")
    table = made("bijankhan", packed.getvalue(), "صرخ سرخ\n", needed=[seen])
    assert table == ["text\tezafe", f"گل{ZWNJ}های سرخ .\t1 0 0"]


def test_orwell():
    rows = [("درِ", "Nc"), ("باغ", "Ncs-g"), ("خانه", "Ncs-g"), ("اش", "Pp3-s---y"), ("?", "_")]
    text = "".join(f"{n}\t{form}\t_\t_\t{tag}\t_\n" for n, (form, tag) in enumerate(rows, 1))
    assert made("orwell", text)[1:] == [f"در باغ خانه{ZWNJ}اش ؟\t1 1 0 0"]
