"""The guesser: patterns, vowel marks and legal syllables, on the shipped network."""

import subprocess
import sys

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from farsi_ttp._base.letters import LETTERS, MARKS, SUKUN, VOWEL_OF_MARK, ZWNJ, letters_of
from farsi_ttp._base.phonemes import is_legal
from farsi_ttp._base.spelling import CONSONANT, align
from farsi_ttp._language.guesser.search import guess
from training.guesser import held_out_accuracy, readings

quick = settings(derandomize=True, deadline=None, max_examples=300)
PLAIN = "بپتثجچحخدذرزژسشصضطظغفقکگلمن"


def is_well_formed(phonemes):
    return all(is_legal(part) and not part.startswith("?") for part in phonemes.split("+"))


# The roots are made up, so that no row of the lexicon can give the answer away.
@pytest.mark.parametrize(
    ("word", "phonemes"),
    [
        ("تحظیل", "tahzil"),
        ("تقضیم", "taqzim"),
        ("استحضاف", "estehzAf"),
        ("استقطاح", "esteqtAh"),
        ("مقاضله", "moqAzele"),
        ("محاطقه", "mohAteqe"),
        ("محضوق", "mahzuq"),
        ("احتقاظ", "ehteqAz"),
    ],
)
def test_arabic_patterns(word, phonemes):
    assert guess(word) == phonemes


@pytest.mark.parametrize(
    ("word", "phonemes"),
    [
        ("کِتاب", "ketAb"),
        ("کُتاب", "kotAb"),
        ("کِتَاب", "ketAb"),
        ("مَدرِسه", "madrese"),
        ("مَدْرِسِه", "madrese"),
        ("مُدَرِّس", "modarres"),
        ("مُحَمَد", "mohamad"),
        ("کَرج", "karj"),
        ("اُستان", "ostAn"),
        ("عُمَر", "omar"),
        ("اِیْوان", "eyvAn"),
        ("نُوْروز", "novruz"),
        ("تِلِفون", "telefun"),
        ("مَروُت", "marvot"),
        ("اَمْنْیَت", "amnyat"),
        ("خَوارِق", "xavAreq"),
        ("اِلشَن", "elSan"),
        (f"بَک{ZWNJ}آپ", "bak+Ap"),
        ("خواهَر", "xAhar"),
        ("حَقّ", "haq"),
        ("مَثَلاً", "masalan"),
        ("رَحمٰن", "rahmAn"),
        ("موسیٰ", "musA"),
        ("کِتابٌ", "ketAbon"),
        ("عَبدُالرَّحیم", "abdorrahim"),
        ("نَصرُالله", "nasrollAh"),
        (f"بی{ZWNJ}اَدَب", "bi+adab"),
    ],
)
def test_vowelled_words_are_read_as_marked(word, phonemes):
    assert guess(word) == phonemes


def test_vowels_are_added_where_the_marks_are_too_few():
    assert guess("اُستقبال") == "osteqbAl"
    assert "rr" in guess("فرّاش")


def test_an_impossible_mark_leaves_the_others_in_force():
    assert guess("سْتُرُک").endswith("torok")


@pytest.mark.parametrize("word", [*LETTERS, *MARKS, ZWNJ, ZWNJ * 2])
def test_single_characters(word):
    assert is_well_formed(guess(word))


@pytest.mark.parametrize("piece", ["ب", "ا", "کِتابخانه"])
def test_very_long_words(piece):
    word = piece * (20_000 // len(piece))
    phonemes = guess(word)
    assert is_well_formed(phonemes)
    assert len(phonemes) > len(word) / 2


@quick
@given(st.text(LETTERS + MARKS + ZWNJ, min_size=1, max_size=14))
def test_anything_gets_legal_syllables(word):
    assert is_well_formed(guess(word))


@quick
@given(st.text(LETTERS + ZWNJ, min_size=1, max_size=14))
@example("ؤ")
@example("آً")
@example("ءب")
def test_every_letter_is_sounded(word):
    assert align(word, guess(word), loose=True)


@quick
@given(
    st.lists(
        st.tuples(
            st.sampled_from(PLAIN),
            st.sampled_from(sorted(VOWEL_OF_MARK)),
            st.text(PLAIN, max_size=2),
        ),
        min_size=1,
        max_size=4,
    ),
    st.sampled_from(["", SUKUN]),
)
def test_marked_syllables_come_back(syllables, sukun):
    word = "".join(
        onset + mark + "".join(letter + sukun for letter in coda) for onset, mark, coda in syllables
    )
    sounds = {**CONSONANT, **VOWEL_OF_MARK, SUKUN: ""}
    assert guess(word) == "".join(sounds[character] for character in word)


def test_held_out_words_are_not_trained_on():
    held_out = set(map(letters_of, readings(held_out=True)))
    assert held_out
    assert held_out.isdisjoint(map(letters_of, readings(held_out=False)))


def test_held_out_accuracy():
    assert held_out_accuracy() >= 0.65


def test_importing_loads_no_network():
    code = "import sys, farsi_ttp._language.guesser.search; print('numpy' in sys.modules)"
    run = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    assert run.stdout.strip() == "False"
