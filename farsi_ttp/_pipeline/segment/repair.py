"""Mend the spaces of a line where it looks damaged, and leave the rest alone."""

import heapq
import sys
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import compress, groupby
from operator import contains, itemgetter
from typing import NamedTuple

from farsi_ttp._base.letters import LETTERS, ZWNJ, unmarked
from farsi_ttp._base.spelling import split_marks
from farsi_ttp._language.analyser import Analyser

from .block_segmenter import Lattice, is_run_together
from .tokens import WORD, Token
from .vocabulary import Block, Vocabulary, unseen_cost

_CACHED_RUNS = 2000
_LONGEST_CACHED = 80
_NO_BLOCK = Block("", 0, 0.0, False)

_Words = tuple[tuple[str, int, int], ...]  # each word, with its first and last letter in the run


class Repair:
    """The off-line segmenter."""

    def __init__(self, analyser: Analyser) -> None:
        self._vocabulary = Vocabulary(analyser)
        self._cached = lru_cache(_CACHED_RUNS)(self._best)

    def mend(self, tokens: list[Token], line: str) -> list[Token]:
        """Return the tokens with each doubtful stretch cut in the cheapest way."""
        out: list[Token] = []
        done = 0
        no_spaces = self._has_no_spaces(tokens, line)
        for start, end in self._words(tokens) if no_spaces else self._doubtful(tokens):
            texts = tuple(token.text for token in tokens[start:end])
            small = sum(map(len, texts)) <= _LONGEST_CACHED
            words = (self._cached if small else self._best)(texts, no_spaces)
            if [word for word, _, _ in words] != list(map(unmarked, texts)):
                out += tokens[done:start]
                out += _placed(words, tokens[start:end], line)
                done = end
        return out + tokens[done:] if done else tokens

    def alternatives(
        self, tokens: list[Token], line: str, count: int
    ) -> list[tuple[float, list[Token]]]:
        """Return the cheapest segmentations of a whole line with their costs, best first."""
        best: list[tuple[float, _Stretches | None]] = [(0.0, None)]
        no_spaces = self._has_no_spaces(tokens, line)
        for searched, group in groupby(tokens, self._is_searchable):
            run = list(group)
            ways = [(0.0, run)]
            if searched:
                found = self._ranked(tuple(token.text for token in run), no_spaces, count)
                ways = [(cost, _placed(words, run, line)) for cost, words in found]
            both = (
                (cost + more, _Stretches(way, head)) for cost, head in best for more, way in ways
            )
            best = [*heapq.nsmallest(count, both, key=lambda pair: pair[0])]
        return [(cost, _unlinked(chain)) for cost, chain in best]

    def _has_no_spaces(self, tokens: list[Token], line: str) -> bool:
        """Say whether the whole line was typed without spaces, so that any block may be cut."""
        if " " in line.strip():
            return False
        return any(
            is_run_together(self._vocabulary.block(t.text)) for t in tokens if t.kind == WORD
        )

    def _words(self, tokens: list[Token]) -> Iterator[tuple[int, int]]:
        return ((at, at + 1) for at, token in enumerate(tokens) if self._is_searchable(token))

    def _is_searchable(self, token: Token) -> bool:
        return token.kind == WORD and bool(self._vocabulary.block(token.text).letters)

    def _doubtful(self, tokens: list[Token]) -> Iterator[tuple[int, int]]:
        """Yield each stretch around a doubtful block, or around two that could be one word."""
        block_of = self._vocabulary.block
        blocks = [block_of(token.text) if token.kind == WORD else _NO_BLOCK for token in tokens]
        start = end = 0
        for first, last in sorted(self._doubts(blocks), key=itemgetter(1, 0)):
            if first >= end:
                if end:
                    yield start, end
                start = first
            end = last + 1
        if end:
            yield start, end

    def _doubts(self, blocks: list[Block]) -> Iterator[tuple[int, int]]:
        """Yield the first and last block of each reason for a search."""
        vocabulary = self._vocabulary
        letters, _, _, doubtful, joins = zip(*blocks, _NO_BLOCK, strict=True)
        for at in _places(doubtful):
            yield at, at
            for left in (at - 1, at):
                pair = blocks[left : left + 2]
                if letters[left] and letters[left + 1] and _may_be_cut_wrong(vocabulary, *pair):
                    yield left, left + 1
        for at in _places(map(contains, joins, letters[1:])):
            if not doubtful[at + 1]:
                yield at, at + 1
        for at in _places(map("و".__eq__, letters)):  # گفت و گو
            before, after = letters[at - 1], letters[at + 1]
            if before and after and f"{before}و{after}" in vocabulary.counted:
                yield at - 1, at + 1

    def _best(self, texts: tuple[str, ...], no_spaces: bool) -> _Words:
        return self._ranked(texts, no_spaces, 1)[0][1]

    def _ranked(
        self, texts: tuple[str, ...], no_spaces: bool, count: int
    ) -> list[tuple[float, _Words]]:
        lattice = Lattice(
            self._vocabulary, [self._vocabulary.block(text) for text in texts], no_spaces
        )
        found: dict[_Words, float] = {}
        for cost, cuts in lattice.best(count):
            found.setdefault(tuple((lattice.spelling(c), c.start, c.end - 1) for c in cuts), cost)
        return [(cost, words) for words, cost in found.items()][:count]


def _places(flags: Iterable[object]) -> Iterator[int]:
    return compress(range(sys.maxsize), flags)


def _may_be_cut_wrong(vocabulary: Vocabulary, first: Block, second: Block) -> bool:
    """Say whether the space beside a doubtful block is worth a search."""
    if (first.doubtful and second.doubtful) or min(len(first.letters), len(second.letters)) < 2:
        return True
    both = first.letters + second.letters
    longest = max(vocabulary.counted.prefixes(both), key=len, default="")
    crosses = len(longest) > len(first.letters) + 1  # a word that goes on past the space
    return crosses or (first.doubtful and len(first.letters) < 4) or not _are_words(first, second)


def _are_words(*blocks: Block) -> bool:
    return all(block.cost < unseen_cost(block.letters) for block in blocks)


def _placed(words: _Words, run: Sequence[Token], line: str) -> list[Token]:
    """Give each word its span in the line, and the marks that its letters had."""
    places = [at for token in run for at in range(token.start, token.end)]
    places = [at for at in places if line[at] in LETTERS]
    letters, marks = split_marks("".join(token.text for token in run))
    marks = [mark for letter, mark in zip(letters, marks, strict=True) if letter != ZWNJ]
    tokens = []
    for word, first, last in words:
        own = iter(marks[first : last + 1])
        text = "".join(letter if letter == ZWNJ else letter + next(own) for letter in word)
        tokens.append(Token(text, places[first], places[last] + 1 + len(marks[last])))
    return tokens


class _Stretches(NamedTuple):
    """The tokens so far as a linked list, which keeps a long line linear."""

    last: list[Token]
    before: "_Stretches | None"


def _unlinked(chain: _Stretches | None) -> list[Token]:
    stretches: list[list[Token]] = []
    while chain:
        stretches.append(chain.last)
        chain = chain.before
    return [token for stretch in reversed(stretches) for token in stretch]
