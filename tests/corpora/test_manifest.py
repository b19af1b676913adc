"""The manifest holds together, and the notice agrees with it."""

import inspect
import re

from corpora.manifest import USES, load
from corpora.notice import NOTICE, notice
from corpora.recipes import RECIPES

ROOT = NOTICE.parent
MANIFEST = load()


def test_every_entry_can_be_made_or_says_why_not():
    earlier = set()
    for file in MANIFEST.files.values():
        assert file.use and set(file.use) <= USES
        assert re.fullmatch("[0-9a-f]{64}", file.sha256)
        assert set(file.needs) <= earlier
        assert all(re.fullmatch("[0-9a-f]{40}", one.source.revision) for one in file.inputs)
        if file.recipe:
            inspect.signature(RECIPES[file.recipe]).bind(None, **file.options)
        else:
            assert file.note
        earlier.add(file.path)


def test_the_notice_is_up_to_date():
    assert NOTICE.read_text("utf-8") == notice(MANIFEST), "run python -m corpora.notice"


def test_the_notice_credits_what_is_learned_from_and_nothing_else():
    text = notice(MANIFEST)
    assert "AUT-NLP/PQuAD\n  Licence: CC BY-SA 4.0." in text
    assert "Bijankhan" not in text
    assert all(file.may_be_learned for path, file in MANIFEST.files.items() if "text/" in path)


def test_the_wheel_ships_the_notice():
    assert re.search(r'license-files = \[.*"NOTICE"', (ROOT / "pyproject.toml").read_text("utf-8"))


def test_every_pretrained_model_that_training_names_is_credited():
    code = "".join(path.read_text("utf-8") for path in (ROOT / "training").rglob("*.py"))
    named = set(re.findall(r'"([\w-]+/[\w.-]*(?:bert|minilm|xlm)[\w.-]*)"', code, re.IGNORECASE))
    assert named
    assert named <= {model.name for model in MANIFEST.models}


def test_the_notice_passes_on_the_licence_of_the_english_dictionary():
    text = notice(MANIFEST)
    assert "Copyright (C) 1993-2015 Carnegie Mellon University" in text
    assert "THIS SOFTWARE IS PROVIDED BY CARNEGIE MELLON UNIVERSITY" in text
