from farsi_ttp._base.cache import Recent
from hypothesis import given
from hypothesis import strategies as st


@given(st.lists(st.text("ab", max_size=3)))
def test_it_answers_as_the_function_does_and_stays_small(words):
    cache = Recent(str.upper, 3)
    for word in words:
        assert cache[word] == word.upper()
        assert len(cache) <= 3


def test_a_word_in_steady_use_is_worked_out_once():
    asked = []
    cache = Recent(lambda word: asked.append(word) or word, 3)
    for other in "bcdefghij":
        assert cache["a"] + cache[other] == "a" + other
    assert asked.count("a") == 1
