"""The Latin letters of Dabire and of chat, and the sounds that they may stand for."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import combinations, islice, product

from farsi_ttp._base.phonemes import CONSONANTS, VOWELS

APOSTROPHES = "'\N{RIGHT SINGLE QUOTATION MARK}\N{MODIFIER LETTER APOSTROPHE}"
_FROM_DABIRE = str.maketrans("âāáåcčšžwīūéô" + APOSTROPHES, "AAAACCSZviueo???")
# What chat writes, and its sounds, likeliest first. The letters may also be plain Dabire.
_CHAT = {
    "ssh": ("SS", "sS"),
    "sh": ("S",),
    "Ch": ("C",),
    "kh": ("x",),
    "gh": ("q",),
    "zh": ("Z",),
    "aa": ("A", "a?", "A?a"),
    "oo": ("u",),
    "ou": ("u", "ov", "o?u"),
    "ee": ("i", "e?e"),
    "ii": ("i", "iyi"),
    "ei": ("ey", "e?i"),
    "ai": ("Ayi", "Ay"),
    "ae": ("A?e", "Aye"),
    "aee": ("Ayi",),
    "aei": ("Ayi",),
    "aii": ("Ayi",),
    "(?<=[^aeoAiu])i(?=[aAou])": ("iy", "y"),
    "(?<=[^aeoAiu])y$": ("i",),
    "eh$": ("e",),
    # The clitics of ketabesh and ketabet, which the copula may follow: asheghetam.
    "(?<=..)esh(?=$|am$|im?$|e$|and?$)": ("eS", "aS"),
    "(?<=..)et(?=$|am$|im?$|e$|and?$)": ("et", "at"),
}
_PATTERNS = sorted(_CHAT, key=lambda pattern: -len(pattern) if pattern.isalpha() else 0)
_CHAT_SPELLING = re.compile("|".join(f"({pattern})" for pattern in _PATTERNS))
_MOST_HEARINGS, _MOST_LONG_O = 12, 4
_UNKEYED = str.maketrans("A", "a", "?y-=+<:'!_.")
_DOUBLED = re.compile(f"([{CONSONANTS}])\\1+")
_GLIDE = re.compile(f"(?<=i)y+|(?<=[{VOWELS}])y(?=i)|(?<=o)v|\\?")


def literal(word: str) -> str:
    """Read a word as Dabire. The result is empty if a letter has no sound."""
    sounds = word.lower().translate(_FROM_DABIRE)
    if not sounds.isascii():
        bare = (unicodedata.normalize("NFD", sound)[0] for sound in sounds)
        sounds = "".join(bare).translate({ord("c"): "C", ord("w"): "v"})
    return "" if sounds.strip(VOWELS + CONSONANTS) else sounds.removeprefix("?")


def hearings(sounds: str) -> list[str]:
    """Return what a word's `literal` sounds may be if it is chat, likeliest first."""
    parts: list[tuple[str, ...]] = []
    at = 0
    for match in _CHAT_SPELLING.finditer(sounds):
        options = _CHAT[_PATTERNS[(match.lastindex or 1) - 1]]
        parts += [(sounds[at : match.start()],), tuple(dict.fromkeys((*options, match[0])))]
        at = match.end()
    parts.append((sounds[at:],))
    return list(islice(_fewest_changes_first(parts), _MOST_HEARINGS))


def with_long_o(sounds: str) -> list[str]:
    """Return the sounds with u for one or more of their o: chat has khobi for khoobi."""
    parts = [("o", "u") if sound == "o" else (sound,) for sound in sounds]
    return list(islice(_fewest_changes_first(parts), 1, _MOST_LONG_O + 1))


def _fewest_changes_first(parts: Sequence[tuple[str, ...]]) -> Iterator[str]:
    open_places = [at for at, options in enumerate(parts) if len(options) > 1]
    for count in range(len(open_places) + 1):
        for changed in combinations(open_places, count):
            choices = [part[1:] if at in changed else part[:1] for at, part in enumerate(parts)]
            yield from map("".join, product(*choices))


def key(sounds: str) -> str:
    """Return the sounds that no joint changes and no typist leaves out. Keys concatenate."""
    return sounds.translate(_UNKEYED)


def single(sounds: str) -> str:
    """Return sounds with each doubled consonant once."""
    return _DOUBLED.sub(r"\1", sounds)


def stem_keys(sounds: str) -> set[str]:
    """Return the keys of a stem: as said, and as chat has it (moalem, dolat)."""
    forms = {key(sounds), key(sounds + sounds[-2] if sounds.endswith(":") else sounds)}
    forms |= {single(form) for form in forms}
    return forms | {form.replace("ov", "o") for form in forms}


def blurred(phonemes: str) -> str:
    """Return what is the same in every careless spelling of a word."""
    return single(_GLIDE.sub("", single(phonemes))).replace("A", "a")
