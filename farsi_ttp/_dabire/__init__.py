"""Convert between the Persian script and Dabire, the Latin one with a letter for each phoneme."""

from typing import TYPE_CHECKING

from .._engine import Engine, clean
from .._errors import InputError
from .._files import split_lines
from .writer import dabire, romanizations

if TYPE_CHECKING:
    from .reader import Reader

SCRIPTS = ("dabire", "persian")


def transliterate(engine: Engine, text: str, to: str) -> str:
    """Return a text in the other script, line for line."""
    _check(text, to)
    lines = split_lines(text)
    if to == "dabire":
        return "\n".join(dabire(engine.read([line])[0]) for line in lines)
    return "\n".join(map(_reader(engine).persian, lines))


def readings(engine: Engine, word: str, to: str) -> list[str]:
    """Return each way to write a word, likeliest first. Other text has the one in context."""
    _check(word, to)
    word = word.strip()
    if to == "dabire":
        found = romanizations(engine.analyser, clean(word).text)
    else:
        found = _reader(engine).homophones(word)
    return found or ([transliterate(engine, word, to)] if word else [])


def _check(text: str, to: str) -> None:
    if not isinstance(text, str):
        raise TypeError(f"expected text as str, not {type(text).__name__}")
    if to not in SCRIPTS:
        raise InputError(f"{to!r} is not a script: use {' or '.join(SCRIPTS)}")


def _reader(engine: Engine) -> "Reader":
    from .reader import reader_of

    return reader_of(engine.analyser)
