"""Give each word of a decided line its accent, and the boundary that follows it."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator

from farsi_ttp._language.pronounce import pronounce_alone
from farsi_ttp._pipeline.engine import Line
from farsi_ttp._pipeline.units import Unit, find_units

from .accent import weak_words
from .breaks import beside_an_ezafe, choose_breaks
from .classes import is_predicate
from .delivery import AT_A_MARK, BOUND, FULL, INSIDE_A_NUMBER, MAJOR, MINOR, NONE, Delivery
from .places import bound_words, inside_units
from .requests import Emphasis, Silence
from .stretches import Stretch, Word, stretches, words_at

_MAJOR_CHANCE = 0.6  # that a break at the end of a clause needs, to be a major one
_CHOSEN = 1.0  # what a break adds to the merit of its place
_LIGHT_MARKS = frozenset("()[]{}")
_WEAK_BREAKS = ("x-weak", "weak")
_FORCED = {"strong": True, "moderate": True, "reduced": False}


def planned(line: Line, units: list[Unit] | None = None) -> Line:
    """Return a line with its deliveries. It must have been decided with `explain`."""
    if line.deliveries:
        return line
    units = find_units(line) if units is None else units
    found = stretches(line)
    spoken = [words_at(line, stretch.places) for stretch in found]
    weak, bound = weak_words(line, spoken, units), set(inside_units(units))
    leaning = weak - {at for unit in units for at in unit.auxiliaries if at < unit.verb}
    silences, emphases = _requests(line)
    bound.update(at for at, silence in silences.items() if silence.is_refused)
    deliveries = [Delivery()] * len(line.tokens)
    for stretch, words in zip(found, spoken, strict=True):
        bound.update(bound_words(line, words, leaning))
        ends = [*_inner_ends(line, words, bound), _last_end(stretch, silences.get(words[-1].at))]
        for word, end in zip(words, ends, strict=True):
            has_accent = word.at not in weak and "'" in pronounce_alone(word.reading.sounds)
            deliveries[word.at] = Delivery(emphases.get(word.at, has_accent), *end)
    return line._replace(deliveries=deliveries)


def _inner_ends(
    line: Line, words: list[Word], bound: set[int]
) -> Iterator[tuple[int, bool, float]]:
    """Yield the boundary after each word but the last, whether it is added, and its merit."""
    ezafes = line.ezafe_probabilities or line.ezafes  # in verse the meter left no doubt
    chances = [
        None if at in bound else beside_an_ezafe(line.breaks[at], ezafes[at]) for at, *_ in words
    ]
    chosen = set(choose_breaks(chances))
    for at, (word, chance) in enumerate(zip(words[:-1], chances, strict=False)):
        if chance is None:
            is_inside = line.tokens[word.at].start == line.tokens[words[at + 1].at].start
            yield NONE, False, INSIDE_A_NUMBER if is_inside else BOUND
        elif at in chosen:
            ends_a_clause = is_predicate(word.reading) and words[at + 1].letters != "که"
            is_major = ends_a_clause and chance >= _MAJOR_CHANCE
            yield MAJOR if is_major else MINOR, True, chance + _CHOSEN
        else:
            yield NONE, False, chance


def _last_end(stretch: Stretch, silence: Silence | None) -> tuple[int, bool, float]:
    if stretch.is_last:
        return FULL, False, AT_A_MARK
    if stretch.marks:
        is_light = _LIGHT_MARKS.issuperset(stretch.marks)
    else:
        is_light = silence is not None and silence.strength in _WEAK_BREAKS
    return MINOR if is_light else MAJOR, False, AT_A_MARK


def _requests(line: Line) -> tuple[dict[int, Silence], dict[int, bool]]:
    """Return the SSML break after each word that has one, and each accent that is forced."""
    silences: dict[int, Silence] = {}
    accents: dict[int, bool] = {}
    if not line.marks:
        return silences, accents
    places = [at for at, reading in enumerate(line.readings) if reading]
    spans = [line.cleaned.span(line.tokens[at].start, line.tokens[at].end) for at in places]
    starts, ends = [start for start, _ in spans], [end for _, end in spans]
    for request, offset in line.marks:  # an inner emphasis comes after the outer, and so wins
        if isinstance(request, Silence) and (count := bisect_left(starts, offset)):
            silences[places[count - 1]] = request
        elif isinstance(request, Emphasis) and request.level in _FORCED and request.length:
            inside = places[
                bisect_right(ends, offset) : bisect_left(starts, offset + request.length)
            ]
            accents |= dict.fromkeys(inside, _FORCED[request.level])
    return silences, accents
