"""Tell a link to a page, `[راهنما](/help/)`, from a reading, `[کرم](/kerem/)`."""

import re
from difflib import SequenceMatcher
from functools import cache

from farsi_ttp._base.built import open_trie, table
from farsi_ttp._base.letters import LETTERS, letters_of
from farsi_ttp._base.patterns import deferred
from farsi_ttp._base.phonemes import DIGRAPHS
from farsi_ttp._base.spelling import CONSONANT

_ALIKE = 0.6
_HAS_WORD = deferred(f"[{LETTERS}]{{2}}|[a-z]{{3}}")


def is_path(label: str, target: str) -> bool:
    """A target is a reading unless there is a reason to doubt it. It may stand for any word."""
    if not re.fullmatch("[a-z]{2,}", target) or not _HAS_WORD.search(letters_of(label)):
        return False  # a sign, a number or an acronym is what needs a reading
    written = "".join(CONSONANT.get(one, one * one.isascii()) for one in label.lower())
    if any(
        pair in target and sound in written and pair[0] + "h" not in written
        for pair, sound in DIGRAPHS.items()
    ):
        return True  # the label in everyday Latin letters: [اخبار](/akhbar/)
    shown, said = _skeleton(written), _skeleton(target)
    if target in _pages():
        return shown != said
    if shown.startswith(said) or SequenceMatcher(None, shown, said).ratio() >= _ALIKE:
        return False
    from farsi_ttp._pipeline.nonwords.english import english_sounds

    return bool(english_sounds(target)) and target not in open_trie("derived/sounds.marisa")


@cache
def _pages() -> frozenset[str]:
    return frozenset(name for (name,) in table("markup/pages"))


def _skeleton(sounds: str) -> str:
    """Keep the consonants that a spelling is sure to show."""
    return re.sub("[aeiouvwy?]|h$", "", sounds)
