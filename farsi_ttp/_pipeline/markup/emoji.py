"""Make a pause of an emoji or an emoticon that stands between two words."""

import unicodedata

from farsi_ttp._pipeline.segment.tokens import GIVEN, QUOTE, SHORT, SKIPPED, WORD, Token


def _is_picture(sign: str) -> bool:
    # An emoji that is newer than this Python's Unicode is unassigned.
    return unicodedata.category(sign) in ("So", "Cn") or "←" <= sign <= "⇿" or "⟰" <= sign <= "⥿"


def with_pauses(tokens: list[Token], settled: list[Token]) -> list[Token]:
    """Return the tokens with those pauses. Those of `settled` hold the emoticons."""
    emoticons = {token.start for token in settled}
    out: list[Token] = []
    after_word, picture = False, None
    for token in tokens:
        if token.kind == SKIPPED:
            is_picture = token.start in emoticons or any(map(_is_picture, token.text))
            picture = len(out) if is_picture and after_word and picture is None else picture
        elif token.kind != QUOTE:
            after_word = token.kind in (WORD, GIVEN)
            if after_word and picture is not None:
                out.insert(picture, Token("", out[picture].start, out[picture].start, SHORT))
            picture = None
        out.append(token)
    return out
