"""Finding and saying the Arabic in Persian text."""

import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from farsi_ttp._base.letters import LETTERS, MARKS, ZWNJ, letters_of, unmarked
from farsi_ttp._base.phonemes import is_legal
from farsi_ttp._language.arabic.cues import is_cue
from farsi_ttp._language.arabic.quotes import find_quotes
from lexicon.arabic import FOLDER
from lexicon.sources import ROOT, read_lines

PERSIAN = (
    "الله بسم علیه رحیم السلام حجت عبد فوق الهام التهاب تیم بین معلم آمد کتاب من امام رضا نوشت "
    "خواند سلام دین قوم علی یا برد دیروز"
)
TO_PERSIAN = str.maketrans("\N{ARABIC LETTER YEH}\N{ARABIC LETTER ALEF MAKSURA}ك", "ییک")


def quotes(text):
    return find_quotes(text.split(), lambda word: letters_of(word) in PERSIAN.split())


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("بسم الله الرحمن الرحیم", "besmel lAher rahmAner rahim"),
        (f"بسم{ZWNJ}الله الرحمن الرحیم", "besmellAher rahmAner rahim"),
        ("السلام علیکم", "assalAmo aleykom"),
        ("انا لله و انا الیه راجعون", "ennA lellAhe va ennA eleyhe rAje?un"),
        ("الا یا ایها الساقی", "alA yA ayyohas sAqi"),
        ("بِسْمِ اللَّهِ الرَّحْمَنِ الرَّحِیمِ", "besmel lAher rahmAner rahime"),
        # These are in no phrase.
        ("ان الله مع الصابرین", "ennal lAha ma?as sAberin"),
        ("الذین یؤمنون بالغیب", "allazina yo?menuna belqeyb"),
        ("الذین لایعلمون", "allazina lAya?lamun"),
        ("هذا کتاب الله", "hAzA ketAbol lAh"),
        ("ذَهَبَ الْوَلَدُ إِلَی الْمَدْرَسَةِ", "zahabal valado elal madrasate"),
        ("ضُرِبَ زَیْدٌ", "zoreba zeydon"),
        ("فَوَاللَّهِ مَا زِلْتُ", "favallAhe mA zelto"),
    ],
)
def test_a_quotation_is_said(text, said):
    assert any(map(is_cue, text.split()))
    (quote,) = quotes(text)
    assert " ".join(quote.sounds).replace("'", "") == said


def test_stress_stays_off_the_case_ending():
    assert quotes("السلام علیکم")[0].sounds == ["assal'Amo", "al'eykom"]


@pytest.mark.parametrize(
    ("text", "span"),
    [("امام رضا علیه السلام نوشت", (2, 4)), ("او ان الله مع الصابرین را خواند", (1, 5))],
)
def test_the_persian_around_a_quotation_is_left(text, span):
    assert [quote[:2] for quote in quotes(text)] == [span]


@pytest.mark.parametrize(
    "text",
    ["حجت الاسلام و المسلمین", "عبد الله آمد", "فوق العاده", "الهام و التهاب", "بین المللی",
     "تیم الهلال یا النصر یا السد", "مُعَلِّم آمَد", "مُعَلِّمْ آمَدْ", "کتابِ من", "تبارک و تعالی التجا",
     "جامعةالمصطفی العالمیه"],
)  # fmt: skip
def test_persian_stays_persian(text):
    assert quotes(text) == []


def test_every_formula_is_found_without_its_marks():
    lines = [line for line in read_lines(FOLDER / "phrases.tsv") if line.fields[1] in ("X", "INTJ")]
    for line in lines:
        text = unmarked(line.fields[0].translate(TO_PERSIAN))
        assert any(map(is_cue, text.split())), line.place
        assert [quote[:2] for quote in quotes(text)] == [(0, len(text.split()))], line.place


def test_a_false_alarm_and_a_formula_load_no_grammar():
    code = (
        "import sys; from farsi_ttp._language.arabic.quotes import find_quotes\n"
        "assert not find_quotes(['عبد', 'الله'], bool) and find_quotes(['بسم', 'الله'], bool)\n"
        "assert 'farsi_ttp._language.arabic.transducer' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", code], check=True, cwd=ROOT.parent)


WORDS = st.sampled_from(
    ["الذین", "الله", "فی", "و", "علیکم", "بسم", "از", "الکتاب", "لا"]
) | st.text(LETTERS + MARKS + ZWNJ, min_size=1, max_size=9)


@settings(derandomize=True, deadline=None, max_examples=150)
@given(st.lists(WORDS, max_size=7))
def test_quotes_are_in_order_and_can_be_said(words):
    done = 0
    for start, end, sounds in find_quotes(words, lambda word: len(word) == 3):
        assert done <= start < end <= len(words)
        assert len(sounds) == end - start
        assert sounds[0]
        assert all(is_legal(word.replace("'", "")) for word in sounds if word)
        done = end
