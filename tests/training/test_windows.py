import pytest

from training.windows import windows


@pytest.mark.parametrize("count", [0, 1, 53, 54, 55, 1000])
def test_every_word_is_kept_once(count: int) -> None:
    words = list(range(count))
    kept = [word for part in windows([3] * count) for word in words[part.seen][part.kept_within]]
    assert kept == words


def test_a_short_sentence_is_read_whole() -> None:
    assert [part.seen for part in windows([2] * 30)] == [slice(0, 30)]
