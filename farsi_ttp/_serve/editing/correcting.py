"""Carry out a correction: as marks on one place, or as a row of the user's lexicon."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

from farsi_ttp._base.errors import InputError
from farsi_ttp._base.letters import LETTERS, ZWNJ, unmarked
from farsi_ttp._base.normalise import normalise
from farsi_ttp._base.phonemes import parse_phonemes, plain
from farsi_ttp._language.lexicon.user import parse_row, vowelled_phonemes
from farsi_ttp._language.pronounce import pronounce
from farsi_ttp._language.pronounce import said as phonemes_of
from farsi_ttp._language.reading import WRITTEN
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._pipeline.segment.overrides import given_words
from farsi_ttp._pipeline.speak import Said
from farsi_ttp._serve.own_words import Change, OwnWords
from farsi_ttp._serve.typed_readings import in_our_notation
from farsi_ttp._tools.export.guesses import guessed_stem
from farsi_ttp._tools.review.marking import marked

from .drawing import Piece, Place
from .explaining import bared, explain, place_at


@dataclass
class Corrected:
    line: str
    word: str = ""  # the row that was saved, and what that did to the file
    change: Change | None = None


def _in_phonemes(reading: str) -> str:
    """Return ASCII phonemes as a row holds them: one word, with at most one stress."""
    clean = normalise(reading).text.strip()
    if clean and clean[0] in LETTERS:
        return vowelled_phonemes(clean).replace("+", "")
    joined = "".join(map(parse_phonemes, reading.split()))
    return joined.replace("'", "", max(joined.count("'") - 1, 0))


def _key(phonemes: str) -> str:
    return plain(phonemes).replace(" ", "").replace("?", "")


def correct_here(engine: Engine, line: str, offset: int, reading: str) -> Corrected:
    piece = place_at(engine, line, offset).piece
    bare, end = bared(line, piece)
    new = marked(engine, bare, piece.start, end, in_our_notation(reading))
    return Corrected(bare[: piece.start] + new + bare[end:])


def _stems(said: Said, sounds: str) -> Iterator[tuple[str, str]]:
    """Yield each stem, and its part of the sounds, where the rest of them is a known ending."""
    for reading in filter(None, (said.reading, *(rival.reading for rival in said.rivals))):
        stem, stem_sounds = guessed_stem(reading)
        ending = phonemes_of(reading.sounds)[len(phonemes_of(stem_sounds)) :]
        if reading.pos not in ("VERB", "AUX") and ending and plain(sounds).endswith(ending):
            head = plain(sounds).removesuffix(ending)
            yield stem, sounds[: len(head) + 1] if "'" in sounds[: len(head)] else head


def _latin_row(piece: Piece, phonemes: str) -> tuple[str, str]:
    """No spelling tells an ezafe from a last vowel here, so the place must."""
    assert piece.sounds
    ezafe = piece.sounds.latin[-1][0].removeprefix("-") if piece.ezafe else ""
    return piece.typed, phonemes.removesuffix(ezafe)


def _persian_row(place: Place, phonemes: str) -> tuple[str, str]:
    """Return the stem if that gives the reading, so that its other forms gain too."""
    said = place.said[-1]
    word = unmarked(said.token.text) if len(place.said) == 1 else place.piece.typed
    given = given_words(word, phonemes, 0, 0)[0].given  # it takes an ezafe off
    assert given and said.reading
    sounds, is_guess = given.sounds, said.reading.origin == "guess"
    if given.ezafe and said.reading.ezafe == WRITTEN:  # and here its ی
        word, sounds = word.removesuffix("ی").removesuffix(ZWNJ), sounds.removesuffix("y")
    for stem, head in _stems(said, sounds):
        with suppress(InputError):
            readings = Engine([parse_row([stem, head])]).entries.of_word(word).readings
            ways = {pronounce(one.sounds) for one in readings}
            # No stem settles a known word whose stress is in doubt: xab'ari, xabar'i.
            is_settled = "'" not in sounds or ways == {pronounce(sounds)}
            if set(map(_key, ways)) == {_key(sounds)} and (is_settled or is_guess):
                return stem, head
    return word, sounds


def _held(engine: Engine, line: str, offset: int, reading: str) -> str:
    """Keep a place as it was picked: as the user's noun, a word may gain or lose an ezafe."""
    with suppress(InputError):  # the word is saved, and the caller must learn of that
        sounds = place_at(engine, line, offset).piece.sounds
        if sounds and _key(sounds.ascii) != _key(reading):
            return correct_here(engine, line, offset, reading).line
    return line


def correct_for_good(words: OwnWords, line: str, offset: int, reading: str) -> Corrected:
    """Save a word. The line changes only if it would still be read otherwise."""
    engine, phonemes = words.reader()._engine, _in_phonemes(in_our_notation(reading))
    story = explain(engine, line, offset)
    piece = story.piece
    bare, _ = bared(line, piece)
    place = place_at(engine, bare, piece.start)
    if not story.can_be_saved:
        raise InputError(f"{piece.typed} can be corrected only in its place")
    is_persian = normalise(piece.typed).text[0] in LETTERS
    word, sounds = _persian_row(place, phonemes) if is_persian else _latin_row(piece, phonemes)
    change = words.save(word, sounds)
    assert piece.sounds
    line = line if _key(piece.sounds.ascii) == _key(phonemes) else bare
    if any(choice.sounds.ascii == reading for choice in story.choices):
        line = _held(words.reader()._engine, line, piece.start, reading)
    return Corrected(line, word, change)
