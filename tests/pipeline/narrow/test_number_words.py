import pytest


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("شش آبان آمد", "SeS"),
        ("چهل و نه", "noh"),
        ("نه اسفند آمد", "noh"),
        ("نه روز دارد نه شب", "na"),
        ("هشت. نه، نیامد", "na"),
        ("شُش آبان", "SoS"),
    ],
)
def test_a_cue_settles_a_number_word(say, text, word):
    assert any(said in (word, f"{word}e") for said in say(text).split())
