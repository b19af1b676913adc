"""Join the affixes that were typed apart from their word: می روم, کتاب ها."""

from functools import lru_cache

from farsi_ttp._base.letters import ZWNJ, glue, letters_of
from farsi_ttp._base.patterns import deferred
from farsi_ttp._language.affixes.detached import detached_prefixes, detached_suffixes
from farsi_ttp._language.analyser import Analyser
from farsi_ttp._language.reading import Reading

from .tokens import GIVEN, WORD, Given, Token, texts_of

_COMPARATIVE = deferred("تر(?!ین)")
_CACHED_PAIRS = 4000


class Detached:
    """The part of the on-line segmenter that knows the affixes."""

    def __init__(self, analyser: Analyser) -> None:
        self._analyser = analyser
        self._prefixes, self._suffixes = detached_prefixes(), detached_suffixes()
        self._affixes = self._prefixes | self._suffixes
        self._joined = lru_cache(_CACHED_PAIRS)(self._join)

    def attach(self, tokens: list[Token]) -> list[Token]:
        """Return the tokens with each detached affix joined to its word."""
        if self._affixes.isdisjoint(texts_of(tokens)):
            return tokens
        out: list[Token] = []
        last = ""
        for token in tokens:
            if (
                out
                and (token.text in self._suffixes or last in self._prefixes)
                and token.kind == WORD
            ):
                token = self._attached(out, token)
            out.append(token)
            last = token.text
        return out

    def _attached(self, before: list[Token], token: Token) -> Token:
        """Return the token, or else take its host off `before` and return the two as one."""
        host = before[-1]
        if host.kind == WORD and (word := self._joined(host.text, token.text)):
            return Token(word, before.pop().start, token.end)
        if (
            host.kind == GIVEN
            and host.given
            and token.text in self._suffixes
            and _is_bare(host.given)
        ):
            ending = self._analyser.ending_after(host.given.sounds, letters_of(token.text))
            if ending and (token.start == host.end or token.text.startswith("ها")):  # iPhoneها
                sounds, ezafe = ending
                given = host.given._replace(sounds=host.given.sounds + sounds, ezafe=ezafe)
                before.pop()
                return Token(host.text + token.text, host.start, token.end, GIVEN, given)
        return token

    def _join(self, first: str, second: str) -> str:
        word = glue(first, ZWNJ + second)
        if first in self._prefixes:
            readings = self._analyser.analyse(word)
            if any(r.pos == "VERB" and _opens_with(r, first) for r in readings):
                return word
        if second in self._suffixes and any(
            _ends_with(reading, letters_of(second)) for reading in self._analyser.analyse(word)
        ):
            return word
        return ""


def _is_bare(given: Given) -> bool:
    """Say whether a number or a foreign word has its sounds, and no suffix yet."""
    return bool(given.sounds) and not {"-", "="} & set(given.sounds)


def _opens_with(reading: Reading, prefix: str) -> bool:
    spelled = letters_of("".join(part.spelling for part in reading.prefixes))
    return prefix in (spelled, spelled + "ی")  # the spoken میام is typed می یام


def _ends_with(reading: Reading, typed: str) -> bool:
    """Say whether the last suffixes of a reading spell what was typed."""
    spelled = ""
    for at in reversed(range(len(reading.suffixes))):
        suffix = reading.suffixes[at]
        spelled = letters_of(suffix.spelling) + spelled
        if spelled == typed:
            if _COMPARATIVE.match(typed):  # تر is also "wet"
                return at > 0 or reading.stem.state in ("ADJ", "ADV") or bool(reading.prefixes)
            if typed in ("شان", "مان", "تان") and reading.stem.state == "ADP" and not at:
                return False  # در شان
            return suffix.spelling.startswith(ZWNJ) or typed[0] == "ی" or typed == "ست"
    return False
