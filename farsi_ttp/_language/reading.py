"""One way to read a word: its morphemes, sounds and part of speech."""

from collections.abc import Sequence
from typing import NamedTuple

from farsi_ttp._base.letters import ZWNJ, glue

from .lexicon.stems import DROPPED_H, Stem

# Whether a reading takes the ezafe. ALWAYS gives way before a pause; WRITTEN never does.
NEVER, MAYBE, ALWAYS, WRITTEN = range(4)
_UNHEARD = dict.fromkeys(map(ord, "-=+<'!_:GYI"))
_MAY_TAKE_EZAFE = frozenset({"NOUN", "PROPN", "ADJ", "ADV", "NUM"})


class Affix(NamedTuple):
    """An affix in one of its spellings. A ZWNJ at its edge is one that careful writers type."""

    spelling: str
    sounds: str
    features: str = ""
    derives: bool = False  # it makes a new lemma
    flags: frozenset[str] = frozenset()


class Reading(NamedTuple):
    """An analysis of a word. A lower cost is likelier; costs are negative log probabilities."""

    cost: float
    sounds: str  # in the notation of rules/pronounce.py, without the ezafe
    pos: str
    ezafe: int
    prefixes: tuple[Affix, ...]
    stem: Stem
    suffixes: tuple[Affix, ...]

    @property
    def origin(self) -> str:
        if self.stem.origin == "lexicon" and len(self.morphemes) > 1:
            return "rules"
        return self.stem.origin

    @property
    def heard(self) -> str:
        """A key that two readings share when they differ at most in stress."""
        return without_marks(self.sounds)

    @property
    def morphemes(self) -> list[str]:
        before, after = (
            [affix.spelling for affix in side] for side in (self.prefixes, self.suffixes)
        )
        return [part.strip(ZWNJ) for part in (*before, self.stem.spelling, *after) if part]

    @property
    def spelling(self) -> str:
        """The word with a ZWNJ wherever one belongs."""
        return self._spelled(self.prefixes, self.suffixes)

    @property
    def lemma(self) -> str:
        """The dictionary form: the infinitive of a verb, else the word less its inflections."""
        prefixes = [prefix for prefix in self.prefixes if prefix.derives]
        derived = [at for at, suffix in enumerate(self.suffixes, 1) if suffix.derives]
        if not (prefixes or derived):
            return self.stem.lemma
        lemma = self._spelled(prefixes, self.suffixes[: max(derived, default=0)])
        last = self.suffixes[derived[-1] - 1] if derived else None
        return lemma + "ه" if last and "dropped_h" in last.flags else lemma

    @property
    def features(self) -> dict[str, str]:
        """Universal Dependencies features, and a few of our own for clitics and style."""
        found: dict[str, str] = {}
        parts = (*self.prefixes, *self.suffixes)
        if "pl" in self.stem.flags and not any(part.derives for part in parts):
            found["Number"] = "Plur"
        if "causative" in self.stem.flags:
            found["Voice"] = "Cau"
        for part in parts:
            if part.derives:
                found.pop("Number", None)
            found.update(pair.partition("=")[::2] for pair in part.features.split("|") if pair)
        if self.pos not in ("VERB", "AUX"):
            found.pop("Mood", None)
        if self.pos not in ("VERB", "AUX") or found.get("Mood") == "Imp":
            found.pop("Tense", None)
        if self.ezafe == WRITTEN:
            found["Ezafe"] = "Yes"
        for flag, style in (("lit", "Arch"), ("col", "Coll")):
            if self.has_flag(flag):
                found["Style"] = style
        return dict(sorted(found.items()))

    def has_flag(self, flag: str) -> bool:
        """Say whether any of the morphemes has a flag."""
        return flag in self.stem.flags or any(
            flag in part.flags for part in (*self.prefixes, *self.suffixes)
        )

    def _spelled(self, prefixes: Sequence[Affix], suffixes: tuple[Affix, ...]) -> str:
        stem = self.stem.spelling
        if self.stem.end == DROPPED_H and suffixes:
            stem = stem[:-1]
        return glue(*(p.spelling for p in prefixes), stem, *(s.spelling for s in suffixes))


def without_marks(sounds: str) -> str:
    """Return sounds without their boundaries, stress and latent sounds."""
    return sounds.translate(_UNHEARD)


def ezafe_class(pos: str, flags: frozenset[str]) -> int:
    """Return the ezafe class of an uninflected word."""
    if "ez" in flags:
        return ALWAYS
    if "noez" in flags:
        return NEVER
    return MAYBE if pos in _MAY_TAKE_EZAFE or "mayez" in flags else NEVER


def fixed_reading(text: str, sounds: str, pos: str, origin: str, ezafe: int = MAYBE) -> Reading:
    """Make the reading of something that has no morphology: a number, a user's override."""
    stem = Stem(text, sounds, pos, text, frozenset(), 0.0, "C", "C", 0, origin)
    return Reading(0.0, sounds, pos, ezafe, (), stem, ())
