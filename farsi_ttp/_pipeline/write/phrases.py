"""What the formats for synthesizers share: ASCII punctuation, and the stress before its vowel."""

import re

from farsi_ttp._pipeline.segment.tokens import LONG, SHORT
from farsi_ttp._pipeline.speak import Said, Speech

from .style import Style

_STRESSED_ONSET = re.compile("'(.)")
_MARKS = {"؟": "?", "?": "?", "⁉": "?", "!": "!", "‼": "!", "؛": ";", ";": ";", ":": ":"}
_PLAIN_MARKS = {SHORT: ",", LONG: "."}


def stress_on_vowel(syllables: str) -> str:
    """Drop the dots, and put the stress straight before its vowel."""
    return _STRESSED_ONSET.sub(r"\1'", syllables).replace(".", "")


def phrases(speech: Speech, style: Style) -> list[tuple[list[Said], str]]:
    """Return each run of words with the one ASCII mark that ends it."""
    found: list[tuple[list[Said], str]] = []
    words: list[Said] = []
    for said in speech.said:
        token = said.token
        if said.heard:
            words.append(said)
        elif token.kind in _PLAIN_MARKS and style.punctuation != "drop":
            mark = _MARKS.get(token.text, _PLAIN_MARKS[token.kind])
            if words:
                found.append((words, mark))
                words = []
            elif found and token.kind == LONG and found[-1][1] in ",;:":
                found[-1] = (found[-1][0], mark)
    return [*found, (words, "")] if words else found
