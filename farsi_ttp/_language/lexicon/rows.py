"""A row of the lexicon: spelling, phonemes, part of speech and flags."""

from typing import NamedTuple

from farsi_ttp._base.errors import InputError
from farsi_ttp._base.letters import LETTERS, ZWNJ
from farsi_ttp._base.patterns import deferred
from farsi_ttp._base.phonemes import IPA, VOWELS, is_legal

TAGS = (
    "NOUN", "PROPN", "ADJ", "ADV", "VERB", "AUX", "PRON", "DET", "NUM",
    "ADP", "CCONJ", "SCONJ", "PART", "INTJ",
)  # fmt: skip
_SWITCHES = frozenset({
    "an", "at", "in", "pl", "gem", "col", "lit", "rare", "irr", "ez", "noez", "mayez",
    "intr", "caus", "bare", "aux", "modal", "clip",
    "copula", "stative", "future", "bound", "marginal",
})  # fmt: skip
_SETTINGS = frozenset({"stress", "lemma", "imp", "pre", "label", "marked"})
# A user marked the last syllable: a suffix may still take the stress, but no sentence may move it.
MARKED_LAST = "marked=last"
MISSING_STEM = "-"
_LATIN_ROW = deferred(r"(?![0-9]+$)[^\p{Block=Arabic}]+")


def is_latin(spelling: str) -> bool:
    return not spelling.startswith(tuple(LETTERS)) and bool(_LATIN_ROW.fullmatch(spelling))


class Row(NamedTuple):
    """One base morpheme. A verb holds `past/present` in its first two fields."""

    spelling: str
    phonemes: str
    pos: str
    flags: tuple[str, ...] = ()

    @property
    def is_latin(self) -> bool:
        """Whether this is a user's row for a word in Latin letters."""
        return is_latin(self.spelling)

    def setting(self, name: str) -> str:
        """Return the value of a `name=value` flag, or an empty string."""
        prefix = name + "="
        return next((flag[len(prefix) :] for flag in self.flags if flag.startswith(prefix)), "")

    def forms(self) -> list[tuple[str, str]]:
        """Return the spelling and phonemes of the word, or of both stems of a verb."""
        return list(zip(self.spelling.split("/"), self.phonemes.split("/"), strict=True))


def validate(row: Row) -> None:
    """Raise InputError if a row has a bad symbol, syllable, part of speech or flag."""
    if row.pos not in TAGS:
        raise InputError(f"{row.pos!r} is not a part of speech: use one of {', '.join(TAGS)}")
    for flag in row.flags:
        name, has_value, value = flag.partition("=")
        if not (name in _SETTINGS and value if has_value else name in _SWITCHES):
            raise InputError(f"{flag!r} is not a flag")
    slashes = int(row.pos == "VERB")
    if row.spelling.count("/") != slashes or row.phonemes.count("/") != slashes:
        raise InputError("a verb, and only a verb, is written as past/present in both columns")
    for spelling, phonemes in row.forms():
        if not (slashes and spelling == phonemes == MISSING_STEM):
            _validate_form(row, spelling, phonemes)


def _validate_form(row: Row, spelling: str, phonemes: str) -> None:
    if not spelling.strip(ZWNJ):
        raise InputError("the spelling is empty")
    for letter in spelling:
        if letter not in LETTERS and letter != ZWNJ:
            raise InputError(f"bad symbol {letter!r} in the spelling {spelling}")
    for symbol in phonemes:
        if symbol not in IPA and symbol != "+":
            raise InputError(f"bad symbol {symbol!r} in the phonemes {phonemes}")
    # A verb stem may lean on its affixes: the r of می‌رم, the ndAz of بنداز.
    legal = all(map(is_legal, phonemes.split("+")))
    if not (legal or (row.pos == "VERB" and is_legal(f"be{phonemes}am"))):
        raise InputError(f"impossible syllable in {phonemes}: syllables are CV(C)(C)")
    stress = row.setting("stress")
    if stress and not (stress.isdigit() and int(stress) <= sum(s in VOWELS for s in phonemes)):
        raise InputError(f"{phonemes} has no syllable {stress} to stress")
