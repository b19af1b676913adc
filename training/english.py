"""Make `english.marisa` from CMUdict: python -m training.english cmudict.dict.

A Persian speaker says a weak English vowel as it is spelled, so each vowel phone is stored with its
letter: computer is `K AH0o M P Y UW1u T ER0e`. `lexicon/nonwords/english_sounds.tsv` does the rest.
"""

import argparse
import re
import sys
from functools import cache
from pathlib import Path

import marisa_trie

from corpora.manifest import checksum, load

from .saving import save_trie

_VOWEL_LETTERS = "aeiouy"
# The letters that may stand for a consonant, besides the first of its name.
_SPELLINGS = {
    "CH": "t", "F": "pg", "JH": "gd", "K": "cqx", "S": "cx", "SH": "tc", "V": "f", "W": "uo",
    "Y": "i", "Z": "sx", "ZH": "sg", "DH": "t",
}  # fmt: skip
_ENTRY = re.compile(r"([a-z]{2,}(?:'(?:t|re|ve|ll|d))?) ([A-Z012 ]+?)(?: #.*)?")


def _is_vowel(phone: str) -> bool:
    return phone[-1].isdigit()


def _match_cost(phone: str, letter: str) -> int:
    if _is_vowel(phone):
        return 0 if letter in _VOWEL_LETTERS else 30
    return 0 if letter in phone[0].lower() + _SPELLINGS.get(phone, "") else 12


def _places(word: str, phones: list[str]) -> tuple[int | None, ...]:
    """Return the place in the word of each phone's letter, by the cheapest alignment."""

    @cache
    def best(letter: int, phone: int) -> tuple[int, tuple[int | None, ...]]:
        options: list[tuple[int, tuple[int | None, ...]]] = []
        if letter < len(word) and phone < len(phones):
            cost, rest = best(letter + 1, phone + 1)
            options.append((cost + _match_cost(phones[phone], word[letter]), (letter, *rest)))
        if letter < len(word):  # a silent letter, most often an e
            cost, rest = best(letter + 1, phone)
            options.append((cost + 5 - (word[letter] == "e"), rest))
        if phone < len(phones):  # a sound with no letter, most often the y of mute
            cost, rest = best(letter, phone + 1)
            options.append((cost + (2 if phones[phone] == "Y" else 8), (None, *rest)))
        return min(options, key=lambda option: option[0], default=(0, ()))

    return best(0, 0)[1]


def with_letters(word: str, phones: list[str]) -> str:
    """Mark each vowel with its letter: w for the ew of new, nothing for none or for several."""
    places = _places(word, phones)
    marked = []
    for phone, at in zip(phones, places, strict=True):
        letter = word[at] if at is not None and _is_vowel(phone) else ""
        if letter and at is not None:
            beside = [n for n in (at - 1, at + 1) if 0 <= n < len(word) and n not in places]
            if word[at : at + 2] == "ew":
                letter = "w"
            elif letter not in _VOWEL_LETTERS or any(word[n] in "aeiou" for n in beside):
                letter = ""
        marked.append(phone.replace("2", "1") + letter)
    return " ".join(marked)


def entries(text: str) -> list[str]:
    """Return each word, a tab, and its first pronunciation. Possessives are left to a rule."""
    found = filter(None, map(_ENTRY.fullmatch, text.splitlines()))
    return [f"{match[1]}\t{with_letters(match[1], match[2].split())}" for match in found]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("dictionary", type=Path, help="the file cmudict.dict")
    path = parser.parse_args().dictionary
    try:
        content = path.read_bytes()
    except OSError as error:
        sys.exit(f"cannot read {path}: {error.strerror}")
    if checksum(content) != load().dictionaries["cmudict"].sha256:
        sys.exit(f"{path} does not have the checksum that corpora/manifest.toml gives")
    keys = entries(content.decode("utf-8"))
    save_trie("english", marisa_trie.Trie(keys, num_tries=5, cache_size=marisa_trie.TINY_CACHE))
    print(f"{len(keys):,} words")


if __name__ == "__main__":
    main()
