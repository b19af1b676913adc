"""Check and compile the fixed phrases and spaced compounds of `lexicon/phrases/`."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from marisa_trie import BytesTrie

from farsi_ttp._base.built import save_trie
from farsi_ttp._base.errors import InputError
from farsi_ttp._base.letters import ZWNJ, breaks_of, glue, letters_of
from farsi_ttp._base.phonemes import is_legal
from farsi_ttp._base.spelling import align
from farsi_ttp._language import costs
from farsi_ttp._language.lexicon.rows import TAGS, Row
from farsi_ttp._language.lexicon.stems import Stem, stems_of
from farsi_ttp._language.phrases import folded, is_compound, sound_key, split_link, trie_key

from .sources import ROOT, Line, read_lines


def phrase_lines() -> Iterator[Line]:
    for path in sorted((ROOT / "phrases").glob("*.tsv")):
        yield from read_lines(path)


def _closed(spelling: str) -> str:
    return glue(*(ZWNJ + word for word in spelling.split()))


def _check(fields: list[str]) -> None:
    if len(fields) not in (2, 3) or not set(fields[2:]) <= set(TAGS):
        raise InputError("a row is spelling, phonemes and perhaps a part of speech, split by tabs")
    spelling, phonemes, *pos = fields
    words, said = spelling.split(), phonemes.split()
    if len(words) < 2:
        raise InputError("a phrase has two words or more: a single one belongs in lexicon/fa")
    if is_compound(phonemes):
        if len(words) > 2 or not pos:
            raise InputError("a compound has two words and a part of speech")
        words = [_closed(spelling)]
    if len(words) != len(said):
        raise InputError(f"{len(words)} words have {len(said)} readings")
    for word, sounds in zip(words, said, strict=True):
        bare, fixed, optional = split_link(sounds)
        glide = (fixed + optional).removesuffix("e")
        if not all(map(is_legal, bare.split("+"))):
            raise InputError(f"bad symbol or impossible syllable in {sounds}")
        if not any(align(word, one, loose=True) for one in (bare, bare + glide)):
            raise InputError(f"the spelling {word} cannot carry the phonemes {sounds}")


def faults(lines: Iterable[Line]) -> Iterator[str]:
    """Yield a message for each bad row."""
    seen: dict[tuple[str, ...], Line] = {}
    for line in lines:
        try:
            _check(line.fields)
        except InputError as error:
            yield f"{line.place}: {error}"
            continue
        key = tuple(map(folded, line.fields[0].split()))
        if (first := seen.setdefault(key, line)) is not line:
            yield f"{line.place}: duplicate of {first.place}"


def _closed_readings(phonemes: str) -> Iterator[str]:
    """Yield a term's phonemes as one word: with its ezafe, and without if that is open."""
    words = [split_link(sounds) for sounds in phonemes.split()]
    if any(optional for _, _, optional in words):
        yield "+".join(_undoubled(bare) if one else bare + fixed for bare, fixed, one in words)
    yield "+".join(map("".join, words))


def _undoubled(sounds: str) -> str:
    return sounds[:-1] if sounds[-2:-1] == sounds[-1] else sounds


def with_phrases(
    stems: Iterable[tuple[str, Stem]], phrases: Iterable[Line]
) -> Iterator[tuple[str, Stem]]:
    """Yield the stems, and each term that they lack as it is typed with no space: ولایت‌فقیه."""
    by_key: dict[str, list[Stem]] = {}
    for key, stem in stems:
        by_key.setdefault(key, []).append(stem)
    for _, _, (spelling, phonemes, *pos) in phrases:
        closed = _closed(spelling)
        for sounds in _closed_readings(phonemes) if pos else ():
            known = by_key.setdefault(letters_of(closed), [])
            alike = [sound_key(stem.sounds) == sound_key(sounds) for stem in known]
            if any(alike):  # then the row only shows where a ZWNJ may stand: خوش‌بین
                known[:] = [
                    stem._replace(breaks=stem.breaks | breaks_of(closed)) if same else stem
                    for stem, same in zip(known, alike, strict=True)
                ]
                continue
            cost = max([costs.CLOSED_PHRASE, *(one.cost + costs.CLOSED_RIVAL for one in known)])
            # A term with an ezafe is properly typed apart, so dictionaries leave it out.
            flags = () if is_compound(phonemes) else ("relaxed",)
            for key, stem in stems_of(Row(closed, sounds, pos[0], flags), cost):
                by_key.setdefault(key, []).append(stem)
    return ((key, stem) for key, group in by_key.items() for stem in group)


def write(data: Path) -> None:
    """Write the trie of the rows, each under its first word."""
    records = [
        (trie_key(fields[0].split()[0], is_compound(fields[1])), "\t".join(fields).encode())
        for _, _, fields in phrase_lines()
    ]
    save_trie(BytesTrie(records), data / "phrases.marisa")
