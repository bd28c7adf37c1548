import numpy as np
import pytest

from workbench.context.ranker.neural.network import WIDTH, SentenceBatch, initial_weights, opinions
from workbench.context.ranker.neural.sequences import Packing
from workbench.context.ranker.neural.tape import Groups, Tape, Variable


def test_gradients_agree_with_finite_differences():
    chance = np.random.default_rng(1)
    lengths = np.array([15, 4, 4, 1])
    owners = Groups(np.repeat(np.arange(24), chance.integers(1, 4, 24)), 24)
    rows = len(owners.members)
    batch = SentenceBatch(
        Packing(lengths),
        chance.integers(9, size=(24, 3)),
        owners,
        chance.integers(9, size=rows),
        chance.integers(5, size=rows),
        chance.random((5, 4)),
        np.arange(4),
        chance.normal(size=(rows, 6)),
        np.zeros(rows, bool),
    )
    arrays = {**initial_weights(np.ones(6), chance), "embeddings": np.zeros((9, WIDTH))}
    arrays = {name: a + chance.normal(0, 0.05, a.shape) for name, a in arrays.items()}
    pull = chance.normal(size=(3, rows))

    def run(values):
        nodes = {name: Variable(array) for name, array in values.items()}
        tape = Tape(np.random.default_rng(2))
        found = opinions(tape, nodes, nodes["embeddings"], batch)
        for scores, gradient in zip(found, pull, strict=True):
            scores.receive(gradient)
        tape.unwind()
        return sum(s.value @ g for s, g in zip(found, pull, strict=True)), nodes

    _, nodes = run(arrays)
    for name, array in arrays.items():
        step = chance.normal(0, 1e-7, array.shape)
        rise = run({**arrays, name: array + step})[0] - run({**arrays, name: array - step})[0]
        assert (nodes[name].gradient * step).sum() == pytest.approx(rise / 2, rel=1e-4), name
