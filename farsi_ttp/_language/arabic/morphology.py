"""Analyse and generate Arabic words out of context, as the public types."""

import unicodedata

from farsi_ttp._base.errors import InputError
from farsi_ttp._base.phonemes import IPA, mark_diphthongs
from farsi_ttp._base.results import Analysis, Form, Origin

from . import analyser, matching, sounds, store, syntax, transducer
from .analyser import Reading
from .phrases import find_phrases
from .script import letters_of, shape_of, spelling_of, to_script, vowelled


def _symbols(*words: str) -> list[str]:
    plain = (word.replace("'", "") for word in words)
    said = "".join(mark_diphthongs("?" * (word[0] in "aeoAiu") + word) for word in plain)
    return [IPA.get(sound, sound) for sound in said]


def _features(reading: Reading) -> dict[str, str]:
    return dict(sorted(reading.features.items())) | {"Vform": vowelled(reading.spelling)}


def _lemma(reading: Reading) -> str:
    spelling = transducer.spell(reading.lemma) if reading.lemma else reading.spelling
    return vowelled(spelling, is_stem=reading.pos in ("NOUN", "ADJ", "PROPN", "NUM", "X"))


def _analysis(reading: Reading) -> Analysis:
    morphemes = [to_script(part) for part in map(letters_of, reading.spelling.split("+")) if part]
    is_bare = reading.origin == Origin.RULES and len(morphemes) == 1
    phonemes = _symbols(sounds.say(reading.spelling))
    origin = Origin.LEXICON if is_bare else reading.origin
    return Analysis(_lemma(reading), reading.pos, _features(reading), morphemes, phonemes, origin)


def _expression(spellings: list[str], pos: str, origin: Origin) -> Analysis:
    text = " ".join(map(vowelled, spellings))
    shapes = [shape_of(spelling) for spelling in spellings]
    said = sounds.say_together([*shapes[:-1], sounds.in_pause(shapes[-1])])
    words = [to_script(letters_of(spelling)) for spelling in spellings]
    return Analysis(text, pos, {"Vform": text}, words, _symbols(*said), origin)


def _typed_words(text: str) -> list[str]:
    if not text.split():
        raise InputError(f"{text!r} has no Arabic letter")
    return [spelling_of(word) for word in unicodedata.normalize("NFKC", text).split()]


def analyze(word: str) -> list[Analysis]:
    typed = _typed_words(word)
    analyses = [
        _expression(list(phrase.spellings), phrase.pos, Origin.LEXICON)
        for start, end, phrase in find_phrases(typed)
        if end - start == len(typed)
    ]
    if len(typed) == 1:
        known = analyser.known(typed[0])
        exact = [reading for reading in known if not reading.is_relaxed]
        found = exact or known or ([] if analyses else analyser.guessed(typed[0]))
        return analyses + [_analysis(reading) for reading in found]
    if analyses:
        return analyses
    chosen = syntax.choose(typed)
    is_guess = any(reading.origin == Origin.GUESS for reading in chosen)
    origin = Origin.GUESS if is_guess else Origin.RULES
    return [_expression([reading.spelling for reading in chosen], "X", origin)]


def _lemmas(typed: str) -> set[str]:
    """Return the lemmas that are spelled so; with a relaxed spelling only if there is no other."""
    choices = matching.choices(typed)
    slips = {}
    # A name that needs the article is no word without it.
    for reading in analyser.known(letters_of(typed)) + analyser.known("Al" + letters_of(typed)):
        spelling = transducer.spell(reading.lemma)
        letters = letters_of(spelling)
        if len(letters) != len(choices) or not all(map(dict.__contains__, choices, letters)):
            continue
        if matching.marks_fit(typed, spelling):
            slips[reading.lemma] = matching.relaxations(matching.choices(typed), spelling)
    return {lemma for lemma, count in slips.items() if count == min(slips.values())}


def _paradigm(lemma: str) -> list[Reading]:
    readings = [
        reading
        for stem in store.stems_of_lemma(lemma)
        for stem_class in stem.classes
        for row in transducer.rows_around(stem.shape, stem_class)
        for reading in analyser.readings_of_row(row, [stem], Origin.RULES)
    ]
    # A participle that has a noun's row would list each of the noun's forms again.
    if any(reading.pos == "NOUN" and "VerbForm" not in reading.features for reading in readings):
        readings = [reading for reading in readings if "VerbForm" not in reading.features]
    return sorted(readings, key=analyser.rank)


def generate(lemma: str) -> list[Form]:
    typed = _typed_words(lemma)
    lemmas = _lemmas(typed[0]) if len(typed) == 1 else set()
    if not lemmas:
        best = analyze(lemma)[0]
        if len(typed) > 1 and best.origin == Origin.LEXICON:
            return [Form(" ".join(best.morphemes), best.phonemes, best.features)]
        hint = f": try {best.lemma}" if len(typed) == 1 and best.origin != Origin.GUESS else ""
        raise InputError(f"{lemma} is not a lemma of the Arabic lexicon{hint}")
    return [
        Form(
            to_script(letters_of(one.spelling)), _symbols(sounds.say(one.spelling)), _features(one)
        )
        for shape in sorted(lemmas)
        for one in _paradigm(shape)
    ]
