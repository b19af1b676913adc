"""The 29 phonemes in their notations, and the shapes that a word may have."""

import re

from .errors import InputError
from .patterns import deferred

VOWELS = "aeoAiu"
CONSONANTS = "pbtdkgq?fvszSZxhCjmnlry"
IPA = dict(
    zip(
        VOWELS + CONSONANTS,
        "æ e o ɒː iː uː p b t d k ɡ ɢ ʔ f v s z ʃ ʒ x h tʃ dʒ m n l ɾ j".split(),  # noqa: SIM905
        strict=True,
    )
)
# How people write the sounds that our ASCII gives one letter.
DIGRAPHS = {"sh": "S", "kh": "x", "ch": "C", "gh": "q", "zh": "Z"}

# Everything that the IPA output can hold. A symbol's place is fixed, so it can serve as its id.
SYMBOLS = (*IPA.values(), "w", ".", "ˈ", "|", "‖", "#")

_C, _V = f"[{CONSONANTS}]", f"[{VOWELS}]"
# Only a loan ends a syllable in three consonants, and these are the ones: مارکس, دسامبر, چارلز.
LOAN_CODAS = (
    ("lmnry", "bdfgkptv", "lrsz"),
    ("klnr", "s", "t"),
    ("s", "t", "r"),
    ("lry", "lmn", "z"),
)
_CODA = "|".join("".join(f"[{one}]" for one in coda) for coda in LOAN_CODAS)
_LEGAL = deferred(f"{_C}?{_V}(?:(?:{_C}{{0,2}}|{_CODA}){_C}{_V})*(?:{_C}{{0,2}}|{_CODA})")
_DIPHTHONG = deferred(r"(?<=o)v(?!\.?'?v)")
_TO_IPA = str.maketrans({**IPA, "'": "ˈ"})
_TO_DABIRE = str.maketrans("ACSZ?", "âcšž'")
_IPA_SPELLINGS = {"tʃ": "C", "dʒ": "j", "ʧ": "C", "ʤ": "j", "j": "y", "ɒ": "A", "ɑ": "A", "â": "A",
                  "ā": "A", "æ": "a", "ɡ": "g", "ɢ": "q", "ɣ": "q", "ʁ": "q", "χ": "x", "ʔ": "?",
                  "ʃ": "S", "ʒ": "Z", "ɾ": "r", "w": "v", "ˈ": "'"}  # fmt: skip
_IPA_SYMBOL = deferred("|".join(_IPA_SPELLINGS))
_X_SAMPA = {"t_S": "C", "d_Z": "j", "tS": "C", "dZ": "j", "G\\": "q", "G": "q", "R": "q", "X": "x",
            "j": "y", "{": "a", "Q": "A", "4": "r", "_h": "", "%": "", '"': "'",
            "E": "e", "I": "i", "O": "o", "U": "u"}  # fmt: skip
_X_SAMPA_SYMBOL = deferred("|".join(map(re.escape, _X_SAMPA)))
_DECORATION = dict.fromkeys(map(ord, "ːˌʰ.\N{COMBINING DOUBLE INVERTED BREVE}"))


def is_legal(phonemes: str) -> bool:
    """Say whether ASCII phonemes fall into legal syllables, given a first glottal stop."""
    return _LEGAL.fullmatch(phonemes) is not None


def plain(syllabified: str) -> str:
    """Return syllabified ASCII without its syllable and stress marks."""
    return syllabified.replace(".", "").replace("'", "")


def mark_diphthongs(syllabified: str) -> str:
    """Write the glide of `ov` as `w`. The `v` of a geminate stays: دوم is dov.vom."""
    return _DIPHTHONG.sub("w", syllabified) if "ov" in syllabified else syllabified


def ipa_symbols(marked: str) -> str:
    """Turn ASCII whose diphthongs are marked into IPA, symbol by symbol."""
    return marked.translate(_TO_IPA)


def to_ipa(syllabified: str) -> str:
    """Turn one syllabified ASCII word into IPA."""
    return ipa_symbols(mark_diphthongs(syllabified))


def to_dabire(phonemes: str) -> str:
    """Write ASCII phonemes in Dabire, the Latin script with a letter for each."""
    return phonemes.translate(_TO_DABIRE)


def from_x_sampa(text: str) -> str:
    """Write X-SAMPA in ASCII. A symbol that Persian lacks stays, for `parse_phonemes` to name."""
    mapped = re.sub(f"({_C}):", r"\1\1", _X_SAMPA_SYMBOL.sub(lambda m: _X_SAMPA[m[0]], text))
    return mapped.replace(":", "")


def parse_phonemes(text: str) -> str:
    """Read a user's word, in IPA or ASCII, as ASCII with `'` before a stressed vowel.

    The notations differ on plain letters only in `j`. It is the IPA glide if the word has any
    other IPA symbol, and ج otherwise.
    """
    word = text.strip().strip("/")
    if not word.isascii():
        word = _IPA_SYMBOL.sub(lambda match: _IPA_SPELLINGS[match[0]], _without_ties(word))
    word = re.sub(f"(?<={_C})ː", lambda match: match.string[match.start() - 1], word)
    word = re.sub(f"'({_C}*)", r"\1'", word.translate(_DECORATION).replace("w", "v"))
    for symbol in word:
        if symbol not in IPA and symbol != "'":
            raise InputError(f"{symbol!r} in {text!r} is not a Persian phoneme")
    if word.count("'") > 1 or re.search(f"'(?!{_V})", word):
        raise InputError(f"{text!r} needs at most one stress mark, before a syllable")
    # Transcribers leave out the glide or glottal stop between two vowels.
    word = re.sub(f"(?<={_V})(?='?{_V})", "?", re.sub(f"(?<=i)(?='?{_V})", "y", word))
    if not is_legal(word.replace("'", "")):
        raise InputError(f"{text!r} does not fall into Persian syllables, CV(C)(C)")
    return word


def _without_ties(word: str) -> str:
    return word.replace("\N{COMBINING DOUBLE INVERTED BREVE}", "")
