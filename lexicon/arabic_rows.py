"""Turn a row of the Arabic lexicon into its stems. `docs/arabic.md` describes the rows."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from farsi_ttp._base.errors import InputError
from farsi_ttp._language.arabic import script
from farsi_ttp._language.arabic.store import RADICALS, Stem

from .arabic_verbs import Verb, conjugations
from .sources import Line

_NOMINAL_FLAGS = {"fem", "f", "du", "un", "at", "pl", "dip", "fixed", "long", "plural"}
_CLOSED_FLAGS = {"prep", "gen", "obj", "bound", "lemma"}
_CLOSED = ("ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "PART", "PRON", "SCONJ")
_FLAGS = {
    **dict.fromkeys(("NOUN", "ADJ", "NUM"), _NOMINAL_FLAGS),
    **dict.fromkeys(_CLOSED, _CLOSED_FLAGS),
    "PROPN": {"fem", "al", "dip", "fixed"},
    "VERB": {"root", "class", "tr", "intr", "strong", "drop", "elide", "imp"},
}
_CLOSED_COST, _COMMON_COST, _PLAIN_COST, _DERIVED_COST, _PASSIVE_COST = 0, 2, 6, 9, 5
_C = f"[{script.CONSONANTS}{RADICALS}p]"
_SYLLABLES = re.compile(
    rf"(?:\{{[aiu]|{_C}[aiuAIUY`])(?:L?(?:{_C}?{_C}~?)(?:\{{{_C})?[aiuAIUY`]|\{{{_C}(?={_C})"
    rf"|\{{(?={_C}))*(?:N|L|{_C}{{0,2}}~?)"
)
# مساجد، مفاتيح، موادّ، علماء، أنبياء، مرضى take no tanwin.
_DIPTOTE_PLURAL = re.compile(
    r"(.a.|')A(.[iI].|.~)|.u.a.A'|'a(..i.|.i.~)A'|.a..aJ|.[au].A.aJ|'a\$yA'"
)


class Row(NamedTuple):
    lemma: str  # a shape
    pos: str
    flags: dict[str, str]
    features: str

    @property
    def cost(self) -> int:
        if self.pos in _CLOSED:
            return _PLAIN_COST if "rare" in self.flags else _CLOSED_COST
        if "rare" in self.flags:
            return _DERIVED_COST
        return _COMMON_COST if "common" in self.flags else _PLAIN_COST


def shape(word: str) -> str:
    """Read a word of the lexicon, which must have all its vowels."""
    found = script.shape_of(script.spelling_of(word))
    if not _SYLLABLES.fullmatch(found):
        raise InputError(f"{word} lacks a vowel mark, or has one too many")
    return found


def parse(line: Line) -> Row:
    if len(line.fields) not in (2, 3):
        raise InputError("a row is a vowelled lemma, a part of speech and flags, split by tabs")
    lemma, pos, *rest = line.fields
    return row_of(shape(lemma), pos, "".join(rest))


def row_of(lemma: str, pos: str, cell: str) -> Row:
    if pos not in _FLAGS:
        raise InputError(f"{pos} is not a part of speech")
    items = [item for item in cell.split(",") if item]
    flags = dict(item.partition("=")[::2] for item in items if not item[0].isupper())
    if unknown := flags.keys() - _FLAGS[pos] - {"common", "rare"}:
        raise InputError(f"{min(unknown)} is not a flag of {pos}")
    return Row(lemma, pos, flags, "|".join(item for item in items if item[0].isupper()))


def _verb(row: Row) -> Verb:
    conjugation = row.flags.get("class", "")
    if conjugation not in conjugations():
        raise InputError(f"a verb needs class= one of {' '.join(conjugations())}")
    if ("tr" in row.flags) == ("intr" in row.flags):
        raise InputError("a verb is either tr or intr")
    root = script.spelling_of(row.flags["root"]) if row.flags.get("root") else ""
    size = 4 if conjugation.startswith("Q") else 3
    if not re.fullmatch(f"{script.CONSONANT}{{{size}}}", root):
        raise InputError(f"a verb of class {conjugation} needs root= with {size} consonants")
    imperative = shape(row.flags["imp"]) if "imp" in row.flags else ""
    verb = Verb(root, conjugation, frozenset(row.flags), imperative)
    if verb.lemma != row.lemma:
        raise InputError(f"the root and the class give {verb.lemma}, not {row.lemma}")
    return verb


def verb_stems(verb: Verb, cost: int) -> Iterator[Stem]:
    classes = defaultdict(list)
    for stem, name, voice in verb.stems():
        classes[stem, voice].append(name)
    for (stem, voice), names in classes.items():
        extra = _PASSIVE_COST * (voice == "Pass")
        yield Stem(stem, tuple(names), verb.lemma, "VERB", f"Voice={voice}", cost + extra)


def _weakened(word: str) -> str:
    """Show the radical that a last long vowel hides: قاضي is `qADiJ`, and حياة `HayaJap`."""
    return re.sub("Ap$", "aJap", re.sub("Y$", "aJ", re.sub("I$|iN$", "iJ", word)))


def _singular(word: str, flags: dict[str, str]) -> tuple[str, list[str]]:
    """Return the stem and the classes of a word that takes a singular's endings."""
    if word.endswith(("Una", "Ani")):  # عشرون and اثنان have no singular
        return word[:-3], ["un" if word.endswith("Una") else "du"]
    if "fixed" in flags or word[-1] in "AUaiu":
        return word, ["fixed"]
    stem, dual = _weakened(word), "du" in flags
    if stem.endswith("ap"):
        return stem[:-2], ["f"] + ["fdu"] * dual
    declension = next((name for name in ("dip", "long") if name in flags), "trip")
    return stem, [declension] + ["du"] * dual


