"""Compile the index from the sounds of the stems to their letters, for transliteration."""

from pathlib import Path

from farsi_ttp._base.built import save_trie
from farsi_ttp._language.lexicon.store import Lexicon
from farsi_ttp._tools.dabire.proposals import sound_index


def write(data: Path) -> None:
    """Write the index of the compiled lexicon into a folder."""
    save_trie(sound_index(Lexicon()), data / "sounds.marisa")
