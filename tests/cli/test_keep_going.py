import pytest

HELLO = "sæ.ˈlɒːm\n"


@pytest.mark.parametrize(
    ("flags", "bad", "cause"),
    [
        ([], "سلام".encode() + b"\xff", "line 2: a byte is not valid"),
        (["--encoding", "utf-8"], b"\xff", "line 2: a byte is not valid"),
        (["--jobs", "2"], b"a" * 5_000_001, "line 2: a line has"),
        (["--ssml"], b"<s>", "SSML, line 2"),
        (["--ssml"], b"<speak>a", "SSML, line 2"),
    ],
    ids=["byte", "named", "long", "ssml", "unclosed"],
)
def test_a_bad_line_gives_an_empty_one_and_the_rest_is_read(command, flags, bad, cause):
    good = ("<speak>سلام</speak>\n" if "--ssml" in flags else "سلام\n").encode()
    done = command("phonemize", "--keep-going", *flags, stdin=good + bad + b"\n" + good)
    assert (done.stdout, done.returncode) == (f"{HELLO}\n{HELLO}", 1)
    assert cause in done.stderr
