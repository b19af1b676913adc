import csv
from pathlib import Path

import pytest

with (Path(__file__).parents[2] / "data/web-text.tsv").open(encoding="utf-8") as file:
    ROWS = [
        (row["input"], row["same_as"])
        for row in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)
        if any(kind in row["kind"] for kind in ("HTML", "Markdown", "emoticon", "emoji"))
    ]


@pytest.mark.parametrize("markup", [None, "markdown"])
@pytest.mark.parametrize(("typed", "plain"), ROWS)
def test_web_text_sounds_as_its_plain_twin(say, typed, plain, markup):
    assert say(typed, markup=markup).rstrip("| ") == say(plain).rstrip("| ")


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        ("&laquo;کتاب&raquo; من &amp; تو", "«کتاب» من & تو"),
        ("&#x633;&#1604;ام", "سلام"),
        ("&amp;lt;", "& lt ;"),
        ("&lt;b&gt;", "b"),
        ('کتاب<span class="x">\N{ZERO WIDTH NON-JOINER}ها</span>ی من', "کتاب‌های من"),
        ("سلام<br/>خوبی", "سلام، خوبی"),
        ("10<sup>6</sup> نفر", "10⁶ نفر"),
        ('<img src="a.png" alt="گل سرخ">', "گل سرخ"),
        ("[![نشان](https://a.com/b.svg)](https://a.com) ما", "نشان ما"),
        ("[کتاب](https://a.com/x_(y)) من", "کتاب من"),
        ("[راهنما](/docs/start/) و [خانه](../index.html)", "راهنما و خانه"),
        ("تهران[۱۲] بزرگ است [۳].", "تهران بزرگ است."),
        ("بزرگ است.[^note] و[1](https://a.com) زیبا【4:0†source】", "بزرگ است. و زیبا"),
        ("\x1b[1;31mخطا\x1b[0m رخ داد", "خطا رخ داد"),
        ("عالی:)) ممنون", "عالی، ممنون"),
        ("سلام ^_^ دوست xD من :P", "سلام، دوست، من"),
        ("عزیزم <3 ممنون", "عزیزم، ممنون"),
        ("😀 سلام😀😀دوست من 😀", "سلام، دوست من"),
        ("1\ufe0f\u20e3 کتاب بخر", "۱، کتاب بخر"),
        ("تنظیمات → حساب", "تنظیمات، حساب"),
    ],
)
def test_what_cannot_be_meant_otherwise(say, typed, plain):
    assert say(typed) == say(plain)


@pytest.mark.parametrize(
    ("typed", "heard"),
    [
        ("گزینهٔ [۲] را بزن", " do "),
        ("a[1]", "yek"),
        ("گزینه:D", "di"),
        ("<3 کیلوگرم", " se "),
        ("x <3", "se"),
        ("اگر a<b و c>d باشد", " az bi"),
        ("git commit -m <title>", "tAyt"),
        ("R&D; است", "di"),
    ],
)
def test_what_may_be_text_is_read(say, typed, heard):
    assert heard in say(typed)


@pytest.mark.parametrize("markup", [None, "markdown"])
@pytest.mark.parametrize(
    "link",
    ["[راهنما](/help/)", "[خانه](/home/)", "[درباره ما](/about/)", "[اخبار](/news/)",
     "[ورود](/login/)", "[فروشگاه](/forushgah/)", "[فارسی](/fa/)", "[مستندات](/docs/)",
     "[راهنمای API](/help/)", "[Support](/help/)", "[سؤال‌ها](/faq/)"],
)  # fmt: skip
def test_a_link_to_a_page_is_its_label(say, link, markup):
    assert say(link, markup=markup) == say(link[1 : link.index("]")])


@pytest.mark.parametrize("markup", [None, "markdown"])
@pytest.mark.parametrize(
    ("label", "sounds"),
    [("کرم", "kerem"), ("کرم", "karam"), ("مرد", "mord"), ("شیر", "Sir"), ("ماشین", "xodro"),
     ("SQL", "sikvel"), ("۱۰۰", "sad"), ("ص", "safhe"), ("را", "ro"), ("تست", "test"),
     ("بنده", "man"), ("درود", "salam"), ("اسحاق", "eshaq"), (":)", "labxand"), ("<3", "qalb"),
     ("ناجا", "polise keSvar"), ("Read", "red"), ("یک", "ye"), ("پست", "post")],
)  # fmt: skip
def test_an_inline_reading_is_said(say, label, sounds, markup):
    assert say(f"[{label}](/{sounds}/)", markup=markup) == sounds


def test_offsets_point_into_the_line_as_it_came(reader):
    line = "<b>درخت</b>&#8204;ها&nbsp;[سبزند](https://a.com) :D"
    words = reader.read(line).words
    assert [(word.text, word.start) for word in words] == [
        ("درخت</b>&#8204;ها", 3), ("سبزند", 27), (":D", 49),
    ]  # fmt: skip


def test_text_keeps_all_but_the_markup(reader):
    line = '<a href="x y_z">i<b>Phone</b></a> [من](https://a.com/b_c) :D R&amp;D 😀 آمد'
    assert reader.phonemize(line, format="text") == "iPhone من :D R&D 😀 آمد"


def test_mending_spaces_loses_no_markup(reader):
    line = "[راهنما](https://a.com) را <b>بخوان</b>"
    assert reader.segment(line).replace(" ", "") == line.replace(" ", "")
