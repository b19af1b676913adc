"""Let the vowel marks and the ezafe that a writer typed select among a word's readings."""

from farsi_ttp._base.built import rewrite
from farsi_ttp._base.letters import HAMZA_ABOVE, KASRA, SUKUN, VOWEL_OF_MARK, unmarked
from farsi_ttp._base.phonemes import is_legal, plain
from farsi_ttp._base.spelling import align, split_marks

from .pronounce import LIAISON
from .reading import NEVER, WRITTEN, Reading

_TAKES_NO_EZAFE = frozenset({"VERB", "AUX", "CCONJ", "SCONJ", "PART"})


def split_ezafe(word: str) -> tuple[str, int | None]:
    """Take the mark off a word's last letter if it shows an ezafe, or that there is none."""
    letters, marks = split_marks(word)
    last = marks[-1] if marks else ""
    head = word[: len(word) - len(last)]
    if HAMZA_ABOVE in last and letters.endswith("ه"):
        return head, WRITTEN
    if KASRA in last and len(letters) > 1:
        return head, WRITTEN
    if SUKUN in last:
        return word, NEVER
    return word, None


def surface(reading: Reading) -> str:
    """Return the phonemes that a reading's letters stand for."""
    sounds = reading.sounds.removeprefix(LIAISON) + "=Y" * reading.has_flag("ezafe")
    return plain(rewrite("pronounce", sounds)).removeprefix("?")


def obeying(word: str, readings: list[Reading]) -> list[Reading]:
    """Keep the readings that agree with the marks, or bend the best one to them."""
    fitting = [reading for reading in readings if align(word, surface(reading), loose=True)]
    if fitting or not readings:
        return fitting
    if align(unmarked(word), surface(readings[0]), loose=True) is None:
        return readings  # an irregular spelling, on which marks cannot be placed
    bent = _bend(word, readings[0])
    return [bent] if bent else []


def _bend(word: str, reading: Reading) -> Reading | None:
    """Change a reading's short vowels to the marked ones: نَمود for our nemud."""
    said = surface(reading._replace(suffixes=()))
    pieces = align(unmarked(word), surface(reading), loose=True) or []
    changed = "".join(
        piece.sounds + next((VOWEL_OF_MARK[m] for m in marks if m in VOWEL_OF_MARK), piece.vowel)
        for piece, marks in zip(pieces, split_marks(word)[1], strict=True)
    )
    if not is_legal(changed) or not align(word, changed, loose=True):
        return None
    changed = changed[: len(changed) - len(surface(reading)) + len(said)]
    stress = rewrite("pronounce", reading.sounds).partition("'")
    if stress[1] and "." in stress[2]:  # keep a stress that is not on the last syllable
        vowels = [at for at, sound in enumerate(changed) if sound in "aeoAiu"]
        at = vowels[min(stress[0].count("."), len(vowels) - 1)]
        changed = changed[:at] + "'" + changed[at:]
    return reading._replace(sounds=changed)


def with_ezafe(readings: list[Reading], ezafe: int) -> list[Reading]:
    """Fix the ezafe as it was written, and keep the readings that suit that."""
    if ezafe == WRITTEN:
        suited = [r for r in readings if r.ezafe != NEVER]
        suited = suited or [r for r in readings if r.pos not in _TAKES_NO_EZAFE]
    else:
        suited = [r for r in readings if r.ezafe != WRITTEN]
    return [reading._replace(ezafe=ezafe) for reading in suited or readings]
