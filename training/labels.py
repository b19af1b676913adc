"""What a source says of a word, and which of the analyser's readings agree with it."""

import re
from functools import cache
from typing import NamedTuple

from farsi_ttp._language.marks import surface
from farsi_ttp._language.pronounce import LINKED_AND, pronounce
from farsi_ttp._language.reading import Reading
from farsi_ttp._pipeline.engine import Line, Segmented

NO_BREAK, MINOR, MAJOR = range(3)
# A labeller is shown every reading that costs less than this much more than the first.
SHOWN_WITHIN = 3.5
_AKIN = {"NOUN": "PROPN", "PROPN": "NOUN", "VERB": "AUX", "AUX": "VERB"}


class Label(NamedTuple):
    """Each field is None, or empty, where the source does not tell."""

    ezafe: bool | None = None
    sounds: str = ""  # as `audible` gives them
    phonemes: str = ""  # in anyone's ASCII, without stress; perhaps of the stem alone
    unstressed_i: bool | None = None
    tags: tuple[str, ...] = ()
    boundary: int | None = None
    is_ordinary: bool = False  # the labeller was shown no choice, as only one sound was likely


class Sample(NamedTuple):
    """A text, and the labels of its words by the offset at which each ends."""

    text: str
    labels: dict[int, Label]
    rest: Label = Label()  # the label of every other word


def token_labels(line: Segmented | Line, sample: Sample) -> list[Label]:
    """Give each token of a sample, as the package has cut it, its label."""
    ends = [line.cleaned.span(token.start, token.end)[1] for token in line.tokens]
    # The words of a number share its span, and its label belongs to the last of them.
    return [
        Label() if end == following else sample.labels.get(end, sample.rest)
        for end, following in zip(ends, [*ends[1:], -1], strict=False)
    ]


@cache
def audible(sounds: str) -> str:
    """Return a reading's phonemes, with the stress where there are two syllables or more."""
    if sounds == LINKED_AND:
        return "o"
    syllables = pronounce(sounds)
    said = re.sub(r"^('?)\?", r"\1", syllables).replace(".", "")
    return said if "." in syllables else said.replace("'", "")


def fold(phonemes: str) -> str:
    """Set aside what transcribers disagree on: glottal stops, glides and a final doubling."""
    phonemes = re.sub("ov(?![aeoAiu])", "o", re.sub("[^A-Za-z]", "", phonemes))
    phonemes = re.sub("(?<=i)y+(?=[aeoAiu])|(?<=[aeoAu])y(?=i)", "", phonemes)
    return re.sub(r"(.)\1$", r"\1", phonemes)


def saying(readings: tuple[Reading, ...], phonemes: str) -> list[int]:
    """Return the readings that say these phonemes, or failing that have them inside."""
    wanted, said = fold(phonemes), [fold(surface(reading)) for reading in readings]
    exact = [
        at
        for at, one in enumerate(said)
        if wanted in (one, one + "e", one + one[-1:] + "e", one + "ye")
    ]
    return exact or [at for at, one in enumerate(said) if wanted in one]


def sounding(readings: tuple[Reading, ...], sounds: str) -> list[int]:
    """Return the readings that sound so. The lexicon may since have moved a glide or a stress."""
    heard = [audible(reading.sounds).removesuffix("y") for reading in readings]
    wanted = sounds.removesuffix("y")
    alike = [at for at, one in enumerate(heard) if fold(one) == fold(wanted)]
    return [at for at in alike if _stress(heard[at]) == _stress(wanted)] or alike


def _stress(sounds: str) -> int:
    return len(re.findall("[aeoAiu]", sounds.partition("'")[2]))


def agreeing(readings: tuple[Reading, ...], label: Label) -> list[int]:
    """Return the readings that fit a label. What none of them fits is set aside."""
    kept = list(range(len(readings)))
    if len(kept) < 2:
        return kept
    wishes = []
    if label.sounds:
        wishes.append(sounding(readings, label.sounds))
    if label.phonemes:
        wishes.append(saying(readings, label.phonemes))
    if label.is_ordinary:
        likely = {audible(r.sounds) for r in readings if r.cost < readings[0].cost + SHOWN_WITHIN}
        wishes.append([at for at in kept if audible(readings[at].sounds) in likely])
    if label.unstressed_i is not None:
        ends = [reading.sounds.endswith("=i") for reading in readings]
        wishes.append([at for at in kept if ends[at] == label.unstressed_i])
    if label.tags:
        for tags in (label.tags, (_AKIN.get(label.tags[0]),)):
            wishes.append([at for at in kept if readings[at].pos in tags])
    for wish in wishes:
        kept = [at for at in kept if at in wish] or kept
    return kept
