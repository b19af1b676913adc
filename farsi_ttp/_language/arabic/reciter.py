"""Say a stretch of Arabic: the writer's marks first, then the phrases, then the analyser."""

from collections.abc import Sequence

from . import matching, sounds
from .phrases import Match, as_typed
from .script import letters_of, marked_letters, shape_of


def _analysed(typed: Sequence[str]) -> list[list[str]]:
    from . import analyser, syntax  # a formula alone needs no grammar

    groups = [analyser.divided(word) for word in typed]
    words = [word for group in groups for word in group]
    chosen = zip(words, (reading.spelling for reading in syntax.choose(words)), strict=True)
    spellings = (word if _is_read_as_marked(word, full) else full for word, full in chosen)
    return [[next(spellings) for _ in group] for group in groups]


def _is_read_as_marked(word: str, analysed: str) -> bool:
    """Say whether a word's own marks are all that it needs.

    Even fully vowelled text leaves out dagger alefs, and a bare alef may or may not be a hamza.
    """
    is_unclear = "`" in analysed or "{" in analysed or letters_of(word)[0] == "A"
    return matching.is_vowelled(word) and not is_unclear and analysed.count("~") > word.count("~")


def recite(typed: Sequence[str], phrases: Sequence[Match]) -> list[str]:
    """Return the ASCII phonemes of each typed word."""
    is_covered = sum(end - start for start, end, _ in phrases) == len(typed)
    groups = [[word] for word in typed] if is_covered else _analysed(typed)
    for start, end, phrase in phrases:
        groups[start:end] = as_typed(typed[start:end], phrase)
    shapes = [shape_of(spelling) for group in groups for spelling in group]
    if not _has_marked_ending(typed[-1]):
        shapes[-1] = sounds.in_pause(shapes[-1])
    said = iter(sounds.say_together(shapes))
    return [sounds.as_one_word([next(said) for _ in group]) for group in groups]


def _has_marked_ending(word: str) -> bool:
    letters = marked_letters(word)
    return bool(set(letters[-1][1]) & set("aiuFNK")) or (
        letters_of(word)[-1] == "A" and "F" in word
    )
