import pytest

from lexicon.check import faults
from lexicon.sources import ROOT, persian_lines, persian_rows, read_lines


def test_the_lexicon_has_no_faults():
    assert list(faults(persian_lines())) == []


def test_the_lexicon_is_as_large_as_the_docs_say():
    rows = persian_rows()
    assert len({row.spelling for row in rows}) > 34_000
    assert len({row.spelling for row in rows if row.pos == "PROPN"}) > 9_000
    assert len(list(read_lines(ROOT / "affixes/suffixes.tsv"))) > 150


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("کتاب\tketāb\tNOUN", "bad symbol 'ā'"),
        ("كتاب\tketAb\tNOUN", "bad symbol 'ك'"),
        ("کتاب\tktAb\tNOUN", "impossible syllable"),
        ("کتاب\tketab\tNOUN", "cannot carry"),
        ("کتاب\tketAbi\tNOUN", "cannot carry"),
        ("میز\tmiz\tNOUN", "duplicate of"),
        ("کتاب\tketAb\tN", "not a part of speech"),
        ("کتاب\tketAb\tNOUN\tplural", "not a flag"),
        ("کتاب\tketAb\tNOUN\tstress=3", "no syllable 3"),
        ("رفت\traft\tVERB", "past/present"),
        ("کتاب ketAb NOUN", "split by tabs"),
    ],
)
def test_the_checker_names_file_line_and_cause(tmp_path, row, cause):
    (tmp_path / "words.tsv").write_text(f"# note\nمیز\tmiz\tNOUN\n{row}\n", encoding="utf-8")
    (fault,) = faults(persian_lines(tmp_path))
    assert fault.startswith(f"{tmp_path / 'words.tsv'}:3: ")
    assert cause in fault
