"""Lay out a line as a lattice: its words, cut in more than one way, each with all its forms."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from farsi_ttp._base.letters import letters_of
from farsi_ttp._language.reading import Reading
from farsi_ttp._pipeline.engine import Engine, Line
from farsi_ttp._pipeline.segment.tokens import GIVEN, WORD, Token, tokenise

from .licences import ways_of, with_and, with_copula
from .quantities import Form, Spoken, forms_of
from .vocalise import vocalisations

_PROSE_WEIGHT = 0.3  # the analyser's costs were counted in prose, so they say less here
_DEAREST_READING = 3.0
_LITERARY_LEAD = 4.0
_COLLOQUIAL = 3.0
# Of a free vocalisation, by the origin of the best reading.
_FREE_COSTS = {"guess": 1.0, "rules": 4.5, "lexicon": 6.5}
_LONGEST_WORD = 24
_UNEXPECTED_EZAFE, _EXPECTED_EZAFE = 0.3, -0.9
_RECUT = 0.5
_LESSER_READING = 0.5
# و that does not lean on the word before: va, or the v of و از vaz.
_LONE_AND = (
    *forms_of([Spoken("va", 2.5)]),
    Form("", 1.5, "v", False, True, False, Spoken("v", 1.5)),
)
_CLITICS = {"و": with_and, "است": with_copula, "ست": with_copula}
_CACHED_WORDS = 5_000

Place = tuple[int, int]  # an offset, and a count that tells the words of one number apart


class Edge(NamedTuple):
    """A word between two places."""

    start: Place
    end: Place
    forms: tuple[Form, ...]
    cost: float
    ezafe_cost: float
    word: Token
    clitic: Token | None = None  # a و or an است that leans on it


def _ways(word: str, readings: Sequence[Reading]) -> Iterator[Spoken]:
    best, seen = readings[0], set()
    for reading in readings:
        colloquial = sum("col" in part.flags for part in (*reading.prefixes, *reading.suffixes))
        colloquial += "col" in reading.stem.flags and reading is not best
        if (key := (reading.sounds, reading.ezafe, colloquial)) not in seen:
            seen.add(key)
            behind = reading.cost - best.cost - _LITERARY_LEAD * reading.has_flag("lit")
            price = min(max(behind, 0.0) * _PROSE_WEIGHT, _DEAREST_READING)
            price += _LESSER_READING * (reading is not best)
            yield from ways_of(reading, price + _COLLOQUIAL * colloquial)
    if best.origin in _FREE_COSTS and best.stem.origin != "user" and len(word) <= _LONGEST_WORD:
        yield from vocalisations(word, best, _FREE_COSTS[best.origin])


@lru_cache(_CACHED_WORDS)
def _forms(word: str, readings: tuple[Reading, ...], clitic: str = "") -> tuple[Form, ...]:
    if letters_of(word) == "و":
        return _LONE_AND
    ways = _ways(word, readings)
    if clitic:
        ways = (_CLITICS[clitic](said) for said in ways if not said.ezafe)
    return forms_of(ways, word.startswith("ع"))


def _readings(engine: Engine, token: Token) -> tuple[Reading, ...]:
    if token.kind == WORD:
        return tuple(engine.analyser.analyse(token.text))
    entry = engine.entries.of(token)
    return entry.readings if entry else ()


def _placed(tokens: Sequence[Token], length: int) -> list[tuple[Token, Place, Place]]:
    words = [token for token in tokens if token.kind in (WORD, GIVEN)]
    places: list[Place] = []
    for at, word in enumerate(words):
        repeats = at and word.start == words[at - 1].start
        places.append((places[-1][0], places[-1][1] + 1) if repeats else (word.start * bool(at), 0))
    spans = pairwise([*places, (length, 0)])
    return [(word, *span) for word, span in zip(words, spans, strict=True)]


def edges_of(engine: Engine, line: Line, span: range) -> list[Edge]:
    """Return in order the edges of the words that start in a span of the clean text.

    The spaces as typed compete with the segmenter's words.
    """
    text = line.cleaned.text
    expected = {token.end for token, ezafe in zip(line.tokens, line.ezafes, strict=True) if ezafe}
    cuts = [(line.tokens, 0.0)]
    # A second cut would not see the user's overrides.
    if not any(token.given and token.given.origin == "user" for token in line.tokens):
        cuts.append((tokenise(text), _RECUT))
    edges: dict[tuple[Place, Place, str], Edge] = {}
    for tokens, cost in cuts:
        placed = _placed([token for token in tokens if token.start in span], len(text))
        for at, (token, start, end) in enumerate(placed):
            if (start, end, token.text) not in edges:
                forms = _forms(token.text, _readings(engine, token))
                price = _EXPECTED_EZAFE if token.end in expected else _UNEXPECTED_EZAFE
                edges[start, end, token.text] = Edge(start, end, forms, cost, price, token)
            if at and (clitic := letters_of(token.text)) in _CLITICS:
                host, start, _ = placed[at - 1]
                forms = _forms(host.text, _readings(engine, host), clitic)
                if forms is not _LONE_AND:
                    edge = Edge(start, end, forms, cost, 0.0, host, token)
                    edges.setdefault((start, end, ""), edge)
    return sorted(edges.values(), key=lambda edge: edge.start)
