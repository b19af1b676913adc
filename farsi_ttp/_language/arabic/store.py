"""The trie beside the Arabic grammars: what each stem and affix means, and the fixed phrases."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any, NamedTuple

from farsi_ttp._base.built import open_keys

from .script import CONSONANTS, letters_of

FILE = "arabic.marisa"
RADICALS = "1234"
STEM_SYMBOLS = CONSONANTS + "aiuAIUY`p~{LNJW"
_STEM, _PATTERN, _AFFIX, _PHRASE = "spaf"  # the first character of a key
_OUTLINE = str.maketrans(dict.fromkeys(CONSONANTS + RADICALS, "-"))
_LOOSE = str.maketrans("|><&}Yep", "AAA''yyh")


class Stem(NamedTuple):
    shape: str
    classes: tuple[str, ...]  # rows of the affix table that say what it takes
    lemma: str  # a shape
    pos: str
    features: str
    cost: int


class Phrase(NamedTuple):
    spellings: tuple[str, ...]
    pos: str


def stem_record(stem: Stem) -> str:
    kind = _PATTERN if RADICALS[0] in stem.shape else _STEM
    cells = (stem.shape, stem.lemma, stem.pos, stem.features, str(stem.cost), *stem.classes)
    return kind + "\t".join(cells)


def affix_record(number: int, features: str, cost: int) -> str:
    return f"{_AFFIX}{number}\t{features}\t{cost}"


def phrase_key(spellings: Iterable[str]) -> str:
    """Return a phrase's letters, without the spaces and the differences that typists ignore."""
    return letters_of("".join(spellings)).translate(_LOOSE)


def phrase_record(phrase: Phrase) -> str:
    return _PHRASE + "\t".join((phrase_key(phrase.spellings), phrase.pos, *phrase.spellings))


@cache
def _trie() -> Any:
    return open_keys(f"derived/{FILE}")


def _records(prefix: str) -> Iterator[list[str]]:
    return (key[1:].split("\t") for key in _trie().iterkeys(prefix))


def _stems(prefix: str) -> Iterator[Stem]:
    for shape, lemma, pos, features, cost, *classes in _records(prefix):
        yield Stem(shape, tuple(classes), lemma, pos, features, int(cost))


def stems(shape: str) -> Iterator[Stem]:
    return _stems(f"{_STEM}{shape}\t")


def stems_of_lemma(lemma: str) -> list[Stem]:
    cell = f"\t{lemma}\t"
    shapes = {key[1 : key.index("\t")] for key in _trie().keys(_STEM) if cell in key}
    return [stem for shape in sorted(shapes) for stem in stems(shape) if stem.lemma == lemma]


@cache
def _patterns(outline: str) -> list[Stem]:
    return [stem for stem in _all_patterns() if stem.shape.translate(_OUTLINE) == outline]


@cache
def _all_patterns() -> list[Stem]:
    return list(_stems(_PATTERN))


def guessed_stems(shape: str) -> Iterator[Stem]:
    """Yield a stem for each pattern that a shape fits."""
    for pattern in _patterns(shape.translate(_OUTLINE)):
        pairs = list(zip(pattern.shape, shape, strict=True))
        if all(wanted == found or wanted in RADICALS for wanted, found in pairs):
            root = "".join(found for wanted, found in pairs if wanted in RADICALS)
            lemma = pattern.lemma.translate(str.maketrans(RADICALS[: len(root)], root))
            # A weak letter is more often a long vowel than a radical.
            doubt = 3 * sum(radical in "wy'" for radical in root) + 4 * (len(root) > 3)
            yield pattern._replace(shape=shape, lemma=lemma, cost=pattern.cost + doubt)


@cache
def affix(number: str) -> tuple[str, int]:
    """Return an affix's features and cost."""
    _, features, cost = next(_records(f"{_AFFIX}{number}\t"))
    return features, int(cost)


def phrase(key: str) -> Phrase | None:
    found = (Phrase(tuple(words), pos) for _, pos, *words in _records(f"{_PHRASE}{key}\t"))
    return next(found, None)


def starts_phrase(key: str) -> bool:
    return next(_records(_PHRASE + key), None) is not None
