"""Find the readings that the user has fixed: `[واژه](/phonemes/)`, and Latin words of theirs."""

import re
from collections.abc import Iterator, Mapping

from farsi_ttp._base.errors import InputError
from farsi_ttp._base.letters import SUKUN, letters_of
from farsi_ttp._base.patterns import deferred
from farsi_ttp._base.phonemes import parse_phonemes
from farsi_ttp._language.lexicon.rows import LATIN_WORD

from .tokens import GIVEN, QUOTE, SKIPPED, Given, Token

_INLINE = deferred(r"\[([^\[\]]{1,200})\]\(/([^/()]{1,400})/\)")


def given_words(text: str, phonemes: str, start: int, end: int) -> list[Token]:
    """Return a token for each word of a user's phonemes. The context may add an ezafe."""
    said = [parse_phonemes(word) for word in phonemes.split()]
    if not said:
        raise InputError(f"{text!r} is given no phonemes")
    name = letters_of(text).strip() or said[0]
    tokens = [Token(name, start, end, GIVEN, Given(s, "NOUN", False, "user")) for s in said]
    last, silent_h = said[-1], name.endswith("ه")
    ezafe = False if text.endswith(SUKUN) else None
    # A final e that the spelling does not explain is the ezafe, already given.
    if re.search("[aeoAiu]ye$" if silent_h else "[aeoAiu].*[^']e$", last):
        last, ezafe = re.sub("(?<=[aeoAiu])ye$|e$", "", last), True
    return [*tokens[:-1], tokens[-1]._replace(given=Given(last, "NOUN", ezafe, "user"))]


def _inline(line: str) -> Iterator[Token]:
    for match in _INLINE.finditer(line):
        (start, end), close = match.span(1), match.end()
        yield Token("", start - 1, start, QUOTE)
        try:
            yield from given_words(match[1], match[2], start, end)
            yield Token("", end, close, QUOTE)
        except InputError:
            # It may be a Markdown link. The word is read as usual, and the rest is reported.
            yield Token(line[end + 1 : close], end, close, SKIPPED)


def overrides(line: str, latin: Mapping[str, Given]) -> list[Token]:
    """Return the settled tokens of a clean line, in order."""
    found = list(_inline(line)) if "](/" in line else []
    if latin:
        found = merged(
            found,
            [
                Token(match[0], *match.span(), GIVEN, given)
                for match in LATIN_WORD.finditer(line)
                if (given := latin.get(match[0].lower()))
            ],
        )
    return found


def merged(first: list[Token], second: list[Token]) -> list[Token]:
    """Merge two ordered lists of tokens. Where they overlap, those of the first stay."""
    out: list[Token] = []
    at = 0
    for token in second:
        while at < len(first) and first[at].end <= token.start:
            out.append(first[at])
            at += 1
        if at == len(first) or first[at].start >= token.end:
            out.append(token)
    return out + first[at:]
