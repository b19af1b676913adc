"""Compile the counted forms that the segmenter searches."""

import math
from collections.abc import Iterator, Mapping
from pathlib import Path

import marisa_trie

from farsi_ttp._base.built import save_trie
from farsi_ttp._base.letters import breaks_of, letters_of
from farsi_ttp._language import costs
from farsi_ttp._language.analyser import Analyser
from farsi_ttp._language.guesser.unknown import guess_cost
from farsi_ttp._language.lexicon.stems import DROPPED_H
from farsi_ttp._language.lexicon.store import Lexicon
from farsi_ttp._language.reading import Reading
from farsi_ttp._pipeline.segment.block_segmenter import could_be_one
from farsi_ttp._pipeline.segment.vocabulary import Form, is_doubtful

from .sources import frequencies

_LONGEST = 30


def _is_one_word(reading: Reading) -> bool:
    return (
        not reading.features.keys() & {"Proclitic", "Clitic"} and "را" not in reading.morphemes[1:]
    )


def _counted(analyser: Analyser, letters: str, cost: float) -> Form | None:
    readings = analyser.known(letters, 0)
    if not (readings and _is_one_word(readings[0])) or readings[0].cost > guess_cost(letters):
        return None
    joints = 0
    for reading in readings:
        if (
            letters_of(reading.spelling) == letters
            and reading.cost < readings[0].cost + costs.JOINT_BEAM
        ):
            joints |= breaks_of(reading.spelling)
    return Form(
        max(cost, min(readings[0].cost - costs.MOST_ABOVE_ANALYSIS, costs.UNCOUNTED_FORM)), joints
    )


def _is_function_word(analyser: Analyser, letters: str, space: int) -> bool:
    """این جوری is this one word, however often even edited text puts a space for its ZWNJ."""
    return any(
        stem.state in ("ADV", "PRON", "DET", "SCONJ")
        and stem.breaks >> space & 1
        and not stem.spelling.startswith("به")
        for stem in analyser.lexicon.stems(letters)
    )


def counted_forms(analyser: Analyser, counts: Mapping[str, int]) -> dict[str, Form]:
    """Return every lexicon word, counted form and counted pair."""
    total = sum(count for form, count in counts.items() if " " not in form)
    forms: dict[str, Form] = {}
    for key, stem in analyser.lexicon:
        if not stem.is_verb and stem.end != DROPPED_H and "relaxed" not in stem.flags:
            forms[key] = Form(min(stem.cost, costs.UNCOUNTED_ROW), stem.breaks)
    for text, count in counts.items():
        if " " not in text and (form := _counted(analyser, text, math.log(total / count))):
            forms[text] = form
    for text, count in counts.items():  # the commonest pair of the same letters comes first
        first, _, second = text.partition(" ")
        known = forms.get(first + second, Form(0.0, 0))
        if (
            second
            and not known.space
            and not _is_function_word(analyser, first + second, len(first))
        ):
            cost = math.log(total / count)
            forms[first + second] = known._replace(space=len(first), pair_cost=cost)
    return {letters: form for letters, form in forms.items() if len(letters) <= _LONGEST}


def joinable_pairs(forms: Mapping[str, Form]) -> Iterator[str]:
    """Yield each pair of common words that would cost less as one."""
    forms = {letters: Form.decode(form.encode(), 0) for letters, form in forms.items()}  # rounded
    sound = {
        k: form.cost for k, form in forms.items() if form.cost and not is_doubtful(k, form.cost)
    }
    for letters, whole in forms.items():
        for first, second in ((letters[:at], letters[at:]) for at in range(1, len(letters))):
            known = whole.cost and first in sound and second in sound
            if known and could_be_one(whole, first, sound[first] + sound[second]):
                yield f"{first} {second}"


def write(data: Path) -> None:
    """Write the files that the segmenter's vocabulary reads."""
    forms = counted_forms(Analyser(Lexicon()), frequencies())
    pairs = list(joinable_pairs(forms))
    for first, _ in map(str.split, pairs):
        forms[first] = forms[first]._replace(joins=True)
    keys = marisa_trie.Trie(forms)
    save_trie(keys, data / "forms.marisa")
    records = (forms[keys.restore_key(number)].encode() for number in range(len(keys)))
    (data / "forms.bin").write_bytes(b"".join(records))
    save_trie(marisa_trie.Trie(pairs), data / "joinable.marisa")
