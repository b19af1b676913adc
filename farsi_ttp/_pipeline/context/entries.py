"""What the context stage knows of a token before it looks at the neighbours."""

from functools import lru_cache

from farsi_ttp._base.letters import DAMMA, FATHA, LETTERS, MARKS, ZWNJ, letters_of, unmarked
from farsi_ttp._language.analyser import Analyser
from farsi_ttp._language.pronounce import LINKED_AND, said
from farsi_ttp._language.reading import MAYBE, NEVER, WRITTEN, Reading, fixed_reading
from farsi_ttp._pipeline.segment.tokens import GIVEN, HYPHEN, LONG, SHORT, WORD, Given, Token

from .common import Common

MOST_READINGS = 8
_BEAM = 9.0  # no context makes up for a cost this far behind
_CACHED_ENTRIES = 18_000
_MARKS = {SHORT: "،", LONG: ".", HYPHEN: "-"}
_READINGS_OF_AND: dict[str, slice] = {
    "و": slice(2),
    "و" + FATHA: slice(1),
    "و" + DAMMA: slice(1, 2),
}
_OWN_MARKS = {**{mark: mark for mark in ":()"}, "؟": "؟", "?": "؟", "[": "(", "]": ")"}


class Entry:
    """A word with the readings to choose from, or a punctuation mark with none."""

    __slots__ = ("clue", "packed", "readings", "word")

    def __init__(
        self, word: str, readings: tuple[Reading, ...] = (), clue: "Entry | None" = None
    ) -> None:
        self.word = word
        self.readings = readings
        # The same word as most people type it, since the model learned from such text.
        self.clue = clue
        self.packed = b""  # filled in by the small model

    def with_readings(self, readings: tuple[Reading, ...]) -> "Entry":
        """Return the word with other readings. The model still sees it as it is usually typed."""
        return Entry(self.word, readings, self.clue or self)

    @property
    def is_full_stop(self) -> bool:
        return not self.readings and self.word in (".", "؟")


def _distinct(readings: list[Reading]) -> tuple[Reading, ...]:
    """Keep the best of the readings that neither a listener nor the model could tell apart."""
    best: dict[tuple[str, str, int], Reading] = {}
    for reading in readings:
        if reading.suffixes and reading.cost > readings[0].cost + _BEAM + 3 * (
            reading.pos == "VERB"
        ):
            continue
        best.setdefault((reading.sounds.replace("G", ""), reading.pos, reading.ezafe), reading)
    return tuple(best.values())[:MOST_READINGS]


class Entries:
    """Makes and remembers the entry of each token."""

    def __init__(self, analyser: Analyser, common: Common | None) -> None:
        self._analyser, self._common = analyser, common
        self.of_word = lru_cache(_CACHED_ENTRIES)(self._of_word)
        self._of_given = lru_cache(_CACHED_ENTRIES // 20)(self._given)
        self._marks = {mark: Entry(mark) for mark in (*_MARKS.values(), *_OWN_MARKS.values())}

    def of_line(self, tokens: list[Token]) -> list[Entry | None]:
        """Return the entry of each token, by the shortest way for an ordinary word."""
        return [self.of_word(t.text) if t.kind == WORD else self.of(t) for t in tokens]

    def of(self, token: Token) -> Entry | None:
        """Return a token's entry, or None for one that the context ignores."""
        text, _, _, kind, given = token
        if kind == WORD:
            return self.of_word(text)
        if kind == GIVEN and given:
            return self._of_given(text, given)
        return self._marks[_OWN_MARKS.get(text, _MARKS[kind])] if kind in _MARKS else None

    def _of_word(self, word: str) -> Entry:
        ready, letters = self._common and self._common.get(word), letters_of(word)
        if ready and not self._analyser.lexicon.has_own_inside(letters):
            entry = Entry(letters, ready[0])
            entry.packed = ready[1]
            return entry
        if word in _READINGS_OF_AND and not self._analyser.is_users(word):
            va = self._analyser.analyse("و")[0]
            readings = _distinct([va, va._replace(sounds=LINKED_AND)])[_READINGS_OF_AND[word]]
        else:
            readings = _distinct(self._analyser.analyse(word))
        usual = unmarked(word).removesuffix(ZWNJ + "ی")
        return Entry(letters, readings, self.of_word(usual) if usual != word else None)

    def _given(self, text: str, given: Given) -> Entry:
        sounds = LINKED_AND if (text, given.sounds) == ("و", "o") else given.sounds
        known = self.of_word(text) if given.origin != "foreign" and _is_word(text) else None
        if known and sounds == LINKED_AND:
            readings = known.readings[1:]
        elif known and (not sounds or given.origin == "number"):
            readings = tuple(
                reading
                for reading in known.readings
                if not sounds or (reading.sounds != LINKED_AND and said(reading.sounds) == sounds)
            )
            readings = readings[:1] if sounds else readings
        else:
            readings = ()
        readings = readings or (fixed_reading(text, sounds, given.pos or "NOUN", given.origin),)
        ezafe = {True: WRITTEN, False: NEVER, None: MAYBE}[given.ezafe]
        settled = tuple(
            reading._replace(
                ezafe=reading.ezafe if ezafe == MAYBE else ezafe,
                stem=reading.stem._replace(origin=given.origin),
            )
            for reading in readings
        )
        same = (known and known.readings[0].sounds == settled[0].sounds) or sounds == LINKED_AND
        return Entry(letters_of(text), settled, known if same else None)


def _is_word(text: str) -> bool:
    return bool(letters_of(text)) and not text.strip(LETTERS + MARKS + ZWNJ)
