"""Settle the reading of the Arabic that a Persian text quotes."""

from itertools import groupby

from farsi_ttp._language.analyser import Analyser
from farsi_ttp._language.arabic.cues import has_cue

from .tokens import GIVEN, WORD, Given, Token, texts_of


def with_quotes(tokens: list[Token], analyser: Analyser) -> list[Token]:
    """Give each Arabic word its sounds. The Arabic grammar loads only if a word hints at it."""
    if not has_cue(list(texts_of(tokens))):
        return tokens
    out: list[Token] = []
    for is_word, group in groupby(tokens, lambda token: token.kind == WORD):
        run = list(group)
        hinted = is_word and len(run) > 1 and has_cue(list(texts_of(run)))
        out += _read(run, analyser) if hinted else run
    return out


def _read(run: list[Token], analyser: Analyser) -> list[Token]:
    from farsi_ttp._language.arabic.quotes import find_quotes

    out: list[Token] = []
    done = 0
    for start, end, sounds in find_quotes([token.text for token in run], analyser.knows):
        if any(analyser.is_users(token.text) for token in run[start:end]):
            continue  # the user's reading stands
        out += run[done:start]
        for token, said in zip(run[start:end], sounds, strict=True):
            if said:
                out.append(token._replace(kind=GIVEN, given=Given(said, "X", False, "foreign")))
            else:  # it is said with the word before it
                out[-1] = out[-1]._replace(text=f"{out[-1].text} {token.text}", end=token.end)
        done = end
    return out + run[done:]
