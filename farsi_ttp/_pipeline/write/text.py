"""Write a line as plain Persian, for a voice that reads letters and for a recording script."""

from farsi_ttp._base.letters import DAMMA, letters_of, unmarked
from farsi_ttp._base.phonemes import plain
from farsi_ttp._language.reading import WRITTEN, Reading
from farsi_ttp._pipeline.speak import Said, Speech

from .spans import is_persian, respelled_line
from .style import Style
from .vowelled import pointed, with_ezafe

# A voice may say another reading if that is about as common, or has a chance in this context.
_COMMON_RIVAL, _LIKELY_RIVAL = 3.0, 0.02


def _spelled(typed: str, reading: Reading) -> str:
    """Add the ZWNJs that the reading calls for."""
    spelling = reading.spelling
    fits = letters_of(spelling) == letters_of(typed) and typed == unmarked(typed)
    return spelling if fits and len(spelling) > len(typed) and reading.origin != "guess" else typed


def _is_homograph(said: Said, reading: Reading) -> bool:
    return any(
        rival.reading.cost < reading.cost + _COMMON_RIVAL or rival.probability >= _LIKELY_RIVAL
        for rival in said.rivals
        if plain(rival.share) != plain(said.share)
    )


def _word(said: Said, marks: str) -> str:
    word, reading = said.token.text, said.reading
    if reading is None or not is_persian(said):
        return word
    if word == "و":
        return word + DAMMA * (marks == "doubtful" and said.alone.endswith("o"))
    word = _spelled(word, reading)
    if marks == "doubtful" and _is_homograph(said, reading):
        return pointed(word, reading, said.ezafe)
    is_marked = reading.ezafe == WRITTEN and unmarked(word[-1]) != word[-1]
    return with_ezafe(word, reading) if marks != "none" and said.ezafe and not is_marked else word


def text(speech: Speech, style: Style) -> str:
    """Return the line with its spaces mended, and its numbers and abbreviations spelled out."""
    return respelled_line(speech, lambda said: _word(said, style.marks))
