"""The files of Kaldi's `dict` folder, which `utils/prepare_lang.sh` reads."""

from collections.abc import Mapping

from .formats import FORMATS
from .sounds import Weights

_SILENCE, _NOISE = "SIL", "SPN"
_OWN_WORDS = {"!SIL": _SILENCE, "<unk>": _NOISE}


def dict_folder(words: Mapping[str, Weights], probabilities: bool) -> dict[str, list[str]]:
    """Return the lines of each file. Kaldi wants its two lexicons to match line by line."""
    spoken = {word: weights for word, weights in words.items() if word not in _OWN_WORDS}
    rows = [[word, "1.0", phone] for word, phone in _OWN_WORDS.items()]
    rows += [row.split(" ", 2) for row in FORMATS["kaldi"].lines(spoken, False, True)]
    phones = sorted({phone for row in rows for phone in row[2].split()} - {_SILENCE, _NOISE})
    return {
        "lexicon.txt": [f"{word} {said}" for word, _, said in rows],
        "lexiconp.txt": [f"{word} {p if probabilities else 1.0} {said}" for word, p, said in rows],
        "silence_phones.txt": [_SILENCE, _NOISE],
        "optional_silence.txt": [_SILENCE],
        "nonsilence_phones.txt": phones,
        "extra_questions.txt": [f"{_SILENCE} {_NOISE}", " ".join(phones)],
    }
