import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from farsi_ttp._pipeline.markup.markdown_blocks import Blocks, Kind


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        ("## کتاب من ##", "کتاب من."),
        ("- کتاب\n* دفتر\n• میز", "کتاب.\nدفتر.\nمیز."),
        ("1. نصب\n۲) اجرا", "۱، نصب.\n۲، اجرا."),
        ("گام‌ها\n۴. نصب", "گام‌ها\n۴، نصب."),
        ("**۱. نصب**", "۱، نصب"),
        ("### 2. نصب", "۲، نصب."),
        ("> [!NOTE]\n> کتاب من", "\nکتاب من"),
        ("**کتاب** _من_ ~~بود~~", "کتاب من بود"),
        ("**کتاب**‌ها", "کتاب‌ها"),
        ("2*3 و 2 * 3 و **\\*555\\*2#**", "2*3 و 2 * 3 و *555*2#"),
        ("`<b>` و `` a`b ``", "b و a`b"),
        ("![گل سرخ](a.png 'نام') و [کتاب *من*](<a b>)", "گل سرخ و کتاب من"),
        ("[کتاب][a] من\n\n[a]: https://a.com 'نام'", "کتاب من\n\n"),
        ("[نکته]: آب بیاور", "(نکته): آب بیاور"),
        ("[^1]: کتاب من", "کتاب من"),
        ("<https://a.com>", "https://a.com"),
        ("نام | سن\n--|--\nعلی | ۳\n\nتمام", "نام، سن\n\nعلی، ۳.\n\nتمام"),
        ("| کتاب | من |", "کتاب، من."),
        ("~~~\n```\nکتاب\n~~~\nآمد", "\n\n\n\nآمد"),
        ("> ```\n> کتاب\nآمد", "\n\nآمد"),
        ("    x = 1\n\n    کتاب من", "\n\nکتاب من."),
        ("<!-- یک\n\nدو --> آمد <!-- سه -->", "\n\nآمد"),
        ('<video src="a.mp4"></video> فایل <name>', "فایل name"),
        ("<details><summary>کتاب</summary>من", "کتاب. من"),
        ("\N{RIGHT-TO-LEFT MARK}# کتاب\r\n***\r\n", "کتاب.\n\n"),
    ],
)
def test_markdown_reads_as_its_plain_twin(reader, typed, plain):
    assert reader.phonemize(typed, markup="markdown") == reader.phonemize(plain)


def test_the_number_of_an_item_ends_no_sentence(reader):
    assert list(reader.stream(iter("1. آب\n2. نان"), markup="markdown", format="text")) == [
        "یک، آب.",
        "دو، نان.",
    ]


def test_code_is_reported_and_not_written(reader):
    text = "بزن:\n```sh\nls -l\n```"
    words = reader.read(text, markup="markdown").words
    assert [(w.text, w.start, bool(w.phonemes)) for w in words] == [
        ("بزن", 0, True),
        ("ls -l", 11, False),
    ]
    assert reader.phonemize(text, markup="markdown", format="text") == "بزن:\n\n\n"


starts = st.lists(st.sampled_from(["- ", "> ", "1. ", "  ", "    "]), max_size=3).map("".join)
ends = st.sampled_from(["a", "a", "```", "````", "~~~", "# b", "", "---", "==="])


@settings(max_examples=300)
@given(st.lists(st.tuples(starts, ends).map("".join), max_size=8))
def test_line_by_line_finds_the_code_that_the_whole_document_has(lines):
    code = set()
    for token in MarkdownIt().parse("\n".join(lines) + "\n"):
        if token.type in ("fence", "code_block"):
            code.update(range(token.map[0] + (token.type == "fence"), token.map[1]))
    blocks = Blocks()
    found = [blocks.next(line).kind in (Kind.CODE, Kind.INDENTED) for line in lines]
    worded = [at for at, line in enumerate(lines) if line.endswith(("a", "b"))]
    assert [found[at] for at in worded] == [at in code for at in worded]
