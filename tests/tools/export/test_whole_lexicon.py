"""The export with no input, on a few stems."""

from itertools import islice

import pytest

from farsi_ttp._base.letters import ZWNJ
from farsi_ttp._language.lexicon.rows import Row
from farsi_ttp._language.lexicon.store import Lexicon
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._tools.export import lexicon
from farsi_ttp._tools.export.lexicon import generated, lexicon_words
from farsi_ttp._tools.export.sounds import weighed
from farsi_ttp._tools.export.usage import said_counts

ENGINE = Engine([Row("ژمبلق", "Zombaloq", "NOUN")])
KEYS = "کتاب آمد یامد امد فرشت تاثیر کرد بود اس بزرگ بهتر سوپخوری ژمبلق"


@pytest.fixture(autouse=True)
def few_words(monkeypatch):
    stems = [(key, stem) for key in KEYS.split() for stem in ENGINE.analyser.lexicon.stems(key)]
    monkeypatch.setattr(Lexicon, "__iter__", lambda _: iter(stems))
    monkeypatch.setattr(lexicon, "said_counts", lambda: dict(islice(said_counts().items(), 300)))


def test_only_standard_spellings_are_generated():
    words = generated(ENGINE.analyser, inflected=False)
    assert {"کتاب", "آمدن"} <= set(words)
    assert not {"یامدن", "امدن", "فرشت", "تاثیر", "کتابم"} & set(words)


def test_a_word_takes_the_inflections_that_are_in_use():
    forms = {form.replace(ZWNJ, "") for form in generated(ENGINE.analyser, inflected=True)}
    assert {"کتابها", "کتابهای", "کتابم", "نیامدم", "میآمدند", "بزرگتر", "ژمبلقها"} <= forms
    assert (
        not {
            "کتابهایم",
            "آمدمش",
            "نیامدن",
            "میآمدهام",
            "دربیامد",
            "بهترتر",
            "سوپخوریترین",
            "بزرگترینهای",
        }
        & forms
    )


def test_common_forms_have_the_readings_that_occur_commonest_first():
    words = lexicon_words(ENGINE, inflected=True, with_ezafe=False)
    assert list(words["کرد"])[:2] == ["'kard", "'kord"]
    assert next(iter(words["بود"])) == "'bud"
    assert [said.replace("'", "") for said in words["است"]] == ["?ast"]
    assert next(iter(words[f"می{ZWNJ}شود"])) == "'mi.Sa.vad"
    assert "'hA.ye" in words["های"]


def test_top_cuts_by_frequency():
    assert set(lexicon_words(ENGINE, False, False, top=3)) == {"و", "در", "به"}


def test_counts_add_no_reading_that_the_analyser_lacks():
    readings = [r for r in ENGINE.analyser.analyse("کرد") if r.sounds == "kord"]
    assert list(weighed("کرد", readings, readings, with_ezafe=False)) == ["'kord"]
