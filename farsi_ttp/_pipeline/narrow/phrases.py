"""Narrow the readings and ezafes of the words of a fixed phrase, before the context chooses."""

from collections.abc import Sequence
from functools import lru_cache

from farsi_ttp._language.phrases import (
    Link,
    Part,
    Phrase,
    folded,
    is_form_of,
    openings,
    phrases_from,
    sound_key,
)
from farsi_ttp._language.pronounce import LINKED_AND
from farsi_ttp._language.reading import ALWAYS, MAYBE, NEVER, WRITTEN, Reading
from farsi_ttp._pipeline.context.entries import Entry
from farsi_ttp._pipeline.segment.tokens import WORD, Token, texts_of

_CACHED_ENTRIES = 2000
_VERBS = ("VERB", "AUX")
_NO_EZAFE_BEFORE = (*_VERBS, "ADP", "CCONJ", "SCONJ")


class Phrases:
    """Applies the rows of `lexicon/phrases/`. A row gives way to marks and to the user's words."""

    def __init__(self) -> None:
        self._pinned = lru_cache(_CACHED_ENTRIES)(_pinned)

    def narrow(self, tokens: Sequence[Token], entries: list[Entry | None]) -> None:
        """Replace the entries of each phrase in a line. The two lists run parallel."""
        free = 0  # the last word of a phrase may open another: سازمان ملل متحد
        for at, _ in openings(list(texts_of(tokens)), phrases_from):
            if at >= free:
                for phrase in _rows_of(tokens[at].text, tokens[at + 1].text):
                    if pinned := self._applied(phrase, tokens, entries, at):
                        entries[at : at + len(pinned)] = pinned
                        free = at + len(pinned) - 1
                        break

    def _applied(
        self, phrase: Phrase, tokens: Sequence[Token], entries: list[Entry | None], at: int
    ) -> list[Entry]:
        """Return the narrowed entries of a phrase, or none if it does not stand here."""
        end = at + len(phrase.parts)
        if end > len(tokens):
            return []
        found = []
        for part, token, entry in zip(phrase.parts, tokens[at:end], entries[at:end], strict=True):
            if entry is None or token.kind != WORD:
                return []
            if folded(token.text) != part.letters and not (
                phrase.pos
                and part is phrase.parts[-1]
                and is_form_of(part, token.text, entry.readings)
            ):
                return []
            found.append(entry)
        before = entries[at - 1] if at else None
        after = entries[end] if end < len(entries) else None
        parts = _loosened(phrase, before, found[-1], after)
        pinned = [self._pinned(entry, part) for entry, part in zip(found, parts, strict=True)]
        return [entry for entry in pinned if entry] if all(pinned) else []


@lru_cache(_CACHED_ENTRIES)
def _rows_of(first: str, second: str) -> list[Phrase]:
    """Return the rows that two words may open, longest first."""
    starts, letters = phrases_from(first), folded(second)
    return (
        [one for one in starts.phrases if letters.startswith(one.parts[1].letters)]
        if starts
        else []
    )


def _loosened(phrase: Phrase, before: Entry | None, last: Entry, after: Entry | None) -> list[Part]:
    """Return a phrase's words, with the ezafe left open where the neighbours cast doubt on it."""
    parts = list(phrase.parts)
    following = after.readings[0].pos if after and after.readings else ""
    is_predicate = following in _VERBS and _may_be(last, "ADJ")  # چراغ قرمز شد
    is_counted = _may_be(before, "DET") or _may_be(before, "NUM")  # در این مورد بحث کرد
    if phrase.pos and (is_predicate or is_counted):
        return [part._replace(link=Link.OPEN) for part in parts]
    if following in _NO_EZAFE_BEFORE or _may_be(after, "VERB"):  # در پی داشته است
        parts[-1] = parts[-1]._replace(link=Link.OPEN)
    return parts


def _may_be(entry: Entry | None, pos: str) -> bool:
    return entry is not None and any(reading.pos == pos for reading in entry.readings)


def _pinned(entry: Entry, part: Part) -> Entry | None:
    """Return a word's entry as a phrase has it, or None if the writer's marks say otherwise."""
    if entry.readings[0].stem.origin == "user":
        readings = list(entry.readings)
    elif part.letters == "و":
        readings = [reading for reading in entry.readings if reading.sounds == LINKED_AND]
    elif len(entry.word) > len(part.letters) + entry.readings[0].has_flag("ezafe"):
        readings = [r for r in entry.readings if sound_key(r.sounds).startswith(part.sounds)]
    else:
        readings = [r for r in entry.readings if sound_key(r.sounds) == part.sounds]
    linked = tuple(filter(None, (_linked(reading, part.link) for reading in readings)))
    if not linked:
        return None
    return entry if linked == entry.readings else entry.with_readings(linked)


def _linked(reading: Reading, link: Link) -> Reading | None:
    if link == Link.OPEN:
        return reading
    if reading.ezafe == MAYBE:
        return reading._replace(ezafe=ALWAYS if link == Link.EZAFE else NEVER)
    has_ezafe = reading.ezafe in (ALWAYS, WRITTEN)
    return reading if has_ezafe == (link == Link.EZAFE) else None
