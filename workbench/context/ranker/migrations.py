"""Turning the stored arrays of a model into those of the next format, with the same scores."""

import numpy as np

from workbench.context.ranker.neural.tape import Array
from workbench.context.ranker.punctuation import PUNCTUATION_KEYS

Arrays = dict[str, Array]


def to_format_2(arrays: Arrays) -> Arrays:
    """Punctuation, and the two counts in unanalysed texts, get weights of zero."""
    # Fifteen traits, eight counts, and how each of those stands to the highest.
    after_each_count = [23, 23, 31, 31]
    layers = {n: np.insert(arrays[n], after_each_count, 0, 0) for n in ("_direct", "_measures")}
    known = np.cumsum(arrays["vocabulary"], dtype=np.uint32)
    added = np.setdiff1d(PUNCTUATION_KEYS, known)
    places = np.searchsorted(known, added)
    return arrays | layers | {
        "vocabulary": np.diff(np.insert(known, places, added), prepend=np.uint32(0)),
        "embeddings": np.insert(arrays["embeddings"], places + 1, 0, 0),
        "steps": np.insert(arrays["steps"], places + 1, 1, 0),
        "familiar": np.array(0.0),
        "caution": np.array(0.0),
        "edition": np.array(0, np.uint32),
    }  # fmt: skip
