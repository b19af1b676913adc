from pathlib import Path

import numpy as np
import pytest

from farsi_ttp._base import built


@pytest.fixture
def sealed(tmp_path, monkeypatch):
    monkeypatch.setattr(built, "DATA", str(tmp_path))
    path = tmp_path / "file"
    path.write_bytes(b"content")
    built.seal(path)
    return path


def test_a_sealed_file_comes_back_without_its_seal(sealed):
    assert built.open_bytes.__wrapped__("file") == b"content"


@pytest.mark.parametrize(
    "damage", [lambda b: b"", lambda b: b[:-1], lambda b: b[:3], lambda b: b"C" + b[1:]]
)
def test_a_damaged_file_is_named(sealed, damage):
    sealed.write_bytes(damage(sealed.read_bytes()))
    with pytest.raises(OSError, match="file is damaged: reinstall"):
        built.checked_path("file")


def test_a_missing_file_is_named(sealed):
    with pytest.raises(OSError, match="other is missing: reinstall"):
        built.checked_path("other")


def test_a_file_of_another_format_is_refused(sealed, monkeypatch):
    version = built.FORMAT_VERSION
    monkeypatch.setattr(built, "FORMAT_VERSION", version + 1)
    with pytest.raises(OSError, match=f"has format {version}, not {version + 1}"):
        built.checked_path("file")


def test_on_windows_a_grammar_under_a_persian_name_is_read_from_a_copy(tmp_path, monkeypatch):
    (tmp_path / "علی/grammars").mkdir(parents=True)
    (tmp_path / "علی/grammars/one.fst").write_bytes(b"content")
    built.seal(tmp_path / "علی/grammars/one.fst")
    monkeypatch.setattr(built, "DATA", str(tmp_path / "علی"))
    monkeypatch.setattr(built, "_PATHS_ARE_ANSI", True)
    path, content = built.load_grammar("one", lambda path: (path, Path(path).read_bytes()))
    assert path.isascii()
    assert content.startswith(b"content")
    assert not Path(path).exists()


def test_weights_come_back_whole_and_a_big_table_of_bytes_is_not_copied(sealed):
    table = (np.arange(1_200_000) % 101).astype(np.int8).reshape(-1, 12)
    arrays = {"scale": np.float32(0.5), "table": table, "wide": table.astype(np.float32)}
    path = sealed.parent / "models/trial.npz"
    path.parent.mkdir()
    np.savez(path, **arrays)
    built.seal(path)
    found = built.weights("trial")
    assert all(np.array_equal(found[key], arrays[key]) for key in arrays)
    assert not found["table"].flags.writeable
