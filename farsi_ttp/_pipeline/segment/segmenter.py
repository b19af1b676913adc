"""The two segmenters: `fast` trusts the spaces, `full` also mends them."""

from collections.abc import Sequence
from functools import cached_property

from farsi_ttp._base.errors import InputError
from farsi_ttp._language.analyser import Analyser
from farsi_ttp._language.lexicon.rows import Row

from .arabic import with_quotes
from .detached import Detached
from .overrides import LatinWords, merged, overrides
from .repair import Repair
from .romanised import Hear, Romanised
from .spaced import Spaced
from .tokens import Token, tokenise

MODES = ("fast", "full")


class Segmenter:
    """Finds the words of a clean line."""

    def __init__(
        self,
        analyser: Analyser,
        mode: str = "full",
        latin: Sequence[Row] = (),
        hear: Hear | None = None,
    ) -> None:
        if mode not in MODES:
            raise InputError(f"{mode!r} is not a mode: use fast or full")
        self._analyser, self._mends = analyser, mode == "full"
        self._detached = Detached(analyser)
        self._spaced = Spaced(analyser)
        self._latin = LatinWords(latin)
        self._romanised = Romanised(analyser, hear) if hear else None

    @cached_property
    def _repair(self) -> Repair:
        return Repair(self._analyser)

    def segment(self, line: str, settled: Sequence[Token] = ()) -> list[Token]:
        """Return the tokens of a line. Those of `settled` are kept as they are."""
        tokens = self._on_line(line, settled)
        if not self._mends:
            return tokens
        mended = self._repair.mend(tokens, line)
        return tokens if mended is tokens else self._joined(mended)

    def alternatives(self, line: str, count: int) -> list[tuple[float, list[Token]]]:
        """Return up to `count` segmentations with their costs, best first."""
        return self._repair.alternatives(self._on_line(line, ()), line, count)

    def tokenise(self, line: str, settled: Sequence[Token] = ()) -> list[Token]:
        """Cut a line at its spaces and punctuation, around what the user has settled."""
        return tokenise(line, merged(list(settled), overrides(line, self._latin)))

    def _on_line(self, line: str, settled: Sequence[Token]) -> list[Token]:
        tokens = self._spaced.join_acronyms(self.tokenise(line, settled))
        if self._romanised:
            tokens = self._romanised.resound(tokens, line)
        return with_quotes(self._joined(tokens), self._analyser)

    def _joined(self, tokens: list[Token]) -> list[Token]:
        return self._spaced.join_compounds(self._detached.attach(tokens))
