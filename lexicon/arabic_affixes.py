"""Read the table of Arabic affixes and stem classes."""

from typing import NamedTuple

from farsi_ttp._base.errors import InputError

from .sources import ROOT, Line, read_lines

TABLE = ROOT / "ar" / "affixes.tsv"
# Each slot in order, with the boundary that its morphemes carry.
SLOTS = {
    "question": "{}+",
    "conjunction": "{}+",
    "particle": "{}+",
    "article": "{}+",
    "person": "{}+",
    "stem": ":{}>",
    "gender": "+{}",
    "ending": "+{}",
    "pronoun": "={}",
}
REQUIRED_SLOTS = ("stem", "ending", "pronoun")
NOTHING = "_"


class AffixRow(NamedTuple):
    number: int
    slot: str
    text: str  # with its boundary
    sets: frozenset[str]
    needs: tuple[frozenset[str], ...]  # an earlier morpheme must have set one flag of each
    bars: frozenset[str]
    features: str
    cost: int


def affix_row(number: int, line: Line) -> AffixRow:
    if len(line.fields) != 5 or line.fields[0] not in SLOTS or not line.fields[4].isdecimal():
        raise InputError("an affix is slot, form, flags, features and cost, split by tabs")
    slot, form, flags, features, cost = ("" if f == NOTHING else f for f in line.fields)
    names = flags.split()
    return AffixRow(
        number,
        slot,
        SLOTS[slot].format(form) if form or slot == "ending" else "",
        frozenset(name for name in names if name[0] not in "+-"),
        tuple(frozenset(name[1:].split("|")) for name in names if name[0] == "+"),
        frozenset(name[1:] for name in names if name[0] == "-"),
        features,
        int(cost),
    )


def affix_rows() -> list[AffixRow]:
    return [affix_row(number, line) for number, line in enumerate(read_lines(TABLE))]
