"""Make the stems of an Arabic verb from its root and class."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from farsi_ttp._language.arabic.script import CONSONANT
from farsi_ttp._language.arabic.store import RADICALS

from .arabic_affixes import NOTHING
from .sources import ROOT, read_lines

_Changes = tuple[tuple[str, str], ...]
_HOLLOW_CLASSES = ("I", "IV", "VII", "VIII", "X")
_HOLLOW: _Changes = (
    ("12A3", "1A3ap"),  # إقامة
    ("i2A3", "iyA3"),  # اختيار
    ("1A2i3", "1A'i3"),  # قائل
    ("12a3|1a2[aiu]3", "1A3"),  # يخاف، قال
    ("ta2[ai]3", "tA3"),  # اختار
    ("12i3|1u2i3", "1I3"),  # يبيع، قيل
    (r"\{u1tu2i3", "{u1tI3"),
    ("12[uU]3", "1U3"),  # يقول، مقول
)
_DEFECTIVE: _Changes = (
    ("A3$", "A'"),  # إلقاء
    ("I3$", "iyap"),  # تربية
    ("a3ap$", "Ap"),  # ملاقاة
    ("U3$", "iy~"),  # مرميّ
    ("[iu]3$", "iJ"),
    ("3$", "J"),
)
_DEFECTIVE_IN_WAW: _Changes = (("U3$", "uw~"), ("(?<=[au])3$", "W"))  # مدعوّ، دعا، يدعو
_INFIX: _Changes = (
    ("[wt]_", "t~"),  # اتّصل
    ("[d*]_", "d~"),  # ادّعى
    ("z_", "zd"),  # ازداد
    ("T_", "T~"),  # اطّلع
    ("(?<=[SDZ])_", "T"),  # اضطرّ
    ("_", "t"),
)
_SOUND_LAWS: _Changes = (
    (f"u[wy](?={CONSONANT})|(?<=')u'(?={CONSONANT})", "U"),  # يوجد، أوتي
    (f"i[wy](?={CONSONANT})|(?<=')i'(?={CONSONANT})", "I"),  # إيجاد، إيمان
    (f"(?<=')a'(?={CONSONANT})", "A"),  # آمن
    ("yiyap", "iy~ap"),  # تحيّة
    (f"({CONSONANT})\\1", r"\1~"),
)
_SHORT = str.maketrans("AIU", "aiu")


class Conjugation(NamedTuple):
    past: str
    present: str
    passive_past: str
    passive_present: str
    participle: str
    passive_participle: str
    verbal_noun: str


@cache
def conjugations() -> dict[str, Conjugation]:
    return {
        name: Conjugation(*("" if cell == NOTHING else cell for cell in cells))
        for _, _, (name, *cells) in read_lines(ROOT / "ar" / "conjugations.tsv")
    }


def _changed(text: str, changes: _Changes) -> str:
    for pattern, replacement in changes:
        text = re.sub(pattern, replacement, text)
    return text


@dataclass(frozen=True)
class Verb:
    root: str
    conjugation: str
    flags: frozenset[str] = frozenset()
    imperative: str = ""  # where the rules would be wrong: خُذْ

    @property
    def _templates(self) -> Conjugation:
        return conjugations()[self.conjugation]

    @property
    def _form(self) -> str:
        return self.conjugation.partition("-")[0]

    @property
    def _is_defective(self) -> bool:
        return len(self.root) == 3 and self.root[2] in "wy"

    @property
    def _is_hollow(self) -> bool:
        can_be = self._form in _HOLLOW_CLASSES and "strong" not in self.flags
        return can_be and self.root[1] in "wy" and not self._is_defective

    @property
    def _is_doubled(self) -> bool:
        if self._form in ("IX", "QIV"):
            return True
        can_be = self._form not in ("II", "V", "Q", "QII") and not self._is_defective
        return can_be and self.root[1] == self.root[2]

    @property
    def lemma(self) -> str:
        past = self._long(self._templates.past)
        return _changed(past + "a", (("aWa$", "A"), ("aJa$", "Y"), ("(y~?)Y", r"\1A"), ("J", "y")))

    def _filled(self, template: str) -> str:
        if self._form == "I" and self.root[0] == "w" and not self._is_doubled:
            keeps_waw = self.conjugation in ("I-ia", "I-uu") and "drop" not in self.flags
            template = template if keeps_waw else re.sub("^a1", "a", template)  # يصل
        if "elide" in self.flags:
            template = re.sub("12(?=[aiA])", "1", template)  # يرى
        if self._is_defective:
            if self.root[2] == "w" and self.conjugation in ("I-au", "I-uu"):
                template = (
                    template if template == "u12a3" else _changed(template, _DEFECTIVE_IN_WAW)
                )
            template = _changed(template, _DEFECTIVE)
        if self._form == "VIII":
            template = template.replace("1t", "t~" if "drop" in self.flags else "1_")  # اتّخذ
        radicals = str.maketrans(RADICALS[: len(self.root)], self.root)
        return _changed(template.translate(radicals), _INFIX + _SOUND_LAWS)

    def _long(self, template: str) -> str:
        """Return the stem that stands before a vowel."""
        if self._is_hollow:
            template = _changed(template, _HOLLOW)
            if self.root[1] == "y":
                template = template.replace("ma1U3", "ma1I3")  # مبيع
        elif self._is_doubled:
            last = "[23]" if len(self.root) == 3 else "4"
            template = re.sub(rf"(\d)({last})([aiu])[34]$", r"\1\3\2~", template)  # يردّ
            template = re.sub(rf"({last})[aiu][34](?=(ap)?$)", r"\1~", template)  # ردّ
        return self._filled(template)

    def _short(self, template: str) -> str:
        """Return the stem that stands before a consonant or no ending."""
        if not self._is_hollow:
            return self._filled(template)
        long = self._long(template)
        vowel = long[-2].translate(_SHORT)
        if self._form == "I" and template == self._templates.past:
            vowel = "u" if self.conjugation == "I-au" else "i"  # قلت، بعت
        return long[:-2] + vowel + long[-1]

    def _order(self, present: str) -> str:
        if self.imperative:
            return self.imperative
        stem = present[1:]
        if self._form == "IV":
            first = self.root[0] * present.startswith("U")  # يوقف hides its first radical
            return _changed("'a" + first + stem, _SOUND_LAWS)
        if stem[1] in "aiuAIU":
            return stem
        return _changed(("{u" if re.match("..u", stem) else "{i") + stem, _SOUND_LAWS)

    def stems(self) -> Iterator[tuple[str, str, str]]:
        """Yield each stem with its class in the affix table and its voice."""
        templates = self._templates
        takes_object = "t" * ("tr" in self.flags)
        tenses = [("past", templates.past, "Act"), ("present", templates.present, "Act")]
        if takes_object and templates.passive_past:
            tenses.append(("past", templates.passive_past, "Pass"))
            tenses.append(("present", templates.passive_present, "Pass"))
        for tense, template, voice in tenses:
            shapes = {"V": self._long(template), "C": self._short(template)}
            if self._is_doubled and tense == "present":
                shapes["D"] = shapes["V"]
            for place, shape in shapes.items():
                kind = place + takes_object * (voice == "Act")
                yield shape, tense + kind, voice
                if (tense, voice) == ("present", "Act"):
                    yield self._order(shape), "order" + kind, voice

    def nominals(self) -> Iterator[tuple[str, str]]:
        """Yield the participles and the verbal noun that the class fixes, with their features."""
        templates = self._templates
        if templates.participle:
            yield self._long(templates.participle), "VerbForm=Part|Voice=Act"
        if templates.passive_participle and "tr" in self.flags:
            yield self._long(templates.passive_participle), "VerbForm=Part|Voice=Pass"
        if templates.verbal_noun:
            yield self._long(templates.verbal_noun), "VerbForm=Vnoun"
