from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._pipeline.speak import speak


def said(text):
    return speak(Engine().read([text])[0]).said


def test_an_o_is_heard_on_the_word_before_it():
    assert [(one.alone, one.share, one.heard) for one in said("بیست و دو")] == [
        ("'bist", "'bist", "'bis.to"),
        ("?o", "o", ""),
        ("'do", "'do", "'do"),
    ]


def test_an_o_with_nothing_before_it_stands_alone():
    assert said("وُ من")[0].heard == "?o"


def test_punctuation_keeps_its_place_and_has_no_sounds():
    assert [(one.token.text, one.heard) for one in said("نان، آب")] == [
        ("نان", "'nAn"),
        ("،", ""),
        ("آب", "'?Ab"),
    ]
