"""The block segmenter: search the ways to cut a run of blocks into words.

This is the recursive segmenter of Sadigh et al., with letters for blocks where a space may be lost.
It is memoised by position and filled in from the left, so it needs no stack and linear time.
"""

import heapq
import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from farsi_ttp._base.letters import NON_JOINING, ZWNJ
from farsi_ttp._language import costs

from .vocabulary import Block, Form, Vocabulary, unseen_cost

_REACH = 30  # the longest word that the search puts together


class Cut(NamedTuple):
    """A word, by its letters in the run."""

    start: int
    end: int
    breaks: int


class _Path(NamedTuple):
    cost: float
    cuts: tuple[Cut, ...]  # the last edge
    before: "_Path | None"


_Edge = tuple[float, tuple[Cut, ...]]


def is_run_together(block: Block) -> bool:
    """Say whether a block is several words that were typed without spaces."""
    return len(block.letters) > costs.LONGEST_USUAL and block.cost > 2 * costs.LONGEST_USUAL


def could_be_one(whole: Form, first: str, cost_apart: float) -> bool:
    """Say whether two sound blocks would cost less as one counted word."""
    space = len(first)
    apart = min(cost_apart, whole.pair_cost) if whole.space == space else cost_apart
    return whole.cost + _closing_cost(first[-1], whole.joints >> space & 1) < apart


def _closing_cost(letter: str, is_joint: int) -> float:
    """Return the cost of taking out the space after a letter."""
    open_letter = letter in NON_JOINING
    return costs.SPACE_FOR_ZWNJ if is_joint and not open_letter else costs.SPACE_ADDED[open_letter]


