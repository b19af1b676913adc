"""Character classes, to be put between the brackets of a regular expression."""

from farsi_ttp._base.letters import FATHATAN, LETTERS, MARKS, ZWNJ

TATWEEL = "\N{ARABIC TATWEEL}"
PERSIAN = LETTERS.replace(FATHATAN, "")
VOWEL_MARKS = MARKS + FATHATAN
IN_WORD = PERSIAN + VOWEL_MARKS + ZWNJ + TATWEEL
LATIN = r"\p{Latin}"
ACCENTS = r"\p{Block=Combining_Diacritical_Marks}"
DASHES = "\\-\N{HYPHEN}\N{NON-BREAKING HYPHEN}\N{EN DASH}"
MINUS = "\N{MINUS SIGN}"
# Units that may be typed before their number.
LEADING_UNITS = "$€£¥₺₽₹₿%٪°"
LONG_MARKS = ".!?؟۔。‼⁉"  # those that may end a sentence
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
