"""Character classes, to be put between the brackets of a regular expression."""

ZWNJ = "\N{ZERO WIDTH NON-JOINER}"
TATWEEL = "\N{ARABIC TATWEEL}"
PERSIAN = "\u0621-\u063a\u0641-\u064aپچژکگی\u06c0"
VOWEL_MARKS = "\u064b-\u0655\u0670"
IN_WORD = PERSIAN + VOWEL_MARKS + ZWNJ + TATWEEL
# Unicode's Latin script, which `re` cannot name.
LATIN = (
    "A-Za-z\xaa\xba\xc0-\xd6\xd8-\xf6\xf8-\u02b8\u02e0-\u02e4\u1d00-\u1d25\u1d2c-\u1d5c"
    "\u1d62-\u1d65\u1d6b-\u1d77\u1d79-\u1dbe\u1e00-\u1eff\u2071\u207f\u2090-\u209f\u212a\u212b"
    "\u2132\u214e\u2160-\u2188\u2c60-\u2c7f\ua722-\ua787\ua78b-\ua7ff\uab30-\uab5a\uab5c-\uab64"
    "\uab66-\uab6d\ufb00-\ufb06\uff21-\uff3a\uff41-\uff5a\U00010780-\U000107bf\U0001df00-\U0001dfff"
)
ACCENTS = "\u0300-\u036f"
DASHES = "\\-\N{HYPHEN}\N{NON-BREAKING HYPHEN}\N{EN DASH}"
MINUS = "\N{MINUS SIGN}"
# Units that may be typed before their number.
LEADING_UNITS = "$€£¥₺₽₹₿%٪"
# The keys of symbols.tsv and operators.tsv, here so that a plain line loads no table.
SYMBOLS = "%٪％$€£¥°℃℉&©§№±√∞π½⅓⅔¼¾"
OPERATORS = f"+{MINUS}×*÷^=≠≈<>≤≥"
