import io
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from farsi_ttp import InputError
from farsi_ttp._base.files import open_output, read_batches

LINES = ["سلام بر تو", "", "گل و پرنده"]


class Trickle(io.BytesIO):
    """A pipe that hands over a few bytes at a time."""

    def __init__(self, content, size):
        super().__init__(content)
        self.size = size

    def read1(self, _=-1):
        return super().read1(self.size)


def read(content, encoding=None, size=1 << 16):
    batches = read_batches(Trickle(content, size), "in.txt", encoding)
    return [line for batch in batches for line in batch]


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1256"]
)
def test_encodings_and_line_endings_are_recognised(encoding, ending):
    assert read(ending.join(LINES).encode(encoding)) == LINES
    assert read((ending.join(LINES) + ending).encode(encoding)) == LINES


@given(st.integers(2, 12), st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]))
def test_where_a_pipe_cuts_the_bytes_does_not_matter(size, encoding):
    assert read("\r\n".join(LINES).encode(encoding), size=size) == LINES


def test_a_code_page_is_recognised_after_a_long_ascii_start():
    assert read(b"x\n" * 50_000 + "سلام".encode("cp1256"))[-1] == "سلام"


def test_encoding_overrides():
    assert read("سلام".encode("iso8859-6"), "iso8859-6") == ["سلام"]
    with pytest.raises(InputError, match="not a text encoding"):
        read(b"x", "base64")


def test_a_broken_byte_is_named_by_line_and_not_taken_for_a_code_page():
    with pytest.raises(InputError, match=r"in\.txt, line 2: a byte is not valid utf-8"):
        read("سلام بر تو\nگل".encode() + b"\xff\n")


def docx():
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr("word/document.xml", "<w/>")
    return content.getvalue()


@pytest.mark.parametrize(
    ("content", "kind"),
    [(b"%PDF-1.7\n", "a PDF"), (docx(), "Word document"), (bytes(range(256)), "a binary file")],
    ids=["pdf", "docx", "binary"],
)
def test_what_is_not_text_is_named(content, kind):
    with pytest.raises(InputError, match=kind):
        read(content)


def test_the_longest_line():
    assert len(read(b"a" * 5_000_000 + b"\n")[0]) == 5_000_000
    with pytest.raises(InputError, match="line 2: a line may hold at most 5,000,000"):
        read(b"\n" + b"a" * 5_000_001)


def test_a_failed_write_leaves_the_old_file(tmp_path):
    path = tmp_path / "out.txt"
    path.write_text("good")
    with pytest.raises(KeyboardInterrupt), open_output(str(path)) as file:
        file.write(b"half")
        raise KeyboardInterrupt
    assert [(p.name, p.read_text()) for p in tmp_path.iterdir()] == [("out.txt", "good")]


@pytest.mark.parametrize("word", ["شکر", "تک", "رگ", "و"])
def test_a_short_file_in_the_code_page(word):
    assert read(word.encode("cp1256")) == [word]


@pytest.mark.parametrize("word", ["ɡel", "мир", "ژ", "café"])
def test_a_short_file_in_utf8(word):
    assert read(word.encode()) == [word]


@given(st.lists(st.sampled_from(["utf-8", "cp1256"]), max_size=6), st.integers(2, 40))
def test_each_line_may_have_its_own_encoding(encodings, size):
    content = b"".join("گل و پرنده\n".encode(encoding) for encoding in encodings)
    assert read(content, size=size) == ["گل و پرنده"] * len(encodings)


def test_iso_8859_6_is_not_taken_for_the_code_page():
    with pytest.raises(InputError, match="line 1: this looks like ISO-8859-6"):
        read("سلام بر تو".encode("iso8859-6"))
