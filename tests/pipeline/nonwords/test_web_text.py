"""Each pair of web text that is not markup sounds alike, pauses and stress aside."""

import re
from pathlib import Path

import pytest

_MARKUP = ("HTML", "Markdown", "emoticon", "ezafe across an emoji")
_LINES = (Path(__file__).parents[2] / "data" / "web-text.tsv").read_text("utf-8").splitlines()
_ROWS = [line.split("\t") for line in _LINES[1:] if not line.startswith(_MARKUP)]
PAIRS = [
    pytest.param(typed, careful, id=f"{kind} {at}")
    for at, (kind, typed, careful) in enumerate(_ROWS)
]


@pytest.mark.parametrize(("typed", "careful"), PAIRS)
def test_both_sides_sound_alike(say, typed, careful):
    first, second = (re.sub("[ |?]", "", say(text)) for text in (typed, careful))
    assert first == second != ""
