"""Read a word that the lexicon cannot explain: take off known affixes and guess the rest."""

from collections.abc import Iterator

from farsi_ttp._base.letters import ZWNJ, breaks_of, letters_of, unmarked
from farsi_ttp._base.patterns import deferred
from farsi_ttp._base.phonemes import is_legal
from farsi_ttp._language import costs
from farsi_ttp._language.affixes.nominals import Nominals, Prefix, attach
from farsi_ttp._language.affixes.suffixes import Suffixes
from farsi_ttp._language.lexicon.stems import CONSONANT, FINAL_I, SILENT_H, VOWEL, Stem, ending
from farsi_ttp._language.reading import Affix, Reading

from .search import guess

_LONGEST_ENDING = 10
# The guesser must break up three last consonants. Before the s of a loan, as in پارکس and گیمز,
# the vowel that it puts there is not the word's own.
_INSERTED_VOWEL = deferred("(?:(?<=[lmnry][kpt])|(?<=r[ln]|[ly]m))e(?=[sz]$)")
_ENDINGS = {"ا": VOWEL, "و": VOWEL, "ه": SILENT_H, "ی": FINAL_I}


def guess_cost(letters: str) -> float:
    """Return the cost of an unseen stem."""
    return costs.GUESS + costs.GUESSED_LETTER * len(letters)


def _first_letters(word: str, count: int) -> str:
    """Return the start of a word that holds `count` letters, with their marks."""
    seen = 0
    for at, character in enumerate(word):
        seen += bool(letters_of(character))
        if seen > count:
            return word[:at].rstrip(ZWNJ)
    return word


class Unknown:
    """Makes readings whose origin is `guess`."""

    def __init__(self, suffixes: Suffixes, nominals: Nominals) -> None:
        self._suffixes, self._nominals = suffixes, nominals

    def is_ending(self, tail: str, stem: str) -> bool:
        """Say whether letters are nothing but suffixes of a stem."""
        return self._ending_cost(tail, stem) is not None

    def _ending_cost(self, tail: str, stem: str) -> float | None:
        chains = self._suffixes.chains(tail, "NOUN", _ENDINGS.get(stem[-1], CONSONANT))
        return min((chain.cost for chain in chains), default=None)

    def readings(self, word: str) -> Iterator[Reading]:
        """Yield the readings of the likeliest stem, and of the whole word if that differs."""
        letters, breaks = letters_of(word), breaks_of(unmarked(word))
        cuts = [(guess_cost(letters), len(letters))]
        for end in range(
            max(costs.SHORTEST_GUESSED_STEM, len(letters) - _LONGEST_ENDING), len(letters)
        ):
            cost = self._ending_cost(letters[end:], letters[:end])
            if cost is not None:
                bonus = costs.MARKED_ENDING_BONUS * (breaks >> end & 1)
                cuts.append((guess_cost(letters[:end]) + cost - bonus, end))
        found: list[Reading] = []
        # The marks on a suffix are obeyed only if the guesser sees them.
        for _, end in sorted(cuts) if word == unmarked(word) else cuts[:1]:
            found += self._with_stem(_first_letters(word, end), letters, breaks)
            if found:
                break
        yield from found

    def name(self, word: str) -> Reading:
        """Read a whole word as a name."""
        readings = self._with_stem(word, letters_of(word), breaks_of(word))
        return next(reading for reading in readings if reading.pos == "PROPN")

    def _with_stem(self, written: str, letters: str, breaks: int) -> Iterator[Reading]:
        spelling, sounds = unmarked(written), guess(written)
        if written == spelling and is_legal(loan := _INSERTED_VOWEL.sub("", sounds)):
            sounds = loan
        length = len(letters_of(spelling))
        for extra, pos in enumerate(("NOUN", "PROPN", "ADJ")):
            stem = Stem(
                spelling, sounds, pos, spelling, frozenset({"an"}),
                guess_cost(letters[:length]) + extra / 10,
                CONSONANT, ending(spelling, sounds), breaks_of(spelling), "guess",
            )  # fmt: skip
            yield from self._nominals.suffixed(stem, pos, letters, length, breaks)

    @staticmethod
    def joined(first: Reading, seconds: list[Reading]) -> Iterator[Reading]:
        """Yield the readings of two words that were typed as one."""
        sounds = first.sounds.translate(dict.fromkeys(map(ord, "'!_"))).replace("=", "-")
        sounds += "-Ye" * first.has_flag("ezafe")
        affix = Affix(first.spelling + ZWNJ, sounds + "+", "", True)
        for second in seconds:
            if first.stem.origin == "guess":
                second = second._replace(stem=second.stem._replace(origin="guess"))
            yield attach(Prefix(affix, frozenset(), "=", first.cost), second)
