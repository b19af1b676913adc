"""Write a line of Dabire or Latin chat in the Persian script."""

import re
import unicodedata
from functools import lru_cache

from farsi_ttp._base.patterns import deferred
from farsi_ttp._base.phonemes import VOWELS
from farsi_ttp._language.analyser import Analyser
from farsi_ttp._language.pronounce import LINKED_AND, said
from farsi_ttp._language.reading import ALWAYS, NEVER

from .alphabet import APOSTROPHES, hearings, literal
from .shorthand import REBUS, STRETCH, in_full, solutions
from .speller import Care, Speller, Spelling, Typed

_LETTER = r"\p{Latin}"
_WORD = deferred(f"[{_LETTER}]+(?:[{APOSTROPHES}]+[{_LETTER}]+)*[{APOSTROPHES}]{{0,2}}")
_ADDRESS = re.compile(r"://|www\.|@\w|\w\.(?:com|org|net|ir|edu|gov|io)\b", re.IGNORECASE)
_EZAFE = deferred(f"(?: +|-)(y?e)(?![{_LETTER}0-9{APOSTROPHES}])")
_OPENING_QUOTE = deferred(f"(?<![{_LETTER}{APOSTROPHES}])['‘](?=[{_LETTER}])")
_EZAFE_HOST = re.compile(r"[\d%#$€'’\"”»)\]]")  # a figure or a sign, on which none is written
_INNER_CAPITAL = re.compile("[a-z][A-Z]")
_NEXT_WORD = deferred(f" +[{_LETTER}0-9]")
_OBJECT_MARKER = re.compile(r" +r[oaâ]\b")
_SIGNS_OF_DABIRE = re.compile("[âšž]", re.IGNORECASE)
_SIGNS_OF_CHAT = re.compile("[sckg]h|aa|oo|ee", re.IGNORECASE)
_MARK = re.compile(r"[;?]|(?<!\d),|,(?!\d)")
_PERSIAN_MARKS = {",": "،", ";": "؛", "?": "؟"}
_BUILT_BEAM = 4.5  # a dearer spelling that is no row of the lexicon is a chance match
_DEAREST_REBUS = 14.5  # only a common word is typed with a number in it


def _care(text: str) -> Care:
    if _SIGNS_OF_DABIRE.search(text):
        return Care.DABIRE
    return Care.CHAT if _SIGNS_OF_CHAT.search(text) or STRETCH.search(text) else Care.UNCLEAR


def _punctuated(text: str) -> str:
    return _MARK.sub(lambda match: _PERSIAN_MARKS[match[0]], text)


