"""Turn a line with markup into clean text and tokens, whose offsets lead back to the line."""

from bisect import bisect_left
from collections.abc import Callable, Sequence

from farsi_ttp._base.normalise import Cleaned
from farsi_ttp._base.patterns import deferred
from farsi_ttp._pipeline.segment.tokens import SKIPPED, Token

from .pieces import Marked, Piece, edited

# One leading class lets `re` skip plain text in its fastest loop; the rest looks back at it.
_MAY_BE_MARKUP = deferred(
    "[&<\\]\x1b^:;=_D\u20e3\u2190-\u2bff【\U0001f000-\U0001faff]"
    "(?:(?<![:;=_D])|(?<=[:;=])(?:[-'()*|/DOPp]|دی)|(?<=[-oOT]_)|(?<=xD))"
)


def in_clean_text(cleaned: Cleaned, tokens: list[Token]) -> list[Token]:
    """Move the spans of tokens from the text that was normalised to the clean one."""
    places = range(len(cleaned.text) + 1)

    def place(offset: int) -> int:
        return bisect_left(places, offset, key=lambda at: cleaned.span(at, at)[0])

    return [token._replace(start=place(token.start), end=place(token.end)) for token in tokens]


def pieces_of(text: str) -> Sequence[Piece] | None:
    """Return a line's pieces, or None for the common line that can hold no markup or emoji."""
    if isinstance(text, Marked):
        return text.pieces or None
    if not _MAY_BE_MARKUP.search(text):
        return None
    from .stray import stray_edits

    return list(edited(text, stray_edits(text)))


def settled(
    pieces: Sequence[Piece], clean: Callable[[str], Cleaned]
) -> tuple[Cleaned, list[Token]]:
    """Return what the pieces show, normalised, and the tokens of their pauses and skipped parts."""
    tokens, edits = [], []
    typed_at = shown_at = 0
    for typed, shown, kind in pieces:
        typed_end, shown_end = typed_at + len(typed), shown_at + len(shown)
        if typed != shown:
            edits.append((shown_at, shown_end, typed_at, typed_end))
        if kind is not None and (kind != SKIPPED or typed.strip()):
            tokens.append(Token(typed.strip() * (kind == SKIPPED), shown_at, shown_end, kind))
        typed_at, shown_at = typed_end, shown_end
    text = "".join([piece.shown for piece in pieces])
    cleaned = clean(text)
    tokens = in_clean_text(cleaned, tokens)
    return cleaned.behind_markup(text, edits) if edits else cleaned, tokens
