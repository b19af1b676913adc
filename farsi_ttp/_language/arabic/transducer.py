"""Run the Arabic grammars of `rules/arabic.py`, which give many outputs for one input."""

from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from typing import Any

import kaldifst

from farsi_ttp._base.built import load_grammar, rewrite

from .store import STEM_SYMBOLS

_AFFIX_SYMBOLS = STEM_SYMBOLS + "+="
_MOST_PATHS = 100_000


@cache
def _grammar(name: str) -> Any:
    return load_grammar(f"arabic_{name}", kaldifst.StdVectorFst.read)


def _acceptor(choices: Sequence[Iterable[str]], loop: str = "") -> Any:
    """Accept one symbol of each choice, with any of the loop's symbols before and after."""
    arcs = [(at, at + 1, symbol) for at, choice in enumerate(choices) for symbol in choice]
    arcs += [(at, at, symbol) for at in (0, len(choices)) for symbol in loop]
    acceptor = kaldifst.StdVectorFst()
    for _ in range(len(choices) + 1):
        acceptor.add_state()
    acceptor.start = 0
    acceptor.set_final(len(choices), 0.0)
    for source, target, symbol in arcs:
        acceptor.add_arc(source, kaldifst.StdArc(ord(symbol), ord(symbol), 0.0, target))
    return acceptor


def _outputs(lattice: Any, *names: str) -> set[str]:
    for name in names:
        kaldifst.arcsort(lattice, sort_type="olabel")
        lattice = kaldifst.compose(lattice, _grammar(name))
        if not lattice.num_states:
            return set()
    paths = kaldifst.convert_nbest_to_vector(kaldifst.shortest_path(lattice, _MOST_PATHS))
    return {bytes(kaldifst.get_linear_symbol_sequence(path)[2]).decode() for path in paths}


def rows_spelled(letters: Sequence[Iterable[str]], *, guess: bool) -> set[str]:
    """Return the tagged rows of morphemes that are spelled with one letter of each choice."""
    return _outputs(_acceptor(letters), "guesses" if guess else "stems", "words")


def rows_around(shape: str, stem_class: str) -> set[str]:
    """Return the tagged rows of morphemes that a stem can stand in."""
    return _outputs(_acceptor(f"<{shape}:{stem_class}>", _AFFIX_SYMBOLS), "words")


@lru_cache(4096)
def spell(row: str) -> str:
    """Return the vowelled spelling of an untagged row of morphemes, or of a lone shape."""
    return rewrite("arabic_write", rewrite("arabic_join", row))
