import zlib

import pytest

from eval.nonwords import LABELS, heard, is_right, labelled
from farsi_ttp import InputError
from farsi_ttp._pipeline.engine import Engine


@pytest.mark.parametrize(
    ("words", "label", "fits"),
    [
        ("بیست و یک", "20|21", True),
        ("بیست یک", "21", False),
        ("دو ممیز پنج دهم درصد", "2.5 درصد", True),
        ("یک دوم", "1 2م", True),
        ("صفر بیست و یک سی", "~02130", True),
        ("دو هزار و صد و سی", "~2130", False),
        ("", "-", True),
        ("ey pi ?Ay", "eypiAy", True),
        ("feys", "feyz", False),
    ],
)
def test_labels(words, label, fits):
    assert is_right(words, label) == fits


def test_a_token_is_found_by_place_and_checksum(tmp_path):
    line = "او ۱۲٪ از ۳ را برد"
    (tmp_path / "text").mkdir()
    (tmp_path / "text" / "a.txt").write_text(f"یک\n{line}\n", "utf-8")
    labels = tmp_path / "labels.tsv"
    row = f"3\t6\t{zlib.crc32(line.encode()):08x}\tany\t12 درصد\n"
    labels.write_text(f"a.txt\t2\t{row}", "utf-8")
    (token,) = labelled(tmp_path, labels)
    assert heard(Engine(), token) == "دوازده درصد"
    labels.write_text(f"a.txt\t1\t{row}", "utf-8")
    with pytest.raises(InputError, match=r"line 1 of a\.txt"):
        list(labelled(tmp_path, labels))


def test_the_sets_are_whole():
    sizes = [sum(row[0] != "#" for row in one.read_text("utf-8").splitlines()) for one in LABELS]
    assert sizes == [500, 200]
