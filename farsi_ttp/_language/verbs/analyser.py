"""Read a word as a verb: find each way to cut it into ISG + VBM + LSG."""

from collections.abc import Iterator
from functools import cache

from farsi_ttp._language.affixes.suffixes import Suffixes
from farsi_ttp._language.lexicon.store import Lexicon
from farsi_ttp._language.reading import Reading
from farsi_ttp._language.zwnj import misfit

from .segments import ISG, conjugate, initial_segments


class Verbs:
    """The verb analyser."""

    def __init__(self, lexicon: Lexicon, suffixes: Suffixes) -> None:
        self._lexicon, self._suffixes = lexicon, suffixes
        self.isgs = initial_segments()
        self._by_letters: dict[str, list[ISG]] = {}
        for isg in self.isgs:
            self._by_letters.setdefault(isg.letters, []).append(isg)
        self._isgs_for = cache(self._fitting)
        self._lengths = sorted({len(letters) for letters in self._by_letters})

    def _fitting(self, letters: str, state: str, start: str) -> list[ISG]:
        return [isg for isg in self._by_letters[letters] if (isg.stem, isg.start) == (state, start)]

    def starts(self, letters: str) -> list[int]:
        """Return the places where a VBM could start."""
        return [n for n in self._lengths if n < len(letters) and letters[:n] in self._by_letters]

    def readings(self, letters: str, breaks: int) -> Iterator[Reading]:
        """Yield the finite forms, and the nouns and adjectives made from verb stems."""
        for start in self.starts(letters):
            for key in self._lexicon.prefixes(letters[start:]):
                if self._suffixes.may_be_ending(letters[start + len(key) :]):
                    yield from self._around(letters, breaks, start, start + len(key))

    def _around(self, letters: str, breaks: int, start: int, end: int) -> Iterator[Reading]:
        """Yield the readings whose VBM is `letters[start:end]`."""
        for vbm in self._lexicon.stems(letters[start:end]):
            isgs = self._isgs_for(letters[:start], vbm.state, vbm.start) if vbm.is_verb else ()
            for isg in (isg for isg in isgs if isg.suits(vbm)):
                for lsg in self._suffixes.chains(letters[end:], isg.gives, vbm.end):
                    extra = misfit(breaks, isg.joints | lsg.joints << end, lsg.needed << end)
                    if reading := conjugate(isg, vbm, lsg, extra):
                        yield reading
