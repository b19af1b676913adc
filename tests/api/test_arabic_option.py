import pytest

from farsi_ttp import InputError, analyze, generate


def test_lang_ar_analyses_arabic():
    best = analyze("والكتاب", lang="ar")[0]
    assert (best.pos, best.morphemes) == ("NOUN", ["و", "ال", "كتاب"])


def test_lang_ar_generates_arabic():
    assert {"معلمون", "المعلمات"} <= {form.spelling for form in generate("معلم", lang="ar")}


@pytest.mark.parametrize("function", [analyze, generate])
def test_another_language_is_refused(function):
    with pytest.raises(InputError, match="'ur' is not a language"):
        function("کتاب", lang="ur")
