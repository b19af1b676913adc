"""The table of compound verbs: a part that is no verb, and a light verb, as in حرف زدن."""

from functools import cache
from typing import NamedTuple

from farsi_ttp._base.built import table
from farsi_ttp._base.letters import MARKS, ZWNJ, unmarked

LONGEST_PART = 5  # words: دست و پنجه نرم کردن has four
OBJECT_MARKS = ("را", "رو")
# Writers differ over spaces and hamzas, so the table is searched without them.
_FOLD = str.maketrans("أإآئؤ", "ااایو", f" ء{ZWNJ}{MARKS}")


class Compound(NamedTuple):
    """A compound verb."""

    part: str  # with a mark on each ezafe inside it
    verb: str
    flags: frozenset[str] = frozenset()
    phonemes: str = ""  # of the part, if that is not the first reading of its words

    @property
    def lemma(self) -> str:
        return f"{unmarked(self.part)} {self.verb}"


def folded(text: str) -> str:
    """Return the key under which a part or a verb is looked up."""
    return text.translate(_FOLD)


def _flags(cell: str) -> frozenset[str]:
    return frozenset(cell.split(",")) - {""}


@cache
def _rows() -> dict[tuple[str, str], list[str]]:
    return {(folded(row[0]), folded(row[1])): row for row in table("verbs/compounds")}


@cache
def _light_verbs() -> dict[str, tuple[str, frozenset[str]]]:
    rows = table("verbs/light_verbs")
    return {verb: (other, _flags("".join(flags))) for verb, other, *flags in rows}


def _listed(part: str, verb: str) -> Compound | None:
    if row := _rows().get((folded(part), folded(verb))):
        spelling, verb, flags, phonemes = [*row, "", ""][:4]
        return Compound(spelling, verb, _flags(flags), phonemes)
    return None


def find_compound(part: str, verb: str) -> Compound | None:
    """Return the compound of a part and an infinitive, if Persian is known to have it."""
    if (found := _listed(part, verb)) or verb not in _light_verbs():
        return found
    other, flags = _light_verbs()[verb]
    found = _listed(part, other)
    if found and ("limited" not in flags or "pred" in found.flags):
        return found._replace(verb=verb)
    for light in _light_verbs():  # ادامه پیدا کردن is ادامه یافتن
        middle, _, last = light.rpartition(" ")
        if middle and last == other and part.endswith(middle):
            found = _listed(part.removesuffix(middle), _light_verbs()[light][0])
            return found and found._replace(part=f"{found.part} {middle}", verb=verb)
    return None


def is_open(verb: str) -> bool:
    """Say whether a light verb makes new compounds freely."""
    return verb in _light_verbs() and "open" in _light_verbs()[verb][1]


def coin_compound(part: str, pos: str, verb: str) -> Compound | None:
    """Return an unlisted compound, if the verb makes them freely with such a word: تویت کردن."""
    if pos not in ("NOUN", "ADJ") or not is_open(verb):
        return None
    is_predicate = pos == "ADJ" or verb == "شدن"
    return Compound(part, verb, frozenset({"coined", "pred"} if is_predicate else {"coined"}))
