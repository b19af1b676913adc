"""Join the affixes that were typed apart from their word: می روم, کتاب ها."""

from functools import lru_cache

from farsi_ttp._base.letters import ZWNJ, glue, letters_of
from farsi_ttp._base.patterns import deferred
from farsi_ttp._language.affixes.detached import detached_prefixes, detached_suffixes
from farsi_ttp._language.analyser import Analyser
from farsi_ttp._language.reading import Reading

from .tokens import GIVEN, WORD, Given, Token, texts_of

_COMPARATIVE = deferred("تر(?!ین)")
# Endings that are no detached suffixes, but are typed right onto a figure or a Latin word.
_ON_FIGURE = frozenset(
    ("ی", f"ی{ZWNJ}ها", f"ی{ZWNJ}های", "یها", "یهای", f"ی{ZWNJ}ام", "یه", "ه", "ش")
)
_ON_LATIN = _ON_FIGURE | {"م", "ت", "مو", "تو", "شو", "مه", "ته", "شه", "یی", "یم", "یت", "یش"}
_CACHED_PAIRS = 4000


class Detached:
    """The part of the on-line segmenter that knows the affixes."""

    def __init__(self, analyser: Analyser) -> None:
        self._analyser = analyser
        self._prefixes, self._suffixes = detached_prefixes(), detached_suffixes()
        self._affixes = self._prefixes | self._suffixes | _ON_LATIN
        self._endings = self._suffixes | _ON_LATIN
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
                and (token.text in self._endings or last in self._prefixes)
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
        if host.given and (given := self._with_ending(host, host.given, token)):
            before.pop()
            return Token(host.text + token.text, host.start, token.end, GIVEN, given)
        return token

    def _with_ending(self, host: Token, given: Given, ending: Token) -> Given | None:
        """Return the reading of a number or a foreign word with an ending: iPhoneها, ۴۰٪ی."""
        gap = ending.start - host.end
        glued = _ON_LATIN if given.origin == "foreign" else _ON_FIGURE
        if ending.text in self._suffixes:
            fits = not gap or ending.text.startswith("ها")
        else:
            fits = not gap and ending.text in glued
        if fits and not given.sounds and not gap and given.origin == "number":
            return given  # the analyser reads درصد with its ending
        if fits and _is_bare(given):
            found = self._analyser.ending_after(given.sounds, letters_of(ending.text))
            return found and given._replace(sounds=given.sounds + found[0], ezafe=found[1])
        return None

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
            if "col" in suffix.flags and typed.endswith("ون"):  # دل تون
                return True
            return suffix.spelling.startswith(ZWNJ) or typed[0] == "ی" or typed == "ست"
    return False
