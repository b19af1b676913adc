"""Fold away the differences between two transcriptions that no listener would call a mistake."""

import re
import string
import unicodedata

from farsi_ttp._base.phonemes import IPA, VOWELS

_V, _C = f"[{VOWELS}]", f"[^{VOWELS}]"
# Applied in this order, to one word in our ASCII.
_FOLDS = tuple(
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\?", ""),  # glottal stops: ba?d, bad
        (f"(?<=i)y+(?={_V})", ""),  # the glide after i: siyAh, siAh
        (f"(?<={_V})y(?=i|e$)", ""),  # the glide before i or a last e: dArAyi, dArA?i
        (rf"({_C})\1$", r"\1"),  # a doubled last consonant: haqq, haq
        (f"(?<=o)v(?!{_V}|v)", ""),  # the diphthong: dowlat, dolat
        ("^va$", "o"),  # the two readings of و
    )
)
# What other tools write for our phonemes, beside the symbols that we write ourselves.
_VARIANTS = {"A": "ɑ", "e": "ɛə", "i": "ɪ", "o": "ɔ", "u": "ʊ", "q": "ɣʁ", "r": "ɹ", "x": "χ",
             "v": "w", "C": "ʧ", "j": "ʤ"}  # fmt: skip
_FROM_IPA = (
    # A letter that is no Persian phoneme stays, and so counts as a mistake.
    {letter: letter for letter in string.ascii_lowercase + "ASZC"}
    | {symbol.rstrip("ː"): phoneme for phoneme, symbol in IPA.items()}
    | {symbol: phoneme for phoneme, symbols in _VARIANTS.items() for symbol in symbols}
)
_FROM_ASCII = _FROM_IPA | {"j": "j"}
_SEGMENT = re.compile("(tʃ|dʒ|.)(ː?)")
_LANGUAGE_SWITCH = re.compile(r"\([a-z-]+\)")  # eSpeak writes (en) before an English word


def fold(word: str) -> str:
    """Fold one word of ASCII phonemes."""
    for pattern, replacement in _FOLDS:
        word = pattern.sub(replacement, word)
    return word


def fold_line(line: str, is_ipa: bool = True) -> str:
    """Return any tool's line as folded ASCII words, without stress, length or punctuation."""
    phonemes = _FROM_IPA if is_ipa else _FROM_ASCII

    def sounds(segment: re.Match[str]) -> str:
        phoneme = phonemes.get(segment[1], "")
        is_geminate = segment[2] and phoneme not in VOWELS
        return phoneme * 2 if is_geminate else phoneme

    line = _LANGUAGE_SWITCH.sub("", line)
    line = "".join(symbol for symbol in line if not unicodedata.combining(symbol))
    words = (fold(_SEGMENT.sub(sounds, word)) for word in line.split())
    return " ".join(word for word in words if word)
