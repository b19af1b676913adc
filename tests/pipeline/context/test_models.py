"""What holds for both models."""

import json
import pickle
from importlib.util import find_spec

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from farsi_ttp import InputError, Phonemizer
from farsi_ttp._pipeline.context import sizes

HAS_EXTRA = all(map(find_spec, ("onnxruntime", "sentencepiece")))
needs_extra = pytest.mark.skipif(not HAS_EXTRA, reason="the extra `large` is not installed")
SENTENCES = [
    "کشتی بزرگی از بندر رفت.",
    "او قهرمان کشتی آزاد است.",
    "دوستی مهم است.",
    "پدر و مادر «علی» ۲۳ کتاب Python خریدند!",
    "خوبی؟",
    "کرم.",
]


@pytest.fixture(scope="module", params=["small", pytest.param("large", marks=needs_extra)])
def reader(request):
    return Phonemizer(model=request.param)


def shares(words):
    return [(word.phonemes, word.confidence, word.ezafe_probability) for word in words]


@settings(max_examples=15)
@given(st.lists(st.sampled_from(SENTENCES), min_size=2, max_size=5))
def test_no_sentence_affects_another(reader, sentences):
    alone = [word for one in sentences for word in reader.read(one).words]
    assert shares(reader.read(" ".join(sentences)).words) == shares(alone)
    assert reader.phonemize(sentences) == [reader.phonemize(one) for one in sentences]


@pytest.mark.parametrize("text", SENTENCES)
def test_asking_for_the_probabilities_changes_no_choice(reader, text):
    assert reader.read(text).phonemes == reader.phonemize(text)


@pytest.mark.parametrize("text", [*SENTENCES, "و رفت", "بیست و دو", "نان و آب و گل و شیر"])
def test_no_alternative_is_likelier_than_what_was_chosen(reader, text):
    for word in reader.read(text).words:
        others = [other.probability for other in word.alternatives]
        assert max(others, default=0) <= 1 - sum(others) + 1e-3
        assert 0 < word.confidence <= 1 - sum(others) + 1e-3


def test_what_is_marked_is_certain(reader):
    marked, blocked, last = reader.read("کتابِ کتابْ کتاب").words
    assert [word.ezafe_probability for word in (marked, blocked, last)] == [1, 0, 0]
    assert marked.confidence == 1


def test_a_guess_and_a_lone_homograph_are_doubtful(reader):
    known, guessed, homograph = (reader.read(one).words[0] for one in ("کتاب", "ژولپخاف", "کرم"))
    assert guessed.origin == "guess"
    assert max(guessed.confidence, homograph.confidence) < 0.9 < known.confidence


def test_a_latin_word_that_no_table_has_is_doubtful(reader):
    listed, sounded_out = (reader.read(one).words[0] for one in ("computer", "Zorvalk"))
    assert sounded_out.confidence < 0.9 < listed.confidence


def test_what_makes_no_sound_has_no_confidence(reader):
    assert reader.read("سلام 你好").words[1].confidence is None


def test_a_break_is_likelier_between_clauses_than_after_an_ezafe(reader):
    (line,) = reader._engine.read(["اگر هوای شهر خوب باشد ما به پارک می‌رویم."], explain=True)
    assert line.breaks[1] < 0.1 < 0.5 < line.breaks[4]
    assert line.breaks[-2:] == [0, 0]


def test_a_sentence_longer_than_any_window_keeps_its_ezafes(reader):
    words = reader.read("دولت قیمت بنزین را افزایش داد " * 45).words
    assert [word.ezafe for word in words] == [False, True, False, False, False, False] * 45


@pytest.mark.parametrize("text", ["", ".", "«»", "، ؟ !", "你好"])
def test_a_line_with_no_word(reader, text):
    assert not any(word.phonemes for word in reader.read(text).words)


def test_a_pickled_reader_keeps_its_model(reader):
    assert pickle.loads(pickle.dumps(reader)).read(SENTENCES[0]) == reader.read(SENTENCES[0])


@needs_extra
def test_the_command_takes_the_model_to_its_workers(command):
    text = "\n".join(SENTENCES)
    done = command("phonemize", "--model", "large", "--jobs", 2, "-f", "json", stdin=text)
    large = Phonemizer(model="large")
    found = [
        [word["confidence"] for word in json.loads(line)["words"]]
        for line in done.stdout.splitlines()
    ]
    assert found == [[word.confidence for word in large.read(one).words] for one in SENTENCES]


def test_without_the_extra_the_error_says_what_to_install(monkeypatch):
    monkeypatch.setattr(sizes, "find_spec", lambda _: None)
    with pytest.raises(InputError, match=r'pip install "farsi-ttp\[large\]"'):
        Phonemizer(model="large")


def test_an_unknown_model_is_refused():
    with pytest.raises(InputError, match="'huge' is not a model"):
        Phonemizer(model="huge")
