"""Convert between the Persian script and Dabire, the Latin one with a letter for each phoneme."""

from farsi_ttp._base.errors import InputError
from farsi_ttp._base.files import split_lines
from farsi_ttp._pipeline.engine import Engine, clean
from farsi_ttp._pipeline.write.formats import Writer
from farsi_ttp._pipeline.write.style import Style

from .reader import reader_of
from .romanizations import romanizations

SCRIPTS = ("dabire", "persian")


def transliterate(engine: Engine, text: str, to: str) -> str:
    """Return a text in the other script, line for line."""
    _check(text, to)
    lines = split_lines(text)
    if to == "dabire":
        write = Writer(Style("dabire"))
        return "\n".join(write(engine.read([line])[0]) for line in lines)
    return "\n".join(map(reader_of(engine.analyser).persian, lines))


def readings(engine: Engine, word: str, to: str) -> list[str]:
    """Return each way to write a word, likeliest first. Other text has the one in context."""
    _check(word, to)
    word = word.strip()
    if to == "dabire":
        found = romanizations(engine.analyser, clean(word).text)
    else:
        found = reader_of(engine.analyser).homophones(word)
    return found or ([transliterate(engine, word, to)] if word else [])


def _check(text: str, to: str) -> None:
    if not isinstance(text, str):
        raise TypeError(f"expected text as str, not {type(text).__name__}")
    if to not in SCRIPTS:
        raise InputError(f"{to!r} is not a script: use {' or '.join(SCRIPTS)}")
