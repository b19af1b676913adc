"""Arabic: its analyser and generator, and the reading of Arabic quoted in Persian text.

Importing this package loads nothing; the grammars are read when a word first needs them.
"""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from farsi_ttp._base.results import Analysis, Form


def analyze(word: str) -> list["Analysis"]:
    """Return the analyses of a word or a multiword expression, best first."""
    from . import morphology

    return morphology.analyze(word)


def generate(lemma: str) -> list["Form"]:
    """Return every form of a lemma, with its clitics."""
    from . import morphology

    return morphology.generate(lemma)
