"""The two ASCII notations of the Arabic grammar, and the ways to them from the script.

A *spelling* is Buckwalter's transliteration, one character for each letter or mark.

A *shape* is what the grammar inflects. It has Buckwalter's consonants, `'` for any hamza, the
vowels `a i u A I U`, `~` after a doubled consonant and `N` after a tanwin's vowel. Five symbols
keep what only the script shows: `Y` (ى) and a backquote (dagger alef) for `A`, `p` for ة, `{`
before the vowel of a joining alef, and `L` for a silent alef.
"""

import re
import unicodedata

from farsi_ttp._base.errors import InputError

CONSONANTS = "'btvjHxd*rzs$SDTZEgfqklmnhwy"
SUN_LETTERS = "tvd*rzs$SDTZln"
MARKS = "FNKaui~o`"
EITHER_YEH = "e"  # Persian ی, which stands for both ي and ى
CONSONANT = f"[{CONSONANTS}]"

_ARABIC = (
    "ءآأؤإئابةتثجحخدذرزسشصضطظعغفق\N{ARABIC LETTER KAF}لمنهو\N{ARABIC LETTER ALEF MAKSURA}"
    "\N{ARABIC LETTER YEH}"
    + "".join(map(chr, range(ord("\N{ARABIC FATHATAN}"), ord("\N{ARABIC SUKUN}") + 1)))
    + "\N{ARABIC LETTER SUPERSCRIPT ALEF}"
)
_ASCII = "'|>&<}AbptvjHxd*rzs$SDTZEgfqklmnhwYy" + MARKS
_TO_SCRIPT = str.maketrans(_ASCII + "{", _ARABIC + "ا", "+")
_FROM_SCRIPT = dict(zip(_ARABIC, _ASCII, strict=True)) | {
    "\N{ARABIC LETTER ALEF WASLA}": "A",
    "\N{ARABIC LETTER FARSI YEH}": EITHER_YEH,
    "\N{ARABIC LETTER KEHEH}": "k",
    "\N{ARABIC LETTER HEH DOACHASHMEE}": "h",
    "\N{ARABIC LETTER HEH WITH YEH ABOVE}": "p",
    "\N{ARABIC SMALL HIGH DOTLESS HEAD OF KHAH}": "o",  # the Quran's sukun
    "\N{ARABIC TATWEEL}": "",
    # Arabic writes foreign names with these, and reads them as its nearest sounds.
    **dict(zip("پچژگڤ", "b$jgf", strict=True)),
}
_UNMARK = str.maketrans("{", "A", MARKS + "+")
_LETTER = re.compile(f"([^{MARKS}])([{MARKS}]*)")
_SUKUN = re.compile(
    rf"(?:(?<!i)y|(?<!u)w|(?![wy])[{CONSONANTS}>&<}}])(?![{MARKS}]|[{SUN_LETTERS}]~)"
)
_JOINING_ALEF = re.compile(
    rf"^((?:[wf]a)?(?:bi|ka|ta)?)A(?=l(?:o|[^{MARKS}]|~a\*|~at|iA))"
    rf"|^([wf]a|(?:[wf]a)?[bl]i|)A(?=[^{MARKS}][o~])|^A"
)
_TO_SHAPE = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"^\{(?=l)", "{a"),
        (r"^\{(?=.o?.u|.~u)", "{u"),
        (r"^\{(?![aiu])", "{i"),
        (r"a?A?F[AY]?", "aL"),  # N comes back below, once dammatan is out of its way
        ("N", "uN"),
        ("K", "iN"),
        ("aL", "aN"),
        (r"\|", "'A"),
        (r"<(?![iaou~])", "'i"),
        ("[>&<}]", "'"),
        (r"(?:(?<=uw)|(?<=wo)|(?<=uwo)|(?<=aw))A$|(?<=i)A", "L"),
        (r"a?[Yy]`|aY|a`Y", "Y"),
        (r"a?`?A`?|aw`", "A"),
        ("a`", "`"),
        (r"iy(?![aiuAY`~])", "I"),
        (r"uw(?![aiuAY`~])", "U"),
        ("o", ""),
    )
]


def spelling_of(text: str) -> str:
    """Transliterate one typed word, without its tatweels and invisible characters."""
    spelling = ""
    for character in unicodedata.normalize("NFKC", text):
        if character in _FROM_SCRIPT:
            spelling += _FROM_SCRIPT[character]
        elif unicodedata.category(character) not in ("Mn", "Cf") and character not in "ۥۦ":
            raise InputError(f"{character!r} in {text!r} is not an Arabic letter")
    if not letters_of(spelling):
        raise InputError(f"{text!r} has no Arabic letter")
    # The Quran writes آ as ءا.
    spelling = re.sub("^'a?A", "|", spelling.lstrip(MARKS))
    return "".join(letter + _in_order(marks) for letter, marks in marked_letters(spelling))


def _in_order(marks: str) -> str:
    return "".join(mark for mark in "~FNKauio`" if mark in marks)


def marked_letters(spelling: str) -> list[tuple[str, str]]:
    """Return each letter with its marks."""
    return _LETTER.findall(spelling.replace("+", ""))


def letters_of(spelling: str) -> str:
    return spelling.translate(_UNMARK)


def to_script(spelling: str) -> str:
    return unicodedata.normalize("NFC", spelling.translate(_TO_SCRIPT))


def vowelled(spelling: str, *, is_stem: bool = False) -> str:
    """Write a spelling with all its marks. A stem's last letter waits for its ending."""
    full = _SUKUN.sub(r"\g<0>o", spelling.replace("+", "")).replace("{al", "{l")
    return to_script(full.removesuffix("o") if is_stem else full)


def shape_of(spelling: str) -> str:
    """Read a fully vowelled spelling as it is marked."""
    shape = spelling.replace("+", "")
    shape = re.sub(f"(?<=[aF]){EITHER_YEH}$", "Y", shape).replace(EITHER_YEH, "y")
    if "{" not in shape:
        shape = _JOINING_ALEF.sub(lambda match: match[0][:-1] + "{", shape)
    shape = re.sub(r"(?<=\{li)A|(?<=\{ali)A|(?<=^lili)A", "{", shape)  # اَلِاسْم
    for pattern, replacement in _TO_SHAPE:
        shape = pattern.sub(replacement, shape)
    return shape
