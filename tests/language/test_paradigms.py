import pytest

from farsi_ttp import InputError, analyze, generate


def spellings(lemma, **options):
    return {form.spelling for form in generate(lemma, **options)}


def test_a_compound_keeps_its_part_in_every_tense():
    forms = spellings("حرف زدن")
    assert all("حرف " in form for form in forms)
    assert {
        "حرف می‌زنم", "حرف بزن", "حرف خواهم زد", "حرف زده است", "حرف نزده بودند", "حرف زده باشی",
        "دارم حرف می‌زنم", "داشتند حرف می‌زدند",
    } <= forms  # fmt: skip
    assert not {"حرف زده شد", "حرف زدمش", "حرف زن", "دارم حرف می‌زنی"} & forms


@pytest.mark.parametrize(
    ("lemma", "has", "lacks"),
    [
        ("بودن", {"است", "هست", "نیستم", "باش", "خواهد بود"}, {"بباش", "بباشم", "دارد می‌باشد"}),
        ("داشتن", {"دارم", "داشته باشم", "داشته باش"}, {"می‌دارم", "بدار", "داشته شد"}),
        ("نگه داشتن", {"نگه می‌دارم", "نگه دار", "نگه داشته شد"}, {"دارد نگه دارد"}),
        ("برگشتن", {"برگرد", "برخواهم گشت"}, {"بربگرد", "بربگردم", "خواهم برگشت"}),
        ("درآوردن", {"دربیاورم", "درآورده شد"}, {"درآورده بشدم"}),
        ("انجام دادن", {"انجام داده خواهد شد", "انجام دادمش"}, {"انجام نداده شد"}),
        ("دعوت کردن", {"دعوت کن"}, {"دعوت کرده شد"}),
        ("آمدن", {"آمده بودم"}, {"آمده شد"}),
        ("مسجد", {"مساجد", "مساجدشان", "مسجدها"}, {"مساجدها"}),
        ("بهتر", {"بهترها"}, {"بهترتر", "بهترترین"}),
    ],
)
def test_what_a_paradigm_has_and_lacks(lemma, has, lacks):
    forms = spellings(lemma)
    assert has <= forms
    assert not lacks & forms


@pytest.mark.parametrize(
    ("lemma", "message"), [("صندلی رفتن", "of the lexicon$"), ("حرف زدم", "try حرف زدن")]
)
def test_what_is_no_lemma_is_refused(lemma, message):
    with pytest.raises(InputError, match=message):
        generate(lemma)


def test_a_label_or_a_vowel_mark_picks_one_homograph():
    wanted = "Mood=Ind,Tense=Pres,Person=1,Number=Sing,Polarity=_,Aspect=_,Voice=_"
    options = {"object_clitics": False}
    assert spellings("رفتن", features=wanted, **options) == {"می‌روم", "می‌روبم"}
    assert spellings("رفتن", features=wanted + ",Lemma=raftan", **options) == {"می‌روم"}
    assert spellings("رُفتن", features=wanted, **options) == {"می‌روبم"}


def test_the_filter_takes_a_mapping_with_alternatives():
    wanted = {"Tense": "Fut", "Person": "1/2", "Number": "Sing", "Polarity": "Neg"}
    assert spellings("آمدن", features=wanted) == {"نخواهم آمد", "نخواهی آمد"}


@pytest.mark.parametrize("features", ["Tens=Past", "Past", "Tense="])
def test_a_bad_filter_is_named(features):
    with pytest.raises(InputError, match="is not a feature"):
        generate("آمدن", features=features)


def test_object_clitics_can_be_left_out():
    assert "دیدمش" in spellings("دیدن") - spellings("دیدن", object_clitics=False)


@pytest.mark.parametrize(
    ("lemma", "has", "lacks"),
    [
        ("گفتن", {"می‌گم", "بگه", "بگین", "گفتین", "دارم می‌گم"}, {"می‌گویم", "خواهم گفت"}),
        ("آمدن", {"میام", "بیاد", "اومدم", "اومده بودن"}, {"می‌آیم", "آمدم"}),
        ("گذاشتن", {"می‌ذارم", "گذاشتم", "نذاشتم"}, {"ذاشتم", "می‌زارم"}),
        ("یاد گرفتن", {"یاد می‌گیره"}, {"یاد می‌گیرد"}),
        ("کتاب", {"کتابا", "کتابمون"}, {"کتابمان", "کتابه‌م"}),
    ],
)
def test_spoken_forms(lemma, has, lacks):
    forms = spellings(lemma, spoken=True)
    assert has <= forms
    assert not lacks & forms


@pytest.mark.parametrize("lemma", ["به دست آوردن", "سر و صدا کردن", "دوست داشتن", "بودن"])
def test_a_unit_that_is_generated_analyses_back(lemma):
    for form in generate(lemma, object_clitics=False)[::7]:
        found = [
            (one.lemma, one.phonemes, one.stress, one.features) for one in analyze(form.spelling)
        ]
        assert (lemma, form.phonemes, form.stress, form.features) in found, form


def test_stress_tells_the_readings_of_a_word_apart():
    assert {"mæɾ.ˈdiː", "ˈmæɾ.diː"} <= {one.transcription for one in analyze("مردی")}


@pytest.mark.parametrize(
    ("word", "lemma"), [("مساجد", "مسجد"), ("آثارش", "اثر"), ("کلمات", "کلمه"), ("مسائلش", "مسئله")]
)
def test_a_listed_plural_has_its_singular_for_a_lemma(word, lemma):
    best = analyze(word)[0]
    assert (best.lemma, best.features["Number"]) == (lemma, "Plur")


def test_an_agent_noun_leads_to_its_verb():
    best = analyze("نویسندگان")[0]
    assert (best.lemma, best.features["Verb"]) == ("نویسنده", "نوشتن")
    assert analyze("بوسنده")[0].lemma == "بوسیدن"
