"""Compile the index from the sounds of the stems to their letters, for transliteration."""

from pathlib import Path

import marisa_trie

from farsi_ttp._dabire.proposals import sound_index
from farsi_ttp._lexicon.store import Lexicon


def write(data: Path) -> None:
    """Write the index of the compiled lexicon in a folder, beside it."""
    trie = marisa_trie.BytesTrie().load(str(data / "lexicon.marisa"))
    sound_index(Lexicon(trie=trie)).save(str(data / "sounds.marisa"))
