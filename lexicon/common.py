"""Analyse the counted forms ahead of time, so that reading them needs only a look-up."""

from itertools import islice
from pathlib import Path

from marisa_trie import BytesTrie

from farsi_ttp._base.built import rewrite, save_trie
from farsi_ttp._base.letters import letters_of
from farsi_ttp._language.analyser import Analyser
from farsi_ttp._language.lexicon.store import Lexicon
from farsi_ttp._language.pronounce import EZAFE, LINKED_AND
from farsi_ttp._language.reading import NEVER
from farsi_ttp._pipeline.context.common import Known, write_common
from farsi_ttp._pipeline.context.entries import Entries
from farsi_ttp._pipeline.context.small import Small

from .sources import frequencies

_COMMONEST = 10_000  # these are also pronounced before -o, and in every reading


def write(data: Path, limit: int | None = None) -> None:
    """Write the forms as they are typed: with their ZWNJs, and without."""
    entries, model = Entries(Analyser(Lexicon()), common=None), Small()
    words: dict[str, Known] = {}
    for form in islice((form for form in frequencies() if " " not in form), limit):
        spelling = entries.of_word(form).readings[0].spelling
        for word in (form, spelling) if letters_of(spelling) == form else (form,):
            entry = entries.of_word(word)
            if entry.clue is None:
                words[word] = entry.readings, model.pack(entry)
    write_common(words, data)
    sounds = {
        reading.sounds + ending
        for readings, _ in words.values()
        for reading in readings[:2]
        for ending in (("",) if reading.ezafe == NEVER else ("", EZAFE))
    }
    for rank, (readings, _) in enumerate(words.values()):
        if rank < _COMMONEST or readings[0].pos == "NUM":
            sounds |= {readings[0].sounds + LINKED_AND, *(reading.sounds for reading in readings)}
    pronounced = BytesTrie((one, rewrite("pronounce", one).encode()) for one in sounds)
    save_trie(pronounced, data / "pronounced.marisa")
