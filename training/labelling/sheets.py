"""Choose real sentences, and show each with the readings that a labeller must choose among."""

import random
import re
import zlib
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from farsi_ttp._language.reading import WRITTEN, Reading
from farsi_ttp._pipeline.context.ezafe_inserter import EzafeInserter
from farsi_ttp._pipeline.engine import Engine, Line
from farsi_ttp._pipeline.segment.tokens import GIVEN, QUOTE, SKIPPED
from training.labels import SHOWN_WITHIN, audible, fold
from training.own import sentences, text_lines

from .answers import LETTERS, Sentence, Shown

# In thousands of words: what is searched, what is taken at random to be held out, and what is
# taken by doubt. The last two genres are found in the other texts.
_GENRES = {
    "wikipedia": (170, 4.5, 52), "books": (90, 3.5, 32), "dialogue": (24, 2, 10),
    "commonvoice": (60, 2, 18), "tweets": (70, 2.5, 20), "assistant": (60, 2.5, 16),
    "perdt-train": (170, 3.5, 48), "news": (70, 3, 16), "health": (35, 0, 6), "sport": (20, 0, 3),
    "farstail": (30, 0, 6), "ntrex": (20, 0, 6), "headings": (0, 1.5, 7), "classical": (0, 0.7, 3),
}  # fmt: skip
_WITH_HEADINGS = ("health", "assistant", "news", "wikipedia", "sport")
_CLASSICAL = frozenset({"همی", "اندر", "ز", "چو", "کز", "بدو", "وز", "گر", "مرا", "بباید", "گفتا",
                        "کاین", "زان", "ازو", "نی", "بگفت", "ترا"})  # fmt: skip
_MOST_WORDS, _MOST_OPTIONS, _SHEET_CHARACTERS = 45, 5, 27_500
_SURE, _HOPELESS = 0.95, 0.004
_HINTS = {"NOUN": "n", "PROPN": "name", "VERB": "v", "AUX": "v"}

Odds = list[tuple[Reading, float]]


class Found(NamedTuple):
    genre: str
    name: str
    line: int
    start: int
    text: str


def _genre(name: str, line: str, text: str) -> str:
    words = text.split()
    is_whole = text == line.strip() and text[-1] not in ".؟?!"
    if name in _WITH_HEADINGS and is_whole and len(words) <= 10:
        return "headings"
    is_literary = name in ("commonvoice", "perdt-train") and not _CLASSICAL.isdisjoint(words)
    return "classical" if is_literary else name


def _found(data: Path, name: str, rng: random.Random, seen: set[str]) -> Iterator[Found]:
    """Yield the new, mostly Persian sentences of a text, in a random order."""
    lines = list(enumerate(text_lines(data, name), 1))
    rng.shuffle(lines)
    for number, line in lines:
        end = 0
        for text in sentences(line):
            start = line.index(text, end)
            end, letters = start + len(text), "".join(filter(str.isalpha, text))
            is_persian = len(re.findall("[آ-ی]", text)) >= 0.6 * len(text.replace(" ", ""))
            if is_persian and len(text.split()) <= _MOST_WORDS and letters not in seen:
                seen.add(letters)
                yield Found(_genre(name, line, text), name, number, start, text)


def _by_sound(odds: Odds) -> dict[str, tuple[Reading, float]]:
    """Return the first reading of each sound, with the probability of them all."""
    found: dict[str, tuple[Reading, float]] = {}
    for reading, probability in odds:
        first, total = found.get(sound := audible(reading.sounds), (reading, 0.0))
        found[sound] = first, total + probability
    return found


def _doubt(line: Line, by_rule: Line) -> float:
    """Weigh how unsure the model is of a sentence, and how far the rule inserter disagrees."""
    readings = list(filter(None, line.readings))
    if sum(reading.stem.origin in ("guess", "foreign") for reading in readings) > len(readings) / 5:
        return 0
    doubt = 2 * sum(min(share, 1 - share) for share in line.ezafe_probabilities)
    doubt += 0.06 * sum(a != b for a, b in zip(line.ezafes, by_rule.ezafes, strict=True))
    for token, odds in zip(line.tokens, line.alternatives, strict=True):
        best = max((share for _, share in _by_sound(odds).values()), default=1)
        doubt += (1 - best) * (0.3 if token.text == "و" else 1)
    return doubt / (len(readings) + 4)


def _hint(reading: Reading) -> str:
    if reading.ezafe == WRITTEN:
        return "ez"
    if reading.suffixes and reading.pos not in ("VERB", "AUX"):
        return reading.stem.spelling + "+"
    return _HINTS.get(reading.pos, reading.pos.lower())


