import math

import pytest

from farsi_ttp._language.analyser import Analyser
from farsi_ttp._language.lexicon.rows import Row
from farsi_ttp._language.lexicon.stems import VerbStem
from farsi_ttp._language.lexicon.store import Lexicon
from lexicon.compile import lexicon_trie
from lexicon.forms import counted_forms, joinable_pairs

ROWS = [
    Row("کرد/کن", "kard/kon", "VERB"),
    Row("کرد", "kord", "NOUN"),
    Row("گل", "gol", "NOUN"),
    Row("گل", "gel", "NOUN"),
    Row("میز", "miz", "NOUN"),
    Row("رئیس", "ra?is", "NOUN"),
    Row("کار", "kAr", "NOUN"),
    Row("خانه", "xAne", "NOUN"),
    Row("کارخانه", "kArxAne", "NOUN"),
]
COUNTS = {"گل": 60, "گلها": 40, "کرد": 700, "کردند": 100, "کار": 50, "خانه": 50, "کارخانه": 5000}
COUNTS["بقیه"] = 1_000_000 - sum(COUNTS.values())


@pytest.fixture(scope="module")
def lexicon():
    return Lexicon(trie=lexicon_trie(ROWS, COUNTS))


def cost(lexicon, key, sounds):
    return min(stem.cost for stem in lexicon.stems(key) if stem.sounds == sounds)


def test_a_row_costs_the_log_of_its_share_with_its_plural(lexicon):
    assert cost(lexicon, "گل", "gol") == round(math.log(1_000_000 / 100.4), 1) == 9.2


def test_a_later_reading_and_an_unseen_row_cost_more(lexicon):
    assert cost(lexicon, "گل", "gel") == 10.7
    assert cost(lexicon, "میز", "miz") == 14.7


def test_a_noun_does_not_get_the_count_of_a_past_tense(lexicon):
    assert cost(lexicon, "کرد", "kord") == 9.2  # 700, less six for each کردند


def test_a_verb_gives_typed_stems(lexicon):
    assert {stem.state for stem in lexicon.stems("کن")} == {VerbStem.PRESENT, VerbStem.IMPERATIVE}
    assert {stem.sounds for stem in lexicon.stems("کرد") if stem.is_verb} == {"kard"}


def test_a_careless_spelling_is_found_at_a_cost(lexicon):
    assert cost(lexicon, "رییس", "ra?is") == 15.2


def test_the_segmenter_gets_the_known_forms_and_the_pairs_that_are_better_joined(lexicon):
    forms = counted_forms(Analyser(lexicon), COUNTS)
    assert forms["گلها"].joints == 0b100
    assert "بقیه" not in forms
    assert "کار خانه" in joinable_pairs(forms)
