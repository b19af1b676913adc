import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from farsi_ttp import InputError, analyze, generate, phonemize
from farsi_ttp._base.built import rewrite
from farsi_ttp._pipeline.engine import Engine
from lexicon.sources import persian_rows

ANALYSER = Engine().analyser


def sounds(word):
    return ["".join(analysis.phonemes) for analysis in analyze(word)]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("درختان", "de.ɾæx.ˈtɒːn"),
        ("برادران", "bæ.ɾɒː.dæ.ˈɾɒːn"),
        ("سپاهیان", "se.pɒː.hiː.ˈjɒːn"),
        ("خانه‌ها", "xɒː.ne.ˈhɒː"),
        ("نمی‌گویمت", "ˈne.miː.ɡuː.jæ.mæt"),
        ("فرشتگان", "fe.ɾeʃ.te.ˈɡɒːn"),
        ("کتاب من", "ke.ˈtɒː.be ˈmæn"),
    ],
)
def test_words_built_by_rule(text, said):
    assert phonemize(text) == said


@pytest.mark.parametrize(
    ("word", "said"),
    [
        ("بیا", "biyA"), ("نیفتاد", "nayoftAd"), ("بگو", "begu"), ("می‌گویم", "miguyam"),
        ("برو", "boro"), ("برمی‌گردم", "barmigardam"), ("می‌آید", "mi?Ayad"), ("بشنو", "beSeno"),
        ("رفته‌اند", "rafte?and"), ("نرفتن", "naraftan"), ("دیدمش", "didamaS"),
        ("می‌خنداندند", "mixandAndand"), ("بایستید", "be?istid"),
        ("وگفت", "vagoft"), ("دردفتر", "dardaftar"), ("بعقیده", "be?aqide"), ("اینکار", "inkAr"),
        ("وکیلیست", "vakilist"), ("انقلابی‌ترین‌هایشانند", "enqelAbitarinhAyeSAnand"),
        ("می‌خوام", "mixAm"), ("نمی‌دونم", "nemidunam"), ("خونه‌مون", "xunemun"), ("میاد", "miyAd"),
        ("کتابا", "ketAbA"), ("اینو", "ino"), ("بهش", "beheS"), ("می‌ره", "mire"), ("خوبه", "xube"),
        ("مسأله", "mas?ale"), ("مساله", "mas?ale"), ("رییس", "ra?is"), ("مسوولیت", "mas?uliyyat"),
        ("اسمان", "AsemAn"), ("مدرسة", "madrese"), ("واقعا", "vAqe?an"), ("پائیز", "pAyiz"),
        ("قوری‌فروش", "quriforuS"), ("بی‌چتر", "biCatr"), ("یواش‌یواش", "yavASyavAS"),
        ("نان‌ونمک", "nAnonamak"), ("حقش", "haqqaS"), ("خستگی‌هایم", "xastegihAyam"),
    ],
)  # fmt: skip
def test_first_reading(word, said):
    best = ANALYSER.analyse(word)[0]
    heard = rewrite("pronounce", best.sounds).replace(".", "").replace("'", "").removeprefix("?")
    assert (heard, best.origin != "guess") == (said, True)


def test_a_word_keeps_every_reading():
    assert set(sounds("نبرد")) == {"næbæɾd", "næboɾd", "næbæɾæd", "næboɾæd"}


def test_a_whole_word_beats_a_chance_split():
    assert analyze("ایران")[0].morphemes == ["ایران"]
    assert analyze("ماهی")[0].morphemes == ["ماهی"]


def test_a_split_that_sounds_otherwise_stays_far_behind():
    whole, *others = ANALYSER.analyse("تنها")
    assert all(r.cost > whole.cost + 4 for r in others if r.heard != "tanhA")


def test_a_shared_present_stem_belongs_to_the_commoner_verb():
    assert sounds("می‌کند")[0] == "miːkonæd"
    assert sounds("نشستند")[0] == "neʃæstænd"


def test_a_standard_word_outranks_a_spoken_one():
    assert [sounds(word)[0] for word in ("تو", "رو")] == ["to", "ɾuː"]


def test_a_long_run_of_prefixes_needs_no_deep_stack():
    assert phonemize("a" + "با" * 2500)


def test_analysis_names_lemma_morphemes_and_features():
    best = analyze("برنمی‌گشتیم")[0]
    assert (best.lemma, best.pos, best.origin) == ("گشتن", "VERB", "rules")
    assert best.morphemes == ["بر", "نمی", "گشت", "یم"]
    assert best.features == {
        "Aspect": "Imp", "Number": "Plur", "Person": "1", "Polarity": "Neg", "Preverb": "بر",
        "Tense": "Past",
    }  # fmt: skip


