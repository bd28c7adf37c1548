"""How often each lemma is used in unanalysed texts, which tells of words that no analysed corpus
has: the vocabulary of the Church, the schools and the law."""

import numpy as np

from workbench.context.ranker.features import ANALYSED_COUNTS, Features, rarity_odds
from workbench.context.ranker.neural.tape import Array

_ROUNDS = 8


def usage_counts(features: Features, times: Array) -> tuple[Array, Array]:
    """Count keys and their counts, given how many `times` each entry occurs.

    A lemma has two: its words that can be of no other lemma, and its expected share of all words.
    """
    if not times.any():
        return np.zeros(0, np.uint32), np.zeros(0)
    _, owners = features.rows_of(np.arange(len(features.sizes)))
    _, firsts, lemmas = np.unique(features.lemma_keys, return_index=True, return_inverse=True)
    classes = np.unique(features.class_keys, return_inverse=True)[1]
    odds = rarity_odds(features.traits)

    def expected(weights: Array) -> Array:
        shares: Array = weights * owners.spread(times / (owners.sum(weights) + 1e-30))
        return shares

    # Expectation-maximisation: a form is shared out by how common each lemma is in all its forms,
    # and how common the inflection is in the lemma's class.
    shares = expected(odds)
    for _ in range(_ROUNDS):
        of_lemma, of_tag, of_class = (
            np.bincount(each, shares)[each] + 0.1 for each in (lemmas, features.tags, classes)
        )
        shares = expected(odds * of_lemma * of_tag / of_class)

    highest = owners.maximum(np.where(odds > 0, lemmas, -1.0))
    alone = highest == -owners.maximum(np.where(odds > 0, -lemmas, -np.inf))
    certain = np.bincount(highest[alone].astype(np.intp), times[alone], len(firsts))
    counts = np.rint(np.column_stack((certain, np.bincount(lemmas, shares))))
    return features.count_keys[firsts, ANALYSED_COUNTS:][counts > 0], counts[counts > 0]
