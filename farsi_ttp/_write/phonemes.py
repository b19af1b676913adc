"""Write a line in IPA or ASCII."""

from .._cache import Recent
from .._engine import Line
from .._phonemes import ipa_symbols, mark_diphthongs
from .._pronounce.words import pronounce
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
        self._word = Recent(self._write_word, _CACHED_WORDS).__getitem__

    def __call__(self, line: Line) -> str:
        pieces: list[str] = []
        for item in speech(line, self._word):
            if isinstance(item, str):
                pieces.append(item)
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

    def _write_word(self, sounds: str) -> str:
        style, word = self._style, pronounce.__wrapped__(sounds)  # one cache is enough
        if style.format != "ascii":
            word = mark_diphthongs(word)
        if not style.syllables:
            word = word.replace(".", "")
        if not style.stress:
            word = word.replace("'", "")
        if style.format == "ascii":
            return style.phone_separator.join(word)
        if not style.phone_separator:
            return ipa_symbols(word)
        return style.phone_separator.join(map(ipa_symbols, word))
