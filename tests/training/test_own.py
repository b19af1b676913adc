"""Our own training sentences."""

from farsi_ttp._base.letters import unmarked
from training import own


def test_the_held_out_sentences_are_not_trained_on():
    held_out = set(map(unmarked, own.marked(held_out=True)))
    assert len(held_out) > 1000
    assert held_out.isdisjoint(map(unmarked, own.marked()))


def test_each_labelled_occurrence_has_one_reading():
    places = [(one.letters, one.text, one.line, one.nth) for one in own.occurrences()]
    assert len(places) == len(set(places)) > 8000
