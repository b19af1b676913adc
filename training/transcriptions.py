"""Ezafe labels from a sentence and its transcription, whose word breaks often differ."""

from __future__ import annotations

import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from functools import cache

from farsi_ttp._base.letters import FATHATAN, ZWNJ
from farsi_ttp._tools.evaluate.ge2pe import FARSDAT as FARSDAT
from training.tokens import Token, is_word, join_affixes, split_text, unmark

# Words are compared by the consonants that both spelling and speech always show.
_CONSONANTS = dict(zip("بپتطثسصجچخدذزضظرژشغقفکگلمن", "bpttsssjCxdzzzzrZSqqfkglmn", strict=True))
_CONSONANTS[FATHATAN] = "n"
_SOUNDS = frozenset(_CONSONANTS.values())
# How many written words may stand against how many spoken ones.
_STEPS = ((1, 1), (1, 2), (2, 1), (1, 3), (3, 1), (1, 4), (2, 2), (1, 0), (0, 1))
_MAX_DRIFT = 8
_MIN_LIKENESS = 0.6
_FUNCTION_WORDS = frozenset({"به", "که", "وی", "در", "از", "را", "این", "آن", "با", "و", "است"})

_Step = tuple[int, int]


def label_ezafes(text: str, phonemes: str) -> list[Token]:
    """Label `text` from its ASCII `phonemes`, in which 1 follows a word with an ezafe.

    A word that matches nothing in the transcription keeps an unknown label.
    """
    tokens = join_affixes(map(unmark, split_text(text)))
    places = [at for at, token in enumerate(tokens) if is_word(token.word)]
    spoken = [word for word in phonemes.split() if word.strip("12?")]
    labelled = [[Token(token.word)] for token in tokens]
    written = [_spelled(tokens[at].word) for at in places]
    for left, right in _align(written, [_said(word) for word in spoken]):
        for at in places[left]:
            labelled[at] = [Token(tokens[at].word, False)]
        group = places[left]
        if len(group) > 1 and any("1" in word[:-1].rstrip("12") for word in spoken[right]):
            labelled[group[0]] = [Token(tokens[group[0]].word)]
        labelled[group[-1]] = _label(tokens[group[-1]].word, spoken[right])
    return [token for group in labelled for token in group]


def _label(word: str, spoken: list[str]) -> list[Token]:
    """Label a word, splitting it where a ZWNJ was typed in place of a space."""
    parts = word.split(ZWNJ)
    if len(spoken) > 1:
        for cut in range(1, len(parts)):
            first, rest = ZWNJ.join(parts[:cut]), ZWNJ.join(parts[cut:])
            apart = "1" in spoken[0] or first in _FUNCTION_WORDS or rest in _FUNCTION_WORDS
            whole = len(join_affixes([Token(first), Token(parts[cut])])) == 2
            if apart and whole and _spelled(first) == _said(spoken[0]):
                return [Token(first, "1" in spoken[0]), *_label(rest, spoken[1:])]
    return [Token(word, "1" in spoken[-1])]


def _spelled(word: str) -> str:
    return _degeminate("".join(_CONSONANTS.get(letter, "") for letter in word))


def _said(word: str) -> str:
    return _degeminate("".join(sound for sound in word if sound in _SOUNDS))


def _degeminate(consonants: str) -> str:
    return re.sub(r"(.)\1+", r"\1", consonants)


@cache
def _likeness(written: str, spoken: str) -> float:
    return SequenceMatcher(None, _degeminate(written), _degeminate(spoken)).ratio()


def _align(written: list[str], spoken: list[str]) -> Iterator[tuple[slice, slice]]:
    """Yield the groups of words that match on the cheapest path through both sentences."""
    drift = _MAX_DRIFT + abs(len(written) - len(spoken))
    best: dict[_Step, tuple[float, _Step, bool]] = {(0, 0): (0.0, (0, 0), False)}
    for i in range(len(written) + 1):
        row = [j for j in range(max(0, i - drift), i + drift + 1) if (i, j) in best]
        # Paths far behind the leader never recover, and comparing their words is the main cost.
        limit = min(best[i, j][0] for j in row) + 4
        for j in range(max(0, i - drift), min(len(spoken), i + drift) + 1):
            if (i, j) not in best:
                continue
            for a, b in _STEPS:
                end = (i + a, j + b)
                if end[0] > len(written) or end[1] > len(spoken):
                    continue
                cost, matched = 1.0, False
                if a and b:
                    if best[i, j][0] > limit:
                        continue
                    like = _likeness("".join(written[i : i + a]), "".join(spoken[j : j + b]))
                    cost = (1 - like) * (a + b) + 0.3 * (a + b - 2)
                    matched = like >= _MIN_LIKENESS
                cost += best[i, j][0]
                if end not in best or cost < best[end][0]:
                    best[end] = (cost, (i, j), matched)
    end = (len(written), len(spoken))
    while end != (0, 0):
        _, start, matched = best[end]
        if matched:
            yield slice(start[0], end[0]), slice(start[1], end[1])
        end = start
