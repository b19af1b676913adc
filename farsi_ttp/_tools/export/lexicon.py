"""List the words of the lexicon, the commonest word forms, and the inflections that are in use."""

from collections.abc import Iterator
from itertools import islice

from farsi_ttp._language.affixes.detached import detached_sounds
from farsi_ttp._language.analyser import Analyser
from farsi_ttp._language.generator import Generator
from farsi_ttp._language.lexicon.stems import DROPPED_H, FINAL_I, GLIDE, Stem, VerbStem
from farsi_ttp._language.reading import Reading
from farsi_ttp._pipeline.engine import Engine

from .sounds import Weights, as_affix, weighed
from .usage import conjugation, inflections_of, said_counts, seen_inflections, stem_key


def _was_seen(stem: Stem, kind: str) -> bool:
    """No text has shown a user's word, so it has every kind of inflection."""
    return stem.origin == "user" or kind in seen_inflections().get(stem_key(stem), ())


def _infinitives(stem: Stem, preverb: str, analyser: Analyser) -> Iterator[Reading]:
    for reading in analyser.analyse(f"{preverb}{stem.spelling}ن"):
        if reading.stem.sounds == stem.sounds and reading.features.get("VerbForm") == "Inf":
            yield reading


def _is_everyday(form: Reading) -> bool:
    """Leave out objects, نرفتن, the rare می‌رفته‌ام, and the به that a preverb replaces: دربیاور."""
    features, prefixes = form.features, [prefix.spelling for prefix in form.prefixes]
    is_rare = any("Aspect=Imp" in prefix.features for prefix in form.prefixes) and any(
        "VerbForm=Part" in suffix.features for suffix in form.suffixes
    )
    is_rare |= features.get("VerbForm") == "Inf"  # the plain one is listed in any case
    return not (is_rare or "Person[obj]" in features or "ب" in prefixes[1:])


def _of_verb(
    stem: Stem, analyser: Analyser, generator: Generator, inflected: bool
) -> Iterator[Reading]:
    """Every row has its infinitives, but only a verb that is in use is conjugated."""
    for preverb in ["", *sorted(flag[4:] for flag in stem.flags if flag.startswith("pre="))]:
        is_used = _was_seen(stem, conjugation(preverb))
        has_row = "causative" not in stem.flags
        if stem.state is VerbStem.PAST and stem.start != GLIDE and (is_used or has_row):
            yield from _infinitives(stem, preverb, analyser)
        if inflected and is_used and "col" not in stem.flags:
            yield from filter(_is_everyday, generator.of_verb(stem, preverb))


def _is_in_use(form: Reading) -> bool:
    """A word takes the inflections that it was seen with: not every noun has a plural.

    They stand alone, but for the ezafe and the indefinite of a plural, and the indefinite of
    a comparative.
    """
    kinds = inflections_of(form)
    if len(kinds) != len(form.suffixes) or len(kinds) > 2:
        return False
    if len(kinds) == 2:
        is_plural = kinds[0].startswith("plural") and kinds[1] in ("ezafe", "indefinite")
        is_comparative = form.suffixes[0].features == "Degree=Cmp" and kinds[1] == "indefinite"
        if not (is_plural or is_comparative):
            return False
    if kinds == ["pronoun"] and form.stem.state != "NOUN":
        return False
    if kinds == ["ezafe"] and form.stem.end == FINAL_I:  # few write کشتی‌ی
        return False
    return not kinds or _was_seen(form.stem, kinds[0])


def _of_word(stem: Stem, generator: Generator, inflected: bool) -> Iterator[Reading]:
    forms = generator.of_word(stem)
    has_more = inflected and (stem.origin == "user" or stem_key(stem) in seen_inflections())
    return filter(_is_in_use, forms) if has_more else islice(forms, 1)


def generated(analyser: Analyser, inflected: bool) -> dict[str, list[Reading]]:
    """Return the readings of each standard spelling. A user's word replaces ours."""
    found: dict[str, list[Reading]] = {}
    generator = Generator(analyser)
    for _, stem in analyser.lexicon:
        if "relaxed" in stem.flags or stem.end == DROPPED_H:
            continue
        if stem.is_verb:
            forms = _of_verb(stem, analyser, generator, inflected)
        else:
            forms = _of_word(stem, generator, inflected)
        for form in forms:
            found.setdefault(form.spelling, []).append(form)
    return {
        spelling: [form for form in forms if form.stem.origin == "user"] or forms
        for spelling, forms in found.items()
    }


def _of_counted(word: str, forms: list[Reading], engine: Engine, with_ezafe: bool) -> Weights:
    """A common form keeps its rows, but no inflection that it is never read as: است as اس+ت."""
    readings = engine.entries.of_word(word).readings
    rows = [form for form in forms if not (form.prefixes or form.suffixes)]
    weights = weighed(word, readings, rows, with_ezafe)
    return weights or weighed(word, (), forms or readings[:1], with_ezafe)


def lexicon_words(
    engine: Engine, inflected: bool, with_ezafe: bool, top: int | None = None
) -> dict[str, Weights]:
    """Return the weighed readings of each headword, or of the `top` commonest."""
    forms = generated(engine.analyser, inflected)
    counted = said_counts()
    rest = sorted(forms.keys() - counted.keys(), key=lambda w: (min(f.cost for f in forms[w]), w))
    words = {}
    for word in islice([*counted, *rest], top):
        if word in counted:
            words[word] = _of_counted(word, forms.get(word, []), engine, with_ezafe)
        else:
            words[word] = weighed(word, (), forms[word], with_ezafe)
    for affix in detached_sounds() if top is None else ():
        own = words.get(affix, {})
        words[affix] = own | as_affix(affix, own) | own
    return words
