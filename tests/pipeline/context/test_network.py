import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from farsi_ttp._pipeline.context.features import FEATURE_COUNT
from farsi_ttp._pipeline.context.network import Network

NETWORK = Network()


def logits(features, lengths):
    is_last = np.zeros(len(features), bool)
    is_last[np.cumsum(lengths) - 1] = True
    return NETWORK.logits(features, np.arange(len(features)), is_last, np.ones_like(is_last))


@settings(max_examples=10)
@given(st.lists(st.sampled_from([1, 2, 7, 30, 100, 101, 10_050]), min_size=1, max_size=5))
def test_a_sentence_scores_the_same_to_the_bit_in_any_batch(lengths):
    features = np.random.default_rng(0).integers(5000, size=(sum(lengths), FEATURE_COUNT))
    alone = [logits(one, [len(one)]) for one in np.split(features, np.cumsum(lengths)[:-1])]
    assert np.array_equal(logits(features, lengths), np.concatenate(alone))
