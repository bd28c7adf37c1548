"""The network that scores each verb's links, and its weights.

A small LSTM reads the sentence both ways. Every link is then scored three times: the later rounds
also see what the round before believed of the other verbs, so that clauses nest, coordinated verbs
share their word, and no conjunction is left without a verb.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np

from workbench.context.ranker.neural.sequences import lstm
from workbench.context.ranker.neural.tape import Array, Groups, Tape, Variable
from workbench.languages.latin.subordination.features import EMBEDDED
from workbench.languages.latin.subordination.links import STAND_INS, LinkBatch, ranges
from workbench.languages.latin.subordination.measures import (
    BELIEF_MEASURES,
    LINK_MEASURES,
    WORD_MEASURES,
    LinkMeasures,
    word_measures,
)
from workbench.languages.latin.subordination.nonfinite import NONFINITE_MEASURES, nonfinite_measures

WIDTH, _MEMORY, _HIDDEN, _ROUNDS = 32, 24, 48, 3
_DROPOUT, _FORGOTTEN = 0.375, 0.4
_DAMPING = np.float32(0.1)
_EXCLUDED = np.float32(-40)


@dataclass(frozen=True, eq=False)
class ClauseModel:
    vocabulary: Mapping[str, int]
    """The row of the embeddings of each lemma, feature and mark. Row 0 stands for all others."""
    weights: dict[str, Array]

    def save(self, path: Path) -> None:
        halved = {name: array.astype(np.float16) for name, array in self.weights.items()}
        keys = np.frombuffer("\n".join(self.vocabulary).encode(), np.uint8)
        np.savez_compressed(path, allow_pickle=False, vocabulary=keys, **halved)

    @staticmethod
    def load(path: Path) -> "ClauseModel":
        with np.load(path, allow_pickle=False) as file:
            arrays = dict(file)
        keys = arrays.pop("vocabulary").tobytes().decode().split("\n")
        weights = {name: array.astype(np.float32) for name, array in arrays.items()}
        return ClauseModel({key: row for row, key in enumerate(keys, 1)}, weights)

    def row_of(self, key: str) -> int:
        return self.vocabulary.get(key, 0)

    def logits(self, batch: LinkBatch, excluded: Array | None = None) -> "ClauseLogits":
        weights = {name: Variable(array) for name, array in self.weights.items()}
        ruled_out = np.zeros(len(batch.verb), bool) if excluded is None else excluded
        return logits(Tape(), weights, batch, ruled_out)


def initial_weights(rows: int, rng: np.random.Generator) -> dict[str, Array]:
    def drawn(*shape: int) -> Array:
        return rng.normal(0, shape[-2] ** -0.5, shape)

    seen = 2 * _MEMORY + WIDTH
    weights = {
        "embeddings": rng.normal(0, 0.1, (rows + 1, WIDTH)),
        "word": drawn(WORD_MEASURES, WIDTH) / 2,
        "inward": drawn(2, WIDTH, 4 * _MEMORY) / 2,
        "onward": drawn(2, _MEMORY, 4 * _MEMORY) / 2,
        "bias": np.tile(np.repeat([0, 0.5, 0, 0], _MEMORY), (2, 1, 1)),
        "verb": drawn(seen, _HIDDEN) / 2,
        "introducer": drawn(seen, _HIDDEN) / 2,
        "stand_ins": drawn(len(STAND_INS), _HIDDEN),
        "link": drawn(LINK_MEASURES, _HIDDEN),
        "link_bias": np.zeros(_HIDDEN),
        "beliefs": drawn(BELIEF_MEASURES, _HIDDEN),
        "first_score": np.zeros((_HIDDEN, 1)),
        "later_score": np.zeros((_HIDDEN, 1)),
        "nonfinite": drawn(NONFINITE_MEASURES, _HIDDEN),
        "nonfinite_word": drawn(seen, _HIDDEN) / 2,
        "nonfinite_bias": np.zeros(_HIDDEN),
        "nonfinite_score": np.zeros((_HIDDEN, 1)),
        "temperatures": np.ones(2),
    }
    return {name: array.astype(np.float32) for name, array in weights.items()}


class ClauseLogits(NamedTuple):
    links: list[Variable]
    """After each round. Those of one verb compete."""
    nonfinite: Variable
    """That an infinitive or an ablative participle is the verb of a clause."""


def logits(
    tape: Tape, weights: Mapping[str, Variable], batch: LinkBatch, excluded: Array
) -> ClauseLogits:
    """`excluded` marks the links that a code already given to their verb rules out."""

    def dense(rows: Variable, name: str) -> Variable:
        return tape.linear(rows, weights[name], weights.get(f"{name}_bias"))

    def scored(hidden: Variable, name: str) -> Variable:
        return tape.column(dense(tape.relu(hidden), name), 0)

    words = tape.dropout(_embedded(tape, weights, batch), _DROPOUT)
    memory = lstm(tape, words, weights["inward"], weights["onward"], weights["bias"], batch.packing)
    memory = tape.dropout(memory, _DROPOUT)

    def seen(chosen: Array, name: str) -> Variable:
        rows = batch.unpacked[chosen]
        return dense(tape.beside(tape.take(memory, rows), tape.take(words, rows)), name)

    introducers = tape.take(
        _stacked(tape, weights["stand_ins"], seen(batch.introducers, "introducer")),
        batch.targets,
    )
    measures = LinkMeasures(batch)
    hidden = tape.add(
        tape.take(seen(batch.verbs, "verb"), batch.owners.members),
        introducers,
        dense(Variable(measures.fixed()), "link"),
    )
    rounds = [scored(hidden, "first_score")]
    decided = batch.owners.spread(batch.owners.sum(excluded * np.float32(1))) > 0
    while len(rounds) < _ROUNDS:
        beliefs = batch.owners.softmax(rounds[-1].value + _EXCLUDED * excluded)
        context = dense(Variable(measures.under(beliefs, decided)), "beliefs")
        rounds.append(scored(tape.add(hidden, context), "later_score"))
    cues = dense(Variable(nonfinite_measures(batch)), "nonfinite")
    # There are few examples, which the word and its context alone would learn by heart.
    own = tape.dropout(seen(batch.nonfinite, "nonfinite_word"), 0.5)
    damped = tape.record(own.value * _DAMPING, lambda gradient: own.receive(gradient * _DAMPING))
    return ClauseLogits(rounds, scored(tape.add(cues, damped), "nonfinite_score"))


def _embedded(tape: Tape, weights: Mapping[str, Variable], batch: LinkBatch) -> Variable:
    """Each word as its candidates, weighed by their confidence, with the mark that follows it."""
    encoded, embeddings = batch.encoded, weights["embeddings"]
    places = batch.places[batch.packed]
    sizes = encoded.sizes[places]
    likely = ranges(encoded.starts[places], sizes)
    distinct, numbers = np.unique(encoded.candidates[likely], return_inverse=True)
    lemmas, *features = (trait[distinct] for trait in encoded.traits[:EMBEDDED])
    if tape.rng:
        remembered = tape.rng.random(len(lemmas)) > _FORGOTTEN
        lemmas = lemmas * (remembered | (encoded.traits.introduces[distinct] > 0))
    candidates = tape.add(*(tape.take(embeddings, rows) for rows in (lemmas, *features)))
    owners = Groups(np.repeat(np.arange(len(places)), sizes), len(places))
    return tape.add(
        tape.average(tape.take(candidates, numbers), Variable(encoded.shares[likely]), owners),
        tape.take(embeddings, encoded.mark_rows[places]),
        tape.linear(Variable(word_measures(batch)[batch.packed]), weights["word"]),
    )


def _stacked(tape: Tape, upper: Variable, lower: Variable) -> Variable:
    def back(gradient: Array) -> None:
        upper.receive(gradient[: len(upper.value)])
        lower.receive(gradient[len(upper.value) :])

    return tape.record(np.concatenate((upper.value, lower.value)), back)


def sigmoid(values: Array) -> Array:
    return np.asarray(1 / (1 + np.exp(-np.clip(values, -30, 30))))
