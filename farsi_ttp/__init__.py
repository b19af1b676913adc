"""Persian text to phonemes for speech synthesis.

Only the names in `__all__` are public. Each is imported when it is first used.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ._api.feeder import Feeder
    from ._api.functions import analyze, generate, phonemize, scan, transliterate
    from ._api.phonemizer import Phonemizer
    from ._base.errors import InputError
    from ._base.phonemes import SYMBOLS
    from ._base.results import (
        Alternative,
        Analysis,
        Break,
        Form,
        Mark,
        Origin,
        Sentence,
        SentenceType,
        Unit,
        Utterance,
        Word,
    )
    from ._pipeline.write.symbols import symbols
    from ._tools.verse.scansion import Scansion

__version__ = "0.1.0"
__all__ = [
    "SYMBOLS",
    "Alternative",
    "Analysis",
    "Break",
    "Feeder",
    "Form",
    "InputError",
    "Mark",
    "Origin",
    "Phonemizer",
    "Scansion",
    "Sentence",
    "SentenceType",
    "Unit",
    "Utterance",
    "Word",
    "analyze",
    "generate",
    "phonemize",
    "scan",
    "symbols",
    "transliterate",
]
_HOMES = {
    "SYMBOLS": "._base.phonemes",
    "Feeder": "._api.feeder",
    "symbols": "._pipeline.write.symbols",
    "InputError": "._base.errors",
    "Phonemizer": "._api.phonemizer",
    "Scansion": "._tools.verse.scansion",
}


def __getattr__(name: str) -> object:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    home = _HOMES.get(name, "._api.functions" if name.islower() else "._base.results")
    found = globals()[name] = getattr(import_module(home, __name__), name)
    return found


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
