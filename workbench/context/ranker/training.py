"""Teaching the ranker: add a corpus to its counts, train the network, calibrate its confidence."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from workbench.context.ranker.corpus import TextUse
from workbench.context.ranker.examples import Examples
from workbench.context.ranker.features import SHAPE_KEYS, prior_weights
from workbench.context.ranker.masking import MASK_KEYS
from workbench.context.ranker.model import MOST_COUNTED, RankerModel, found_in
from workbench.context.ranker.neural.network import Size, initial_weights
from workbench.context.ranker.neural.optimiser import Optimiser
from workbench.context.ranker.neural.tape import Array
from workbench.context.ranker.neural.threads import one_thread
from workbench.context.ranker.punctuation import PUNCTUATION_KEYS
from workbench.context.ranker.trainer import Noise, Trainer
from workbench.context.ranker.usage import usage_counts
from workbench.messages import Progress, say

FIRST_RATE, _LATER_RATE = 2.5e-3, 2e-4
_LEAST_PASSAGES = {"form": 6, "lemma": 3}
"""In how many passages a form or lemma must occur to get an embedding of its own."""
_UNANALYSED_PASSAGES, _LEAST_USAGE = 3, 8
"""So many unanalysed passages count as one; a lemma must have so many words there."""
_TRAINING_WORDS = 2_500_000


@one_thread()
def train(
    examples: Examples,
    start: RankerModel | None,
    taught: Sequence[int],
    progress: Progress,
    epochs: int = 0,
) -> RankerModel:
    """A new model, from `start` or from nothing. The same inputs give the same model."""
    rng = np.random.default_rng(0)
    model = extended(start or untrained(Size(), rng), examples, rng, fresh=not start)
    model = replace(model, taught=np.union1d(model.taught, np.array(taught, np.uint32)))
    trainer = Trainer(model, examples, rng)
    if start:
        trainer.subsample(start.counted)
    words = int(examples.lengths.sum())
    epochs = epochs or (1 if start else min(max(_TRAINING_WORDS // words, 1), 12))
    size = min(max(words // 100, 100), 1400)
    loss, best = trainer.evaluated(model)
    trained = _copied(model)
    optimiser = Optimiser(trained.weights, trained.embeddings)
    for epoch in range(epochs):
        groups = trainer.shuffled(size)
        for done, group in enumerate(groups, epoch * len(groups)):
            total = epochs * len(groups)
            progress(say("Training the ranker"), done, total)
            rate = schedule(done, total) * (_LATER_RATE if start else FIRST_RATE)
            trainer.train_step(trained, optimiser, group, rate, Noise())
        # Training is kept only while it helps on the passages that it does not see.
        reached, calibrated = trainer.evaluated(trained)
        if reached < loss:
            best, loss = _copied(calibrated), reached
    return best


def schedule(done: int, total: int) -> float:
    """The share of the full learning rate at a step: it rises quickly, and falls slowly."""
    return min((done + 1) / min(100, total / 10), 1, 1.25 * (1 - done / total))


def untrained(size: Size, rng: np.random.Generator) -> RankerModel:
    keys = np.zeros(0, np.uint32)
    return RankerModel(
        count_keys=keys,
        counts=np.zeros(1, np.uint16),
        vocabulary=keys,
        embeddings=np.zeros((1, size.width), np.float32),
        temperature=np.array(1, np.float32),
        familiar=np.array(0.0),
        caution=np.array(0.0),
        counted=keys,
        held_out=keys,
        taught=keys,
        edition=np.array(0, np.uint32),
        weights=initial_weights(prior_weights(), size, rng),
    )


def _copied(model: RankerModel) -> RankerModel:
    weights = {name: array.copy() for name, array in model.weights.items()}
    return replace(model, weights=weights, embeddings=model.embeddings.copy())


def extended(
    model: RankerModel, examples: Examples, rng: np.random.Generator, fresh: bool
) -> RankerModel:
    """The model with the sentences counted that it has not met, and room for their words."""
    features, plain = examples.features, examples.uses == TextUse.UNANALYSED

    def times_in(sentences: Array) -> Array:
        entries = examples.entries[np.repeat(sentences, examples.lengths)]
        return np.bincount(entries, minlength=len(examples.analysed))

    new = ~np.isin(examples.fingerprints, model.counted) & ~plain
    times = times_in(new) * examples.analysed
    met = np.flatnonzero(times)
    added = examples.answer_keys[met].ravel(), times[met].repeat(examples.answer_keys.shape[1])
    used = usage_counts(features, times_in(plain))
    keys, amounts = map(
        np.concatenate, zip((model.count_keys, model.counts[1:]), added, used, strict=True)
    )
    keys, places = np.unique(keys, return_inverse=True)
    counts = np.minimum(np.bincount(places + 1, amounts, 1), MOST_COUNTED).astype(np.uint16)

    much_used = np.isin(features.count_keys[:, -1], used[0][used[1] >= _LEAST_USAGE])
    vocabulary = np.unique(
        np.concatenate(
            (
                model.vocabulary,
                SHAPE_KEYS,
                PUNCTUATION_KEYS,
                MASK_KEYS,
                features.lemma_keys[much_used],
                features.atom_keys[features.atom_keys > 0],
                *(_widespread(examples, keys, "form") for keys in features.word_keys.T),
                _widespread(examples, examples.answer_lemmas, "lemma"),
            )
        )
    )
    embeddings = model.embeddings[np.concatenate(([0], found_in(model.vocabulary, vocabulary)))]
    embeddings[found_in(vocabulary, np.setdiff1d(PUNCTUATION_KEYS, model.vocabulary))] = 0
    atoms = found_in(vocabulary, np.setdiff1d(features.atom_keys, model.vocabulary))
    atoms = atoms[atoms > 0]
    embeddings[atoms] = rng.normal(0, 0.15, (len(atoms), embeddings.shape[1])) if fresh else 0

    every = np.where((examples.passages[-1] > 100) & (examples.uses < TextUse.LATER), 40, 10)
    apart = (
        (examples.passages % every == every // 2) & (examples.uses != TextUse.COUNTED_ONLY) & ~plain
    )
    # A sentence that recurs, such as a lone "quid", would otherwise never be trained on.
    held_out = np.setdiff1d(examples.fingerprints[new & apart], examples.fingerprints[~apart])
    return replace(
        model,
        count_keys=keys,
        counts=counts,
        vocabulary=vocabulary,
        embeddings=embeddings,
        counted=np.union1d(model.counted, examples.fingerprints[~plain]),
        held_out=np.union1d(model.held_out, held_out),
    )


def _widespread(examples: Examples, keys: Array, kind: str) -> Array:
    seen = [np.unique(keys[examples.entries[words]]) for words in examples.passage_words()]
    firsts = np.unique(examples.passages, return_index=True)[1]
    worth = np.where(examples.uses[firsts] == TextUse.UNANALYSED, 1 / _UNANALYSED_PASSAGES, 1)
    distinct, places = np.unique(np.concatenate(seen), return_inverse=True)
    passages = np.bincount(places, np.repeat(worth, [len(each) for each in seen]))
    common: Array = distinct[passages >= _LEAST_PASSAGES[kind]]
    return common
