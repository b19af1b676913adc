"""Find the words that have a lemma, and list the forms of each."""

from collections.abc import Iterator

from farsi_ttp._base.letters import ZWNJ, glue, letters_of, unmarked

from .analyser import Analyser
from .generator import Generator, most_spoken
from .lemmas import irregular_forms, listed_plurals
from .lexicon.stems import Stem, ending
from .reading import Reading, without_marks
from .verbs.compounds import find_compound
from .verbs.paradigm import Verb, VerbParadigms, verb_of
from .verbs.phrases import Phrase, word_phrase
from .verbs.tenses import is_verb_form, one_word


class Paradigms:
    """The paradigms of nouns, adjectives, and simple and compound verbs."""

    def __init__(self, analyser: Analyser) -> None:
        self._analyser, self._generator = analyser, Generator(analyser)
        self._verbs = {spoken: VerbParadigms(self._generator, spoken) for spoken in (False, True)}

    def forms(self, lemma: str, spoken: bool = False) -> list[Phrase]:
        """Return the paradigm of each word with a normalised lemma. A vowel mark chooses one."""
        word = glue(*(ZWNJ + piece for piece in lemma.split()))
        if " " in lemma:
            found = self._of_compound(word, spoken) or self._of_word(word, spoken)
        else:
            found = self._of_word(word, spoken) or self._of_compound(word, spoken)
        distinct: dict[tuple[object, ...], Phrase] = {}
        for form in found:
            sounds = (word.sounds for word in form.words)
            distinct.setdefault((form.spelling, *sounds, *form.features.items()), form)
        return list(distinct.values())

    def _readings(self, word: str) -> list[Reading]:
        found = [one for one in self._analyser.analyse(word) if one.origin != "guess"]
        return found or ([] if word == unmarked(word) else self._readings(unmarked(word)))

    def _of_compound(self, lemma: str, spoken: bool) -> list[Phrase]:
        letters = letters_of(lemma)
        for at in range(1, len(letters) if letters.endswith("ن") else 0):
            if compound := find_compound(letters[:at], letters[at:]):
                infinitive = next(filter(_is_infinitive, self._readings(compound.verb)))
                return self._verbs[spoken].of_compound(compound, verb_of(infinitive))
        return []

    def _of_word(self, lemma: str, spoken: bool) -> list[Phrase]:
        readings, letters = self._readings(lemma), letters_of(lemma)
        verbs = list(dict.fromkeys(verb_of(one) for one in readings if _is_infinitive(one)))
        if any(form.lemma == letters for form in irregular_forms().values()):
            verbs = [Verb(letters)]
        found = [form for verb in verbs for form in self._verbs[spoken].of_verb(verb)]
        stems = [one.stem for one in readings if not (one.prefixes or one.suffixes)]
        if not (found or stems) and readings and _is_derived_word(readings[0], letters):
            stems = [_as_stem(readings[0])]
        for stem in stems:
            found += map(word_phrase, self._inflections(stem, spoken))
        return found

    def _inflections(self, stem: Stem, spoken: bool) -> Iterator[Reading]:
        plurals = [
            plural
            for letters, sounds in listed_plurals(stem)
            for plural in self._analyser.lexicon.stems(letters)
            if "pl" in plural.flags and "relaxed" not in plural.flags
            if without_marks(plural.sounds) == sounds
        ]
        for one in (stem, *plurals):
            forms = self._generator.of_word(one, spoken)
            yield from most_spoken(forms) if spoken else forms


def _is_infinitive(reading: Reading) -> bool:
    if not is_verb_form(reading):
        return False
    features = one_word(reading).features
    names = features.keys() - {"Preverb", "Voice", "Style", "Lemma"}
    return names == {"VerbForm"} and features["VerbForm"] == "Inf"


def _is_derived_word(reading: Reading, letters: str) -> bool:
    """Say whether a reading is a lemma that has no row. صندلی‌رفتن is only a noun by chance."""
    return letters_of(reading.lemma) == letters and reading.features.get("VerbForm") != "Inf"


def _as_stem(reading: Reading) -> Stem:
    return reading.stem._replace(
        spelling=reading.spelling,
        sounds=reading.sounds,
        state=reading.pos,
        lemma=reading.lemma,
        flags=frozenset(),
        end=ending(reading.spelling, reading.sounds),
    )
