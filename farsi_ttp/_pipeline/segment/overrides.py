"""Find the readings that the user has fixed: `[واژه](/phonemes/)`, and Latin words of theirs."""

import re
from collections.abc import Iterator, Sequence

from farsi_ttp._base.errors import InputError
from farsi_ttp._base.letters import SUKUN, letters_of
from farsi_ttp._base.normalise import normalise
from farsi_ttp._base.patterns import deferred
from farsi_ttp._base.phonemes import parse_phonemes
from farsi_ttp._language.lexicon.rows import Row
from farsi_ttp._language.lexicon.stems import word_stem

from .tokens import GIVEN, QUOTE, SKIPPED, Given, Token

INLINE = deferred(r"\[([^\[\]]{1,200})\]\(/([^/()]{1,400})/\)")
_UNFINISHED = deferred(r"\[[^\[\]]{0,200}(?:\](?:\((?:/[^/()]{0,400}/?)?)?)?\Z")
LONGEST_INLINE = 606
_LONGEST_NAME = 200
_WORD_START = deferred(r"(?<![\p{Latin}0-9])[^\s\p{Arabic}]")
_IN_WORD = deferred(r"[\p{Latin}0-9]")
_IN_LATIN = deferred("[A-Za-z]")
_AND = Given("o", "CCONJ", False, "user")  # between two words, it leans on the first


def given_words(text: str, phonemes: str, start: int, end: int) -> list[Token]:
    """Return a token for each word of a user's phonemes. The context may add an ezafe."""
    said = [parse_phonemes(word) for word in phonemes.split()]
    if not said:
        raise InputError(f"{text!r} is given no phonemes")
    name = letters_of(text).strip()[:_LONGEST_NAME] or said[0]
    tokens = [Token(name, start, end, GIVEN, Given(s, "NOUN", False, "user")) for s in said]
    if not _IN_LATIN.search(text):  # there an o may name the letter
        for at in range(1, len(said) - 1):
            if said[at] == _AND.sounds:
                tokens[at] = Token("و", start, end, GIVEN, _AND)
    last, silent_h = said[-1], name.endswith("ه")
    ezafe = False if text.endswith(SUKUN) else None
    # A final e that the spelling does not explain is the ezafe, already given.
    if re.search("[aeoAiu]ye$" if silent_h else "[aeoAiu].*[^']e$", last):
        last, ezafe = re.sub("(?<=[aeoAiu])ye$|e$", "", last), True
    return [*tokens[:-1], tokens[-1]._replace(given=Given(last, "NOUN", ezafe, "user"))]


def _reading(match: re.Match[str]) -> list[Token]:
    """Return the words of an inline reading, or none if it is a link or is not in phonemes."""
    from .paths import is_path

    try:
        words = given_words(match[1], match[2], *match.span(1))
    except InputError:
        return []
    return [] if is_path(match[1], match[2]) else words


def is_inline_reading(typed: str) -> bool:
    match = INLINE.fullmatch(normalise(typed).text) if typed.endswith("/)") else None
    return bool(match and _reading(match))


def _inline(line: str) -> Iterator[Token]:
    for match in INLINE.finditer(line):
        (start, end), close = match.span(1), match.end()
        yield Token("", start - 1, start, QUOTE)
        if words := _reading(match):
            yield from words
            yield Token("", end, close, QUOTE)
        else:  # the word is read as usual, and the rest is reported
            yield Token(line[end + 1 : close], end, close, SKIPPED)


def inside_inline(before: str, after: str) -> bool | None:
    """Say whether a place is inside an inline reading. None means that more text must tell."""
    start = before.rfind("[")
    if start < 0:
        return False
    text = before[start:] + after
    if match := INLINE.match(text):
        return match.end() > len(before) - start
    return None if _UNFINISHED.match(text) else False


class LatinWords:
    """The user's rows in Latin letters, which may hold signs and spaces: C#, New York."""

    def __init__(self, rows: Sequence[Row]) -> None:
        self._given = {
            _folded(row.spelling): Given(word_stem(row, 0).sounds, row.pos, None, "user")
            for row in reversed(rows)
        }
        self._lengths = sorted(set(map(len, self._given)), reverse=True)

    def find(self, line: str) -> Iterator[Token]:
        """Yield the longest row at each place, where it is no part of a longer word."""
        if not self._given:
            return
        folded, done = _folded(line), 0
        for start in (match.start() for match in _WORD_START.finditer(line)):
            for end in (start + length for length in self._lengths if start >= done):
                given = self._given.get(folded[start:end]) if end <= len(line) else None
                if given and not (_IN_WORD.match(line, end - 1) and _IN_WORD.match(line, end)):
                    yield Token(line[start:end], start, end, GIVEN, given)
                    done = end


def _folded(text: str) -> str:
    return text.replace("İ", "I").lower()  # the one letter that would become two


def overrides(line: str, latin: LatinWords) -> list[Token]:
    """Return the settled tokens of a clean line, in order."""
    return merged(list(_inline(line)) if "](/" in line else [], list(latin.find(line)))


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
