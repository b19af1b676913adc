import shutil
from itertools import islice

import pytest

from farsi_ttp._language.affixes.detached import detached_prefixes, detached_sounds
from farsi_ttp._language.analyser import Analyser
from farsi_ttp._language.lexicon.store import Lexicon
from farsi_ttp._pipeline.context.common import Common
from farsi_ttp._pipeline.context.entries import Entries
from lexicon.build import parts
from lexicon.parts import DATA, PROJECT, Part
from lexicon.sources import frequencies
from rules.build import PARTS as GRAMMARS


def test_built_files_are_as_new_as_their_sources():
    variants = [*zip(parts(), parts(quick=True), strict=True), *([part] for part in GRAMMARS)]
    stale = [both[0].module for both in variants if not any(part.is_current() for part in both)]
    assert stale == [], "run python -m rules.build"


def test_precomputed_words_equal_those_of_the_live_analyser():
    common, live = Common(), Entries(Analyser(Lexicon()), common=None)
    forms = [form for form in frequencies() if " " not in form]
    stored = {word: common.get(word) for word in (*forms[:3000], *islice(forms, 3000, None, 40))}
    stored = {word: found[0] for word, found in stored.items() if found}
    assert len(stored) > 1000
    assert stored == {word: live.of_word(word).readings for word in stored}


@pytest.fixture
def project(tmp_path):
    skipped = shutil.ignore_patterns("__pycache__", "models", "common.bin")
    for folder in ("farsi_ttp", "lexicon"):
        shutil.copytree(PROJECT / folder, tmp_path / folder, ignore=skipped)
    return tmp_path


@pytest.mark.parametrize(
    ("changed", "module"),
    [
        ("lexicon/compile.py", "lexicon.compile"),
        ("farsi_ttp/_language/costs.py", "lexicon.compile"),
        ("lexicon/fa/new.tsv", "lexicon.compile"),
        ("lexicon/affixes/suffixes.tsv", "lexicon.tables"),
        ("farsi_ttp/_language/zwnj.py", "lexicon.common"),
        (f"{DATA}/derived/lexicon.marisa", "lexicon.common"),
        (f"{DATA}/derived/lexicon.marisa", "lexicon.forms"),
        (f"{DATA}/grammars/pronounce.fst", "lexicon.common"),
    ],
)
def test_a_change_reaches_what_was_made_from_it(project, changed, module):
    (part,) = (part for part in parts() if part.module == module)
    before = part.fingerprint(project)
    with (project / changed).open("ab") as file:
        file.write(b"pass\n")
    assert part.fingerprint(project) != before


def test_a_part_is_stale_until_it_is_built_and_once_its_file_is_touched(tmp_path):
    part, folder = Part("maker", "derived"), tmp_path / DATA / "derived"
    assert not part.is_current(tmp_path)
    part.build(lambda scratch: (scratch / "old").write_bytes(b"1"), tmp_path)
    part.build(lambda scratch: (scratch / "new").write_bytes(b"2"), tmp_path)
    assert part.is_current(tmp_path)
    assert not (folder / "old").exists()
    (folder / "new").write_bytes(b"3")
    assert not part.is_current(tmp_path)


def test_one_flag_gives_the_detached_affixes_and_their_sounds():
    assert {"می", "نمی", "برنمی"} <= detached_prefixes()
    sounds = detached_sounds()
    assert (sounds["برنمی"], sounds["هایشان"]) == (["barn'emi"], ["h'AyeSAn"])
    assert (sounds["ی"], sounds["اند"]) == (["_ye", "_i"], ["_and"])
