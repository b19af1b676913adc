"""Join the words that are typed in pieces: compounds (زمین لرزه) and acronyms (اس اس اچ)."""

from functools import lru_cache
from itertools import groupby

from farsi_ttp._base.letters import ZWNJ, glue, letters_of, unmarked
from farsi_ttp._language.acronyms import letter_names
from farsi_ttp._language.analyser import Analyser
from farsi_ttp._language.phrases import compounds_from, folded, is_form_of, openings, phrases_from

from .tokens import LONG, SHORT, WORD, Token, texts_of

_CACHED_PAIRS = 2000
_SURE_RUN = 3  # so many letter names in a row are an acronym, though each is also a word


class Spaced:
    """Knows which spaces stand inside a word. A marked word, or one of the user's, stays apart."""

    def __init__(self, analyser: Analyser) -> None:
        self._analyser = analyser
        self._names = letter_names()
        self._compound = lru_cache(_CACHED_PAIRS)(self._join)

    def join_compounds(self, tokens: list[Token]) -> list[Token]:
        """Return the tokens with each listed compound as one word."""
        if self._analyser.lexicon.has_own:
            tokens = self._join_own(tokens)
        out: list[Token] = []
        done = 0
        for at, _ in openings(list(texts_of(tokens)), compounds_from):
            if at >= done:
                first, second = tokens[at : at + 2]
                if first.kind == second.kind == WORD and (
                    word := self._compound(first.text, second.text)
                ):
                    out += [*tokens[done:at], Token(word, first.start, second.end)]
                    done = at + 2
        return out + tokens[done:] if done else tokens

    def _join_own(self, tokens: list[Token]) -> list[Token]:
        """Join each listed phrase for which the user has a row, so that the row is what is said."""
        out: list[Token] = []
        done = 0
        for at, starts in openings(list(texts_of(tokens)), phrases_from):
            if at >= done:
                for length in dict.fromkeys(len(phrase.parts) for phrase in starts.phrases):
                    run = tokens[at : at + length]
                    word = glue(*(ZWNJ + token.text for token in run))
                    is_bare = word == unmarked(word) and all(one.kind == WORD for one in run)
                    if is_bare and self._analyser.is_users(word):
                        out += [*tokens[done:at], Token(word, run[0].start, run[-1].end)]
                        done = at + len(run)
                        break
        return out + tokens[done:]

    def _join(self, first: str, second: str) -> str:
        analyser, starts = self._analyser, compounds_from(first)
        word = glue(first, ZWNJ + second)
        if not starts or first != unmarked(first) or first.endswith(ZWNJ + "ی"):
            return ""
        for phrase in starts.phrases:
            last = phrase.parts[1]
            # A bare ی may as well make a phrase of its own: دوستِ دختری که دیدم.
            if folded(second) == last.letters or (
                folded(second) != last.letters + "ی"
                and is_form_of(last, second, analyser.analyse(second))
            ):
                halves = (analyser.analyse(half)[0].stem.origin for half in (first, second))
                is_users = analyser.lexicon.has_own and "user" in halves
                return "" if is_users and not analyser.is_users(word) else word
        return ""

    def join_acronyms(self, tokens: list[Token]) -> list[Token]:
        """Return the tokens with each run of Latin letters' names as one word."""
        if self._names.keys().isdisjoint(texts_of(tokens)):
            return tokens
        out: list[Token] = []
        for is_name, group in groupby(tokens, self._is_name):
            run = list(group)
            opens_clause = not out or out[-1].kind in (SHORT, LONG)
            if opens_clause and len(run) == _SURE_RUN and run[0].text == "او":  # او ام اس دارد
                out.append(run.pop(0))
            out += self._acronym(run) if is_name and len(run) > 1 else run
        return out

    def _is_name(self, token: Token) -> bool:
        return token.kind == WORD and _name(token) in self._names

    def _acronym(self, run: list[Token]) -> list[Token]:
        kinds = [self._names[_name(token)].kind for token in run]
        start, end = 0, len(run)
        if end > _SURE_RUN and _name(run[-1]) in ("زد", "او", "وی"):  # اس ام اس زد
            end -= 1
        if end > _SURE_RUN and _name(run[0]) in ("او", "وی"):
            start += 1
        letters, kinds = run[start:end], kinds[start:end]
        if len(letters) < _SURE_RUN:
            is_sure = "" in kinds and kinds[0] != "common" and _name(letters[1]) not in ("زد", "او")
        else:
            is_sure = set(kinds) != {"common"}
        word = glue(*(ZWNJ + token.text for token in letters))
        analyser = self._analyser
        if not is_sure or not analyser.knows(word):
            return run
        if any(map(analyser.is_users, texts_of(letters))) and not analyser.is_users(word):
            return run
        if len(letters_of(analyser.analyse(word)[0].stem.spelling)) <= len(_name(letters[0])):
            return run  # a word and its ending: یو ای
        return [*run[:start], Token(word, letters[0].start, letters[-1].end), *run[end:]]


def _name(token: Token) -> str:
    """Return a token's first piece, since the last letter of an acronym may carry an ending."""
    return unmarked(token.text).partition(ZWNJ + "ها")[0]
