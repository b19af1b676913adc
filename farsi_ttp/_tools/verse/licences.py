"""The ways in which a poet may say one of the analyser's readings."""

import re
from collections.abc import Iterator

from farsi_ttp._base.built import rewrite
from farsi_ttp._base.phonemes import CONSONANTS, VOWELS, plain
from farsi_ttp._language.pronounce import EZAFE
from farsi_ttp._language.reading import ALWAYS, MAYBE, NEVER, WRITTEN, Reading

from .quantities import FREE, SHORT_VOWELS, Spoken

_C, _V, _SHORT = f"[{CONSONANTS}]", f"[{VOWELS}]", f"[{SHORT_VOWELS}]"
# Changes to a reading's morphemes, in the notation of rules/pronounce.py, and their costs.
_LICENCES = [
    (re.compile(pattern), replacement, cost)
    for pattern, replacement, cost in (
        (f"([aeE]<{_C}){_SHORT}(?={_C}[-=]?{_V})", r"\1", 0.3),  # بگذر bogzar, نتوان natvAn
        (f"(?<={_C})\\+(?='?{_V})", "+?", 0.7),  # دل‌آرام del?ArAm
        ("=I", "=", 0.3),  # دلشان delSAn
        (f"(?<={_C})=a(?=[St]$)", "=", 3.0),  # پدرش pedarS
        ("(?<=[Aiuo])=ast", "=st", 0.0),  # کجاست kojAst
        ("e=a?st", "ast", 0.0),  # رفته‌ست raftast
        ("([eE]<.)iy", r"\1y", 0.7),  # بنیوش benyuS
        (":", "", 1.0),  # خطِ xate
        (f"({_C}):$", r"\1\1", 0.7),  # خط و خال xatto xAl
        (f"({_C})\\1", r"\1", 3.0),  # نظاره nazAre
        (f"^({_C}?{_SHORT}{_C})(?=$|[-=])", r"\1:", 3.5),  # زرِ zarre
        (f"(?<={_V}{_C})e\\+", "+", 1.0),  # a compound without its ezafe
    )
]
_MORPHEME_END = re.compile(f"{_SHORT}(?=[-=+])")
_EZAFE_COSTS = {NEVER: 6.0, MAYBE: 0.8, ALWAYS: 0.0, WRITTEN: 0.0}
_UNWRITTEN_GLIDE = 4.0  # of an ezafe after ا or و with no ی
_NO_EZAFE_COSTS = {NEVER: 0.0, MAYBE: 0.0, ALWAYS: 1.5, WRITTEN: 6.0}
_FINAL_Y = 0.5  # پای pAy, which prose reads as pAye


def _said(morphemes: str) -> str:
    """Return the phonemes with their FREE marks, or nothing if they cannot be said."""
    sounds = plain(rewrite("pronounce", morphemes) or "")
    vowels = [at for at, sound in enumerate(sounds) if sound in VOWELS]
    for end in reversed(list(_MORPHEME_END.finditer(morphemes))):
        count = sum(sound in VOWELS + "E" for sound in morphemes[: end.start()])
        if count < len(vowels):
            sounds = sounds[: vowels[count] + 1] + FREE + sounds[vowels[count] + 1 :]
    return sounds


def ways_of(reading: Reading, cost: float) -> Iterator[Spoken]:
    """Yield a reading with and without the ezafe, as it stands and under each licence."""
    variants = {reading.sounds: cost}
    for pattern, replacement, price in _LICENCES:
        for morphemes, so_far in list(variants.items()):
            variants.setdefault(pattern.sub(replacement, morphemes), so_far + price)
    has_y = reading.has_flag("ezafe")
    for morphemes, so_far in variants.items():
        if bare := _said(morphemes):
            if has_y and bare[-1] in "Au":
                yield Spoken(bare + "y", so_far + _FINAL_Y, False, reading, morphemes + "y")
            else:
                price = _NO_EZAFE_COSTS[reading.ezafe]
                yield Spoken(bare, so_far + price, False, reading, morphemes)
            price = _EZAFE_COSTS[reading.ezafe]
            if bare[-1] in "Au" and reading.ezafe != WRITTEN:
                price += _UNWRITTEN_GLIDE
            if linked := _said(morphemes + EZAFE):
                yield Spoken(linked, so_far + price, True, reading, morphemes)


def with_and(said: Spoken) -> Spoken:
    """Return a word with the و that leans on it: دل و as delo, ما و as mAvo."""
    glide = "y" if said.sounds[-1] == "i" else "v" if said.sounds[-1] in VOWELS else ""
    free = FREE * (said.sounds[-1] in SHORT_VOWELS)
    return said._replace(sounds=said.sounds + free + glide + "o")


def with_copula(said: Spoken) -> Spoken:
    """Return a word with a contracted است: خانه است as xAnast, تو است as tost."""
    stem = said.sounds.removesuffix(FREE)
    ending = "st" if stem[-1] in "aoAiu" else "ast"
    return said._replace(sounds=stem.removesuffix("e") + ending)
