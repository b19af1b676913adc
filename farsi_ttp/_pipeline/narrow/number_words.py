"""Settle شش and نه as numbers where cue words show that they are, before the context chooses."""

from collections.abc import Sequence
from functools import lru_cache

from farsi_ttp._pipeline.context.entries import Entry
from farsi_ttp._pipeline.segment.tokens import WORD, Token, texts_of

# The kinds of cue that tell. نه روز may be "neither day", so نه needs more than a thing counted.
_KINDS = {
    "شش": ("numeral", "month", "money", "count", "measure"),
    "نه": ("nine",),
}
_NEIGHBOURS = 2


@lru_cache(16)
def _as_number(entry: Entry) -> Entry:
    readings = tuple(reading for reading in entry.readings if reading.pos == "NUM")
    is_own = entry.readings[0].stem.origin == "user"
    return entry.with_readings(readings) if readings and not is_own else entry


def narrow(tokens: Sequence[Token], entries: list[Entry | None]) -> None:
    """Replace the entries of the number words in a line. The two lists run parallel."""
    if _KINDS.keys().isdisjoint(texts_of(tokens)):
        return
    from farsi_ttp._pipeline.nonwords.cues import Cues  # most lines never need the table

    for at, (token, entry) in enumerate(zip(tokens, entries, strict=True)):
        if entry and token.kind == WORD and token.text in _KINDS:
            before = " ".join(texts_of(tokens[max(at - _NEIGHBOURS, 0) : at]))
            after = " ".join(texts_of(tokens[at + 1 : at + 1 + _NEIGHBOURS]))
            cues = Cues(f"{before}  {after}", len(before) + 1, len(before) + 1)
            if cues.nearest(*_KINDS[token.text]):
                entries[at] = _as_number(entry)