class Lattice:
    """The words that could lie in a run of blocks."""

    def __init__(self, vocabulary: Vocabulary, blocks: Sequence[Block], no_spaces: bool) -> None:
        self._vocabulary = vocabulary
        self.letters = letters = "".join(block.letters for block in blocks)
        self._blocks: dict[int, Block] = {}
        self._zwnjs: set[int] = set()
        self._least_words = {len(letters): 0.0}
        self._cut_costs = [0.0] * (len(letters) + 1)
        start = 0
        for block in blocks:
            self._blocks[start] = block
            spaceless = no_spaces or is_run_together(block)
            typed = bin(block.breaks)[:1:-1]
            for at in range(start + 1, start + len(block.letters)):
                cost = costs.SPACE_LOST[letters[at - 1] in NON_JOINING]
                if typed[at - start : at - start + 1] == "1":
                    self._zwnjs.add(at)
                    cost = costs.ZWNJ_FOR_SPACE
                self._cut_costs[at] = costs.SPACE_NEVER_TYPED if spaceless else cost
            start += len(block.letters)

    def best(self, count: int = 1) -> list[tuple[float, list[Cut]]]:
        """Return the cheapest segmentations, best first."""
        waiting: dict[int, list[_Path]] = {0: [_Path(0.0, (), None)]}
        as_typed = sum(block.cost for block in self._blocks.values())
        for at in range(len(self.letters)):
            paths = _cheapest(waiting.pop(at, []), count)
            if not paths:
                continue
            # The best way costs no more than the text as it was typed.
            budget = as_typed - paths[0].cost if count == 1 else math.inf
            if at not in self._blocks and self._least_cost_from(at) > budget:
                continue
            for cost, cuts in self._edges(at, budget):
                end = cuts[-1].end
                cost += self._cut_costs[end]
                waiting.setdefault(end, []).extend(_Path(p.cost + cost, cuts, p) for p in paths)
        return [(path.cost, _cuts(path)) for path in _cheapest(waiting[len(self.letters)], count)]

    def spelling(self, cut: Cut) -> str:
        """Return a word with its ZWNJs."""
        letters = self.letters[cut.start : cut.end]
        if not cut.breaks:
            return letters
        return "".join(ZWNJ * (cut.breaks >> at & 1) + letter for at, letter in enumerate(letters))

    def _least_cost_from(self, at: int) -> float:
        """Estimate, on the low side, what the rest of the run must cost."""
        by_length = costs.LEAST_WORD + costs.LEAST_PER_LETTER * (len(self.letters) - at)
        is_short = by_length < self._vocabulary.least_uncounted
        return max(by_length, self._least_words_from(at)) if is_short else by_length

    def _least_words_from(self, at: int) -> float:
        """Return what the rest costs in counted words, or else the least for one that is not."""
        if at not in self._least_words:
            least = self._vocabulary.least_uncounted
            for length, form in self._vocabulary.forms_at(self.letters[at:]):
                if (cost := min(form.cost or least, form.pair_cost or least)) < least:
                    least = min(least, cost + self._least_words_from(at + length))
            self._least_words[at] = least
        return self._least_words[at]

    def _least_cost_after(self, end: int) -> float:
        """Estimate likewise what follows a word, with the cut that ends it."""
        if end == len(self.letters):
            return 0.0
        if end in self._blocks:
            return costs.LEAST_WORD
        return self._cut_costs[end] + self._least_cost_from(end)

    def _edges(self, start: int, budget: float) -> Iterator[_Edge]:
        ahead = self.letters[start : start + _REACH]
        block = self._blocks.get(start)
        seen = set()
        if block:
            seen.add(len(block.letters))
            yield block.cost, (Cut(start, start + len(block.letters), block.breaks),)
        for length, form in self._vocabulary.forms_at(ahead):
            spare = budget - self._least_cost_after(start + length)
            if form.cost and length not in seen:
                seen.add(length)
                if form.cost <= spare:
                    edits, cut = self._word(start, start + length, form.joints)
                    yield form.cost + edits, (cut,)
            if form.space and form.pair_cost <= spare:
                middle = start + form.space
                first_edits, first = self._word(start, middle, 0)
                second_edits, second = self._word(middle, start + length, 0)
                edits = first_edits + self._cut_costs[middle] + second_edits
                yield form.pair_cost + edits, (first, second)
        if block or self._is_likely_cut(start):
            yield from self._uncounted(start, ahead, seen, budget)

    def _uncounted(self, start: int, ahead: str, seen: set[int], budget: float) -> Iterator[_Edge]:
        """Yield the words that only the analyser knows, and the unseen ones."""
        least = self._vocabulary.least_uncounted
        if budget < least:
            return
        inflected: set[int] | None = None
        spaces = 0
        for length in range(1, len(ahead) + 1):
            end = start + length
            spaces += end - 1 in self._blocks and length > 1
            if length in seen or not self._is_likely_cut(end):
                continue
            spare = budget - self._least_cost_after(end) - costs.SPACE_FOR_ZWNJ * spaces
            if spare < least + costs.COMPOUND_JOINED * spaces:
                continue
            letters = ahead[:length]
            if inflected is None:
                inflected = self._vocabulary.word_ends(ahead)
            if length in inflected:
                edits, cut = self._word(start, end, -1)
                cost = self._vocabulary.analysed(letters, cut.breaks)
                if cost < unseen_cost(letters):
                    yield cost + edits + costs.COMPOUND_JOINED * spaces, (cut,)
                    continue
            cost = unseen_cost(letters) + costs.UNSEEN_JOINED * spaces
            if length <= costs.LONGEST_UNSEEN and spaces < 2 and cost <= spare:
                edits, cut = self._word(start, end, 0)
                yield cost + edits, (cut,)

    def _is_likely_cut(self, at: int) -> bool:
        return self._cut_costs[at] < costs.SPACE_LOST[False]

    def _word(self, start: int, end: int, joints: int) -> tuple[float, Cut]:
        """Return the cost of closing the spaces inside a word, and the word."""
        cost, breaks = 0.0, 0
        for at in range(start + 1, end):
            if at in self._blocks:
                closing = _closing_cost(self.letters[at - 1], joints >> (at - start) & 1)
                cost += closing
                breaks |= (closing == costs.SPACE_FOR_ZWNJ) << (at - start)
            elif at in self._zwnjs:
                breaks |= 1 << (at - start)
                cost += costs.ZWNJ_ADDED * (not joints >> (at - start) & 1)
        return cost, Cut(start, end, breaks)


def _cheapest(paths: list[_Path], count: int) -> list[_Path]:
    if count == 1:
        return [min(paths, key=lambda path: path.cost)] if paths else []
    # A pair and its two words are the same segmentation by two routes.
    return heapq.nsmallest(2 * count, paths, key=lambda path: path.cost)


def _cuts(path: "_Path | None") -> list[Cut]:
    cuts: list[Cut] = []
    while path:
        cuts += reversed(path.cuts)
        path = path.before
    return cuts[::-1]
