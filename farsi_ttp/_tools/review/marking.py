"""Write a corrected reading into the text, with as few marks as will make it read so."""

from collections.abc import Iterator

from farsi_ttp._base.errors import InputError
from farsi_ttp._base.letters import DAMMA, FATHA, HAMZA_ABOVE, KASRA, LETTERS, SUKUN, letters_of
from farsi_ttp._base.normalise import normalise
from farsi_ttp._base.phonemes import parse_phonemes, plain
from farsi_ttp._base.spelling import align
from farsi_ttp._language.pronounce import pronounce
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._pipeline.speak import speak
from farsi_ttp._pipeline.write.vowelled import with_marks


def _ways(typed: str, phonemes: list[str]) -> Iterator[str]:
    """Yield ways to mark a word, the lightest first."""
    word = normalise(typed).text
    if len(phonemes) == 1 and word[:1] in LETTERS:
        said = plain(phonemes[0]).removeprefix("?")
        if word == "و":
            yield from (typed + DAMMA, typed + FATHA)
        ezafe = HAMZA_ABOVE if word.endswith("ه") and said.endswith("eye") else KASRA
        yield from (typed + ezafe, typed + SUKUN)
        for stem, mark in ((said, SUKUN), (said[:-1], ezafe), (said[:-2], ezafe)):
            if pieces := align(word, stem, loose=True):
                yield with_marks(pieces) + mark
    inline = " ".join(phonemes)
    yield f"[{typed}{SUKUN}](/{inline}/)" if not inline.endswith("e") else f"[{typed}](/{inline}/)"
    yield f"[{typed}{SUKUN}](/{inline}/)"


def _heard(engine: Engine, line: str, start: int, end: int) -> list[str]:
    speech = speak(engine.read([line])[0])
    spans = ((one, speech.cleaned.span(one.token.start, one.token.end)) for one in speech.said)
    return [one.alone for one, span in spans if one.reading and start <= span[0] < end]


def _is_same(heard: str, wanted: str) -> bool:
    """A correction with no stress mark leaves the stress to us."""
    said = pronounce(wanted)
    return heard == said if "'" in wanted else plain(heard) == plain(said)


def marked(engine: Engine, line: str, start: int, end: int, reading: str) -> str:
    """Return what to put in place of `line[start:end]`, so that it is read as `reading`.

    That is IPA or ASCII, with its ezafe if it has one, or the word itself with vowel marks.
    """
    typed, clean = line[start:end], normalise(reading).text
    if clean[:1] in LETTERS:
        if letters_of(clean) != letters_of(normalise(typed).text):
            raise InputError(f"{reading} is not {typed} with vowel marks")
        return reading
    wanted = [parse_phonemes(word).removeprefix("?") for word in reading.split()]
    for way in _ways(typed, wanted):
        heard = _heard(engine, line[:start] + way + line[end:], start, start + len(way))
        if len(heard) == len(wanted) and all(map(_is_same, heard, wanted)):
            return way
    raise InputError(f"{typed} cannot be marked to read {reading}")
