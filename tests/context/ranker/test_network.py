import numpy as np
import pytest

from workbench.context.ranker.neural.network import SentenceBatch, Size, forward, initial_weights
from workbench.context.ranker.neural.sequences import Packing, SequenceTape
from workbench.context.ranker.neural.tape import Groups, Variable


def random_batch(lengths, rng, kind):
    owners = Groups(np.repeat(np.arange(24), rng.integers(1, 4, 24)), 24)
    rows = len(owners.members)
    return SentenceBatch(
        Packing(lengths),
        rng.integers(9, size=(24, 3)),
        owners,
        rng.integers(9, size=rows),
        rng.integers(5, size=rows),
        rng.random((5, 4), kind),
        np.arange(4),
        rng.normal(size=(rows, 6)).astype(kind),
        np.zeros(rows, bool),
    )


def random_weights(rng, kind):
    arrays = {**initial_weights(np.ones(6), Size(), rng), "embeddings": np.zeros((9, Size().width))}
    return {name: (a + rng.normal(0, 0.05, a.shape)).astype(kind) for name, a in arrays.items()}


def test_gradients_agree_with_finite_differences():
    rng = np.random.default_rng(1)
    batch = random_batch(np.array([15, 4, 4, 1]), rng, np.float64)
    arrays = random_weights(rng, np.float64)
    pull = rng.normal(size=(3, len(batch.tags)))

    def run(values):
        nodes = {name: Variable(array) for name, array in values.items()}
        tape = SequenceTape(np.random.default_rng(2))
        found = forward(tape, nodes, nodes["embeddings"], batch).logits
        for scores, gradient in zip(found, pull, strict=True):
            scores.receive(gradient)
        tape.backward()
        return sum(s.value @ g for s, g in zip(found, pull, strict=True)), nodes

    _, nodes = run(arrays)
    for name, array in arrays.items():
        step = rng.normal(0, 1e-7, array.shape)
        rise = run({**arrays, name: array + step})[0] - run({**arrays, name: array - step})[0]
        assert (nodes[name].gradient * step).sum() == pytest.approx(rise / 2, rel=1e-4), name


def test_pytorch_gives_the_same_logits_and_gradients():
    pytest.importorskip("torch", reason="only the train extra installs PyTorch")
    from workbench.context.ranker.neural.torch_tape import TorchTape

    rng = np.random.default_rng(1)
    batch = random_batch(np.array([8, 8, 8]), rng, np.float32)
    arrays = random_weights(rng, np.float32)
    pull = rng.normal(size=len(batch.tags)).astype(np.float32)
    results = []
    for kind in (SequenceTape, TorchTape):
        nodes, tape = {name: Variable(a) for name, a in arrays.items()}, kind(rng)
        tape.dropout = lambda rows, _: rows
        scores = forward(tape, nodes, nodes["embeddings"], batch).logits[-1]
        scores.receive(pull)
        tape.backward()
        results.append([scores.value, *(node.gradient for node in nodes.values())])
    for ours, theirs in zip(*results, strict=True):
        assert np.linalg.norm(ours - theirs) < 0.1 * np.linalg.norm(ours)
