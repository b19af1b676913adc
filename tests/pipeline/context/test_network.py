import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from farsi_ttp._base.built import weights
from farsi_ttp._pipeline.context.features import FEATURE_COUNT
from farsi_ttp._pipeline.context.network import Network

NETWORK = Network(weights("small"))


def states(features, lengths):
    is_last = np.zeros(len(features), bool)
    is_last[np.cumsum(lengths) - 1] = True
    every = np.arange(len(features))
    return NETWORK.states(features, every, is_last, every)


@settings(max_examples=10)
@given(st.lists(st.sampled_from([1, 2, 7, 30, 100, 101, 1050]), min_size=1, max_size=5))
def test_a_sentence_has_the_same_states_to_the_bit_in_any_batch(lengths):
    features = np.random.default_rng(0).integers(5000, size=(sum(lengths), FEATURE_COUNT))
    alone = [states(one, [len(one)]) for one in np.split(features, np.cumsum(lengths)[:-1])]
    assert np.array_equal(states(features, lengths), np.concatenate(alone))