def _plural(word: str) -> tuple[str, list[str]]:
    if word.endswith("At") and not re.fullmatch("'a..At", word):  # أصوات is broken
        return word[:-2], ["at"]
    stem, classes = _singular(word, {})
    if classes == ["trip"] and _DIPTOTE_PLURAL.fullmatch(stem):
        return stem, ["weak" if stem.endswith("iJ") else "dip"]
    return stem, classes


def nominal_stems(row: Row) -> Iterator[Stem]:
    flags = row.flags
    gender = "Fem" if "fem" in flags or row.lemma.endswith("p") else "Masc"

    def made(stem: str, classes: list[str], features: str) -> Stem:
        features = "|".join(filter(None, (features, row.features)))
        return Stem(stem, tuple(classes), row.lemma, row.pos, features, row.cost)

    stem, classes = _singular(row.lemma, flags)
    classes += [name for name in ("un", "at") if name in flags]
    if flags.get("f"):
        feminine = _singular(shape(flags["f"]), {"dip": ""})
        yield made(*feminine, "Gender=Fem|Number=Sing")
    elif "f" in flags:
        classes += ["f"] + ["fdu"] * ("du" in flags)
    number = "Plur" if "plural" in flags else "Sing"
    yield made(stem, classes, f"Gender={gender}|Number={number}")
    for plural in flags["pl"].split("|") if "pl" in flags else ():
        yield made(*_plural(shape(plural)), f"Gender={gender}|Number=Plur")


def _name(row: Row) -> Stem:
    if row.lemma.startswith("{al"):
        name = "definite"
    elif "al" in row.flags:
        name = "alName"
    elif "fixed" in row.flags or row.lemma[-1] in "AIUY":
        name = "fixedName"
    else:
        name = "dipName" if "dip" in row.flags else "tripName"
    gender = "Gender=Fem" if "fem" in row.flags else "Gender=Masc"
    return Stem(row.lemma, (name,), row.lemma, row.pos, gender, row.cost)


def _closed_stems(row: Row) -> Iterator[Stem]:
    lemma = shape(row.flags["lemma"]) if "lemma" in row.flags else row.lemma
    governed = "P" * ("prep" in row.flags)
    hosts = tuple(name + governed for name in ("gen", "obj") if name in row.flags)
    alone = Stem(row.lemma, ("word" + governed,), lemma, row.pos, row.features, row.cost)
    yield alone
    if hosts:
        host = shape(row.flags["bound"]) if "bound" in row.flags else row.lemma
        yield alone._replace(shape=host, classes=hosts)


def stems_of(row: Row) -> list[Stem]:
    if row.pos == "VERB":
        return list(verb_stems(_verb(row), row.cost))
    if row.pos == "PROPN":
        return [_name(row)]
    return list(_closed_stems(row) if row.pos in _CLOSED else nominal_stems(row))


def derived_rows(verb: Verb) -> Iterator[Row]:
    """Yield rows for a verb's participles and verbal noun."""
    for stem, features in verb.nominals():
        lemma = re.sub("aJ$", "Y", re.sub("iJ$", "I", stem))
        if features == "VerbForm=Vnoun":
            yield row_of(lemma, "NOUN", f"du,at,rare,{features}")
        else:
            yield row_of(lemma, "ADJ", f"f,du,un,at,rare,{features}")


def rows_derived_from(row: Row) -> list[Row]:
    return list(derived_rows(_verb(row))) if row.pos == "VERB" else []
