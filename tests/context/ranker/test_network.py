import numpy as np
import pytest

from workbench.context.ranker.neural.network import WIDTH, SentenceBatch, initial_weights, logits
from workbench.context.ranker.neural.sequences import Packing
from workbench.context.ranker.neural.tape import Groups, Tape, Variable


def test_gradients_agree_with_finite_differences():
    rng = np.random.default_rng(1)
    lengths = np.array([15, 4, 4, 1])
    owners = Groups(np.repeat(np.arange(24), rng.integers(1, 4, 24)), 24)
    rows = len(owners.members)
    batch = SentenceBatch(
        Packing(lengths),
        rng.integers(9, size=(24, 3)),
        owners,
        rng.integers(9, size=rows),
        rng.integers(5, size=rows),
        rng.random((5, 4)),
        np.arange(4),
        rng.normal(size=(rows, 6)),
        np.zeros(rows, bool),
    )
    arrays = {**initial_weights(np.ones(6), rng), "embeddings": np.zeros((9, WIDTH))}
    arrays = {name: a + rng.normal(0, 0.05, a.shape) for name, a in arrays.items()}
    pull = rng.normal(size=(3, rows))

    def run(values):
        nodes = {name: Variable(array) for name, array in values.items()}
        tape = Tape(np.random.default_rng(2))
        found = logits(tape, nodes, nodes["embeddings"], batch)
        for scores, gradient in zip(found, pull, strict=True):
            scores.receive(gradient)
        tape.backward()
        return sum(s.value @ g for s, g in zip(found, pull, strict=True)), nodes

    _, nodes = run(arrays)
    for name, array in arrays.items():
        step = rng.normal(0, 1e-7, array.shape)
        rise = run({**arrays, name: array + step})[0] - run({**arrays, name: array - step})[0]
        assert (nodes[name].gradient * step).sum() == pytest.approx(rise / 2, rel=1e-4), name
