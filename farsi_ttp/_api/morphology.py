"""Analyse and generate words out of context, as the public types."""

import re
from collections.abc import Mapping

from farsi_ttp._base.errors import InputError
from farsi_ttp._base.letters import LETTERS, MARKS, ZWNJ, glue, letters_of
from farsi_ttp._base.phonemes import to_ipa
from farsi_ttp._base.results import Analysis, Form, Origin
from farsi_ttp._language.features import FEATURE_NAMES, Features, fits
from farsi_ttp._language.lemmas import is_agent
from farsi_ttp._language.paradigms import Paradigms
from farsi_ttp._language.pronounce import describe, pronounce_alone
from farsi_ttp._language.reading import WRITTEN, Reading
from farsi_ttp._language.verbs.phrases import Phrase, Phrases, word_phrase
from farsi_ttp._language.verbs.tenses import is_verb_form
from farsi_ttp._pipeline.engine import Engine, clean

LANGUAGES = ("fa", "ar")


def _is_arabic(lang: str) -> bool:
    if lang not in LANGUAGES:
        raise InputError(f"{lang!r} is not a language: use fa or ar")
    return lang == "ar"


def _persian(text: str) -> str:
    """Normalise a word or a few."""
    words = " ".join(clean(text).text.split())
    is_persian = letters_of(words) and not set(words) - set(f"{LETTERS}{MARKS}{ZWNJ} ")
    if not is_persian or any(piece[0] in MARKS for piece in words.replace(ZWNJ, " ").split()):
        raise InputError(f"{text!r} is not a word in Persian letters")
    return words


def _joined(text: str) -> str:
    return glue(*(ZWNJ + piece for piece in text.split()))


def _said(phrase: Phrase) -> tuple[list[str], list[str], int | None, str]:
    """Return the phonemes, the syllables, the index of the main stress and the transcription."""
    phonemes: list[str] = []
    syllables: list[str] = []
    stress, words = None, []
    for at, reading in enumerate(phrase.words):
        word = pronounce_alone(reading.sounds, reading.ezafe == WRITTEN)
        own_phonemes, own_syllables, own_stress = describe(word)
        if at == phrase.accent and own_stress is not None:
            stress = len(syllables) + own_stress
        words.append(to_ipa(word if at == phrase.accent else word.replace("'", "")))
        phonemes += own_phonemes
        syllables += own_syllables
    return phonemes, syllables, stress, " ".join(words)


def _analysis(phrase: Phrase) -> Analysis:
    said = _said(phrase)
    morphemes = [part.strip() for word in phrase.words for part in word.morphemes]
    origins = [word.origin for word in phrase.words]
    if len(origins) > 1:
        origins = ["guess" if phrase.is_guess or "guess" in origins else "rules"]
    return Analysis(
        phrase.lemma, phrase.pos, phrase.features, morphemes, said[0], Origin(origins[0]), *said[1:]
    )


def _form(phrase: Phrase) -> Form:
    said = _said(phrase)
    return Form(phrase.spelling, said[0], phrase.features, *said[1:])


def _linked(reading: Reading, others: list[Reading]) -> Phrase:
    """Describe a word. An agent noun with a row of its own keeps its lemma, and names its verb."""
    phrase = word_phrase(reading)
    agent = next((one for one in others if is_agent(one) and one.heard == reading.heard), None)
    if agent and not reading.stem.is_verb and agent.lemma == reading.lemma:
        return phrase._replace(features=phrase.features | {"Verb": agent.stem.lemma})
    return phrase


def _filter(features: str | Mapping[str, str] | None) -> Features:
    if not isinstance(features, str):
        return {name: str(value) for name, value in (features or {}).items()}
    pairs = re.split(r"\||,(?=[^,|]*=)", features.replace(" ", ""))  # a value may be Imp,Perf
    if bad := [pair for pair in pairs if pair and not all(pair.partition("="))]:
        raise InputError(f"{bad[0]!r} is not a feature: write Name=Value, as in Tense=Past")
    return dict(pair.partition("=")[::2] for pair in pairs if pair)


class Morphology:
    """The analyser and the generator behind `analyze` and `generate`."""

    def __init__(self, engine: Engine) -> None:
        self._analyser = engine.analyser
        self._phrases, self._paradigms = Phrases(engine.analyser), Paradigms(engine.analyser)

    def analyze(self, word: str, lang: str) -> list[Analysis]:
        if _is_arabic(lang):
            from farsi_ttp._language import arabic

            return arabic.analyze(word)
        found = list(map(_analysis, self._read(_persian(word))))
        keys = [(one.lemma, one.pos, one.features, one.phonemes, one.stress) for one in found]
        return [one for at, one in enumerate(found) if keys.index(keys[at]) == at]

    def _read(self, text: str) -> list[Phrase]:
        """Read text as a verb of several words, or as one word with spaces for its ZWNJs."""
        readings = self._analyser.analyse(_joined(text))
        words = [_linked(reading, readings) for reading in readings]
        is_whole = _is_whole(readings[0])
        if is_whole and " " not in text:
            return words
        phrases = self._phrases.read(text)
        if " " not in text:  # a finite verb ends no compound, but a noun may: آب‌گیری
            is_noun = bool(phrases) and words[0].pos != "VERB"
            return (
                sorted(words + phrases, key=lambda one: one.cost) if is_noun else phrases or words
            )
        if is_whole and all(one.is_guess or one.lemma == words[0].lemma for one in phrases):
            return words if is_verb_form(readings[0]) or not phrases else phrases + words[:1]
        if not (phrases or is_whole) and self._is_finite(text.split()[-1]):
            raise InputError(f"{text} is neither one word nor a verb of the lexicon")
        return phrases or words

    def _is_finite(self, word: str) -> bool:
        """Say whether a word is plainly a verb, and so cannot end a compound as ساز does."""
        best = self._analyser.analyse(word)[0]
        return best.pos == "VERB" and best.features.get("Mood") != "Imp" and len(best.morphemes) > 1

    def generate(
        self,
        lemma: str,
        lang: str,
        features: str | Mapping[str, str] | None,
        spoken: bool,
        object_clitics: bool,
    ) -> list[Form]:
        wanted = _filter(features)
        forms = (self._arabic_forms if _is_arabic(lang) else self._forms)(lemma, spoken)
        names = FEATURE_NAMES.union(*(form.features for form in forms))
        if unknown := sorted(wanted.keys() - names):
            raise InputError(f"{unknown[0]!r} is not a feature: use {', '.join(sorted(names))}")
        if not object_clitics:
            wanted["Person[obj]"] = "_"
        return [form for form in forms if fits(form.features, wanted)]

    def _arabic_forms(self, lemma: str, spoken: bool) -> list[Form]:
        from farsi_ttp._language import arabic

        if spoken:
            raise InputError("only Persian has spoken forms")
        return arabic.generate(lemma)

    def _forms(self, lemma: str, spoken: bool) -> list[Form]:
        text = _persian(lemma)
        if forms := self._paradigms.forms(text, spoken):
            return list(map(_form, forms))
        word = self._analyser.analyse(_joined(text))[0]
        found = self._phrases.read(text) + ([word_phrase(word)] if _is_whole(word) else [])
        hint = next((f": try {one.lemma}" for one in found if not one.is_guess), "")
        raise InputError(f"{lemma} is not a lemma of the lexicon{hint}")


def _is_whole(reading: Reading) -> bool:
    """Say whether a reading is a form of a verb or of a row, and so no compound by rule."""
    is_compound = any(prefix.derives for prefix in reading.prefixes)
    return is_verb_form(reading) or not (is_compound or reading.origin == "guess")
