import asyncio
import json
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from farsi_ttp import InputError
from farsi_ttp._pipeline.markup.documents import parsed, parsed_lines
from farsi_ttp._pipeline.write.formats import FORMATS

DATA = Path(__file__).parents[2] / "data"
SAMPLES = [("markdown", DATA / "answer.md"), ("html", DATA / "page.html")]
TEXT = ["کتاب من", "مرد", "آمد.", "چرا؟", "م.", "۱۲", "GPU", " ", " ", " ", "\n", "\r\n", "،", "😀",
        ":)", "<3", "&nbsp;", "&amp;", "[۳]", "<b>", "</b>", "<br>", "[چرا؟ نه](https://a.com)",
        "[کرم](/kerem/)", "[", "]", "(", ")", '<a title="رفت. آمد">', "<", ">"]  # fmt: skip
PARTS = {
    None: TEXT,
    "markdown": [*TEXT, "\n\n", "\n# ", "\n- ", "\n1. ", "\n> ", "\n    ", "\n```", "**", "*", "_",
                 "`", "|", "\n|-|-|\n", "\n---", "![گل. سرخ](a.png)", "](a b)", "[a]: /b", "\\",
                 "<!--", "-->"],
    "html": [*TEXT, "<p>", "</p>", "<ol>", "<li>", "<td>", "<pre>", "</pre>", "<script>", "<sup>",
             "</script>", "</sup>", "<!--", "-->", '<img\nalt="گل. سرخ">', "</a>"],
}  # fmt: skip


def documents(markup):
    return st.lists(st.sampled_from(PARTS[markup]), max_size=16).map("".join)


@pytest.mark.parametrize("markup", PARTS)
@settings(max_examples=150)
@given(st.data())
def test_streamed_a_character_at_a_time_it_reads_as_the_whole(reader, markup, data):
    text = data.draw(documents(markup))
    streamed = list(reader.stream(iter(text), markup=markup))
    assert streamed == list(reader.stream(text, markup=markup))
    whole = reader.phonemize(text, markup=markup)
    assert " ".join(streamed).split() == whole.split()
    assert whole.count("\n") == text.count("\n")


@pytest.mark.parametrize("markup", ["markdown", "html"])
@given(st.data(), st.sampled_from(list(FORMATS)))
def test_nothing_is_lost_and_any_format_is_written(reader, markup, data, format):
    text = data.draw(documents(markup))
    assert parsed(text, markup) == text
    lines = text.split("\n")
    assert [
        one for ready in parsed_lines([[one] for one in lines], markup) for one in ready
    ] == lines
    assert isinstance(reader.phonemize(text, markup=markup, format=format, sentences=True), str)


@pytest.mark.parametrize(("markup", "path"), SAMPLES)
def test_a_real_document(reader, command, markup, path):
    text = path.read_text(encoding="utf-8")
    whole = reader.phonemize(text, markup=markup)
    assert " ".join(reader.stream(iter(text), markup=markup)).split() == whole.split()
    done = command("phonemize", "--markup", markup, "-i", path)
    assert done.stdout == whole
    assert "skipped" in done.stderr
    for line in reader.stream(text, markup=markup, format="json"):
        sentence = json.loads(line)
        assert sentence["text"] in text
        assert all(w["text"] == sentence["text"][w["start"] : w["end"]] for w in sentence["words"])


@pytest.mark.parametrize(
    ("markup", "start"),
    [("markdown", "- **او آمد.** و"), ("markdown", "[او](a) آمد. و"),
     ("html", "<p>او <b>آمد.</b> و"), (None, "او آمد.[۳] و")],
)  # fmt: skip
def test_a_paragraph_starts_to_speak_before_it_ends(reader, markup, start):
    feeder = reader.feeder(markup=markup, format="text")
    assert [said for sign in start for said in feeder.feed(sign)] == ["او آمد."]


def test_a_comparison_is_no_tag_to_wait_for(reader):
    assert len(reader.feeder().feed("اگر a<b باشد برو. و")) == 1


def test_a_feeder_starts_afresh(reader):
    feeder = reader.feeder(markup="markdown", format="text")
    assert feeder.feed("```\nیک") + feeder.finish() == []
    assert feeder.feed("دو") + feeder.finish() == ["دو"]


def test_astream(reader):
    async def pieces():
        for sign in "# یک\nدو":
            yield sign

    async def heard():
        return [said async for said in reader.astream(pieces(), markup="markdown", format="text")]

    assert asyncio.run(heard()) == ["یک.", "دو"]


def test_each_item_of_a_list_and_each_cell_is_a_document(reader, command):
    assert reader.phonemize(["```", "# یک"], markup="markdown", format="text") == ["", "یک."]
    options = ["--markup", "markdown", "--column", "2", "-f", "text"]
    assert command("phonemize", *options, stdin="a\t```\nb\t# یک\n").stdout == "a\t\nb\tیک.\n"


def test_a_code_block_spans_batches_and_processes(command, tmp_path):
    path = tmp_path / "long.md"
    path.write_text("```\n" + f"{'x' * 99}\n" * 2000 + "```\n# یک\n", encoding="utf-8")
    done = command("phonemize", "--markup", "markdown", "-i", path, "--jobs", 2, "-f", "text")
    assert done.stdout == "\n" * 2002 + "یک.\n"
    assert "skipped 2000 pieces" in done.stderr


def test_bad_options_are_named(reader):
    with pytest.raises(InputError, match="'rst' is not a markup"):
        reader.stream("", markup="rst")
    with pytest.raises(InputError, match="either SSML or html"):
        reader.phonemize("", markup="html", ssml=True)
