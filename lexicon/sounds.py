"""Compile the index from the sounds of the stems to their letters, for transliteration."""

from pathlib import Path

from farsi_ttp._dabire.proposals import sound_index
from farsi_ttp._lexicon.store import Lexicon


def write(data: Path) -> None:
    """Write the index of the compiled lexicon into a folder."""
    sound_index(Lexicon()).save(str(data / "sounds.marisa"))
