"""List a lemma's inflected forms, from the tables that the analyser reads."""

from collections.abc import Iterator
from functools import cached_property, lru_cache

from farsi_ttp._base.letters import breaks_of, letters_of

from .affixes.nominals import inflect
from .affixes.suffixes import DERIVATION, Chain, Suffix, advance, ends_word, prepend
from .analyser import Analyser
from .lexicon.stems import DROPPED_H, SILENT_H, Stem, VerbStem, ending
from .reading import Reading
from .verbs.segments import conjugate

# The copula and what follows it are words of their own, and no part of a paradigm.
_LAST_SLOT = 5
_PLURAL_SLOT = 3
_NOT_STANDARD = frozenset({"relaxed", "col", "lit", "marginal"})
_CACHED_RUNS = 2000
_INFLECTED = ("NOUN", "ADJ")


class Generator:
    """Generates the standard written forms of a word."""

    def __init__(self, analyser: Analyser) -> None:
        self._analyser = analyser
        self._chains = lru_cache(_CACHED_RUNS)(self._list_chains)  # thousands of stems share each

    def forms(self, lemma: str) -> list[Reading]:
        """Return the paradigm of each word with this lemma. That of a verb is its infinitive."""
        readings = self._analyser.known(letters_of(lemma), breaks_of(lemma))
        found = [form for r in readings if _is_infinitive(r) for form in self._of_infinitive(r)]
        words = [r.stem for r in readings if not (r.prefixes or r.suffixes)]
        if not (found or words) and readings and letters_of(readings[0].lemma) == letters_of(lemma):
            words = [_as_stem(readings[0])]  # a derived word, which has no row
        found += [form for stem in words for form in self.of_word(stem)]
        distinct: dict[tuple[object, ...], Reading] = {}
        for form in found:
            distinct.setdefault((form.spelling, form.sounds, *form.features.items()), form)
        return list(distinct.values())

    def of_word(self, stem: Stem) -> Iterator[Reading]:
        """Yield a word that is no verb, and its inflections if it has any."""
        if stem.state not in _INFLECTED:
            yield from filter(None, [inflect(stem, _bare(stem.state))])
            return
        cut = stem.end == SILENT_H and len(stem.spelling) > 2
        for variant in (stem, stem._replace(end=DROPPED_H)) if cut else (stem,):
            for chain in self._chains(stem.state, variant.end, 0, stem.flags):
                if reading := inflect(variant, chain):
                    yield reading

    def of_verb(self, stem: Stem, preverb: str = "") -> Iterator[Reading]:
        """Yield every form that is built on one stem of a verb."""
        needed = f"pre={preverb}" if preverb else ""
        for isg in self._analyser.verbs.isgs:
            if isg.preverb != needed or not isg.suits(stem):
                continue
            if isg.is_be and "copula" in stem.flags:  # بباشد is classical
                continue
            bare = isg.gives in ("pres", "imp") and not isg.letters
            if (bare and "bare" not in stem.flags) or any(
                affix.flags & _NOT_STANDARD for affix in isg.affixes
            ):
                continue
            for chain in self._chains(isg.gives, stem.end, 0, stem.flags):
                if (reading := conjugate(isg, stem, chain)) and not _is_own_object(reading):
                    yield reading

    def _of_infinitive(self, infinitive: Reading) -> Iterator[Reading]:
        for stem in self._verb_stems.get(infinitive.stem.lemma, ()):
            yield from self.of_verb(stem, infinitive.features.get("Preverb", ""))

    @cached_property
    def _verb_stems(self) -> dict[str, list[Stem]]:
        by_lemma: dict[str, list[Stem]] = {}
        for _, stem in self._analyser.lexicon:
            if stem.is_verb and not stem.flags & {"relaxed", "col"}:
                by_lemma.setdefault(stem.lemma, []).append(stem)
        order: list[str] = list(VerbStem)
        for stems in by_lemma.values():
            stems.sort(key=lambda stem: (order.index(stem.state), stem.cost, stem.sounds))
        return by_lemma

    def _list_chains(self, state: str, end: str, slot: int, flags: frozenset[str]) -> list[Chain]:
        chains = [_bare(state)] if ends_word(state) and end != DROPPED_H else []
        for suffix in self._analyser.suffixes.after(state, end, slot):
            if _is_inflection(suffix, flags, first=slot == 0):
                gives, next_slot = advance(suffix, state)
                if suffix.slot == DERIVATION:  # the infinitive ends a verb's forms; -āt is a plural
                    next_slot = _PLURAL_SLOT if ends_word(state) else _LAST_SLOT
                following = self._chains(gives, suffix.end, next_slot, flags)
                chains += [prepend(suffix, gives, end, chain) for chain in following]
        return chains


def _bare(pos: str) -> Chain:
    return Chain((), "", pos, 0.0, None, "", 0, 0)


def _is_inflection(suffix: Suffix, flags: frozenset[str], first: bool) -> bool:
    if suffix.affix.derives or suffix.slot > _LAST_SLOT or suffix.affix.flags & _NOT_STANDARD:
        return False
    if suffix.affix.features == "Number=Plur" and "pl" in flags:
        return False
    return not suffix.prefers or (first and suffix.prefers in flags)


def _is_own_object(reading: Reading) -> bool:
    """A speaker or hearer is never their own object clitic: Persian says خودم for that."""
    features = reading.features
    return features.get("Person[obj]") == features.get("Person", "") != "3"


def _is_infinitive(reading: Reading) -> bool:
    names = reading.features.keys() - {"Preverb", "Voice", "Style"}
    return names == {"VerbForm"} and reading.suffixes[-1].features == "VerbForm=Inf"


def _as_stem(reading: Reading) -> Stem:
    return reading.stem._replace(
        spelling=reading.spelling,
        sounds=reading.sounds,
        state=reading.pos,
        lemma=reading.lemma,
        flags=frozenset(),
        end=ending(reading.spelling, reading.sounds),
    )
