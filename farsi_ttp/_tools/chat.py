"""Lend the chat reader to the pipeline, for Persian that is typed in Latin letters."""

from farsi_ttp._language.analyser import Analyser
from farsi_ttp._pipeline.segment.romanised import Heard


def hear(analyser: Analyser, word: str, ezafe: str, is_last: bool) -> Heard | None:
    """Return the likeliest Persian word for some Latin letters, if any is known."""
    from .dabire.reader import reader_of  # slow to load, and most text never needs it

    best = reader_of(analyser).spelling(word, ezafe, is_last)
    return Heard(best.reading, best.cost, best.has_ezafe) if best and best.reading else None
