"""The costs and thresholds that tune the lexicon, the analyser and the segmenter.

A cost is a negative natural logarithm: what costs 2.3 more is ten times less likely. A common word
costs about 9, and one that was seen once about 15. Each affix has its own cost in its table.
"""

# A row of the lexicon

UNSEEN_COUNT = 0.4  # added to each count, so that a row which the text never shows is possible
NEXT_READING = 1.5  # the rows of one spelling share its count, and stand commonest first
NEXT_FUNCTION = 0.3  # the same sounds as another part of speech are nearly as likely
LEAST_LATER_READING = 8.5  # به "quince" has no share in the count of the preposition
UNUSUAL_ROW = {"rare": 3.5, "lit": 4.0}  # so that these do no harm to prose
OWN_WORD = 9.0  # a user's word has no count, and is taken for a common one
CAUSATIVE = 2.0  # رساندن is rarer than the رسیدن whose count it has

# Joining morphemes

LATER_SPELLING = 0.7  # the spellings of an affix are listed with the standard one first
UNLISTED_PLURAL = 3.0  # a row may have missed a real plural in -ān, -āt or -in
SHORT_STEM = 1.5  # two letters before a derivation match by chance too often
BARE_PRESENT = 3.5  # رود for برود is literary, unless the verb's row expects it
MIXED_STYLE = 4.0  # a spoken stem seldom takes a written ending
SECOND_SPOKEN_SUFFIX = 3.0  # a discount: one spoken suffix makes the next likely, as in حرفامو
STRAY_ZWNJ = 4.0  # a ZWNJ is typed on purpose, so one that no joint explains tells much
MISSING_ZWNJ = 2.5  # and leaving one out is commoner than adding one
RESPELLING = 3.0  # of a hamza or ة that the stem's own variants do not cover

# Compounds

COMPOUND_DISCOUNT = 3.0  # two frequencies multiplied overstate how rare a real compound is
UNMARKED_JOINT = 2.5  # writers put a ZWNJ between the halves
INVISIBLE_JOINT_SHARE = 0.4  # but need none after a letter that does not join
SHORT_HALF = 3.0  # two letters match by chance too often

# Fixed phrases

CLOSED_PHRASE = 13.0  # a listed term typed as one word: below any chance split of its halves
CLOSED_RIVAL = 4.0  # and this far behind a word with its letters: کارخانه before کارِخانه
INFLECTED_PHRASE_BEAM = 1.5  # a longer last word must be best read as the row's word with endings

# The register of a sentence. The weights of single words are in lexicon/register/cues.tsv.

SPOKEN_ENOUGH = 2.0  # the sum of the cues that makes a sentence spoken
STRONG_CUE = 3.0  # a spoken verb or function word outweighs a formal word, as typists mix them
SURE_CUE, WEAK_CUE = 2.0, 1.0  # any other spoken form, and one that a name might mimic
SURE_CUE_LEAD = 1.5  # over any written reading
SURE_CUE_STEM = 11.0  # a spoken ending is sure only on a stem that is commoner than this
FORMAL_VERB = 1.0  # a stem or an ending that speech replaces: می‌گویم, می‌کند
ADDRESS = 1.0  # a verb in the first or second person tips a weak cue, and does nothing alone
SPOKEN_BONUS = 2.5  # the costs were counted on written text, where spoken forms are rare
COPULA_LEAD = 1.0  # an adjective this much commoner than the word with ه is meant: عالیه

# Ranking the readings of a word

BEAM = 9.0  # readings this much dearer than the best are chance splits
OWN_WORD_LEAD = 3.0  # a form of the user's word beats ours, unless it is this much dearer
LEAD_IF_ALIKE = 0.8  # of a whole word over a split that sounds the same: often a second sense
LEAD_IF_UNLIKE = 5.0  # and over one that sounds otherwise, which is there by chance
SURE = 17.0  # below this cost, no compound or guess can do better
VERB_LEAD = 3.0  # over a guess: a prefix, a stem and an ending seldom meet by chance
PROCLITIC_LEAD = 3.0  # that a proclitic split needs over a whole word that sounds otherwise
STYLED_ENDING_BEAM = 7.0  # behind such a word, a spoken or classical ending is not worth keeping
STYLED_DERIVATION_BEAM = 4.0  # and behind any reading, if the ending follows a derivation

# Unknown stems

GUESS, GUESSED_LETTER = 13.0, 1.7  # a rare word, and rarer with each letter
SHORTEST_GUESSED_STEM = 3  # or any short word would be cut into a letter or two and an ending
MARKED_ENDING_BONUS = 4.0  # a ZWNJ shows where the stem ends
CHANCE_AFFIX = 2.5  # in a rare word, a spoken ending or an unmarked joint is often a name's
OWNED_NAME = 5.0  # names seldom take a possessive, and often end like one: -تون, -مان, -ت
SOUND_STEM = 12.5  # a stem this common, and of four letters, is seldom found in a name
NAME_BEAM = 4.0  # a guessed name this near the best parse is left to the context
ACRONYM, ACRONYM_OF_TWO = 11.5, 2.0  # three letter names in a row are no chance; two may be

# The segmenter's words

DOUBTFUL = 15.0  # a word this rare is as likely to be a fragment, or two words
DOUBTFUL_IF_SHORT = 10.0  # nearly any two letters are some word
LEAST_UNCOUNTED = 14.0  # a form that the counts missed is rare, however common its morphemes
UNCOUNTED_FORM = 16.0  # the most that a counted form is marked up to
UNCOUNTED_ROW = 18.0  # the most that a word of the lexicon costs, so that it beats a guess
MOST_ABOVE_ANALYSIS = 7.0  # a form counted far more than its morphemes explain is a typo
JOINT_BEAM = 3.0  # readings this near the best also say where a form's ZWNJs may stand
UNMARKED_COMPOUND = 5.0  # with no ZWNJ in it, a new compound is more often two words
LONGEST_USUAL = 13  # a longer block that is no word was typed without spaces
LONG_UNSEEN_STEM, LONG_UNSEEN_LETTER = 8, 2.0  # past that length, it is likelier several words
LONGEST_UNSEEN = 12  # the search proposes no longer unknown word

# The segmenter's repairs. A space is easily lost or added after a letter that does not join
# (True), since the word looks the same.

SPACE_ADDED = {True: 6.0, False: 8.0}
SPACE_LOST = {True: 4.5, False: 11.0}
SPACE_FOR_ZWNJ = 1.5  # the commonest slip: many keyboards hide the ZWNJ
ZWNJ_FOR_SPACE = 7.0  # the reverse is rare, as a ZWNJ takes effort
ZWNJ_ADDED = 4.5  # inside a word, where no joint explains it
SPACE_NEVER_TYPED = 0.3  # in text with no spaces, a cut is nearly free
COMPOUND_JOINED = 3.0  # closing a space needs a better reason than an uncounted word
UNSEEN_JOINED = 8.0  # and a far better one than an unknown word
LEAST_WORD, LEAST_PER_LETTER = 2.5, 0.9  # low estimates of what is left, which prune the search
