"""What the grammars share."""

from collections.abc import Iterable

import pynini


def one_of(symbols: Iterable[str]) -> pynini.Fst:
    return pynini.union(*symbols).optimize()
