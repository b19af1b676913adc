"""A foreign name or a loanword is a row, and no chance parse."""

import pytest


@pytest.mark.parametrize(
    ("word", "said"),
    [("کوینتون", "kovinton"), ("مارچلو", "mArCelo"), ("توکن‌ها", "tokenhA"), ("هاردن", "hArden")],
)
def test_read_whole(say, word, said):
    assert say(word) == said
