"""List the inflected forms of a stem, from the tables that the analyser reads."""

from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache

from .affixes.nominals import inflect
from .affixes.suffixes import DERIVATION, Chain, Suffix, advance, ends_word, prepend
from .analyser import Analyser
from .lemmas import features_of
from .lexicon.stems import DROPPED_H, SILENT_H, Stem, VerbStem
from .reading import Reading
from .verbs.segments import ISG, conjugate

# The copula and what follows it are words of their own, and no part of a paradigm.
_LAST_SLOT = 5
_COMPARISON_SLOT, _PLURAL_SLOT = 2, 3
_NOT_SPOKEN = frozenset({"relaxed", "lit", "marginal"})
_NOT_STANDARD = _NOT_SPOKEN | {"col"}
_CACHED_RUNS = 2000
_INFLECTED = ("NOUN", "ADJ")


class Generator:
    """Generates the standard written forms of a stem, and with `spoken` the colloquial ones too."""

    def __init__(self, analyser: Analyser) -> None:
        self.analyser = analyser
        self._chains = lru_cache(_CACHED_RUNS)(self._list_chains)  # thousands of stems share each

    def of_word(self, stem: Stem, spoken: bool = False) -> Iterator[Reading]:
        """Yield a word that is no verb, and its inflections if it has any."""
        if stem.state not in _INFLECTED:
            yield from filter(None, [inflect(stem, _bare(stem.state))])
            return
        cut = stem.end == SILENT_H and len(stem.spelling) > 2
        slot = _COMPARISON_SLOT if _is_compared(stem) else 0
        for variant in (stem, stem._replace(end=DROPPED_H)) if cut else (stem,):
            for chain in self._chains(stem.state, variant.end, slot, stem.flags, spoken):
                is_usual = all("Definite=Def" not in one.features for one in chain.suffixes[:-1])
                if is_usual and (reading := inflect(variant, chain)):
                    yield reading

    def of_verb(self, stem: Stem, preverb: str = "", spoken: bool = False) -> Iterator[Reading]:
        """Yield every form that is built on one stem of a verb."""
        needed = f"pre={preverb}" if preverb else ""
        for isg in self.analyser.verbs.isgs:
            if isg.preverb == needed and isg.suits(stem) and _is_usual(isg, stem, spoken):
                for chain in self._chains(isg.gives, stem.end, 0, stem.flags, spoken):
                    if (reading := conjugate(isg, stem, chain)) and not _is_own_object(reading):
                        yield reading

    def verb_stems(self, lemma: str, spoken: bool = False) -> list[Stem]:
        """Return the stems of the verbs with an infinitive, in the order of a paradigm."""
        unwanted = {"relaxed", "marginal", *([] if spoken else ["col"])}
        return [stem for stem in self._verb_stems.get(lemma, ()) if not stem.flags & unwanted]

    @cached_property
    def _verb_stems(self) -> dict[str, list[Stem]]:
        by_lemma: dict[str, list[Stem]] = {}
        for _, stem in self.analyser.lexicon:
            if stem.is_verb:
                by_lemma.setdefault(stem.lemma, []).append(stem)
        order: list[str] = list(VerbStem)
        for stems in by_lemma.values():
            stems.sort(key=lambda stem: (order.index(stem.state), stem.cost, stem.sounds))
        return by_lemma

    def _list_chains(
        self, state: str, end: str, slot: int, flags: frozenset[str], spoken: bool
    ) -> list[Chain]:
        chains = [_bare(state)] if ends_word(state) and end != DROPPED_H else []
        for suffix in self.analyser.suffixes.after(state, end, slot):
            is_in_style = _is_in_style(suffix.affix.flags, spoken)
            if is_in_style and _is_inflection(suffix, flags, first=slot == 0):
                gives, next_slot = advance(suffix, state)
                if suffix.slot == DERIVATION:  # the infinitive ends a verb's forms; -āt is a plural
                    next_slot = _PLURAL_SLOT if ends_word(state) else _LAST_SLOT
                following = self._chains(gives, suffix.end, next_slot, flags, spoken)
                chains += [prepend(suffix, gives, end, chain) for chain in following]
        return chains


def most_spoken(readings: Iterable[Reading]) -> list[Reading]:
    """Keep the most colloquial form for each set of features: می‌رم, and not می‌روم."""
    cells: dict[tuple[object, ...], list[Reading]] = {}
    for reading in readings:
        features = (pair for pair in features_of(reading).items() if pair[0] != "Style")
        cells.setdefault((reading.pos, *features), []).append(reading)
    return [min(cell, key=_formality) for cell in cells.values()]


def _formality(reading: Reading) -> tuple[int, int, int, float]:
    prefixes = [prefix for prefix in reading.prefixes if prefix.spelling]
    spoken = sum("col" in part.flags for part in (*prefixes, *reading.suffixes))
    spoken += "col" in reading.stem.flags
    return -len(prefixes), -spoken, len(reading.heard), reading.cost


def _bare(pos: str) -> Chain:
    return Chain((), "", pos, 0.0, None, "", 0, 0)


def _is_compared(stem: Stem) -> bool:
    """Say whether an adjective's row is a comparative or a superlative already: بهتر."""
    has_ending = stem.spelling.endswith(("تر", "ترین")) and stem.sounds.endswith(("tar", "tarin"))
    return has_ending and stem.state == "ADJ" and len(stem.spelling) > len("تر")


def _is_in_style(flags: frozenset[str], spoken: bool) -> bool:
    return not flags & (_NOT_SPOKEN if spoken else _NOT_STANDARD)


def _is_usual(isg: ISG, stem: Stem, spoken: bool) -> bool:
    if isg.is_be and "copula" in stem.flags:  # بباشد is classical
        return False
    if spoken and isg.gives == "pres.mi" and "copula" in stem.flags:  # and می‌باشد is formal
        return False
    is_present = isg.gives in ("pres", "imp")
    if not isg.letters and ("bound" in stem.flags or (is_present and "bare" not in stem.flags)):
        return False
    return all(_is_in_style(affix.flags, spoken) for affix in isg.affixes)


def _is_inflection(suffix: Suffix, flags: frozenset[str], first: bool) -> bool:
    if suffix.affix.derives or suffix.slot > _LAST_SLOT:
        return False
    if suffix.affix.features == "Number=Plur" and "pl" in flags:
        return False
    return not suffix.prefers or (first and suffix.prefers in flags)


def _is_own_object(reading: Reading) -> bool:
    """A speaker or hearer is never their own object clitic: Persian says خودم for that."""
    features = reading.features
    return features.get("Person[obj]") == features.get("Person", "") != "3"
