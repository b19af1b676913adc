"""List a verb's forms in every tense, by the rules that read them."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from farsi_ttp._language.generator import Generator, most_spoken
from farsi_ttp._language.lemmas import irregular_forms, is_stative, label_of, verb_prefix
from farsi_ttp._language.reading import Reading

from .compounds import Compound, is_open
from .phrases import Phrase, read_part, verb_phrase
from .tenses import Conjugated, Tense, in_compound, one_word, tenses

_CLITICS = frozenset({"Person[obj]", "Person[psor]", "Definite", "Ezafe", "Case"})


class Verb(NamedTuple):
    """What tells one simple verb from another."""

    lemma: str
    preverb: str = ""
    label: str = ""  # of a homograph


def verb_of(infinitive: Reading) -> Verb:
    """Return the verb whose infinitive a reading is."""
    preverb = infinitive.features.get("Preverb", "")
    return Verb(infinitive.stem.lemma, preverb, label_of(infinitive.stem))


class VerbParadigms:
    """Conjugates verbs, in the written or the spoken style."""

    def __init__(self, generator: Generator, spoken: bool) -> None:
        self._generator, self._spoken = generator, spoken
        self._auxiliaries = cache(self._list_auxiliaries)

    def of_verb(self, verb: Verb) -> list[Phrase]:
        """Return the forms of a simple verb."""
        forms = self._conjugate(verb, len(tenses()))
        # کرده شد has given way to the plain شدن.
        return [verb_phrase(f) for f in forms if not (is_open(verb.lemma) and _is_passive(f))]

    def of_compound(self, compound: Compound, verb: Verb) -> list[Phrase]:
        """Return the forms of a compound verb."""
        part = read_part(self._generator.analyser, compound.part.split(), compound.phonemes)
        forms = self._conjugate(verb, len(tenses()), "dynamic" in compound.flags)
        return [
            verb_phrase(in_compound(form, compound), part, len(part) - 1)
            for form in forms
            if _suits(form, compound)
        ]

    def _conjugate(self, verb: Verb, count: int, is_dynamic: bool = False) -> list[Conjugated]:
        """Return the single words, then the first `count` tenses of the table."""
        forms = self._single_words(verb, is_dynamic)
        is_state = not is_dynamic and any(_is_state(form.verb) for form in forms)
        for at, tense in enumerate(tenses()[:count]):
            if self._has(tense, is_state):
                carried = verb.preverb if "preverb" in tense.flags else ""
                plain = self._single_words(verb._replace(preverb=""), True) if carried else forms
                mains = [form for form in _without_clitics(plain) if tense.takes_main(form)]
                auxiliaries = self._auxiliaries(at, carried) if mains else []
                joined = [tense.join(one, main) for main in mains for one in auxiliaries]
                forms += filter(None, joined)
        return forms

    def _has(self, tense: Tense, is_state: bool) -> bool:
        lacking = {"action", "transitive", "earlier"} if is_state else {"stative"}
        return not tense.flags & {"marginal", *lacking, *(["formal"] if self._spoken else [])}

    def _list_auxiliaries(self, at: int, preverb: str) -> list[Conjugated]:
        tense = tenses()[at]
        forms = self._conjugate(Verb(tense.auxiliary, preverb), at)
        return [form for form in _without_clitics(forms) if tense.takes_auxiliary(form)]

    def _single_words(self, verb: Verb, is_dynamic: bool) -> list[Conjugated]:
        readings = [] if verb.preverb else list(self._irregular(verb.lemma))
        for stem in self._generator.verb_stems(verb.lemma, self._spoken):
            if label_of(stem) == verb.label:
                readings += self._generator.of_verb(stem, verb.preverb, self._spoken)
        if not is_dynamic:
            readings = [one for one in readings if not (is_stative(one) and _is_of_action(one))]
        return list(map(one_word, most_spoken(readings) if self._spoken else readings))

    def _irregular(self, lemma: str) -> Iterator[Reading]:
        for (letters, sounds), form in irregular_forms().items():
            if form.lemma == lemma and not form.is_marginal:
                for reading in self._generator.analyser.analyse(letters):
                    is_ours = (reading.pos, reading.heard) == ("AUX", sounds)
                    if is_ours and (self._spoken or not reading.has_flag("col")):
                        yield reading
                        break


def _without_clitics(forms: Iterable[Conjugated]) -> Iterator[Conjugated]:
    return (form for form in forms if _CLITICS.isdisjoint(form.features))


def _is_passive(form: Conjugated) -> bool:
    return form.features.get("Voice") == "Pass"


def _is_state(reading: Reading) -> bool:
    return reading.pos == "AUX" or is_stative(reading)


def _is_of_action(reading: Reading) -> bool:
    """Say whether a form of داشتن is only said of an action: نگه می‌دارم, نگه بدار."""
    features = reading.features
    is_prefixed = verb_prefix(reading) not in ("", "ن")
    return features.get("Mood") == "Imp" or (features.get("Tense") == "Pres" and is_prefixed)


def _suits(form: Conjugated, compound: Compound) -> bool:
    if _is_passive(form) and is_open(compound.verb):  # the passive of دعوت کردن is دعوت شدن
        return False
    if _is_passive(form) or "Person[obj]" in form.features:
        return "tr" in compound.flags
    is_bare_order = (
        len(form.words) == 1 and form.features.get("Mood") == "Imp" and not verb_prefix(form.verb)
    )
    return (
        not is_bare_order or is_open(compound.verb) or "dynamic" in compound.flags
    )  # حرف بزن, کار کن
