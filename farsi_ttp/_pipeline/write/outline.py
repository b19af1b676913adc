"""Place a line's sentences, and what its SSML asks for, among the words of the typed result."""

from bisect import bisect_left
from collections.abc import Mapping

from farsi_ttp._base.results import Break, Mark, Sentence, Word
from farsi_ttp._pipeline.engine import Line
from farsi_ttp._pipeline.prosody.requests import Silence
from farsi_ttp._pipeline.prosody.sentence_types import typed_sentences


def requests_of(line: Line, words: list[Word]) -> tuple[list[Mark], list[Break]]:
    starts = [word.start for word in words] if line.marks else []
    placed = [(request, bisect_left(starts, offset)) for request, offset in line.marks]
    return (
        [Mark(request, at) for request, at in placed if isinstance(request, str)],
        [Break(at, *request) for request, at in placed if isinstance(request, Silence)],
    )


def sentences_of(line: Line, places: Mapping[int | None, int]) -> list[Sentence]:
    """Return the sentences. `places` gives the index among the words of each token that is one."""
    found = list(typed_sentences(line))
    starts = [0, *(places[first] for first, _ in found[1:]), len(places)]
    return [Sentence(kind, *starts[at : at + 2]) for at, (_, kind) in enumerate(found)]
