"""Say words in Latin script: from the table, as English, letter by letter, or by rule."""

import unicodedata
from functools import cache, lru_cache

from farsi_ttp._base.built import rewrite
from farsi_ttp._base.patterns import deferred

from .characters import ACCENTS, DASHES, LATIN
from .english import english_sounds, is_common, phones, settled, with_s
from .numbers import cardinal, roman_value
from .spoken import Expansion, Spoken, Words, join, with_ezafe
from .tables import phrases

_LONGEST = 32  # longer runs are cut, which bounds the cache and the grammars' work
_MOST_INITIALS, _SHORTEST_HOST = 3, 4
_WORD = deferred(
    rf"(?P<dotted>[A-Za-z](?:\.[A-Za-z](?![{LATIN}])){{1,8}})(?:\.(?= ?\w))?"
    rf"|(?P<plain>[{LATIN}][{LATIN}{ACCENTS}]*(?:['’][A-Za-z]+)?)"
)
_DOT_BEFORE_NAME = deferred(r"\. ?\w")
_TIE = deferred(rf"[{DASHES}](?=[0-9{LATIN}])|(?=[0-9])")
_SUFFIX = deferred(r"(?:\+\+?|#)(?![\w+#])| ?& ?(?=[A-Za-z])")
_CASE_PART = deferred(r"[A-Z]{2,}s(?![a-z])|[A-Z]+(?![a-z])|[A-Z]?[a-z]+")
_PRONOUNCEABLE = deferred(r"[^AEIOUY]{0,2}(?:[AEIOUY]{1,2}[^AEIOUY]{1,3})+[AEIOUY]{0,2}")
_SYLLABLE = deferred(
    r"(?:[^AEIOU]|[BCFGP][LR]|[DT]R|S[CHKLMNPT]|CH)[AEIOU](?:[^AEIOUHQWY][AEIOU]?|[LNRS][DGKPT]|CK|MP)?"
)
_ONSET = deferred("[^aeiouy][aeiouyhlrw]|s[ckmnpt]")
_VOWEL = deferred("[aeiouy]")
_BASE_LETTER = deferred(r"(?:LETTER|LIGATURE|CAPITAL) (?:\w+ )*?([A-Z]{1,2})(?: WITH|$)")
# Letters whose sound is not that of their base letter, or that have none.
_RESPELT = {"ß": "ss", "ç": "ch", "č": "ch", "ş": "sh", "š": "sh", "ž": "zh", "þ": "th", "ð": "d"}


@lru_cache(maxsize=2048)
def _fold(character: str) -> str:
    """Return the ASCII letters for a Latin letter, and nothing for an accent."""
    if unicodedata.combining(character):
        return ""
    if character in "'’":
        return "'"
    if respelt := _RESPELT.get(character.lower()):
        return respelt.capitalize() if character.isupper() else respelt
    parts = unicodedata.normalize("NFKD", character)
    if letters := "".join(part for part in parts if part.isascii() and part.isalpha()):
        return letters
    named = _BASE_LETTER.search(unicodedata.name(character, ""))
    letters = named[1] if named else "E"
    return letters if character.isupper() else letters.lower()


@cache
def _letter(letter: str) -> Spoken:
    return Spoken(letter, settled()[letter.lower()], "X", False)


def spell(letters: str) -> Words:
    """Say the names of Latin letters."""
    folded = "".join(map(_fold, letters))
    return with_ezafe(tuple(_letter(letter) for letter in folded if letter != "'"), None)


def _repaired(text: str, phonemes: str) -> Words:
    # The grammar puts back the glottal stops that are needed.
    phonemes = rewrite("latin_syllables", phonemes.replace("?", ""))
    return (Spoken(text, phonemes, "PROPN", None),) if phonemes else ()


def _with_s(text: str, stem: Words) -> Words:
    last = text if len(stem) == 1 else f"{stem[-1].text}s"
    return stem[:-1] + _repaired(last, with_s(stem[-1].phonemes))


def _listed(text: str, letters: str) -> Words:
    # IT, US and WHO are not the words it, us and who.
    is_acronym = letters.isupper() and len(letters) <= 3
    entry = settled().get(letters) or (None if is_acronym else settled().get(letters.lower()))
    if not entry:
        return ()
    if entry == "-" or len(letters) == 1:
        return spell(letters)
    return cardinal(entry) if entry.isdigit() else (Spoken(text, entry, "PROPN", None),)


