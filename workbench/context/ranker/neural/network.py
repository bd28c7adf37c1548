"""The network: three stages score every candidate, each building on the one before.

1. From frequencies alone.
2. An LSTM reads the sentence both ways, seeing each word as the average of its candidates.
3. With those probabilities in place of the averages, attention finds agreeing and governing words
   at any distance, and a second LSTM reads the sentence again.
"""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from workbench.context.ranker.neural.sequences import NEAR, Packing, SequenceTape
from workbench.context.ranker.neural.tape import Array, Groups, Variable

_HEADS, _SMALL = 4, 32
_DROPOUT = 40 / 256
_EXCLUDED = -50.0


class Size(NamedTuple):
    width: int = 96
    """Of an embedding."""
    hidden: int = 80
    """Of each direction of an LSTM."""

    @staticmethod
    def of(weights: Mapping[str, Array]) -> "Size":
        both_directions, width = weights["carry"].shape
        return Size(width, both_directions // 2)


class SentenceBatch(NamedTuple):
    """Sentences as numbers. Rows are those of the embeddings given to `logits`."""

    packing: Packing
    word_rows: Array
    """For each word, several rows to be summed: its form, last letters, shape and punctuation."""
    owners: Groups
    """The word of each candidate."""
    lemma_rows: Array
    tags: Array
    """For each candidate, its line of `tag_atoms`."""
    tag_atoms: Array
    """For each tag, its share of each of `atom_rows`."""
    atom_rows: Array
    measures: Array
    excluded: Array
    """Candidates that a decision has put out of the question."""


class Outputs(NamedTuple):
    logits: list[Variable]
    """Each stage's, for each candidate. The last is the ranker's."""
    summary: Variable
    """For each word, all that the network has made of its context."""
    query: Variable
    """For each word, what the embedding of its right candidate should be like."""
    tags: Variable
    """The embedding of each line of `tag_atoms`."""


def initial_weights(prior_weights: Array, size: Size, rng: np.random.Generator) -> dict[str, Array]:
    """Untrained weights, under which each stage gives the logits `measures @ prior_weights`."""
    width, hidden = size

    def drawn(*shape: int) -> Array:
        return rng.normal(0, shape[-2] ** -0.5, shape)

    weights = {
        "direct": np.repeat(prior_weights[:, None], 3, axis=1),
        "measures": drawn(len(prior_weights), _SMALL),
        "measures_bias": np.zeros(_SMALL),
        "priors": np.zeros((_SMALL, 3)),
        "first_query": np.zeros((2 * hidden, width)),
        "carry": drawn(2 * hidden, width),
        "attend": drawn(width, 3 * width),
        "nearness": -np.abs(np.arange(-NEAR, NEAR + 1)) * np.linspace(0.1, 0.4, _HEADS)[:, None],
        "attended": drawn(width, width) / 2,
        "last": drawn(2 * hidden + width, 2 * hidden),
        "last_bias": np.zeros(2 * hidden),
        "second_query": np.zeros((2 * hidden, width)),
    }
    weights["nearness"][:, NEAR] = -2
    for name in ("first", "second"):
        weights[f"{name}_inward"] = drawn(2, width, 4 * hidden) / 2
        weights[f"{name}_onward"] = drawn(2, hidden, 4 * hidden) / 2
        weights[f"{name}_bias"] = np.tile(np.repeat([0, 0.5, 0, 0], hidden), (2, 1, 1))
    return {name: array.astype(np.float32) for name, array in weights.items()}


def forward(
    tape: SequenceTape, weights: Mapping[str, Variable], embeddings: Variable, batch: SentenceBatch
) -> Outputs:
    owners, packing = batch.owners, batch.packing

    def dense(rows: Variable, name: str) -> Variable:
        return tape.linear(rows, weights[name], weights.get(f"{name}_bias"))

    def bilstm(rows: Variable, name: str) -> Variable:
        inward, onward, bias = (weights[f"{name}_{end}"] for end in ("inward", "onward", "bias"))
        return tape.dropout(tape.lstm(rows, inward, onward, bias, packing), _DROPOUT)

    def expected_embedding(scores: Variable) -> Variable:
        return tape.average(candidates, tape.softmax(scores, owners), owners)

    measures = Variable(batch.measures)
    frequency = tape.add(
        dense(measures, "direct"),
        dense(tape.relu(dense(measures, "measures")), "priors"),
        Variable(batch.excluded[:, None] * np.float32(_EXCLUDED)),
    )
    priors = [tape.column(frequency, number) for number in range(3)]
    tags = tape.mix(batch.tag_atoms, tape.take(embeddings, batch.atom_rows))
    candidates = tape.add(tape.take(tags, batch.tags), tape.take(embeddings, batch.lemma_rows))
    forms = [tape.take(embeddings, rows) for rows in batch.word_rows.T]

    words = tape.normalised(tape.add(expected_embedding(priors[0]), *forms))
    hidden = bilstm(tape.dropout(words, _DROPOUT), "first")
    first_query = dense(hidden, "first_query")
    first = tape.add(priors[1], tape.match(candidates, first_query, owners))

    words = tape.normalised(tape.add(expected_embedding(first), dense(hidden, "carry")))
    attended = tape.attention(dense(words, "attend"), weights["nearness"], packing)
    words = tape.dropout(tape.add(words, dense(attended, "attended")), _DROPOUT)
    summary = tape.relu(dense(tape.beside(bilstm(words, "second"), words), "last"))
    query = tape.add(dense(summary, "second_query"), first_query)
    last = tape.add(priors[2], tape.match(candidates, query, owners))
    return Outputs([priors[0], first, last], summary, query, tags)
