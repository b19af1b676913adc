"""Read a word as two known halves: کتاب‌فروش, سیاه‌چشم, آرام‌آرام."""

from collections.abc import Callable, Iterator, Sequence

from farsi_ttp._base.built import table
from farsi_ttp._base.letters import NON_JOINING, ZWNJ, glue
from farsi_ttp._base.spelling import SUN_LETTERS
from farsi_ttp._language import costs
from farsi_ttp._language.lexicon.stems import DROPPED_H, GLIDE, VOWEL, Stem, VerbStem
from farsi_ttp._language.lexicon.store import Lexicon
from farsi_ttp._language.reading import Affix, Reading

from .nominals import Nominals, Prefix, attach

_LINKS = {"و": "-Wo+", "ال": "+ol+"}
_NOMINAL = frozenset({"NOUN", "ADJ", "PROPN", "ADV"})

Simple = Callable[[str, int], Sequence[Reading]]


class Compounds:
    """The compound analyser."""

    def __init__(self, lexicon: Lexicon, nominals: Nominals) -> None:
        self._lexicon, self._nominals = lexicon, nominals
        self._rules: dict[str, list[tuple[list[str], str, float]]] = {}
        for firsts, seconds, gives, cost in table("affixes/compounds"):
            for first in firsts.split(","):
                self._rules.setdefault(first, []).append((seconds.split(","), gives, float(cost)))

    def readings(self, letters: str, breaks: int, simple: Simple) -> Iterator[Reading]:
        """Yield the compounds. `simple` reads a half that is no compound itself."""
        joints = {len(key) for key in self._lexicon.prefixes(letters)}
        joints.update(at for at in range(len(letters)) if breaks >> at & 1)
        for at in sorted(joints):
            if at < 2 or len(letters) - at < 2:
                continue
            marked = bool(breaks >> at & 1)
            extra = -costs.COMPOUND_DISCOUNT
            if not marked:
                extra += costs.UNMARKED_JOINT * (
                    costs.INVISIBLE_JOINT_SHARE if letters[at - 1] in NON_JOINING else 1
                )
                extra += costs.SHORT_HALF * (at == 2)
            rest, rest_breaks = letters[at:], breaks >> at & ~1
            is_tied = rest == letters[:at] or rest.startswith(tuple(_LINKS))
            if not (is_tied or simple(rest, rest_breaks) or any(self._heads(rest))):
                continue  # most joints end here, which spares reading their first half
            for first in _first_halves(simple(letters[:at], breaks & ((1 << at) - 1))):
                affix = Affix(first.spelling + ZWNJ, first.sounds + "+", "", True)
                affix = affix._replace(sounds=affix.sounds.replace("'", "").lstrip("_"))
                yield from _linked(first, affix, rest, rest_breaks, simple)
                for kinds, gives, cost in self._rules.get(first.pos, ()):
                    prefix = Prefix(affix, frozenset(kinds), gives, first.cost + cost + extra)
                    if kinds == ["pres"]:
                        seconds = list(self._agents(rest, rest_breaks, gives))
                    elif kinds == ["same"]:
                        seconds = [first._replace(cost=0.0)] if rest == letters[:at] else []
                    else:
                        seconds = [r for r in simple(rest, rest_breaks) if takes(prefix, r)]
                    for second in seconds:
                        short = not marked and len(second.stem.spelling) < 3
                        yield attach(prefix, second, costs.SHORT_HALF * short)

    def _agents(self, letters: str, breaks: int, pos: str) -> Iterator[Reading]:
        """Yield the readings that open with a present stem used as a noun: فروش‌ها, سازی."""
        for length, stem in self._heads(letters):
            head = stem._replace(lemma=stem.spelling, flags=stem.flags | {"an"})
            yield from self._nominals.suffixed(head, pos, letters, length, breaks)

    def _heads(self, letters: str) -> Iterator[tuple[int, Stem]]:
        for key in self._lexicon.prefixes(letters):
            if self._nominals.may_be_ending(letters[len(key) :]):
                for stem in self._lexicon.stems(key):
                    if _heads_compound(stem, bare=len(key) == len(letters)):
                        yield len(key), stem


def _linked(
    first: Reading, affix: Affix, rest: str, breaks: int, simple: Simple
) -> Iterator[Reading]:
    """Yield the compounds whose halves are tied by و or the Arabic article: نان‌ونمک, دارالشفا."""
    link = next((link for link in _LINKS if rest.startswith(link)), "")
    if not link or first.pos not in _NOMINAL or len(rest) < len(link) + 2:
        return
    for second in simple(rest[len(link) :], breaks >> len(link) & ~1):
        if second.pos in _NOMINAL and not second.prefixes:
            sounds = _LINKS[link]
            if link == "ال" and rest[2] in SUN_LETTERS:
                sounds = sounds.replace("l", second.sounds.lstrip("_")[0])
            tied = affix._replace(
                spelling=glue(first.spelling, ZWNJ + link),
                sounds=affix.sounds.removesuffix("+") + sounds,
            )
            short = min(len(first.stem.spelling), len(second.stem.spelling)) < 3
            cost = first.cost + costs.SHORT_HALF * short
            yield attach(Prefix(tied, _NOMINAL, "=", cost), second)


def _heads_compound(stem: Stem, bare: bool) -> bool:
    # With nothing after it the stem sounds as in the imperative: تندرو is tondro.
    if stem.state != (VerbStem.IMPERATIVE if bare else VerbStem.PRESENT) or "col" in stem.flags:
        return False
    return (
        stem.start != GLIDE and stem.end != DROPPED_H and (stem.spelling, stem.end) != ("آ", VOWEL)
    )


def _first_halves(readings: Sequence[Reading]) -> list[Reading]:
    """Keep the best reading for each part of speech that has no clitic."""
    best: dict[str, Reading] = {}
    for reading in readings:
        if "=" not in reading.sounds and not reading.has_flag("ezafe"):
            best.setdefault(reading.pos, reading)
    return list(best.values())


def takes(prefix: Prefix, reading: Reading) -> bool:
    """Say whether a prefix fits a reading, or the stem inside it."""
    return reading.pos in prefix.takes or reading.stem.state in prefix.takes
