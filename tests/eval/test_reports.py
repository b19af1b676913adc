"""The measures of the reports, on made-up sentences."""

import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from corpora.readers import Labelled
from eval.ezafe import found_ezafes, judged, score_ezafes
from farsi_ttp import Phonemizer
from farsi_ttp._tools.evaluate.folding import fold_line

ROOT = Path(__file__).parents[2]


def word(end, ezafe, phonemes="a"):
    return SimpleNamespace(end=end, ezafe=ezafe, phonemes=list(phonemes))


def test_a_token_takes_the_last_spoken_word_that_ends_inside_it():
    # "ab" is two words; "c d" is one; "e*" ends in something that makes no sound.
    words = [word(1, True), word(2, False), word(6, True), word(8, True), word(9, False, "")]
    assert found_ezafes(["ab", "c", "d", "e*"], words) == [False, False, True, True]


def test_tokens_without_letters_or_a_label_are_not_counted():
    sentence = Labelled(["a", "1", "b", "و"], ["1", "1", "-", "o"])
    words = [word(end, True) for end in (3, 5, 7)]
    assert list(judged(sentence, words)) == [(0, True, False), (3, False, True)]


def test_ezafes_are_counted_against_the_labels():
    sentences = [
        Labelled(["کتاب", "من", "آمد", "."], labels.split()) for labels in ("1 0 0 0", "0 1 1 0")
    ]
    ezafes = score_ezafes(sentences, Phonemizer())
    assert (ezafes.gold, ezafes.found, ezafes.right) == (3, 2, 1)


def test_espeak_answers_each_line_with_one():
    pytest.importorskip("piper")
    command, text = [sys.executable, "-m", "eval.espeak"], "من. تو\n\nآب\n"
    done = subprocess.run(command, input=text.encode(), capture_output=True, check=True, cwd=ROOT)
    assert list(map(fold_line, done.stdout.decode().splitlines())) == ["man to", "", "Ab"]
