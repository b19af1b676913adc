"""Parts of speech, ezafes and indefinite clitics from Universal Dependencies treebanks."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import conllu

from corpora import readers
from farsi_ttp._base.letters import ZWNJ
from farsi_ttp._tools.evaluate.treebank import WrittenWord, syntactic_words, written_words
from training.tokens import Token, join_affixes, unmark

NOMINAL = frozenset({"NOUN", "PROPN", "ADJ"})
NEVER_EZAFE = frozenset({"VERB", "AUX", "CCONJ", "SCONJ", "PUNCT", "PART"})
PLAIN_PREPOSITIONS = frozenset({"از", "به", "در", "با", "بر", "تا", "را", "رو", "جز", "بی"})

_COPULA = re.compile(f"است|(?:هست|نیست|(?:می{ZWNJ}?)?ن?(?:بود|باش))(?:م|ی|د|یم|ید|ند|ن|ه)?|ن?باید")
_FUTURE = re.compile("ن?خواه(?:م|ی|د|یم|ید|ند)")
_MODIFIERS = frozenset({"amod", "nmod", "nmod:poss"})
# The treebanks use these both for phrases with an ezafe and for phrases without.
_UNCLEAR = frozenset({"flat", "flat:name", "compound", "fixed", "appos", "nummod", "dep", "det"})
_NO_LINK = PLAIN_PREPOSITIONS | {"این", "آن", "اون", "همین", "همان", "همون", "هر", "هیچ", "چه"}
_QUOTES = frozenset('"«»')


@dataclass(frozen=True)
class _Node:
    """A syntactic word: a written word, or a clitic within one."""

    form: str
    lemma: str
    upos: str
    xpos: str
    head: int  # an index into the sentence; -1 for the root
    relation: str


def common_tag(word: str, upos: str, xpos: str = "") -> str:
    """Settle the tags on which the treebanks disagree."""
    if upos in ("VERB", "AUX"):
        auxiliary = _COPULA.fullmatch(word) or (upos == "AUX" and _FUTURE.fullmatch(word))
        return "AUX" if auxiliary else "VERB"
    if word == "را" or (word in ("رو", "و") and upos == "PART"):
        return "ADP"
    if word == "که" and upos != "PRON":
        return "SCONJ"
    if word in ("هم", "نیز") and upos not in ("PRON", "NOUN"):
        return "ADV"
    if upos == "PROPN":  # PerDT gives it to the titles and adjectives within a name as well
        return {"ADJ_AJP": "ADJ", "IDEN": "NOUN"}.get(xpos, upos)
    return "X" if upos == "SYM" else upos


def read_conllu(path: Path) -> Iterator[list[Token]]:
    """Read a treebank's written words, with the ezafes that its dependencies imply."""
    for sentence in readers.treebank(path):
        nodes = list(map(_node, syntactic_words(sentence)))
        ezafes = _ezafes(nodes)
        yield join_affixes(_token(span, nodes, ezafes) for span in written_words(sentence))


def read_tagged(path: Path) -> Iterator[list[Token]]:
    """Read lines of word/TAG, where a word tagged _ is followed by its host and clitics."""
    for pairs in readers.tagged(path):
        tokens = []
        at = 0
        while at < len(pairs):
            form, tag = pairs[at]
            token, host = unmark(form), form
            at += 1
            if tag == "_":
                host, tag = pairs[at]
                at += 2
                token = replace(token, ezafe=False)
                # A third part is told from the next word by what is left of the spelling.
                parts = "".join(part for part, _ in pairs[at - 2 : at + 1])
                at += at < len(pairs) and parts.replace(ZWNJ, "") == form.replace(ZWNJ, "")
            tokens.append(replace(token, pos=common_tag(unmark(host).word, tag)))
        yield join_affixes(tokens)


def indefinite(word: str, lemma: str) -> bool | None:
    """Tell from its lemma whether the final ی of a noun or adjective is the clitic."""
    word, lemma = word.replace(ZWNJ, ""), lemma.replace(ZWNJ, "")
    if not word.endswith("ی"):
        return None
    if word == lemma:
        # Treebanks often leave the clitic in the lemma of these.
        return None if word.endswith(("های", "تری")) else False
    if word.endswith(("ای", "وی")) and word != lemma + "ای":
        return False  # the glide of an ezafe
    if word == lemma + "ی" and lemma.endswith(("ا", "و")):
        return None if lemma.endswith("و") else False
    return True if not lemma.endswith("ی") or word.startswith(lemma) else None


def _node(row: conllu.Token) -> _Node:
    head = int(row["head"]) - 1
    return _Node(row["form"], row["lemma"], row["upos"], row["xpos"], head, row["deprel"])


def _ezafes(nodes: list[_Node]) -> list[bool | None]:
    """The word just before a modifier's phrase has an ezafe, unless a preposition opens it."""
    starts = list(range(len(nodes)))
    for at, node in enumerate(nodes):
        head = node.head
        while head > at and node.upos != "PUNCT":
            starts[head] = min(starts[head], at)
            head = nodes[head].head if nodes[head].head > head else -1
    ezafes: list[bool | None] = [
        None if node.upos in ("ADP", "DET") and node.form not in _NO_LINK else False
        for node in nodes
    ]
    for at, node in enumerate(nodes):
        before = starts[at] - 1
        while before > 0 and nodes[before].form in _QUOTES:
            before -= 1
        if not 0 <= node.head <= before:
            continue
        last = nodes[before]
        if last.upos in NEVER_EZAFE or (last.form in _NO_LINK and last.upos != "NOUN"):
            continue
        opener = nodes[starts[at]]
        if opener.form in PLAIN_PREPOSITIONS or opener.upos in ("CCONJ", "SCONJ"):
            continue
        if node.relation in _MODIFIERS and opener.upos != "ADP":
            ezafes[before] = True if last.upos in NOMINAL else None
        elif node.relation in _MODIFIERS | _UNCLEAR or node.upos == "ADJ":
            ezafes[before] = None
    for at, node in enumerate(nodes[:-1]):
        # A predicate's complement (وارد سیاست شد) hangs on the verb, with or without an ezafe.
        after = nodes[at + 1]
        if node.upos == "ADJ" and node.relation not in _MODIFIERS and after.upos in NOMINAL:
            ezafes[at] = ezafes[at] or None
    return ezafes


def _token(span: WrittenWord, nodes: list[_Node], ezafes: list[bool | None]) -> Token:
    written, host = unmark(span.form), nodes[span.first]
    word = written.word
    pos = common_tag(unmark(host.form).word, host.upos, host.xpos)
    if span.last > span.first:
        # A final ی that is split off is the copula, which is unstressed like the indefinite.
        clitic = word.endswith("ی") and pos in NOMINAL and nodes[span.last].upos == "AUX"
        return Token(word, False, pos, True if clitic else None)
    clitic_i = indefinite(word, unmark(host.lemma).word) if pos in NOMINAL else None
    ezafe = written.ezafe or ezafes[span.first]
    if clitic_i and ezafe:
        # Either کتابی خوب or a wrong lemma.
        ezafe = False if pos == "NOUN" else None
        clitic_i = True if pos == "NOUN" else None
    return Token(word, ezafe, pos, clitic_i)
