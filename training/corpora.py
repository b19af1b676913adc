"""The labelled corpora, read from the data folder into one set of conventions."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from difflib import SequenceMatcher
from pathlib import Path

from corpora import readers
from farsi_ttp._base.letters import NON_JOINING, ZWNJ
from training.tokens import Sentence, Token, is_word, join_affixes, split_text, unmark
from training.transcriptions import label_ezafes
from training.treebanks import NEVER_EZAFE, NOMINAL, PLAIN_PREPOSITIONS, read_conllu, read_tagged

TAGS = (
    *("ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN"),
    *("NUM", "PART", "PRON", "PROPN", "PUNCT", "SCONJ", "VERB", "X"),
)

# Some sources leave these unmarked, as they are never heard without the ezafe.
_ALWAYS_EZAFE = frozenset({"برای", "بدون", "توسط"})
_OFTEN_UNMARKED = frozenset({"علیه", "طی"})
_NEVER_LINKED_TO = (PLAIN_PREPOSITIONS - {"بی", "در", "رو"}) | {"و", "که", "یا", "است", "بود"}
_GLIDES_AFTER_U = frozenset(
    {"روی", "سوی", "توی", "جلوی", "بوی", "موی", "نیروی", "جستجوی", "سخنگوی", "دانشجوی"}
)
_STEMS_IN_AY = frozenset({"ای", "های", "رای", "چای", "وای", "نای", "آی", "شانگهای"})
# After a letter that never joins there is no ZWNJ to tell کارهایی from رهایی, but its length does.
_INDEFINITE_PLURAL = re.compile(f"(?:{ZWNJ}|.[{''.join(NON_JOINING)}])هایی$")
_AS_COPIES_AGREE = str.maketrans("أؤئة", "اویه", ZWNJ)  # only one of them may write a hamza


def derang(data: Path) -> list[Sentence]:
    """Literary prose with a kasra on each ezafe, without the held-out tenth."""
    return _derang(data, held_out=False)


def derang_held_out(data: Path) -> list[Sentence]:
    """Every tenth line of derang, which nothing may train on."""
    return _derang(data, held_out=True)


def farsdat(data: Path) -> list[Sentence]:
    """News sentences, with the ezafes that their readers spoke."""
    rows = readers.transcriptions(data / "transcribed/farsdat-train.csv")
    return [_sentence(label_ezafes(row.text, row.phonemes)) for row in rows]


def perdt(data: Path) -> list[Sentence]:
    """Formal sentences with parts of speech, and ezafes derived from their dependencies."""
    return [_sentence(tokens) for tokens in read_conllu(data / "treebanks/perdt-dev.conllu")]


def iperudt(data: Path) -> list[Sentence]:
    """Colloquial sentences, labelled like `perdt`."""
    return [
        _sentence(tokens)
        for part in ("train", "dev")
        for tokens in read_conllu(data / f"treebanks/iperudt-{part}.conllu")
    ]


def seraji(data: Path) -> list[Sentence]:
    """Seraji's sentences but for its test set, each once, with the labels of all three copies."""
    folder = data / "treebanks"
    seen = {_key(tokens) for tokens in read_conllu(folder / "seraji-test.conllu")}
    parsed = {_key(tokens): tokens for tokens in read_conllu(folder / "seraji-dev.conllu")}
    lines = readers.lines(data / "ezafe/seraji-vowelled.txt")
    vowelled = {_key(tokens): tokens for tokens in map(_marked, lines)}
    sentences = []
    # Going by the tagged copy keeps out test sentences that the vowelled copy has misspelled.
    for tokens in read_tagged(folder / "seraji-all-upos.txt"):
        key = _key(tokens)
        if key in seen:
            continue
        seen.add(key)
        for at, twin in _twins(tokens, vowelled.get(key, [])):
            ezafe = tokens[at].ezafe or _seraji_ezafe(twin, tokens[at:])
            tokens[at] = replace(tokens[at], ezafe=ezafe)
        for at, twin in _twins(tokens, parsed.get(key, [])):
            ezafe = twin.ezafe if tokens[at].ezafe is None else tokens[at].ezafe
            tokens[at] = replace(tokens[at], ezafe=ezafe, indefinite=twin.indefinite)
        sentences.append(_sentence(tokens, tags_names=False))
    return sentences


