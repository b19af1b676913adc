import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from farsi_ttp import InputError, analyze
from farsi_ttp._base.letters import KASRA, ZWNJ
from farsi_ttp._language.features import parse_features


@pytest.mark.parametrize(
    ("text", "lemma", "features"),
    [
        ("یاد گرفتم", "یاد گرفتن", "Number=Sing|Person=1|Tense=Past"),
        ("خواهم گفت", "گفتن", "Mood=Ind|Number=Sing|Person=1|Tense=Fut"),
        ("خواهم‌گفت", "گفتن", "Mood=Ind|Number=Sing|Person=1|Tense=Fut"),
        ("کار نخواهند کرد", "کار کردن", "Mood=Ind|Number=Plur|Person=3|Polarity=Neg|Tense=Fut"),
        ("بر خواهی گشت", "برگشتن", "Mood=Ind|Number=Sing|Person=2|Preverb=بر|Tense=Fut"),
        ("گرفته است", "گرفتن", "Aspect=Perf|Number=Sing|Person=3|Tense=Past|VerbForm=Fin"),
        ("به دست آورده بودیم", "به دست آوردن", "Number=Plur|Person=1|Tense=Pqp"),
        ("دیده باشی", "دیدن", "Aspect=Perf|Mood=Sub|Number=Sing|Person=2|Tense=Past"),
        ("داشتم حرف می زدم", "حرف زدن", "Aspect=Prog|Number=Sing|Person=1|Tense=Past"),
        ("دیده شده بود", "دیدن", "Number=Sing|Person=3|Tense=Pqp|Voice=Pass"),
        ("حرفش را زد", "حرف زدن", "Number=Sing|Person=3|Tense=Past"),
        ("از رو رفت", "از رو رفتن", "Number=Sing|Person=3|Tense=Past"),
        ("دوست داشته باش", "دوست داشتن", "Mood=Imp|Number=Sing|Person=2"),
        ("نگه دارم", "نگه داشتن", "Mood=Sub|Number=Sing|Person=1|Tense=Pres"),
        ("تاکید نمود", "تأکید نمودن", "Number=Sing|Person=3|Tense=Past"),
        ("دارم", "داشتن", "Mood=Ind|Number=Sing|Person=1|Tense=Pres"),
        ("بردارم", "داشتن", "Mood=Sub|Number=Sing|Person=1|Preverb=بر|Tense=Pres"),
        ("نیستیم", "بودن", "Mood=Ind|Number=Plur|Person=1|Polarity=Neg|Tense=Pres"),
    ],
)
def test_lemma_and_features(text, lemma, features):
    best = analyze(text)[0]
    assert (best.lemma, best.features) == (lemma, parse_features(features))
    assert best.origin != "guess"


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("حرف می‌زنم", "ˈhæɾf miː.zæ.næm"),
        ("حرف نمی‌زنم", "hæɾf ˈne.miː.zæ.næm"),
        ("خواهم گفت", "xɒː.ˈhæm ɡoft"),
        ("کشتی گرفت", "koʃ.ˈtiː ɡe.ɾeft"),
        ("سر و صدا کرد", "sæ.ɾo se.ˈdɒː kæɾd"),
        ("زیر نظر گرفت", "ziː.ɾe næ.ˈzæɾ ɡe.ɾeft"),
    ],
)
def test_a_unit_has_one_stress(text, said):
    best = analyze(text)[0]
    assert best.transcription == said
    assert said.split("ˈ")[1].startswith(best.syllables[best.stress])


@pytest.mark.parametrize("text", ["صندلی رفتم", "دارم می‌روی", "خواهم آمدم", "آمده شدم"])
def test_words_that_make_no_verb_are_refused(text):
    with pytest.raises(InputError, match="neither one word nor a verb"):
        analyze(text)


def test_a_new_compound_is_a_guess():
    best = analyze("صندلی کردم")[0]
    assert (best.lemma, best.origin) == ("صندلی کردن", "guess")


def test_a_space_still_stands_for_a_zwnj():
    assert [analyze(text)[0].lemma for text in ("می کند", "کتاب ها")] == ["کردن", "کتاب"]


def test_homographs_are_labelled():
    verbs = {one.transcription: one.features.get("Lemma") for one in analyze("نرفتند")}
    assert (verbs["ˈnæ.ɾæf.tænd"], verbs["ˈnæ.ɾof.tænd"]) == ("raftan", "roftan")


def test_a_classical_participle_takes_be():
    best = analyze("ببریده‌اند")[0]
    assert (best.lemma, best.morphemes) == ("بریدن", ["ب", "برید", "ه", "اند"])


@pytest.mark.parametrize("word", ["بباش", "بربگرد"])
def test_an_imperative_with_no_room_for_be(word):
    assert all(one.features.get("Mood") != "Imp" for one in analyze(word))


PIECES = f"دارم خواهم بر می و را حرف کرد کرده زدم شده بود است اند کردن {KASRA} {ZWNJ}".split()


@settings(max_examples=100)
@given(st.lists(st.sampled_from(PIECES), min_size=1, max_size=6))
def test_any_run_of_words_is_analysed_or_refused(pieces):
    try:
        found = analyze(" ".join(pieces))
    except InputError:
        return
    assert found
    assert all("".join(one.syllables) == "".join(one.phonemes) for one in found)
