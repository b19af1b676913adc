"""Persian text to phonemes for speech synthesis.

Only the names in `__all__` are public. Each is imported when it is first used.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ._errors import InputError
    from ._functions import analyze, generate, phonemize
    from ._phonemizer import Phonemizer
    from ._results import Alternative, Analysis, Form, Mark, Origin, Utterance, Word

__version__ = "0.1.0"
__all__ = [
    "Alternative",
    "Analysis",
    "Form",
    "InputError",
    "Mark",
    "Origin",
    "Phonemizer",
    "Utterance",
    "Word",
    "analyze",
    "generate",
    "phonemize",
]
_HOMES = ("_errors", "_phonemizer", "_functions", "_results")


def __getattr__(name: str) -> object:
    for home in _HOMES if name in __all__ else ():
        module = import_module(f".{home}", __name__)
        if hasattr(module, name):
            globals()[name] = getattr(module, name)
            return globals()[name]
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
