"""Write a segmented line as Persian text with its spaces and ZWNJs in the right places."""

from collections.abc import Sequence

from farsi_ttp._base.letters import letters_of, unmarked
from farsi_ttp._language.analyser import Analyser
from farsi_ttp._pipeline.engine import Segmented
from farsi_ttp._pipeline.segment.tokens import GIVEN, WORD, Token

_CLEAR_LEAD = 1.0


def respelled(word: str, analyser: Analyser) -> str:
    """Return a word with the ZWNJs that its reading calls for and that were not typed."""
    if word != unmarked(word):
        return word
    readings = analyser.analyse(word)
    likely = {r.spelling for r in readings if r.cost < readings[0].cost + _CLEAR_LEAD}
    spelling = readings[0].spelling
    sure = len(likely) == 1 and readings[0].origin != "guess"
    return (
        spelling
        if sure and letters_of(spelling) == letters_of(word) and len(spelling) > len(word)
        else word
    )


def _needs_space(before: Token, after: Token) -> bool:
    """Say whether two tokens that were typed together are two words."""
    if after.kind == WORD:
        return before.kind in (WORD, GIVEN) or before.text in tuple("،؛:؟!")
    return after.kind == GIVEN and before.kind == WORD


def spaced(line: Segmented, tokens: Sequence[Token], analyser: Analyser) -> str:
    """Return the words with one space between them. Punctuation stays where it was typed."""
    pieces: list[str] = []
    last = None
    for token in tokens:
        if last and token.start < last.end:
            continue  # another word of the same number
        if last and (token.start > last.end or _needs_space(last, token)):
            pieces.append(" ")
        if token.kind == WORD:
            pieces.append(respelled(token.text, analyser))
        else:
            start, end = line.cleaned.span(token.start, token.end)
            pieces.append(" ".join(line.text[start:end].split()))
        last = token
    return "".join(pieces)
