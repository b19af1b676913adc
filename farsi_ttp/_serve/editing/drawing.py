"""A line as the page draws it: each typed word, with its reading in three scripts."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from operator import itemgetter
from typing import Literal, NamedTuple

from farsi_ttp._base.phonemes import ipa_symbols, mark_diphthongs, plain, to_dabire
from farsi_ttp._base.results import Word
from farsi_ttp._language.pronounce import pronounce_alone
from farsi_ttp._language.reading import WRITTEN, Reading
from farsi_ttp._pipeline.context.entries import Entry
from farsi_ttp._pipeline.engine import Line
from farsi_ttp._pipeline.segment.tokens import SKIPPED
from farsi_ttp._pipeline.speak import Said, speak
from farsi_ttp._pipeline.write.phrases import stress_on_vowel
from farsi_ttp._pipeline.write.spans import is_persian
from farsi_ttp._pipeline.write.style import Style
from farsi_ttp._pipeline.write.vowelled import vowelled_word
from farsi_ttp._pipeline.write.words import utterance
from farsi_ttp._tools.review.doubts import DOUBTFUL_BELOW

_INLINE_END = re.compile(r"\]\(/[^/()]+/\)")
_LONGEST_INLINE = 200

# Some sounds, and how they are drawn.
Run = tuple[str, Literal["", "stress", "ezafe"]]


@dataclass
class Sounds:
    ascii: str  # what a correction sends back to ask for this reading
    vowelled: str  # empty for a word that is not in Persian letters
    latin: list[Run]
    ipa: list[Run]


@dataclass
class Piece:
    """A typed word or a mark. Its offsets take in the brackets of an inline reading."""

    start: int
    end: int
    typed: str
    kind: Literal["word", "mark", "skipped"]
    sounds: Sounds | None = None
    ezafe: bool = False
    boundary: int = 0
    doubtful: bool = False


class Place(NamedTuple):
    """A piece with all that is known of it. A number has several spoken words."""

    piece: Piece
    said: list[Said]
    words: list[Word]
    ruled_out: Sequence[Reading] = ()  # by a fixed phrase or the register


def _ezafe_length(said: Said) -> int:
    """Return how many of a word's last phonemes are its ezafe."""
    if not (said.ezafe and said.reading):
        return 0
    sounds = plain(said.alone)
    if said.reading.ezafe == WRITTEN or said.reading.pos == "ADP":
        return 2 if sounds.endswith(("Aye", "uye", "eye", "oye")) else 1
    return 2 if sounds == plain(pronounce_alone(said.reading.sounds)) + "ye" else 1


def _symbols(said: Said) -> Iterator[Run]:
    """Yield each ASCII symbol of a word, with its role."""
    marked, is_stressed = mark_diphthongs(said.share), False
    for at, symbol in enumerate(marked):
        is_stressed = symbol == "'" or (is_stressed and symbol != ".")
        is_ezafe = at >= len(marked) - _ezafe_length(said)
        yield symbol, "ezafe" if is_ezafe else "stress" if is_stressed else ""


def sounds_of(spoken: Sequence[Said]) -> Sounds:
    latin: list[Run] = []
    ipa: list[Run] = []
    for said in spoken:
        if ipa:
            latin.append((" ", ""))
            ipa.append((" ", ""))
        is_first = True
        for role, group in groupby(_symbols(said), itemgetter(1)):
            run = "".join(symbol for symbol, _ in group)
            letters = plain(run).removeprefix("?" * is_first)
            latin.append(("-" * (role == "ezafe") + to_dabire(letters), role))
            ipa.append((ipa_symbols(run), role))
            is_first = False
    # The words of one inline reading all have the same text, which cannot show them.
    is_shared = len(spoken) > 1 and spoken[0].token.text == spoken[1].token.text
    is_pointed = all(map(is_persian, spoken)) and not is_shared
    return Sounds(
        " ".join(stress_on_vowel(said.alone) for said in spoken),
        " ".join(map(vowelled_word, spoken)) if is_pointed else "", latin, ipa,
    )  # fmt: skip


def _with_brackets(text: str, start: int, end: int) -> tuple[int, int]:
    closing = _INLINE_END.match(text, end)
    opening = text.rfind("[", max(start - _LONGEST_INLINE, 0), start) if closing else -1
    if closing and opening >= 0 and not text[opening + 1 : start].strip():
        return opening, closing.end()
    return start, end


def _ruled_out(entry: Entry | None) -> list[Reading]:
    if not (entry and entry.clue):
        return []
    kept = {reading.sounds for reading in entry.readings}
    return [reading for reading in entry.clue.readings if reading.sounds not in kept]


def places(line: Line) -> Iterator[Place]:
    """Yield the pieces of a line that was read with `explain`."""
    speech = speak(line)
    described = iter(utterance(speech, Style()).words)
    numbered = enumerate(speech.said)
    for span, group in groupby(numbered, lambda pair: (pair[1].token.start, pair[1].token.end)):
        tokens = list(group)
        start, end = speech.cleaned.span(*span)
        typed, spoken, words, is_skipped = speech.text[start:end], [], [], False
        for _, said in tokens:
            if said.reading:
                spoken.append(said)
                words.append(next(described))
            elif said.token.kind == SKIPPED:
                is_skipped = bool(next(described))
        if spoken:
            least = min(1.0 if word.confidence is None else word.confidence for word in words)
            piece = Piece(
                *_with_brackets(speech.text, start, end), typed, "word", sounds_of(spoken),
                spoken[-1].ezafe, words[-1].boundary, least < DOUBTFUL_BELOW,
            )  # fmt: skip
            entry = line.entries[tokens[-1][0]]
            yield Place(piece, spoken, words, _ruled_out(entry))
        elif any(said.token.text for _, said in tokens):
            yield Place(Piece(start, end, typed, "skipped" if is_skipped else "mark"), [], [])
