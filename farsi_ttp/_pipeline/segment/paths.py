"""Tell a link to a page, `[راهنما](/help/)`, from a reading, `[کرم](/kerem/)`."""

import re
from difflib import SequenceMatcher

from farsi_ttp._base.built import open_trie
from farsi_ttp._base.letters import LETTERS, letters_of
from farsi_ttp._base.spelling import CONSONANT
from farsi_ttp._pipeline.nonwords.english import english_sounds

_DIGRAPHS = {"sh": "S", "kh": "x", "ch": "C", "gh": "q", "zh": "Z"}
_LANGUAGES = ("ar", "en", "fa")
_ALIKE = 0.6
_HAS_WORD = re.compile(f"[{LETTERS}]{{2}}|[a-z]{{3}}")


def is_path(label: str, target: str) -> bool:
    """A target is a reading unless there is a reason to doubt it. It may stand for any word."""
    if not re.fullmatch("[a-z]{2,}", target) or not _HAS_WORD.search(letters_of(label)):
        return False  # a sign, a number or an acronym is what needs a reading
    written = "".join(CONSONANT.get(one, one * one.isascii()) for one in label.lower())
    if any(
        pair in target and sound in written and pair[0] + "h" not in written
        for pair, sound in _DIGRAPHS.items()
    ):
        return True  # the label in everyday Latin letters: [اخبار](/akhbar/)
    if SequenceMatcher(None, _skeleton(written), _skeleton(target)).ratio() >= _ALIKE:
        return False
    if target in _LANGUAGES:
        return True
    return bool(english_sounds(target)) and target not in open_trie("derived/sounds.marisa")


def _skeleton(sounds: str) -> str:
    """Keep the consonants that a spelling is sure to show."""
    return re.sub("[aeiouvwy?]|h$", "", sounds)
