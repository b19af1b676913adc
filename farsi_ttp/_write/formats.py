"""Find the writer of each format. Only the one that is asked for is imported."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache, partial

from .._engine import Line
from .phonemes import PhonemeWriter
from .style import Style

Writer = Callable[[Line], str]


def _json_writer(style: Style) -> Writer:
    import json

    from .words import utterance

    phonemes = PhonemeWriter(replace(style, format="ipa"))
    # These three would end the line for a reader that splits as Python's splitlines does.
    breaks = {ord(mark): f"\\u{ord(mark):04x}" for mark in "\x85\u2028\u2029"}

    def write(line: Line) -> str:
        result = utterance(line, phonemes(line))
        return json.dumps(result, ensure_ascii=False, default=_fields).translate(breaks)

    return write


def _fields(result: object) -> dict[str, object]:
    return {name: getattr(result, name) for name in getattr(result, "__slots__", ())}


@lru_cache(8)
def writer(style: Style) -> Writer:
    """Return the function that writes a line in a style."""
    if style.format == "json":
        return _json_writer(style)
    if style.format in ("piper", "espeak"):
        from .synthesizers import espeak, piper

        return partial(piper if style.format == "piper" else espeak, style=style)
    if style.format == "vowelled":
        from .vowelled import vowelled

        return vowelled
    if style.format == "dabire":
        from .._dabire.writer import dabire

        return dabire
    return PhonemeWriter(style)
