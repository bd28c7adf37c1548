"""Putting a text's columns together from the analyses in other columns."""

from collections.abc import Sequence

import numpy as np

from workbench.study.columns import (
    Columns,
    Numbers,
    merged,
    numbered,
    numbers_in,
    packed,
    packed_strings,
)

_OF_WORDS = ("state", "size", "subordination")
_OF_TOKENS = ("host", "form", "lemma", "tag", "function", "function suggested")


def spliced(written: Columns, sources: Sequence[Columns], origins: Numbers) -> Columns:
    """The text of `written`, each word analysed as the word at its origin is.

    Origins count through the words of all the sources.
    """

    def joined(name: str) -> Numbers:
        return np.concatenate([numbers_in(each, name) for each in sources])

    sizes = joined("size")
    own = sizes[origins]
    tokens = np.repeat(np.cumsum(sizes)[origins] - np.cumsum(own), own) + np.arange(own.sum())
    columns = dict(written)
    for name in (*_OF_WORDS, *_OF_TOKENS):
        rows = origins if name in _OF_WORDS else tokens
        if f"{name} values" in written:
            values, codes = merged(sources, name)
            # In the order of their first use, so that ties never depend on what was cached.
            used, codes = numbered(codes[rows].tolist())
            columns[name] = packed(codes)
            columns[f"{name} values"] = packed_strings([values[each] for each in used])
        else:
            columns[name] = packed(joined(name)[rows])
    return columns
