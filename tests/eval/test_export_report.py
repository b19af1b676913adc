"""The two sides of the report on the export."""

from eval.export import commonest, in_context
from farsi_ttp._pipeline.engine import Engine


def test_the_commonest_words_are_persian_and_lose_their_punctuation():
    assert commonest(["۱۲ ۱۲ ۱۲ «کتاب» من", "کتاب. — — —"], 2) == ["کتاب", "من"]


def test_an_optional_ezafe_is_no_part_of_a_words_reading():
    said = in_context(Engine(), ["کتاب من برای او است"])
    assert (said["کتاب"], said["برای"]) == ("ketAb", "barAye")
