"""Write a line in IPA or ASCII."""

from collections.abc import Mapping
from functools import lru_cache

from farsi_ttp._base.phonemes import ipa_symbols, mark_diphthongs
from farsi_ttp._pipeline.segment.tokens import LONG, SHORT, SKIPPED, Token
from farsi_ttp._pipeline.speak import Speech

from .style import Style

WORD_MARK = "#"  # between words, when a space already stands between phones
_IPA_PAUSES, _ASCII_PAUSES = {SHORT: "|", LONG: "‖"}, {SHORT: "|", LONG: "||"}
_CACHED_WORDS = 32_000


def ipa(speech: Speech, style: Style) -> str:
    return _line(speech, style, in_ipa=True)


def ascii_phonemes(speech: Speech, style: Style) -> str:
    return _line(speech, style, in_ipa=False)


def ipa_word(word: str, style: Style) -> str:
    """Write one word, given as syllabified ASCII."""
    return _word(word, True, style.syllables, style.stress, style.phone_separator)


def _line(speech: Speech, style: Style, in_ipa: bool) -> str:
    pieces: list[str] = []
    syllables, stress, separator = style.syllables, style.stress, style.phone_separator
    for said in speech.said:
        if said.heard:
            pieces.append(_word(said.heard, in_ipa, syllables, stress, separator))
        elif said.reading is None and said.token.kind != SKIPPED:
            _punctuate(pieces, said.token, style, _IPA_PAUSES if in_ipa else _ASCII_PAUSES)
    return (f" {WORD_MARK} " if " " in separator else " ").join(pieces)


def _punctuate(pieces: list[str], mark: Token, style: Style, pauses: Mapping[int, str]) -> None:
    if style.punctuation == "keep" and mark.text:
        pieces.append(mark.text)
    elif style.punctuation != "drop" and pieces and mark.kind in pauses:
        if pieces[-1] == pauses[SHORT]:  # a run of marks is one pause, the longest
            pieces.pop()
        if not pieces or pieces[-1] != pauses[LONG]:
            pieces.append(pauses[mark.kind])


@lru_cache(_CACHED_WORDS)
def _word(word: str, in_ipa: bool, syllables: bool, stress: bool, separator: str) -> str:
    if in_ipa:
        word = mark_diphthongs(word)
    if not syllables:
        word = word.replace(".", "")
    if not stress:
        word = word.replace("'", "")
    if not separator:
        return ipa_symbols(word) if in_ipa else word
    return separator.join(map(ipa_symbols, word) if in_ipa else word)
