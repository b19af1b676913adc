"""Read a line of verse as the scanner did: with the readings, ezafes and joins of its meter."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from farsi_ttp._base.letters import ZWNJ, glue, letters_of
from farsi_ttp._base.phonemes import VOWELS
from farsi_ttp._language.pronounce import LIAISON, LINKED_AND, said
from farsi_ttp._language.reading import Reading
from farsi_ttp._pipeline.engine import Engine, Line, Segmented
from farsi_ttp._pipeline.segment.tokens import GIVEN, WORD, Token

from .lattice import Edge
from .quantities import Form
from .scanner import HalfLine, meter_of
from .search import Steps

_LONGEST_COUPLET = 40  # in words
_MOST_IMBALANCE = 0.2  # how much of a couplet's letters one half may have more than the other
_LAST_VOWEL = re.compile(f"[-=]?'?[{VOWELS}]$")


class _Word(NamedTuple):
    token: Token
    reading: Reading
    ezafe: bool = False
    is_clipped: bool = False  # it has no syllable of its own to end on: the v of و از, k of که از


def _cuts(line: Line, words: list[Token]) -> Iterator[int]:
    """Yield where the second half of a couplet might start."""
    letters = [len(letters_of(word.text)) for word in words]
    for at, word in enumerate(words[1:], 1):
        imbalance = abs(sum(letters[:at]) - sum(letters[at:])) / max(sum(letters), 1)
        if imbalance <= _MOST_IMBALANCE and not line.cleaned.text[word.start - 1].isalnum():
            yield word.start


def _steps(engine: Engine, line: Line) -> Steps:
    """Return the path through a half-line, or through two in one meter. Prose has none."""
    words = [token for token in line.tokens if token.kind in (WORD, GIVEN)]
    if not 0 < len(words) <= _LONGEST_COUPLET:
        return ()
    whole = HalfLine(engine, line, alone=True)
    if meter := meter_of([whole]):
        return whole.fits[meter].steps
    couplets = []
    for cut in _cuts(line, words):
        spans = range(cut), range(cut, len(line.cleaned.text))
        halves = [HalfLine(engine, line, alone=False, span=span) for span in spans]
        if (meter := meter_of(halves)) and all(meter in half.fits for half in halves):
            first, second = (half.fits[meter] for half in halves)
            couplets.append((meter.cost + first.cost + second.cost, first.steps + second.steps))
    return min(couplets, key=lambda couplet: couplet[0])[1] if couplets else ()


def _sounding(reading: Reading, sounds: str) -> Reading:
    return reading._replace(sounds=sounds)


def _joined(first: Token, second: Token) -> Token:
    text = glue(first.text, ZWNJ + second.text)
    return first._replace(text=text, end=second.end) if second.kind == WORD else second


def _words(engine: Engine, edge: Edge, form: Form) -> Iterator[_Word]:
    """Yield a step's word, and its clitic unless the two have become one."""
    va = engine.entries.of_word("و").readings[0]
    reading, sounds = form.said.reading or va, form.said.morphemes or va.sounds
    is_clipped = _syllables(form.sounds) < _syllables(form.said.sounds) or not form.pattern
    if not edge.clitic:
        yield _Word(edge.word, _sounding(reading, sounds), form.ezafe, is_clipped)
    elif letters_of(edge.clitic.text) == "و":
        yield _Word(edge.word, _sounding(reading, sounds.removesuffix(":")))
        yield _Word(edge.clitic, _sounding(va, LINKED_AND))
    elif (last := said(sounds)[-1]) in VOWELS:
        sounds = sounds.removesuffix("e") + "ast" if last == "e" else sounds + "=st"
        yield _Word(_joined(edge.word, edge.clitic), _sounding(reading, sounds))
    else:
        yield _Word(edge.word, _sounding(reading, sounds))
        copula = engine.entries.of_word("است").readings[0]
        yield _Word(edge.clitic, _sounding(copula, LIAISON + copula.sounds))


def _syllables(sounds: str) -> int:
    return sum(sound in VOWELS for sound in sounds)


def _opened(head: str, sounds: str) -> str:
    """Put consonants in the place of a word's first glottal stop."""
    return "_" * sounds.startswith("_") + head + sounds.lstrip("_?")


def _run_together(engine: Engine, steps: Steps) -> list[_Word]:
    """Return the words, without the glottal stop of each that borrows a consonant."""
    words: list[_Word] = []
    glide = ""
    for edge, form in steps:
        first, *rest = _words(engine, edge, form)
        sounds = first.reading.sounds
        if form.borrows and words[-1].is_clipped:
            before = words.pop()
            head = _LAST_VOWEL.sub("", said(before.reading.sounds))
            first = first._replace(token=_joined(before.token, first.token))
            sounds = _opened(head, sounds)
        elif form.borrows:
            sounds = _opened(glide, sounds) if glide else LIAISON + sounds
        glide = form.sounds[-1] if form.said.sounds[-1] in "iu" else ""  # رفیقی از rafiqi yaz
        words += [first._replace(reading=_sounding(first.reading, sounds)), *rest]
    return words


def recited(engine: Engine, line: Line, explain: bool = False) -> Line:
    """Return a line as it is said in its meter. One that fits none stays as it is in prose."""
    words = _run_together(engine, _steps(engine, line))
    if not words:
        return line
    placed: list[tuple[Token, _Word | None]] = [(word.token, word) for word in words]
    placed += [(token, None) for token in line.tokens if token.kind not in (WORD, GIVEN)]
    placed.sort(key=lambda pair: pair[0].start)
    # The words may be cut otherwise than in prose, so all else about them is decided anew.
    tokens = [token for token, _ in placed]
    (decided,) = engine.decide(
        [Segmented(line.text, line.cleaned, tokens, line.marks)], explain, "formal"
    )
    return decided._replace(
        readings=[word and word.reading for _, word in placed],
        ezafes=[bool(word and word.ezafe) for _, word in placed],
        ezafe_probabilities=(),  # the meter chose, and not the model
        confidences=(),
    )
