"""The three segments of a verb, after Sadigh et al.: نمی‌رفتم is نمی + رفت + م.

- The ISG, the initial segment, is a prefix, perhaps after a preverb.
- The VBM, the verb base morpheme, is a past, present or imperative stem of the lexicon.
- The LSG, the last segment, is a chain of suffixes that starts from the state which the ISG gives.
"""

from collections.abc import Iterator
from typing import NamedTuple

from farsi_ttp._base.built import table
from farsi_ttp._base.letters import ZWNJ, letters_of
from farsi_ttp._base.phonemes import VOWELS
from farsi_ttp._language import costs
from farsi_ttp._language.affixes.suffixes import Chain
from farsi_ttp._language.lexicon.stems import CONSONANT, GLIDE, VOWEL, Stem, VerbStem
from farsi_ttp._language.reading import MAYBE, NEVER, Affix, Reading


class ISG(NamedTuple):
    """An initial segment."""

    affixes: tuple[Affix, ...]
    letters: str
    sounds: str
    stem: VerbStem  # the kind of VBM that follows,
    start: str  # and how that starts
    gives: str  # the state from which the LSG starts
    cost: float
    preverb: str  # the flag that the VBM needs
    joints: int

    @property
    def is_be(self) -> bool:
        return self.affixes[-1].spelling == "ب"

    def suits(self, vbm: Stem) -> bool:
        """Say whether a stem can follow."""
        if vbm.state is not self.stem or vbm.start != self.start:
            return False
        if self.preverb and self.preverb not in vbm.flags and not self._opens_future(vbm):
            return False
        if "copula" in vbm.flags and self.is_be and self.stem is VerbStem.IMPERATIVE:
            return False  # باش
        if "<" in self.sounds or self.gives.endswith(".mi"):
            return True
        # Without a prefix, a stem must be sayable: نداز needs its ب, and ر its می.
        onset = vbm.sounds[:2]
        return any(sound in VOWELS for sound in onset) or (len(onset) == 1 and "bare" in vbm.flags)

    def _opens_future(self, vbm: Stem) -> bool:
        """The future's auxiliary carries the preverb of the verb after it: برخواهم گشت."""
        return "future" in vbm.flags and self.gives in ("pres", "pres.na")


def _prefixes() -> Iterator[ISG]:
    for row in table("affixes/verb_prefixes"):
        *columns, sounds, stem, gives, features, cost, flags = [*row, ""][:9]
        for start, column in zip((CONSONANT, VOWEL, GLIDE), columns, strict=True):
            for rank, form in enumerate(column.split("/") if column != "-" else ()):
                form = form.replace("~", ZWNJ).strip("0")
                marks = frozenset({*flags.split(","), "relaxed" if rank else ""} - {""})
                affix = Affix(form, sounds.strip("0"), features.strip("_"), False, marks)
                letters = letters_of(form)
                yield ISG(
                    (affix,), letters, affix.sounds, VerbStem(stem), start, gives,
                    float(cost) + rank * costs.LATER_SPELLING, "",
                    form.endswith(ZWNJ) << len(letters),
                )  # fmt: skip


def _with_preverb(row: list[str], isg: ISG) -> ISG | None:
    spelling, sounds, cost, cell = [*row, ""][:4]
    flags = set(cell.split(",")) - {""}
    if "nobe" in flags and isg.is_be and isg.start == CONSONANT:
        if isg.stem is VerbStem.IMPERATIVE:
            return None
        flags.add("marginal")  # بربخورد is heard, but the standard is برخورد
    form = spelling.replace("~", ZWNJ)
    letters = letters_of(form)
    return isg._replace(
        affixes=(Affix(form, sounds, f"Preverb={letters}", False, frozenset(flags)), *isg.affixes),
        letters=letters + isg.letters,
        sounds=sounds + isg.sounds,
        cost=isg.cost + float(cost),
        preverb=f"pre={letters}",
        joints=(isg.joints | 1) << len(letters),
    )


def initial_segments() -> list[ISG]:
    """Return every prefix, alone and after each preverb."""
    plain = list(_prefixes())
    after = (_with_preverb(row, isg) for row in table("affixes/preverbs") for isg in plain)
    return [*plain, *filter(None, after)]


def conjugate(isg: ISG, vbm: Stem, lsg: Chain, extra: float = 0.0) -> Reading | None:
    """Join the three segments, or return None if the stem refuses the ending."""
    cost = lsg.cost_after(vbm.flags)
    if cost is None:
        return None
    cost += isg.cost + vbm.cost + extra
    sounds = isg.sounds + vbm.sounds + lsg.sounds
    pos, ezafe = lsg.pos, lsg.ezafe
    if pos == "VERB":
        if isg.gives in ("pres", "imp") and len(isg.letters) == 0:
            cost += costs.BARE_PRESENT * ("bare" not in vbm.flags)
        if len(vbm.sounds) == 1 and lsg.sounds[1:2] not in tuple(VOWELS) and vbm.end == CONSONANT:
            return None
        if "col" in vbm.flags and lsg.sounds.startswith("-ad"):
            # A spoken stem takes the spoken -e: شد is never the ش of میشه with a written ending.
            if len(vbm.sounds) == 1:
                return None
            cost += costs.MIXED_STYLE
        ezafe = NEVER
    else:
        if vbm.end == CONSONANT and not any(sound in VOWELS for sound in vbm.sounds):
            return None
        sounds = sounds.replace("'", "")  # a preverb draws no stress in a noun: برگشتن
        ezafe = MAYBE if ezafe is None else ezafe
    return Reading(cost, sounds, pos, ezafe, isg.affixes, vbm, lsg.suffixes)
