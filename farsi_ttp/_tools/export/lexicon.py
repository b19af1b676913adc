"""List the words of the lexicon, and their common inflected forms."""

from collections.abc import Iterator
from itertools import islice

from farsi_ttp._language.analyser import Analyser
from farsi_ttp._language.generator import Generator
from farsi_ttp._language.lexicon.stems import DROPPED_H, GLIDE, Stem, VerbStem
from farsi_ttp._language.pronounce import LINKED_AND, pronounce_alone
from farsi_ttp._language.reading import Reading

from .sounds import variants


def _preverbs(stem: Stem) -> list[str]:
    return ["", *sorted(flag[4:] for flag in stem.flags if flag.startswith("pre="))]


def _infinitives(stem: Stem, analyser: Analyser) -> Iterator[Reading]:
    for preverb in _preverbs(stem):
        for reading in analyser.analyse(f"{preverb}{stem.spelling}ن"):
            if reading.stem.sounds == stem.sounds and reading.features.get("VerbForm") == "Inf":
                yield reading


def _is_common(form: Reading) -> bool:
    """Leave out the pronoun clitics, but for the possessives of a singular noun."""
    if not any("Person[" in suffix.features for suffix in form.suffixes):
        return True
    return form.stem.state == "NOUN" and len(form.suffixes) == 1


def _forms(
    stem: Stem, analyser: Analyser, generator: Generator, inflected: bool
) -> Iterator[Reading]:
    if not stem.is_verb:
        forms = generator.of_word(stem)
        yield from filter(_is_common, forms) if inflected else islice(forms, 1)
        return
    if stem.state is VerbStem.PAST and stem.start != GLIDE:
        yield from _infinitives(stem, analyser)
    if inflected and "col" not in stem.flags:
        for preverb in _preverbs(stem):
            yield from filter(_is_common, generator.of_verb(stem, preverb))


def lexicon_words(analyser: Analyser, inflected: bool, with_ezafe: bool) -> dict[str, list[str]]:
    """Return each standard spelling with its readings, best first. A user's word replaces ours."""
    found: dict[str, list[tuple[float, bool, list[str]]]] = {}
    generator = Generator(analyser)
    for _, stem in analyser.lexicon:
        if "relaxed" in stem.flags or stem.end == DROPPED_H:
            continue
        for form in _forms(stem, analyser, generator, inflected):
            said = list(variants(form, with_ezafe))
            found.setdefault(form.spelling, []).append((form.cost, stem.origin == "user", said))
    words = {}
    for spelling, forms in found.items():
        own = [form for form in forms if form[1]]
        words[spelling] = [variant for _, _, said in sorted(own or forms) for variant in said]
    words.setdefault("و", []).append(
        pronounce_alone(LINKED_AND)
    )  # the context's reading, with no row
    return words
