from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from farsi_ttp._base.built import rewrite
from farsi_ttp._base.letters import LETTERS, MARKS
from farsi_ttp._base.phonemes import CONSONANTS, VOWELS, is_legal, parse_phonemes, to_ipa


@pytest.mark.parametrize(
    ("morphemes", "said"),
    [
        ("deraxt-GAn", "de.rax.'tAn"),
        ("sepAhi-GAn", "se.pA.hi.'yAn"),
        ("fereSte-GAn", "fe.reS.te.'gAn"),
        ("xAne=Ye", "xA.'ne.ye"),
        ("xAne=am", "xA.'ne.?am"),
        ("xAne=ISAn", "xA.'ne.SAn"),
        ("ketAb=ISAn", "ke.'tA.be.SAn"),
        ("havA-i", "ha.vA.'yi"),
        ("mard=i", "'mar.di"),
        ("mard-i", "mar.'di"),
        ("haq:", "'haq"),
        ("haq:=Ye", "'haq.qe"),
        ("dAneS+Amuz", "dA.ne.SA.'muz"),
        ("bi+adab", "bi.?a.'dab"),
        ("b'E<A", "'bi.yA"),
        ("b'E<ro", "'bo.ro"),
        ("b'E<So", "'be.So"),
        ("n!a<oftAd", "'na.yof.tAd"),
        ("b'ar+m'i+gard-am", "'bar.mi.gar.dam"),
        ("b'ar+n!e<mi+gard-am", "bar.'ne.mi.gar.dam"),
        ("_az", "?az"),
        ("si=Wo", "'si.yo"),
    ],
)
def test_alternations_stress_and_syllables(morphemes, said):
    assert rewrite("pronounce", morphemes) == said


@pytest.mark.parametrize("morphemes", ["stop", "mardm", "kitāb", "k"])
def test_what_is_no_persian_word_is_refused(morphemes):
    assert rewrite("pronounce", morphemes) == ""


@pytest.mark.parametrize(
    ("word", "said"),
    [("مُعَلِّم", "mo?allem"), ("ایران", "irAn"), ("خانه", "xAne"), ("خواهَر", "xAhar")],
)
def test_letter_to_sound(word, said):
    assert rewrite("letters", word) == said


def test_diphthong_is_ow_but_a_geminate_is_not():
    assert to_ipa("dov.'lat") == "dow.ˈlæt"
    assert to_ipa("dov.'vom") == "dov.ˈvom"


@pytest.mark.parametrize(
    ("typed", "ascii_form"),
    [
        ("ke.ˈtɒːb", "ket'Ab"),
        ("d͡ʒɒːj", "jAy"),
        ("jAy", "jAy"),
        ("/ʃowɢ/", "Sovq"),
        ("siAh", "siyAh"),
    ],
)
def test_a_users_phonemes_are_read_in_either_notation(typed, ascii_form):
    assert parse_phonemes(typed) == ascii_form


syllables = st.tuples(
    st.sampled_from(CONSONANTS), st.sampled_from(VOWELS), st.text(CONSONANTS, max_size=2)
).map("".join)
joined_morphemes = st.tuples(
    st.sampled_from(["", "_", "b'E<", "n!e<mi+", "b'ar+n!a<", "bi+"]),
    st.sampled_from(["", "A", "o"]),
    st.lists(syllables, min_size=1, max_size=3).map("".join),
    st.lists(st.sampled_from(["-GAn", "-hA", "-Gi", "=Ye", "=am", "=ISAn", "=Wo"]), max_size=3).map(
        "".join
    ),
).map("".join)
written_words = st.text(LETTERS + MARKS, max_size=12).map("ب".__add__)


@cache
def grammar(name):
    pytest.importorskip("pynini")
    from rules import letters, pronounce

    return {"pronounce": pronounce, "letters": letters}[name].grammars()[name]


def only_output(name, text):
    """Every output of the grammar, which must be one: these grammars have no weights."""
    fst = grammar(name)
    from pynini.lib.rewrite import rewrites

    (output,) = rewrites(text, fst)
    return output


@settings(max_examples=300)
@given(joined_morphemes)
def test_pronounce_has_no_ties_and_kaldifst_agrees_with_pynini(morphemes):
    said = rewrite("pronounce", morphemes)
    assert said.count("'") == (not morphemes.startswith("_"))
    assert said == only_output("pronounce", morphemes)


@settings(max_examples=300)
@given(written_words)
def test_letters_has_no_ties_and_always_gives_legal_syllables(word):
    said = rewrite("letters", word)
    assert is_legal(said)
    assert said == only_output("letters", word)
