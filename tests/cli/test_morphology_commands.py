import json

import conllu


def test_analyze_goes_on_past_a_number(command):
    done = command("analyze", stdin="۱۲\nیاد گرفتم\n")
    number, verb = (line.split("\t") for line in done.stdout.splitlines()[:2])
    assert (done.returncode, number[1:4]) == (0, ["dævɒːzdæh", "۱۲", "NUM"])
    assert (verb[1], verb[2], verb[7]) == ("jɒːd ɡeɾeftæm", "یاد گرفتن", "ˈjɒːd ɡe.ɾef.tæm")


def test_analyze_names_what_is_no_word_at_the_end(command, tmp_path):
    path = tmp_path / "out.tsv"
    done = command("analyze", "book", "!", "کتاب", "-o", path)
    assert (done.returncode, done.stderr.count("\n")) == (1, 1)
    assert "'book' is not a word" in done.stderr
    assert path.read_text(encoding="utf-8").startswith("book\n!\nکتاب\tketɒːb")


def test_generate_takes_its_filters(command):
    wanted = ("--features", "Mood=Imp,Number=Plur", "--features", "Polarity=_")
    done = command("generate", "گفتن", "--spoken", "--no-object-clitics", *wanted, "-f", "json")
    assert [form["transcription"] for form in json.loads(done.stdout)["forms"]] == ["ˈbe.ɡiːn"]


def test_each_line_gives_its_own_blocks_of_conllu(command):
    done = command("phonemize", "-f", "conllu", stdin="او رفت.\n\nما آمدیم\n")
    assert [len(sentence) for sentence in conllu.parse(done.stdout)] == [3, 2]
    assert done.stdout.endswith("\n\n")


def test_conllu_does_not_go_into_a_column(command):
    done = command("phonemize", "-f", "conllu", "--column", "1", stdin="او رفت.\n")
    assert (done.returncode, "leave out --column" in done.stderr) == (1, True)
