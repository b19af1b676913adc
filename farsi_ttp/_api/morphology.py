"""Analyse and generate words out of context, as the public types."""

from farsi_ttp._base.errors import InputError
from farsi_ttp._base.letters import LETTERS, MARKS, ZWNJ, glue, letters_of, unmarked
from farsi_ttp._base.results import Analysis, Form, Origin
from farsi_ttp._language.generator import Generator
from farsi_ttp._language.pronounce import EZAFE, pronounce, symbols
from farsi_ttp._language.reading import WRITTEN, Reading
from farsi_ttp._pipeline.engine import Engine, clean

LANGUAGES = ("fa", "ar")


def _is_arabic(lang: str) -> bool:
    if lang not in LANGUAGES:
        raise InputError(f"{lang!r} is not a language: use fa or ar")
    return lang == "ar"


def _one_word(text: str) -> str:
    """Normalise a word. A space inside it is taken for a ZWNJ."""
    word = glue(*(ZWNJ + part for part in clean(text).text.split()))
    if not letters_of(word) or word[0] in MARKS or set(word) - set(LETTERS + MARKS + ZWNJ):
        raise InputError(f"{text!r} is not a word in Persian letters")
    return word


def _phonemes(reading: Reading) -> list[str]:
    return symbols(pronounce(reading.sounds + EZAFE * (reading.ezafe == WRITTEN)))


class Morphology:
    """The analyser and the generator behind `analyze` and `generate`."""

    def __init__(self, engine: Engine) -> None:
        self._analyser = engine.analyser
        self._generator = Generator(engine.analyser)

    def analyze(self, word: str, lang: str) -> list[Analysis]:
        if _is_arabic(lang):
            from farsi_ttp._language import arabic

            return arabic.analyze(word)
        return [
            Analysis(r.lemma, r.pos, r.features, r.morphemes, _phonemes(r), Origin(r.origin))
            for r in self._analyser.analyse(_one_word(word))
        ]

    def generate(self, lemma: str, lang: str) -> list[Form]:
        if _is_arabic(lang):
            from farsi_ttp._language import arabic

            return arabic.generate(lemma)
        word = _one_word(lemma)
        forms = self._generator.forms(unmarked(word))
        if not forms:
            best = self._analyser.analyse(word)[0]
            hint = "" if best.origin == "guess" else f": try {best.lemma}"
            raise InputError(f"{lemma} is not a lemma of the lexicon{hint}")
        return [Form(form.spelling, _phonemes(form), form.features) for form in forms]