def _options(odds: Odds) -> tuple[list[str], bool, str]:
    """Return the sounds to choose among, whether a choice is demanded, and how that is shown."""
    sounds = _by_sound(odds)
    if sounds.keys() == {"va", "o"}:
        return ["va", "o"], True, "*"
    top = max(sounds, key=lambda sound: sounds[sound][1])
    likely = [
        sound
        for sound, (reading, share) in sounds.items()
        if share > _HOPELESS or reading.cost < odds[0][0].cost + SHOWN_WITHIN
    ]
    alike = [sound for sound in sounds if fold(sound) == fold(top)]
    stressed = [sound for sound in alike if re.search("'[^aeiouA]*i$", sound)]
    unstressed = [sound for sound in alike if sounds[sound][0].sounds.endswith("=i")]
    if stressed and unstressed:
        options, must = list(dict.fromkeys((stressed[0], unstressed[0], *likely))), True
        if len(options) == 2:
            return options, must, "*"
    elif len(likely) > 1:
        must = sounds[top][1] < _SURE
        options = likely if must else list(dict.fromkeys((top, *likely)))
    else:
        return [], False, ""
    del options[_MOST_OPTIONS:]
    shown = " ".join(f"{at}{one}({_hint(sounds[one][0])})" for at, one in enumerate(options, 1))
    return options, must, f"{{{shown}}}" if must else f"[{shown}]"


def show(found: Found, line: Line) -> Sentence:
    """Show a sentence that was read with `explain`. The model's ezafes stay hidden."""
    parts: list[str] = []
    words: list[Shown] = []
    following = [token.end for token in line.tokens[1:]]
    for token, odds, after in zip(line.tokens, line.alternatives, [*following, -1], strict=True):
        if token.end == after or token.kind in (QUOTE, SKIPPED):  # a number is shown once
            continue
        if not odds:
            parts.append(token.text)
        elif len(words) < len(LETTERS):
            text = line.cleaned.text[token.start : token.end] if token.kind == GIVEN else token.text
            options, must, shown = _options(odds)
            parts.append(f"{LETTERS[len(words)]}:{text}{shown}")
            words.append(Shown(line.cleaned.span(token.start, token.end)[1], options, must, text))
    return Sentence(
        text=found.name, line=found.line, start=found.start, end=found.start + len(found.text),
        crc=zlib.crc32(found.text.encode()), genre=found.genre, shown=" ".join(parts), words=words,
    )  # fmt: skip


def _first(chosen: Iterator[Sentence], thousands: float) -> Iterator[Sentence]:
    words = 0
    while words < 1000 * thousands and (sentence := next(chosen, None)):
        words += len(sentence["words"])
        yield sentence


def choose(data: Path, seed: int) -> tuple[list[Sentence], list[Sentence]]:
    """Return the sentences to hold out, which are random, and the doubtful ones to train on."""
    rng, engine, rules = random.Random(seed), Engine(), Engine(chooser=EzafeInserter())
    pools: dict[str, list[tuple[float, Sentence]]] = defaultdict(list)
    seen: set[str] = set()
    for name, (thousands, _, _) in _GENRES.items():
        words = 0
        for found in _found(data, name, rng, seen) if thousands else ():
            (line,), (by_rule,) = engine.read([found.text], explain=True), rules.read([found.text])
            if 0 < len((sentence := show(found, line))["words"]) < len(LETTERS):
                pools[found.genre].append((_doubt(line, by_rule) * rng.uniform(0.6, 1.4), sentence))
            if (words := words + len(found.text.split())) >= 1000 * thousands:
                break
    held_out: list[Sentence] = []
    training: list[Sentence] = []
    for genre, pool in pools.items():
        rng.shuffle(pool)
        held_out += (taken := list(_first((one for _, one in pool), _GENRES[genre][1])))
        rest = sorted(pool[len(taken) :], key=lambda pair: -pair[0])
        training += _first((one for _, one in rest), _GENRES[genre][2])
    rng.shuffle(held_out)
    rng.shuffle(training)
    return held_out, training


def into_sheets(chosen: list[Sentence]) -> list[list[Sentence]]:
    sheets: list[list[Sentence]] = []
    size = _SHEET_CHARACTERS
    for sentence in chosen:
        if (size := size + len(sentence["shown"])) > _SHEET_CHARACTERS:
            sheets.append([])
            size = len(sentence["shown"])
        sheets[-1].append(sentence)
    return sheets
