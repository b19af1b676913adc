"""Choose a reading for each word of an Arabic stretch, so that cases and moods fit together."""

from collections.abc import Sequence

from farsi_ttp._base.results import Origin

from . import analyser
from .analyser import Reading

_NOMINAL = ("NOUN", "ADJ", "PROPN", "NUM")
_BROKEN_RULE, _UNLIKELY = 12, 4
_WIDEST_STEP = _BROKEN_RULE + 2  # a path that is further behind cannot catch up
_MOST_READINGS = 60
_NOTHING = Reading(0, "", "", "X", {}, Origin.RULES)


def _has_pronoun(reading: Reading) -> bool:
    return "Genitive" in reading.features or "Object" in reading.features


def governs(reading: Reading) -> str:
    """Return the case or mood that a word demands of the next one, if any."""
    if _has_pronoun(reading):
        return ""
    return (
        "Gen" if reading.features.get("Definite") == "Cons" else reading.features.get("Governs", "")
    )


def _is_definite(reading: Reading) -> bool:
    is_name = reading.pos in ("PROPN", "PRON")
    return is_name or reading.features.get("Definite") == "Def" or "Genitive" in reading.features


def _governed_cost(before: Reading, word: Reading, demand: str) -> int:
    features = word.features
    if "Conjunction" in features:
        return _BROKEN_RULE
    if demand in ("Sub", "Jus"):
        return -2 if features.get("Mood") == demand else _UNLIKELY + 2 * (word.pos != "VERB")
    if demand == "Verb":
        return -2 if features.get("Mood") == "Ind" else _UNLIKELY
    if "Preposition" in features or word.pos not in (*_NOMINAL, "PRON", "DET", "X"):
        return _BROKEN_RULE if demand == "Gen" else 2
    if demand == "Bare":  # لا إلهَ, يا ربَّ: an accusative with no tanwin
        return 0 if features.get("Case", "Acc") == "Acc" else _UNLIKELY
    if features.get("Case", demand) != demand:
        return _BROKEN_RULE
    return -2 if before.pos not in _NOMINAL or _is_definite(word) else 0


def _free_cost(before: Reading, word: Reading) -> int:
    features = word.features
    if features.get("Mood") in ("Sub", "Jus") and "Particle" not in features:
        return _UNLIKELY
    case = features.get("Case")
    if case is None or "Preposition" in features:
        return 2 * (word.pos == before.pos == "VERB" and "Conjunction" not in features)
    agrees = "Conjunction" in features or _is_definite(word) == _is_definite(before)
    if agrees and case == before.features.get("Case"):
        return -1  # an adjective, an apposition or a second conjunct
    if before.pos == "VERB" and "Conjunction" not in features:
        may_be_subject = before.features["Person"] == "3" and before.features["Number"] == "Sing"
        return {"Nom": 0 if may_be_subject else _UNLIKELY, "Acc": 1}.get(case, _BROKEN_RULE)
    return {"Nom": 0, "Acc": 2, "Gen": _UNLIKELY + 2}[case]


def _step(before: Reading, word: Reading) -> int:
    demand = governs(before)
    if before.features.get("Governs") == "Bare" and word.pos == "VERB":
        return word.cost - 2  # لا also negates and forbids
    return word.cost + (
        _governed_cost(before, word, demand) if demand else _free_cost(before, word)
    )


def candidates(typed: str) -> list[Reading]:
    return (analyser.known(typed) or analyser.guessed(typed))[:_MOST_READINGS]


def best_path(options: Sequence[Sequence[Reading]]) -> list[Reading]:
    """Return the cheapest sequence of one reading for each word."""
    paths: list[tuple[int, Reading, tuple[Reading, ...]]] = [(0, _NOTHING, ())]
    for readings in options:
        extended, least = [], min(cost for cost, _, _ in paths)
        paths = [path for path in paths if path[0] <= least + _WIDEST_STEP]
        for word in readings:
            cost, last, chosen = min(paths, key=lambda path: path[0] + _step(path[1], word))
            # A lone و lets the case of the word before it through.
            is_link = word.pos == "CCONJ" and "Case" in last.features and not governs(last)
            extended.append((cost + _step(last, word), last if is_link else word, (*chosen, word)))
        paths = extended
    return list(min(paths, key=lambda path: path[0] + _BROKEN_RULE * bool(governs(path[1])))[2])


def choose(typed: Sequence[str]) -> list[Reading]:
    return best_path([candidates(word) for word in typed])
