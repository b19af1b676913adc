"""Put a line's prosody into its speech, for `--prosody`."""

from farsi_ttp._pipeline.prosody.stretches import OPENING_MARKS
from farsi_ttp._pipeline.segment.tokens import SHORT, Token
from farsi_ttp._pipeline.speak import Said, Speech

_ADDED_MARK = "،"


def accented(speech: Speech) -> Speech:
    """Leave a stress on the words that have an accent, and on no other."""
    pairs = zip(speech.said, speech.line.deliveries, strict=True)
    return speech._replace(said=[_with_accent(said, how.accent) for said, how in pairs])


def _with_accent(said: Said, accent: bool) -> Said:
    if not said.reading or accent == ("'" in said.alone):
        return said
    alone, share, heard = (
        "'" + form if accent and form and said.heard else form.replace("'", "")
        for form in (said.alone, said.share, said.heard)
    )
    return said._replace(alone=alone, share=share, heard=heard)


def paused(speech: Speech) -> Speech:
    """Add a comma of no width for each added break. `said` is then longer than the tokens."""
    out: list[Said] = []
    is_due = False
    for said, how in zip(speech.said, speech.line.deliveries, strict=True):
        if is_due and not _clings(out[-1].token, said):
            out.append(_comma(out[-1].token))
            is_due = False
        out.append(said)
        is_due = is_due or how.is_added
    return speech._replace(said=[*out, _comma(out[-1].token)] if is_due else out)


def _clings(before: Token, said: Said) -> bool:
    """Say whether a token closes what came before it, as a quote does."""
    token = said.token
    return not said.reading and token.start <= before.end and token.text not in OPENING_MARKS


def _comma(before: Token) -> Said:
    return Said(Token(_ADDED_MARK, before.end, before.end, SHORT))
