"""Work out what the affixes that are flagged `apart` spell and sound like as words of their own."""

from collections.abc import Iterator
from pathlib import Path

from farsi_ttp._base.built import rewrite
from farsi_ttp._base.letters import letters_of
from farsi_ttp._base.phonemes import parse_phonemes
from farsi_ttp._language.affixes.suffixes import Suffixes
from farsi_ttp._language.lexicon.stems import CONSONANT, SILENT_H, VOWEL
from farsi_ttp._language.pronounce import EZAFE
from farsi_ttp._language.verbs.segments import initial_segments

from .tables import write_table

# The grammar shows an affix's sounds on these stand-ins for a stem.
_HOSTS = {SILENT_H: "de", VOWEL: "dA", CONSONANT: "dad"}


def _prefixes() -> Iterator[tuple[str, str]]:
    for isg in initial_segments():
        if all("apart" in affix.flags for affix in isg.affixes):
            yield isg.letters, rewrite("pronounce", isg.sounds + "dad").removesuffix(".dad")


def _after(host: str, sounds: str) -> str:
    """Return what suffixes add to a host, with its stress and without a first glottal stop."""
    said = rewrite("pronounce", host + sounds).replace(".", "").removeprefix("'")
    return said.removeprefix(host).removeprefix("?")


def _suffixes() -> Iterator[tuple[str, str]]:
    suffixes = Suffixes()
    for end, host in _HOSTS.items():
        firsts = {one for state in ("NOUN", "ADJ") for one in suffixes.after(state, end, 0)}
        for first in sorted(firsts, key=lambda suffix: (suffix.cost, suffix.letters)):
            for typed in first.apart if "relaxed" not in first.affix.flags else ():
                chains = [
                    chain
                    for state in sorted(first.takes)
                    for chain in suffixes.chains(letters_of(typed), state, end)
                    if chain.suffixes[0] == first.affix
                ]
                if chains:
                    best = min(chains, key=lambda chain: chain.cost)
                    ezafe = EZAFE * ("ezafe" in best.suffixes[-1].flags)
                    yield typed, _after(host, best.sounds + ezafe)


def _row(side: str, spelling: str, said: str) -> tuple[str, str, str]:
    return side, spelling, "_" * ("'" not in said) + parse_phonemes(said)


def write(folder: Path) -> None:
    """Write rows of a side, a spelling, and its sounds."""
    rows = [_row("prefix", *found) for found in _prefixes()]
    rows += [_row("suffix", *found) for found in _suffixes()]
    write_table("detached", dict.fromkeys(rows), folder)