@pytest.mark.parametrize("word", ["می‌رفتد", "می‌رو", "بمی‌روم", "می‌خوابمش", "فرامی‌خندم"])
def test_an_impossible_verb_is_no_verb(word):
    assert all(reading.pos != "VERB" for reading in ANALYSER.simple(word.replace("\u200c", ""), 0))


def test_suffixes_keep_their_order():
    assert analyze("کتاب‌هایشان")[0].morphemes == ["کتاب", "ها", "یشان"]
    assert not ANALYSER.simple("کتابشانها", 0)


def test_a_particle_takes_no_written_ezafe():
    assert sounds("رای")[0] == "ɾæʔj"


def test_a_zwnj_tells_two_words_apart():
    assert sounds("نامه‌ای")[0] == "nɒːmeʔiː"
    assert sounds("نامهای")[0] == "nɒːmhɒːje"


@pytest.mark.parametrize(
    ("word", "said"), [("گُل", "ɡol"), ("گِل", "ɡel"), ("کُشتی", "koʃtiː"), ("مُرد", "moɾd")]
)
def test_one_vowel_mark_selects_the_reading(word, said):
    assert set(sounds(word)) == {said}


def test_a_mark_that_no_reading_has_still_wins():
    assert sounds("کُتاب") == ["kotɒːb"]


def test_an_unknown_stem_is_guessed_under_its_suffixes():
    best = analyze("ژولومپ‌هایشان")[0]
    assert (best.origin, best.morphemes) == ("guess", ["ژولومپ", "ها", "یشان"])


def test_a_paradigm_holds_valid_forms_only():
    verb = {form.spelling for form in generate("رفتن")}
    assert {"می‌روم", "نرفته‌اند", "برو", "رفتن", "نمی‌رفتید"} <= verb
    assert not {"می‌رو", "می‌رومش", "می‌رم"} & verb
    noun = {form.spelling for form in generate("فرشته")}
    assert {"فرشتگان", "فرشته‌هایمان", "فرشته‌ای"} <= noun
    assert not {"فرشته‌ان", "فرشته‌ای‌ام"} & noun
    assert "کتابان" not in {form.spelling for form in generate("کتاب")}
    assert "برمی‌گردم" in {form.spelling for form in generate("برگشتن")}


def test_generate_points_from_a_form_to_its_lemma():
    with pytest.raises(InputError, match="try رفتن"):
        generate("می‌روم")


@pytest.mark.parametrize("word", ["", "book", "۱۲", "!"])
def test_analyze_refuses_what_is_no_word(word):
    with pytest.raises(InputError, match="not a word"):
        analyze(word)


ROWS = [row for row in persian_rows() if not {"col", "lit"} & set(row.flags)]
NOMINALS = [row.spelling for row in ROWS if row.pos in ("NOUN", "ADJ") and len(row.spelling) > 1]
VERBS = [row.spelling.split("/")[0] + "ن" for row in ROWS if row.pos == "VERB"]


@settings(max_examples=80)
@given(st.sampled_from(NOMINALS) | st.sampled_from(VERBS), st.randoms(use_true_random=False))
def test_whatever_is_generated_analyses_back(lemma, random):
    forms = generate(lemma)
    for form in random.sample(forms, min(len(forms), 20)):
        found = [(a.phonemes, a.features | {"Verb": ""}) for a in analyze(form.spelling)]
        assert (form.phonemes, form.features | {"Verb": ""}) in found, form


STEMS = sorted({key for key, stem in ANALYSER.lexicon if stem.is_verb or len(key) < 3})


@settings(max_examples=400)
@given(
    st.sampled_from(["", "ب", "ن", "می", "بر", "و", "حرف"]),
    st.sampled_from(STEMS),
    st.text("میدنهاشت", max_size=3),
)
def test_every_reading_can_be_pronounced(prefix, stem, ending):
    for reading in ANALYSER.analyse(prefix + stem + ending):
        assert rewrite("pronounce", reading.sounds), reading


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("جلوی در", "jeloye dar"), ("خودروی من", "xodroye man"), ("جلویش", "jeloyaS"),
        ("دریای خزر", "daryAye xazar"), ("حرف‌های تو", "harfhAye to"), ("همة مردم", "hameye mardom"),
        ("می‌کشت", "mikoSt"), ("ازت", "azat"), ("به‌نام", "benAm"), ("چه کردی", "Ce kardi"),
    ],
)  # fmt: skip
def test_a_chance_analysis_does_not_beat_the_everyday_one(say, text, said):
    assert say(text) == said


def test_a_spoken_stem_takes_no_written_ending():
    assert set(sounds("شد")) == {"ʃod"}
    assert sounds("میشه")[0] == "miːʃe"
