"""Compare a word as typed with a spelling: relaxed letters, and marks that narrow the readings."""

from .script import EITHER_YEH, letters_of, marked_letters

_HAMZAS = "'>&}"
_VOWELS = frozenset("aiuoFNK")
# What a typed letter may stand for besides itself (Attia 2005, after Darwish 2002).
_ANYWHERE = {
    **{seat: _HAMZAS.replace(seat, "") for seat in _HAMZAS},
    "A": "><|",  # also inside a word, since prefixes come before the stem's first letter
    ">": "'&}A<|",
    "<": "A>",
    "|": "A>",
    EITHER_YEH: "}",  # Persian typists leave the hamza off its seat
    "w": "&",
}
_AT_THE_END = {"y": "Y", "Y": "yA", "A": "Y", "h": "p", "p": "h", EITHER_YEH: "A"}


def choices(typed: str) -> list[dict[str, bool]]:
    """Return the letters that each typed one may stand for, and whether that is a relaxation."""
    letters = [letter for letter, _ in marked_letters(typed)]
    found = []
    for count, letter in enumerate(letters, 1):
        relaxed = _ANYWHERE.get(letter, "") + _AT_THE_END.get(letter, "") * (count == len(letters))
        exact = "yY" if letter == EITHER_YEH else letter
        found.append(dict.fromkeys(relaxed, True) | dict.fromkeys(exact, False))
    return found


def relaxations(typed: list[dict[str, bool]], spelling: str) -> int:
    """Count the letters that were not typed as they are spelled, given their `choices`."""
    return sum(choice[letter] for choice, letter in zip(typed, letters_of(spelling), strict=True))


def marks_fit(typed: str, spelling: str) -> bool:
    """Say whether a spelling of as many letters has every mark that the writer put."""
    given, full = marked_letters(typed), marked_letters(spelling)
    for at, ((_, marks), (letter, expected)) in enumerate(zip(given, full, strict=True)):
        if letter in "AY{":
            # Writers put a tanwin or a dagger on the alef, and a hamza's vowel on a bare one.
            expected += "`aiuo" + full[at - 1][1] * (at > 0)
        if not _VOWELS & set(expected):
            is_last = at == len(full) - 1
            expected += "oiu" if is_last and letter not in "wy" else "o"  # مِنْ, or قُلِ الحق
        if at + 1 < len(full) and full[at + 1][0] in "AY":
            expected += "`" + "a" * ("F" in expected)
        if at == 0:
            expected += "~"  # the Quran marks assimilation to the word before
        if letter == "|" or "`" in expected:
            expected += "a"
        if set(marks) - set(expected):
            return False
    return True


def is_vowelled(typed: str) -> bool:
    """Say whether the marks leave no vowel open, the last one included."""
    letters = marked_letters(typed)
    for at, (letter, marks) in enumerate(letters):
        before = letters[at - 1] if at else ("", "")
        after = letters[at + 1] if at + 1 < len(letters) else ("", "")
        is_long = letter in "AY|" or (letter in "wy" + EITHER_YEH and _VOWELS & set(before[1]))
        is_article = letter == "l" and (before[0] == "A" or "~" in after[1])
        if not (set(marks) - {"~"} or is_long or is_article or after[0] == "A"):
            return False
    return any(marks for _, marks in letters)