def _derang(data: Path, held_out: bool) -> list[Sentence]:
    sentences = []
    for index, line in enumerate(readers.lines(data / "ezafe/derang.txt")):
        if (index % 10 == 9) == held_out and (tokens := _marked(line)):
            sentences.append(_sentence(replace(t, ezafe=_derang_ezafe(t)) for t in tokens))
    return sentences


def _derang_ezafe(token: Token) -> bool | None:
    # A final ی after a vowel may be the ezafe itself, and then gets no kasra.
    unsure = _may_glide(token.word) or token.word in _OFTEN_UNMARKED or not is_word(token.word)
    return token.ezafe or (None if unsure else False)


def _seraji_ezafe(marked: Token, rest: list[Token]) -> bool | None:
    """Judge the vowelled copy's mark by the tags of this word and the ones after it."""
    token = rest[0]
    following = [other.pos for other in rest[1:3]]
    plain = token.pos == "ADP" and token.word in PLAIN_PREPOSITIONS  # در is also "door"
    if token.pos in NEVER_EZAFE - {"VERB"} or plain or not following:
        return False
    if following[0] in NEVER_EZAFE - {"PUNCT"} or rest[1].word in _NEVER_LINKED_TO | {"،", "."}:
        return False
    if token.pos == "VERB" and not marked.ezafe:
        return False
    if token.word[-1] in "هیاو" or not is_word(token.word):
        # Under half of these ezafes are marked, and keeping only the marked would teach "always".
        return None
    if marked.ezafe:
        return True
    attributive = following[0] == "ADJ" and following[-1] not in ("VERB", "AUX")
    return None if token.pos == "NOUN" and attributive else False


def _sentence(tokens: Iterable[Token], tags_names: bool = True) -> Sentence:
    """Add the labels that the spelling settles, which makes the sources agree on them."""
    given = list(tokens)
    settled = []
    for token, after in zip(given, [*(t.word for t in given[1:]), ""], strict=True):
        word, ezafe, indefinite = token.word, token.ezafe, token.indefinite
        linkable = is_word(after) and after not in _NEVER_LINKED_TO
        if not any(letter.isalnum() for letter in word):
            ezafe = False
        elif word in _ALWAYS_EZAFE and linkable:
            ezafe = True
        elif _is_glide(word) and linkable and not indefinite and token.pos not in NEVER_EZAFE:
            # Parses miss some of these, but a source that gives no parse was marked by ear.
            ezafe = True if ezafe is None or token.pos else ezafe
        if word.endswith("ی") and (token.pos in NOMINAL or token.pos is None):
            if _INDEFINITE_PLURAL.search(word):
                indefinite = True
            elif ezafe:
                indefinite = False
        settled.append(Token(word, ezafe, token.pos, indefinite))
    return Sentence(tuple(settled), tags_names)


def _may_glide(word: str) -> bool:
    return word.endswith(("ای", "وی")) and not word.endswith(f"{ZWNJ}ای")


def _is_glide(word: str) -> bool:
    if word.endswith("ای"):
        return _may_glide(word) and word not in _STEMS_IN_AY
    return word in _GLIDES_AFTER_U


def _marked(line: str) -> list[Token]:
    return join_affixes(map(unmark, split_text(line)))


def _key(tokens: list[Token]) -> str:
    """What the copies of a sentence share, however each of them splits it."""
    text = "".join(token.word for token in tokens).translate(_AS_COPIES_AGREE)
    return "".join(filter(str.isalpha, text))


def _twins(tokens: list[Token], copy: list[Token]) -> Iterator[tuple[int, Token]]:
    """Yield the index of each token that the copy has too, with the copy's token."""
    ours, theirs = ([t.word.translate(_AS_COPIES_AGREE) for t in side] for side in (tokens, copy))
    for at, other, size in SequenceMatcher(None, ours, theirs, False).get_matching_blocks():
        yield from enumerate(copy[other : other + size], at)
