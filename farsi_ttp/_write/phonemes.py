"""Write a line in IPA or ASCII."""

from functools import lru_cache

from .._engine import Line
from .._phonemes import mark_diphthongs, to_ipa
from .._segment.tokens import LONG, SHORT, Token
from .speech import speech
from .style import Style

WORD_MARK = "#"  # between words, when a space already stands between phones
_PAUSES = {"ipa": {SHORT: "|", LONG: "‖"}, "ascii": {SHORT: "|", LONG: "||"}}
_CACHED_WORDS = 16_000


class PhonemeWriter:
    """Writes lines in one style."""

    def __init__(self, style: Style) -> None:
        self._style = style
        self._pauses = _PAUSES["ascii" if style.format == "ascii" else "ipa"]
        self._gap = f" {WORD_MARK} " if " " in style.phone_separator else " "
        self._word = lru_cache(_CACHED_WORDS)(self._write_word)

    def __call__(self, line: Line) -> str:
        pieces: list[str] = []
        for item in speech(line):
            if isinstance(item, str):
                pieces.append(self._word(item))
            else:
                self._punctuate(pieces, item)
        return self._gap.join(pieces)

    def _punctuate(self, pieces: list[str], mark: Token) -> None:
        if self._style.punctuation == "keep" and mark.text:
            pieces.append(mark.text)
        elif self._style.punctuation != "drop" and pieces and mark.kind in self._pauses:
            if pieces[-1] == self._pauses[SHORT]:  # a run of marks is one pause, the longest
                pieces.pop()
            if not pieces or pieces[-1] != self._pauses[LONG]:
                pieces.append(self._pauses[mark.kind])

    def _write_word(self, word: str) -> str:
        style = self._style
        if style.format != "ascii":
            word = mark_diphthongs(word)
        if not style.syllables:
            word = word.replace(".", "")
        if not style.stress:
            word = word.replace("'", "")
        if style.format == "ascii":
            return style.phone_separator.join(word)
        return style.phone_separator.join(map(_symbol, word))


_symbol = lru_cache(None)(to_ipa)
