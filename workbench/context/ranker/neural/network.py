"""The network: three stages score every candidate, each building on the one before.

1. From frequencies alone.
2. An LSTM reads the sentence both ways, seeing each word as the average of its candidates.
3. With those probabilities in place of the averages, attention finds agreeing and governing words
   at any distance, and a second LSTM reads the sentence again.
"""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from workbench.context.ranker.neural.sequences import NEAR, Packing, attention, lstm
from workbench.context.ranker.neural.tape import Array, Groups, Tape, Variable

WIDTH = 96
_HIDDEN, _HEADS, _SMALL, _WIDE = 80, 4, 32, 160
_DROPOUT = 40 / 256
_EXCLUDED = -50.0


class SentenceBatch(NamedTuple):
    """Sentences as numbers. Rows are those of the embeddings given to `logits`."""

    packing: Packing
    word_rows: Array
    """For each word, several rows to be summed: its form, last letters and shape."""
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


def initial_weights(prior_weights: Array, rng: np.random.Generator) -> dict[str, Array]:
    """Untrained weights, under which each stage gives the logits `measures @ prior_weights`."""

    def drawn(*shape: int) -> Array:
        return rng.normal(0, shape[-2] ** -0.5, shape)

    weights = {
        "direct": np.repeat(prior_weights[:, None], 3, axis=1),
        "measures": drawn(len(prior_weights), _SMALL),
        "measures_bias": np.zeros(_SMALL),
        "priors": np.zeros((_SMALL, 3)),
        "first_query": np.zeros((2 * _HIDDEN, WIDTH)),
        "carry": drawn(2 * _HIDDEN, WIDTH),
        "attend": drawn(WIDTH, 3 * WIDTH),
        "nearness": -np.abs(np.arange(-NEAR, NEAR + 1)) * np.linspace(0.1, 0.4, _HEADS)[:, None],
        "attended": drawn(WIDTH, WIDTH) / 2,
        "last": drawn(2 * _HIDDEN + WIDTH, _WIDE),
        "last_bias": np.zeros(_WIDE),
        "second_query": np.zeros((_WIDE, WIDTH)),
    }
    weights["nearness"][:, NEAR] = -2
    for name in ("first", "second"):
        weights[f"{name}_inward"] = drawn(2, WIDTH, 4 * _HIDDEN) / 2
        weights[f"{name}_onward"] = drawn(2, _HIDDEN, 4 * _HIDDEN) / 2
        weights[f"{name}_bias"] = np.tile(np.repeat([0, 0.5, 0, 0], _HIDDEN), (2, 1, 1))
    return {name: array.astype(np.float32) for name, array in weights.items()}


def logits(
    tape: Tape, weights: Mapping[str, Variable], embeddings: Variable, batch: SentenceBatch
) -> list[Variable]:
    """The forward pass: each stage's logit for each candidate. The last is the ranker's."""
    owners, packing = batch.owners, batch.packing

    def dense(rows: Variable, name: str) -> Variable:
        return tape.linear(rows, weights[name], weights.get(f"{name}_bias"))

    def bilstm(rows: Variable, name: str) -> Variable:
        inward, onward, bias = (weights[f"{name}_{end}"] for end in ("inward", "onward", "bias"))
        return tape.dropout(lstm(tape, rows, inward, onward, bias, packing), _DROPOUT)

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
    attended = attention(tape, dense(words, "attend"), weights["nearness"], packing)
    words = tape.dropout(tape.add(words, dense(attended, "attended")), _DROPOUT)
    summary = tape.relu(dense(tape.beside(bilstm(words, "second"), words), "last"))
    query = tape.add(dense(summary, "second_query"), first_query)
    return [priors[0], first, tape.add(priors[2], tape.match(candidates, query, owners))]