class Reader:
    """Finds the Latin words of a line, with their ezafes, and has each one spelled."""

    def __init__(self, analyser: Analyser) -> None:
        self._speller = Speller(analyser)

    def persian(self, line: str) -> str:
        """Return a line in the Persian script. Addresses, figures and other scripts stay."""
        line = unicodedata.normalize("NFC", line)
        care = _care(line)
        pieces, start = [], 0
        for block in re.finditer(r"\S+", line):
            if _ADDRESS.search(block[0]):
                pieces += [self._run(line[start : block.start()], care), block[0]]
                start = block.end()
        return "".join((*pieces, self._run(line[start:], care)))

    def homophones(self, word: str) -> list[str]:
        """Return the real spellings of one word, or none if it is no word that we know."""
        word = unicodedata.normalize("NFC", word)
        if not (_WORD.fullmatch(word) and (sounds := literal(word))):
            return []
        care = _care(word)
        found = self._speller.spellings(Typed(sounds, care, is_name=word.istitle() or None))
        return [
            one.text
            for one in found
            if one.reading
            and not (care is Care.DABIRE and one.slips > found[0].slips)
            and (one.reading.origin != "rules" or one.cost < found[0].cost + _BUILT_BEAM)
        ]

    def spelling(self, word: str, ezafe: str, is_last: bool) -> Spelling | None:
        """Return the likeliest spelling of one word of chat, with the e or ye typed after it."""
        sounds = literal(in_full(word))
        if set(sounds).isdisjoint(VOWELS):
            return None
        link = ezafe and "y" * (ezafe == "ye" or sounds[-1] in VOWELS) + "e"
        care = Care.DABIRE if _SIGNS_OF_DABIRE.search(word) else Care.CHAT
        return self._best(Typed(sounds, care, link, word.istitle() or None, is_last))

    def _run(self, text: str, care: Care) -> str:
        if care is not Care.DABIRE:
            text = REBUS.sub(self._solved, text)
        pieces, at, quoted, governs = [], 0, False, False
        while match := _WORD.search(text, at):
            start, end = match.span()
            word, gap = match[0], text[at:start]
            quoted = quoted or bool(start and _OPENING_QUOTE.match(text, start - 1))
            if quoted and word[-1] in APOSTROPHES and not self._is_exact(word):
                word, end, quoted = word[:-1], end - 1, False
            host = gap.rstrip(" -")
            if word in ("e", "ye") and care is not Care.CHAT and _EZAFE_HOST.match(host[-1:]):
                pieces.append(_punctuated(host))
            else:
                is_governed = governs and gap == " "
                written, end, governs = self._word(word, text, (start, end), care, is_governed)
                pieces += [_punctuated(gap), written]
            at = end
        return "".join((*pieces, _punctuated(text[at:])))

    def _solved(self, rebus: re.Match[str]) -> str:
        """Write mer30 as the word that it sounds like, and leave a code or an amount."""
        found = (self._best(Typed(literal(word), Care.CHAT)) for word in solutions(rebus))
        best = min(found, key=lambda one: one.cost, default=None)
        return best.text if best and best.reading and best.cost < _DEAREST_REBUS else rebus[0]

    def _word(
        self, word: str, text: str, span: tuple[int, int], care: Care, is_governed: bool
    ) -> tuple[str, int, bool]:
        """Return a word's spelling, where it ends with its ezafe, and whether a noun is due."""
        start, end = span
        is_last = not _NEXT_WORD.match(text, end)
        in_code = text[start - 1 : start].isdigit() or text[end : end + 1].isdigit()
        is_letter = len(word) == 1 and is_last  # vitamin b
        sounds = literal(word if care is Care.DABIRE or in_code or is_letter else in_full(word))
        ezafe = _EZAFE.match(text, end)
        if word == said(LINKED_AND):
            return "و", end, is_governed
        is_brand = _INNER_CAPITAL.search(word) or (in_code and not word.islower())
        if is_brand or set(sounds).isdisjoint(VOWELS):
            return word, ezafe.end() if ezafe else end, False
        opens_sentence = text[max(start - 3, 0) : start].strip()[-1:] in ".!?"
        is_name: bool | None = word[0].isupper()
        if (opens_sentence if is_name else care is not Care.DABIRE) or word[1:].isupper():
            is_name = None
        is_governed = is_governed or bool(_OBJECT_MARKER.match(text, end))
        typed = Typed(sounds, care, "", is_name, is_last, is_governed)
        if ezafe and self._takes(typed, ezafe):
            link = "y" * (ezafe[1] == "ye" or sounds[-1] in VOWELS) + "e"
            typed, end = typed._replace(ezafe=link, is_last=False), ezafe.end()
        best = self._best(typed)
        is_acronym = len(word) > 1 and word.isupper() and not best.reading
        governs = best.has_ezafe or bool(best.reading and best.reading.pos in ("ADP", "DET"))
        return word if is_acronym else best.text, end, governs

    def _takes(self, word: Typed, ezafe: re.Match[str]) -> bool:
        """Tell the ezafe from the ye that is یه: khane ye man, but ma ye ketab darim."""
        if ezafe[0] != " ye":
            return True
        if hearings(word.sounds[-4:])[0][-1] not in VOWELS:
            return False
        reading = self._best(word).reading
        if word.care is Care.DABIRE or reading is None or reading.ezafe != NEVER:
            return True
        linked = self._best(word._replace(ezafe="ye")).reading
        return linked is not None and linked.ezafe == ALWAYS

    def _is_exact(self, word: str) -> bool:
        best = self._best(Typed(literal(word) or "?", Care.DABIRE))
        return best.reading is not None and not best.slips

    def _best(self, word: Typed) -> Spelling:
        return self._speller.spellings(word)[0]


@lru_cache(4)
def reader_of(analyser: Analyser) -> Reader:
    """Return the reader of an analyser, which keeps its caches from line to line."""
    return Reader(analyser)