def _is_spelled(letters: str) -> bool:
    """Say whether letters that are no English word are said one by one: npx, OIDC, but CUDA."""
    if len(letters) <= 3 or not _VOWEL.search(letters.lower()):
        return not (letters.istitle() and _SYLLABLE.fullmatch(letters.upper()))
    if len(letters) == 4 and letters.isupper():
        return not _SYLLABLE.fullmatch(letters)
    return letters.isupper() and not _PRONOUNCEABLE.fullmatch(letters)


def _with_initials(letters: str) -> Words:
    """Say an English word that has letters stuck to it: mplayer, updatedb."""
    for size in range(1, min(_MOST_INITIALS, len(letters) - _SHORTEST_HOST) + 1):
        head, tail = letters[:size], letters[-size:]
        if not _VOWEL.search(head.lower()) and is_common(letters[size:].lower()):
            if not _ONSET.match(letters.lower()):
                return join(spell(head), _say(letters[size:]))
        elif size > 1 and not _VOWEL.search(tail.lower()) and is_common(letters[:-size].lower()):
            return join(_say(letters[:-size]), spell(tail))
    return ()


@lru_cache(maxsize=4096)
def _say(text: str) -> Words:
    letters = text if text.isascii() else "".join(map(_fold, text))
    if listed := _listed(text, letters):
        return listed
    if len(letters) > 2 and (value := roman_value(letters)):
        return cardinal(value)
    if letters.endswith(("'s", "'S")) and (owner := _say(letters[:-2])):
        return _with_s(text, owner)
    if "'" in letters and phones(letters.lower()):  # isn't
        return _repaired(text, english_sounds(letters.lower()))
    parts = _CASE_PART.findall(letters.replace("'", ""))
    if len(parts) != 1:  # PlayStore, eBook
        if len(letters) == 3 and letters[0].isupper() and letters[2].isupper():  # QoS
            return spell(letters)
        is_one_word = (letters.startswith("Mc") and phones(letters.lower())) or (
            len(letters) == 4
            and letters.swapcase()[1:].istitle()
            and _SYLLABLE.fullmatch(letters.upper())
        )  # McDonald, LoRA
        return _say(letters.capitalize()) if is_one_word else join(*map(_say, parts))
    letters = parts[0]
    if letters.endswith("s") and len(letters) > 2 and letters[:-1].isupper():
        return _with_s(text, _say(letters[:-1]))
    word = letters.lower()
    if letters.isupper() and len(word) <= 4 and (len(word) < 4 or not is_common(word)):
        sounds = ""
    else:
        sounds = english_sounds(word) if _VOWEL.search(word) else ""
    if not sounds and _is_spelled(letters):
        return spell(letters)
    if not sounds and (words := _with_initials(letters)):
        return words
    return _repaired(text, sounds or rewrite("latin_sounds", word)) or spell(letters)


def say(text: str) -> Words:
    """Say a run of Latin letters."""
    return join(*(_say(text[at : at + _LONGEST]) for at in range(0, len(text), _LONGEST)))


def is_sounded_out(text: str) -> bool:
    """Say whether a Latin word that `say` gave is in no table, so that its spelling was guessed."""
    letters = "".join(map(_fold, text)).removesuffix("'s")
    return len(letters) > 1 and not (_listed(text, letters) or english_sounds(letters.lower()))


def read_latin(line: str, start: int) -> Expansion | None:
    """Read the Latin word at `start`."""
    match = _WORD.match(line, start)
    if not match:
        return None
    title = phrases("latin_titles").get(match[0].lower())
    if title and _DOT_BEFORE_NAME.match(line, match.end()):
        return Expansion(start, match.end() + 1, with_ezafe(title, False), "foreign")
    words = spell(match["dotted"].replace(".", "")) if match["dotted"] else say(match["plain"])
    end = match.end()
    if suffix := _SUFFIX.match(line, end):  # C++, C#, R&D
        names = phrases("address_marks")
        words = join(words, *(names[mark.replace("#", "sharp")] for mark in suffix[0].strip()))
        end = suffix.end()
    if tie := _TIE.match(line, end):  # the hyphen of COVID-19 is neither a pause nor a minus
        words, end = with_ezafe(words, False), tie.end()
    return Expansion(start, end, words, "foreign")
