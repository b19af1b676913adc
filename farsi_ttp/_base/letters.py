"""Facts about the Persian script that every stage shares."""

ZWNJ = "\N{ZERO WIDTH NON-JOINER}"
FATHA = "\N{ARABIC FATHA}"
KASRA = "\N{ARABIC KASRA}"
DAMMA = "\N{ARABIC DAMMA}"
SHADDA = "\N{ARABIC SHADDA}"
SUKUN = "\N{ARABIC SUKUN}"
FATHATAN = "\N{ARABIC FATHATAN}"
DAMMATAN = "\N{ARABIC DAMMATAN}"
KASRATAN = "\N{ARABIC KASRATAN}"
DAGGER_ALEF = "\N{ARABIC LETTER SUPERSCRIPT ALEF}"
HAMZA_ABOVE = "\N{ARABIC HAMZA ABOVE}"

# The tanvin of مثلاً belongs to the spelling, so it counts as a letter and not as a mark.
LETTERS = "ءآأؤإئابپتةثجچحخدذرزژسشصضطظعغفقکگلمنوهی" + FATHATAN
MARKS = FATHA + KASRA + DAMMA + SHADDA + SUKUN + DAMMATAN + KASRATAN + DAGGER_ALEF + HAMZA_ABOVE
NON_JOINING = frozenset("ءآأؤإاةدذرزژو" + FATHATAN)
VOWEL_OF_MARK = {FATHA: "a", KASRA: "e", DAMMA: "o"}

_UNMARK = dict.fromkeys(map(ord, MARKS))
_BARE = dict.fromkeys(map(ord, MARKS + ZWNJ))


def unmarked(word: str) -> str:
    """Return a word without its vowel marks."""
    return word if word.isalpha() else word.translate(_UNMARK)


def letters_of(word: str) -> str:
    """Return a word without marks and ZWNJs: the key under which it is looked up."""
    return word if word.isalpha() else word.translate(_BARE)


def breaks_of(word: str) -> int:
    """Return a bit mask of an unmarked word's ZWNJs: bit n stands for one after n letters."""
    if ZWNJ not in word:
        return 0
    mask = at = 0
    for part in word.split(ZWNJ)[:-1]:
        at += len(part)
        mask |= 1 << at
    return mask


def glue(*pieces: str) -> str:
    """Join pieces of a word, keeping a ZWNJ between two only where it shows."""
    word = ""
    for piece in pieces:
        if piece.startswith(ZWNJ) and (word[-1:] in NON_JOINING or word.endswith(ZWNJ)):
            piece = piece[1:]
        if piece.endswith(ZWNJ) and piece[-2:-1] in NON_JOINING:
            piece = piece[:-1]
        word += piece
    return word.strip(ZWNJ)
