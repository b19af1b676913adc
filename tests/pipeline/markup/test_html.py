import pytest


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        ("<h1>کتاب</h1><p>من <i>آمدم</i></p>", "کتاب. من آمدم."),
        ("<ul><li>کتاب<li>دفتر</ul>", "کتاب. دفتر."),
        ("<ol start=3><li>آب<ol><li>نان</ol><li value=7>چای</ol>", "۳، آب. ۱، نان. ۷، چای."),
        ("<table><tr><td>کتاب<td>من</table>", "کتاب، من."),
        ("<h2>\n  کتاب\n\n</h2>\nمن", "\nکتاب.\n\n\nمن"),
        ('<a title="a > b"\n href=x>کتاب</a> من', "\nکتاب من"),
        ("<a href=a>خانه</a> <a href=b>کتاب</a>", "خانه، کتاب"),
        ("<img title='alt=\"نه\"' alt='گل &amp; بلبل'>", "گل & بلبل"),
        ("<script>\nif (a<b) x('</p>')\n</script>آمد", "\n\nآمد"),
        ("<div hidden><div>یک</div>دو</div>آمد<!-- سه -->", "آمد"),
        ("است.<sup><a href='#n'>&#91;۳&#93;</a></sup> 10<sup>6</sup>", "است. 10⁶"),
        ("<p hidden>یک<div>دو</div>", "دو."),
        ("<pre>ls\n<b>cd</b></pre>آمد", "\nآمد"),
        ("۲ < ۳ و R&D <![x]>", "۲ < ۳ و R&D"),
        ("آمد <b رفت", "آمد b رفت"),
    ],
)
def test_html_reads_as_its_plain_twin(reader, typed, plain):
    assert reader.phonemize(typed, markup="html") == reader.phonemize(plain)


def test_read_takes_a_line_break_for_a_space(reader):
    text = '<p>کتاب\nمن <img alt="آمد"></p><pre>ls</pre>'
    result = reader.read(text, markup="html")
    assert result.text == text
    assert [(w.text, w.start, w.ezafe) for w in result.words] == [
        ("کتاب", 3, True), ("من", 8, False), ("آمد", 21, False), ("ls", 35, False),
    ]  # fmt: skip
    assert not result.words[-1].phonemes


def test_a_tag_is_no_token_of_conllu(reader):
    rows = reader.phonemize("<h1>کتاب</h1><p>من</p>", markup="html", format="conllu").splitlines()
    assert [row.split("\t")[1] for row in rows if "\t" in row] == ["کتاب", "من"]
