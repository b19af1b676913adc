import json
import random
import signal
import subprocess
import sys
from functools import partial

import pytest

import farsi_ttp

BOOK = "ke.ˈtɒː.be ˈmæn"
posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and pipes")


def start(*arguments):
    pipe = subprocess.PIPE
    line = [sys.executable, "-m", "farsi_ttp", "phonemize", *map(str, arguments)]
    # A test run that a shell put in the background would pass on its deafness to Ctrl-C.
    hear = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    return subprocess.Popen(line, stdin=pipe, stdout=pipe, stderr=pipe, preexec_fn=hear)


def corpus(lines):
    words = ["کتاب", "من", "مرد", "و", "را", "در", "خانه", "کشتی", "می رود", "۲۵", "،", "بزرگ", "."]
    pick = random.Random(1)
    return [" ".join(pick.choices(words, k=pick.randrange(30))) for _ in range(lines)]


def test_one_line_in_gives_one_line_out(command):
    assert command("phonemize", stdin="کتاب من\n\n!\nکتاب من").stdout == f"{BOOK}\n\n\n{BOOK}\n"


def test_help_and_version(command):
    assert command("--version").stdout == f"farsi-ttp {farsi_ttp.__version__}\n"
    for name in ("phonemize", "segment", "analyze", "generate", "export", "transliterate", "scan"):
        assert f"farsi-ttp {name}" in command(name, "--help").stdout.partition("examples:")[2]


def test_json_has_the_promised_fields(command):
    line = json.loads(command("phonemize", "-f", "json", "کتاب من.").stdout)
    assert (line["text"], line["phonemes"]) == ("کتاب من.", BOOK + " ‖")
    assert 0.5 < line["words"][0].pop("confidence") <= line["words"][0].pop("ezafe_probability")
    assert line["words"][0] == {
        "text": "کتاب", "start": 0, "end": 4, "phonemes": ["k", "e", "t", "ɒː", "b", "e"],
        "syllables": ["ke", "tɒː", "be"], "stress": 1, "ezafe": True, "pos": "NOUN",
        "lemma": "کتاب", "morphemes": ["کتاب"], "punctuation": "", "alternatives": [],
        "origin": "lexicon", "features": {}, "boundary": 0, "accent": True,
    }  # fmt: skip


def test_analyze_and_generate(command):
    line = json.loads(command("analyze", "-f", "json", "کتاب‌ها").stdout)
    assert line["word"] == "کتاب‌ها"
    assert line["analyses"][0] == {
        "lemma": "کتاب", "pos": "NOUN", "features": {"Number": "Plur"}, "morphemes": ["کتاب", "ها"],
        "phonemes": ["k", "e", "t", "ɒː", "b", "h", "ɒː"], "origin": "rules",
        "syllables": ["ke", "tɒːb", "hɒː"], "stress": 2, "transcription": "ke.tɒːb.ˈhɒː",
    }  # fmt: skip
    assert "کتاب‌ها\tketɒːbhɒː\tNumber=Plur\tke.tɒːb.ˈhɒː\n" in command("generate", "کتاب").stdout


def test_what_was_skipped_is_said_once(command):
    done = command("phonemize", stdin="سلام 😀\nسلام 😀 你\n")
    assert (done.returncode, done.stderr.count("\n")) == (0, 1)
    assert "3 pieces" in done.stderr
    assert done.stderr.endswith("😀 你\n")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["-i", "missing.txt"], "cannot read missing.txt"),
        (["-o", "no/such/folder", "x"], "cannot write"),
        (["--lexicon", "missing.tsv", "x"], "cannot read missing.tsv"),
        (["-f", "sampa"], "invalid choice"),
        (["--jobs", "0"], "whole number"),
        (["--phone-separator", ".", "x"], "phone separator"),
        (["-i", "a.txt", "x"], "not both"),
        (["--column", "3", "a"], "line 1 has no column 3"),
    ],
)
def test_an_error_is_one_line_that_names_the_cause(command, arguments, cause):
    done = command("phonemize", *arguments)
    assert done.returncode
    assert cause in done.stderr
    assert done.stderr.count("\n") == 1


def test_a_file_can_be_its_own_output(command, tmp_path):
    path = tmp_path / "text.txt"
    path.write_text("کتاب من\n", encoding="utf-8")
    command("phonemize", "-i", path, "-o", path)
    assert path.read_text("utf-8") == BOOK + "\n"


def test_other_columns_pass_through(command, tmp_path):
    path = tmp_path / "metadata.csv"
    path.write_text('id|text|x\n007|سلام، کتاب من|"ي  a"\n\n', encoding="utf-8")
    done = command("phonemize", "-i", path, "--column", 2, "--header")
    assert done.stdout == f'id|text|x\n007|sæ.ˈlɒːm , {BOOK}|"ي  a"\n\n'


def test_batches_caches_and_jobs_never_change_the_output(command):
    lines = corpus(1500)
    whole = command("phonemize", "-f", "json", stdin="\n".join(lines)).stdout
    assert command("phonemize", "-f", "json", "--jobs", 2, stdin="\n".join(lines)).stdout == whole
    fresh, backwards = farsi_ttp.Phonemizer(), lines[:200][::-1]
    one_by_one = [fresh.phonemize(line, format="json") for line in backwards]
    assert one_by_one[::-1] == whole.split("\n")[:200]


@posix_only
@pytest.mark.parametrize("jobs", [1, 2])
def test_a_pipe_gets_each_answer_at_once_and_ctrl_c_ends_it_cleanly(jobs):
    with start("--jobs", jobs) as process:
        for _ in range(2):
            process.stdin.write("کتاب من\n".encode())
            process.stdin.flush()
            assert process.stdout.readline().decode() == BOOK + "\n"
        process.send_signal(signal.SIGINT)
        assert (process.wait(30), process.stderr.read()) == (130, b"")


@posix_only
@pytest.mark.parametrize("jobs", [1, 2])
def test_a_closed_pipe_ends_it_cleanly(tmp_path, jobs):
    path = tmp_path / "text.txt"
    path.write_text("\n".join(corpus(5000)), encoding="utf-8")
    with start("-i", path, "--jobs", jobs) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.wait(60), process.stderr.read()) == (141, b"")
