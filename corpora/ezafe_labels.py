"""The recipes that turn the tags of two corpora into an ezafe label for each token."""

import io
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import conllu

from farsi_ttp._base.letters import DAMMA, FATHA, HAMZA_ABOVE, KASRA, ZWNJ

from .steps import Material, as_file, letters, sample, tidy

_Sentence = list[tuple[str, bool]]  # each token, and whether it has an ezafe

_RUN_LETTERS, _MOST_SHARED_RUNS = 25, 0.3
# The positional tags of MULTEXT-East.
_EZAFE_TAG = re.compile("N...g|A....g")
_CLITIC_TAG = re.compile("P.{7}y|V.{9}y")
_CLITIC = re.compile("[یا]?[متش]|ی?[متش]ان|[متش]ون|ه|ست|ا?ید?|ا?ند|ایم|ی?ن")
_WRITTEN_EZAFE = (KASRA, "ۀ", "ه" + HAMZA_ABOVE)
_PERSIAN_PUNCTUATION = str.maketrans(",;?", "،؛؟")


def _table(sentences: Iterable[_Sentence]) -> bytes:
    rows = (
        " ".join(word for word, _ in one) + "\t" + " ".join(str(int(ezafe)) for _, ezafe in one)
        for one in sample(sentences, block=200, cycle=2, keep=[0])
    )
    return as_file(["text\tezafe", *rows])


def _unpacked(archive: bytes) -> str:
    import py7zr

    with TemporaryDirectory() as folder, py7zr.SevenZipFile(io.BytesIO(archive)) as packed:
        packed.extractall(folder)
        (path,) = filter(Path.is_file, Path(folder).rglob("*"))
        return path.read_text(encoding="utf-8-sig")


def _bijankhan_sentences(tagged: str, misspelled: str) -> Iterator[_Sentence]:
    pairs = (line.split() for line in misspelled.split("\n"))
    corrected = {pair[0]: pair[1] for pair in pairs if len(pair) == 2}
    sentence: _Sentence = []
    for line in tagged.split("\n"):
        written, _, tag = line.partition("\t")
        word, tag = tidy(written).replace(" ", ZWNJ), tag.strip()
        word = corrected.get(word, word)
        is_divider = tag == "SUBJ" or word in ("#", "*", "")
        if not is_divider:
            sentence.append((word, "GEN" in tag.split("_")))
        if is_divider or (tag == "DELM" and word in (".", "؟", "!")):
            yield sentence
            sentence = []
    yield sentence


def _runs(text: str) -> set[str]:
    key = letters(text)
    return {key[at : at + _RUN_LETTERS] for at in range(len(key) - _RUN_LETTERS + 1)}


def bijankhan(material: Material) -> bytes:
    """Keep the sentences that the training data, which draws on the same corpus, does not have."""
    archive, misspelled = material.inputs
    trained = {run for line in material.needed_lines for run in _runs(line)}

    def is_kept(sentence: _Sentence) -> bool:
        words = [word for word, _ in sentence if letters(word)]
        runs = _runs("".join(words))
        return len(words) >= 2 and len(runs & trained) <= _MOST_SHARED_RUNS * len(runs)

    sentences = _bijankhan_sentences(_unpacked(archive.content), misspelled.text)
    return _table(filter(is_kept, sentences))


def _orwell_sentence(rows: conllu.TokenList) -> _Sentence:
    sentence: _Sentence = []
    for row in rows:
        word, tag = tidy(row["form"]).replace(" ", ZWNJ).strip(ZWNJ), row["xpos"] or ""
        ezafe = word.endswith(_WRITTEN_EZAFE) or bool(_EZAFE_TAG.match(tag))
        word = word.rstrip(KASRA).translate(_PERSIAN_PUNCTUATION)
        is_clitic = _CLITIC_TAG.match(tag) and _CLITIC.fullmatch(letters(word))
        if is_clitic and sentence and letters(sentence[-1][0]):
            word = word.lstrip(FATHA + DAMMA + KASRA)
            sentence[-1] = (sentence[-1][0] + ZWNJ * word.startswith("ا") + word, False)
        elif word:
            sentence.append((word, ezafe))
    return sentence


def orwell(material: Material) -> bytes:
    """Join the clitics that the corpus cuts off, so that the text is as people write it."""
    # PARSEME's files are not UD's: only the first columns are to be relied on.
    fields = ("id", "form", "lemma", "upos", "xpos")
    parsed = (rows for file in material.inputs for rows in conllu.parse(file.text, fields))
    return _table(map(_orwell_sentence, parsed))
