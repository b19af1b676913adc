"""Read a word as a verb: first segment, base morpheme and last segment."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from .._letters import ZWNJ, letters_of
from .._lexicon.stems import CONSONANT, GLIDE, VOWEL, Stem
from .._lexicon.store import Lexicon
from .._phonemes import VOWELS
from .reading import MAYBE, NEVER, Affix, Reading
from .suffixes import Chain, Suffixes
from .zwnj import misfit

_BARE_COST = 3.5  # of رود for برود, in a verb whose row does not expect it
_VARIANT_COST = 0.7
_MIXED_STYLE_COST = 4.0


class Opening(NamedTuple):
    """A first segment: a prefix, perhaps after a preverb. `gives` constrains the ending."""

    affixes: tuple[Affix, ...]
    letters: str
    sounds: str
    stem: str
    start: str
    gives: str
    cost: float
    preverb: str  # the flag that the stem needs
    joints: int

    def suits(self, stem: Stem) -> bool:
        """Say whether a stem can follow."""
        if stem.state != self.stem or stem.start != self.start:
            return False
        if self.preverb and self.preverb not in stem.flags:
            return False
        if "<" in self.sounds or self.gives.endswith(".mi"):
            return True
        # Without a prefix, a stem must be sayable: نداز needs its ب, and ر its می.
        onset = stem.sounds[:2]
        return any(sound in VOWELS for sound in onset) or (len(onset) == 1 and "bare" in stem.flags)


def _prefixes(table: list[list[str]]) -> Iterator[Opening]:
    for *columns, sounds, stem, gives, features, cost, flags in ([*row, ""][:9] for row in table):
        for start, column in zip((CONSONANT, VOWEL, GLIDE), columns, strict=True):
            for rank, form in enumerate(column.split("/") if column != "-" else ()):
                form = form.replace("~", ZWNJ).strip("0")
                marks = frozenset({flags, "relaxed" if rank else ""} - {""})
                affix = Affix(form, sounds.strip("0"), features.strip("_"), False, marks)
                letters = letters_of(form)
                yield Opening(
                    (affix,), letters, affix.sounds, stem, start, gives,
                    float(cost) + rank * _VARIANT_COST, "", form.endswith(ZWNJ) << len(letters),
                )  # fmt: skip


def _with_preverb(row: list[str], opening: Opening) -> Opening:
    form, sounds, cost = row[0].replace("~", ZWNJ), row[1], float(row[2])
    letters = letters_of(form)
    return opening._replace(
        affixes=(Affix(form, sounds, f"Preverb={letters}"), *opening.affixes),
        letters=letters + opening.letters,
        sounds=sounds + opening.sounds,
        cost=opening.cost + cost,
        preverb=f"pre={letters}",
        joints=(opening.joints | 1) << len(letters),
    )


class Verbs:
    """The verb analyser."""

    def __init__(self, lexicon: Lexicon, suffixes: Suffixes) -> None:
        self._lexicon, self._suffixes = lexicon, suffixes
        plain = list(_prefixes(lexicon.table("verb_prefixes")))
        preverbs = lexicon.table("preverbs")
        self.openings = plain + [_with_preverb(row, o) for row in preverbs for o in plain]
        by_letters: dict[str, list[Opening]] = {}
        for opening in self.openings:
            by_letters.setdefault(opening.letters, []).append(opening)
        self._by_letters = by_letters
        self._openings_for = cache(self._fitting)
        self._lengths = sorted({len(letters) for letters in by_letters})

    def _fitting(self, letters: str, state: str, start: str) -> list[Opening]:
        return [one for one in self._by_letters[letters] if (one.stem, one.start) == (state, start)]

    def starts(self, letters: str) -> list[int]:
        """Return the places where a stem could start."""
        return [n for n in self._lengths if n < len(letters) and letters[:n] in self._by_letters]

    def readings(self, letters: str, breaks: int) -> Iterator[Reading]:
        """Yield the finite forms, and the nouns and adjectives made from verb stems."""
        for start in self.starts(letters):
            for key in self._lexicon.prefixes(letters[start:]):
                end = start + len(key)
                if not self._suffixes.may_be_ending(letters[end:]):
                    continue
                for stem in self._lexicon.stems(key):
                    if stem.state.isupper():
                        continue
                    for opening in self._openings_for(letters[:start], stem.state, stem.start):
                        if not opening.suits(stem):
                            continue
                        for chain in self._suffixes.chains(letters[end:], opening.gives, stem.end):
                            joints = opening.joints | chain.joints << end
                            extra = misfit(breaks, joints, chain.needed << end)
                            if reading := conjugate(opening, stem, chain, extra):
                                yield reading


def conjugate(opening: Opening, stem: Stem, chain: Chain, extra: float = 0.0) -> Reading | None:
    """Join the three segments, or return None if the stem refuses the ending."""
    cost = chain.cost_after(stem.flags)
    if cost is None:
        return None
    cost += opening.cost + stem.cost + extra
    sounds = opening.sounds + stem.sounds + chain.sounds
    pos, ezafe = chain.pos, chain.ezafe
    if pos == "VERB":
        if opening.gives in ("pres", "imp") and len(opening.letters) == 0:
            cost += _BARE_COST * ("bare" not in stem.flags)
        if len(stem.sounds) == 1 and chain.sounds[1:2] not in tuple(VOWELS) and stem.end == "C":
            return None
        if "col" in stem.flags and chain.sounds.startswith("-ad"):
            # A spoken stem takes the spoken -e: شد is never the ش of میشه with a written ending.
            if len(stem.sounds) == 1:
                return None
            cost += _MIXED_STYLE_COST
        ezafe = NEVER
    else:
        if stem.end == CONSONANT and not any(sound in VOWELS for sound in stem.sounds):
            return None
        sounds = sounds.replace("'", "")  # a preverb draws no stress in a noun: برگشتن
        ezafe = MAYBE if ezafe is None else ezafe
    return Reading(cost, sounds, pos, ezafe, opening.affixes, stem, chain.suffixes)
