"""List the words of a corpus that the lexicon lacks, as a file for --lexicon."""

from collections import Counter
from collections.abc import Iterator

from farsi_ttp._base.letters import glue, unmarked
from farsi_ttp._base.phonemes import plain
from farsi_ttp._base.spreadsheet import spreadsheet_row
from farsi_ttp._language.affixes.detached import detached_sounds
from farsi_ttp._language.lexicon.stems import Stem
from farsi_ttp._language.lexicon.user import FORMAT_VERSION, guess_note
from farsi_ttp._language.pronounce import pronounce
from farsi_ttp._language.reading import Affix, Reading
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._pipeline.segment.tokens import WORD

from .corpus import Corpus


def guessed_stem(reading: Reading) -> tuple[str, str]:
    """Return the spelling and the sounds of the row that a guessed word lacks."""
    parts: list[Affix | Stem] = [*reading.prefixes, reading.stem]
    return glue(*(part.spelling for part in parts)), "".join(part.sounds for part in parts)


def guessed_rows(corpus: Corpus, engine: Engine, top: int | None = None) -> Iterator[str]:
    """Yield a row for each guessed stem, commonest first. Its inflected forms count towards it."""
    counts: Counter[str] = Counter()
    guesses: dict[str, tuple[str, str]] = {}
    for typed, count in corpus.tokens.most_common():
        for token in engine.segment(typed).tokens:
            if token.kind != WORD or token.text in detached_sounds():
                continue
            # A mark that contradicts the lexicon also brings a guess, but no row is missing.
            reading = engine.entries.of_word(unmarked(token.text)).readings[0]
            if reading.origin == "guess":
                stem, sounds = guessed_stem(reading)
                said = plain(pronounce(sounds))
                counts[stem] += count
                guesses.setdefault(stem, (said.removeprefix("?"), token.text))
    yield f"# farsi-ttp lexicon {FORMAT_VERSION}"
    yield "word\tphonemes\tpos\tflags\tcount\texample\tnote"
    for stem, count in counts.most_common(top):
        said, example = guesses[stem]
        yield spreadsheet_row((stem, said, "NOUN", "", count, example, guess_note(stem, said)))
