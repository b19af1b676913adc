from collections import defaultdict

from farsi_ttp._base.built import table
from farsi_ttp._base.letters import letters_of, unmarked
from farsi_ttp._language.pronounce import said
from farsi_ttp._language.reading import without_marks
from farsi_ttp._language.verbs.compounds import LONGEST_PART, folded
from farsi_ttp._language.verbs.phrases import read_part
from farsi_ttp._language.verbs.tenses import is_verb_form, one_word
from farsi_ttp._pipeline.engine import Engine
from lexicon.sources import persian_rows

ANALYSER = Engine().analyser
ROWS = persian_rows()
COMPOUNDS = [[*row, "", ""][:4] for row in table("verbs/compounds")]


def key(spelling, phonemes):
    return letters_of(spelling), without_marks(phonemes)


def test_a_compound_is_listed_once_with_known_flags():
    assert len({(folded(part), verb) for part, verb, _, _ in COMPOUNDS}) == len(COMPOUNDS) > 2500
    flags = {flag for row in COMPOUNDS for flag in row[2].split(",")}
    assert flags == {"", "tr", "pred", "dynamic"}
    assert all(len(row[0].split()) <= LONGEST_PART for row in COMPOUNDS)


def test_every_word_of_a_compound_is_known():
    words = {word for row in COMPOUNDS for word in unmarked(row[0]).split()}
    assert [word for word in words if not ANALYSER.knows(word)] == []
    for verb in {row[1] for row in COMPOUNDS}:
        assert verb in [one_word(r).lemma for r in ANALYSER.analyse(verb) if is_verb_form(r)]


def test_a_part_is_read_as_its_row_says():
    rows = [(part, phonemes) for part, _, _, phonemes in COMPOUNDS if phonemes]
    read = [(part, read_part(ANALYSER, part.split(), phonemes)) for part, phonemes in rows]
    heard = [(part, "".join(said(word.sounds) for word in words)) for part, words in read]
    assert heard == [(part, phonemes.replace(" ", "")) for part, phonemes in rows]


def test_the_linked_forms_are_rows_of_the_lexicon():
    known = {key(row.spelling, row.phonemes) for row in ROWS}
    plurals = table("nouns/plurals")
    named = [row[:2] for row in (*plurals, *table("verbs/irregular"))] + [r[2:] for r in plurals]
    assert [pair for pair in named if key(*pair) not in known] == []


def test_standard_verbs_that_are_spelled_alike_have_labels():
    by_spelling = defaultdict(set)
    for row in ROWS:
        if row.pos == "VERB" and not {"col", "lit"} & set(row.flags):
            spelling, sounds = row.forms()[0]
            by_spelling[spelling].add((sounds + "an", row.setting("label")))
    homographs = [pair for pairs in by_spelling.values() if len(pairs) > 1 for pair in pairs]
    assert homographs
    assert all(sounds == label for sounds, label in homographs)
