"""Run the compiled grammars of `rules/` with kaldifst."""

from collections.abc import Callable
from functools import cache
from os.path import dirname, isfile, join

DATA = join(dirname(__file__), "data")


def data_file(name: str) -> str:
    """Return the path of a built file, or say that the installation lacks it."""
    path = join(DATA, name)
    if not isfile(path):
        raise FileNotFoundError(f"{path} is missing: reinstall farsi-ttp")
    return path


@cache
def _load(name: str) -> Callable[[str], str]:
    import kaldifst

    normalizer: Callable[[str], str] = kaldifst.TextNormalizer(data_file(f"{name}.fst"))
    return normalizer


def rewrite(name: str, text: str) -> str:
    """Return a grammar's best output, or an empty string if it does not accept the text."""
    return _load(name)(text)
