"""The grammars of numbers and Latin script never leave a choice between outputs."""

import random
from importlib import import_module
from string import ascii_lowercase, digits

import pytest

from farsi_ttp._base.built import rewrite
from farsi_ttp._pipeline.nonwords.tables import rows

pytest.importorskip("pynini")
one_top_rewrite = import_module("pynini.lib.rewrite").one_top_rewrite


def test_numbers_have_one_output() -> None:
    grammar = import_module("rules.numbers").grammars()["numbers"]
    chance = random.Random(0)
    for size in list(range(1, 16)) * 20:
        number = str(int("".join(chance.choices(digits + "00011", k=size))))
        assert one_top_rewrite(number, grammar) == rewrite("numbers", number)


def test_latin_has_one_output() -> None:
    grammars = import_module("rules.latin").grammars()
    chance = random.Random(0)
    texts = ["".join(chance.choices(ascii_lowercase + "aeiouh", k=7)) for _ in range(500)]
    for text in texts + [row[-1] for row in rows("latin_rules")]:
        for name in ("latin_sounds", "latin_syllables"):
            expected = rewrite(name, text)
            text = one_top_rewrite(text, grammars[name])
            assert text == expected
