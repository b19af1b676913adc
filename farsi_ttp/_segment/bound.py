"""Join the affixes that were typed apart from their word: می روم, کتاب ها."""

from functools import lru_cache

from .._analyse.analyser import Analyser
from .._analyse.reading import Reading
from .._letters import ZWNJ, glue, letters_of
from .._patterns import deferred
from .tokens import GIVEN, WORD, Given, Token, texts_of

_PREFIXES = frozenset(
    preverb + prefix
    for preverb in ("", "بر", "در", "باز", "فرا", "فرو", "وا")
    for prefix in ("می", "نمی")
)
_POSSESSIVES = ("م", "ت", "ش", "مان", "تان", "شان", "مون", "تون", "شون")
SUFFIXES = frozenset({
    "ها", "های", "هایی", "هائی", "هاست", "هایند", "هاش", "هام", "هاشون", "هامون", "هاتون",
    *(f"های{ending}" for ending in _POSSESSIVES),
    "تر", "تری", "ترین", "ترند", "ترها", "ترین" + ZWNJ + "ها", "ی", "ای", "یی", "ام", "ات", "اش",
    "ایم", "اید", "اند", "ست", "مان", "تان", "شان", "مون", "تون", "شون",
})  # fmt: skip
_AFFIXES = _PREFIXES | SUFFIXES
_COMPARATIVE = deferred("تر(?!ین)")
_CACHED_PAIRS = 4000


class Bound:
    """The part of the on-line segmenter that knows the affixes."""

    def __init__(self, analyser: Analyser) -> None:
        self._analyser = analyser
        self._joined = lru_cache(_CACHED_PAIRS)(self._join)

    def attach(self, tokens: list[Token]) -> list[Token]:
        """Return the tokens with each detached affix joined to its word."""
        if _AFFIXES.isdisjoint(texts_of(tokens)):
            return tokens
        out: list[Token] = []
        last = ""
        for token in tokens:
            if out and (token[0] in SUFFIXES or last in _PREFIXES) and token.kind == WORD:
                token = self._attached(out, token)
            out.append(token)
            last = token[0]
        return out

    def _attached(self, before: list[Token], token: Token) -> Token:
        """Return the token, or else take its host off `before` and return the two as one."""
        host = before[-1]
        if host.kind == WORD and (word := self._joined(host.text, token.text)):
            return Token(word, before.pop().start, token.end)
        if host.kind == GIVEN and host.given and token.text in SUFFIXES and _is_bare(host.given):
            ending = self._analyser.ending_after(host.given.sounds, letters_of(token.text))
            if ending and (token.start == host.end or token.text.startswith("ها")):  # iPhoneها
                sounds, ezafe = ending
                given = host.given._replace(sounds=host.given.sounds + sounds, ezafe=ezafe)
                before.pop()
                return Token(host.text + token.text, host.start, token.end, GIVEN, given)
        return token

    def _join(self, first: str, second: str) -> str:
        word = glue(first, ZWNJ + second)
        if first in _PREFIXES:
            readings = self._analyser.analyse(word)
            if any(r.pos == "VERB" and _opens_with(r, first) for r in readings):
                return word
        if second in SUFFIXES and any(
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
