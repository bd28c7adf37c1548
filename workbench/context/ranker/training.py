"""Teaching the ranker: add a corpus to its counts, train the network, calibrate its confidence."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from workbench.context.ranker.examples import Examples
from workbench.context.ranker.features import SHAPE_KEYS, measures, prior_weights
from workbench.context.ranker.model import MOST_COUNTED, Layout, RankerModel, Sentences, found_in
from workbench.context.ranker.neural.network import WIDTH, SentenceBatch, initial_weights, logits
from workbench.context.ranker.neural.optimiser import Optimiser
from workbench.context.ranker.neural.tape import Array, Tape, Variable
from workbench.context.ranker.neural.threads import one_thread
from workbench.messages import Progress, say

_FIRST_RATE, _LATER_RATE = 2.5e-3, 2e-4
_LOSS_WEIGHTS = (0.1, 0.3, 1.0)
_LEAST_PASSAGES = {"form": 6, "lemma": 3}
"""In how many passages a form or lemma must occur to get an embedding of its own."""
_WORD_DROPOUT = np.array([[0.3], [0.2]])
"""How often a form or lemma is shown as unknown, so that the network can do without it."""
_ENOUGH_TO_CALIBRATE = 5000
_TEMPERATURES = [step / 25 for step in range(22, 55)]
_TRAINING_WORDS = 2_500_000
_REPLAYED_SENTENCES = 15_000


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
    model = _extended(start or _untrained(rng), examples, rng, fresh=not start)
    model = replace(model, taught=np.union1d(model.taught, np.array(taught, np.uint32)))
    trainer = _Trainer(model, examples, rng)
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
            schedule = min((done + 1) / min(100, total / 10), 1, 1.25 * (1 - done / total))
            trainer.train_step(
                trained, optimiser, group, schedule * (_LATER_RATE if start else _FIRST_RATE)
            )
        # Training is kept only while it helps on the passages that it does not see.
        reached, calibrated = trainer.evaluated(trained)
        if reached < loss:
            best, loss = _copied(calibrated), reached
    return best


def _untrained(rng: np.random.Generator) -> RankerModel:
    keys = np.zeros(0, np.uint32)
    counts, embeddings = np.zeros(1, np.uint16), np.zeros((1, WIDTH), np.float32)
    weights = initial_weights(prior_weights(), rng)
    return RankerModel(
        keys, counts, keys, embeddings, np.array(1, np.float32), keys, keys, keys, weights
    )


def _copied(model: RankerModel) -> RankerModel:
    weights = {name: array.copy() for name, array in model.weights.items()}
    return replace(model, weights=weights, embeddings=model.embeddings.copy())


def _extended(
    model: RankerModel, examples: Examples, rng: np.random.Generator, fresh: bool
) -> RankerModel:
    """The model with the sentences counted that it has not met, and room for their words."""
    new = ~np.isin(examples.fingerprints, model.counted)
    entries = examples.entries[np.repeat(new, examples.lengths)]
    times = np.bincount(entries, minlength=len(examples.analysed)) * examples.analysed
    met = np.flatnonzero(times)
    keys, places = np.unique(
        np.concatenate((model.count_keys, examples.answer_keys[met].ravel())), return_inverse=True
    )
    amounts = np.concatenate((model.counts[1:], times[met].repeat(examples.answer_keys.shape[1])))
    counts = np.minimum(np.bincount(places + 1, amounts, 1), MOST_COUNTED).astype(np.uint16)

    features = examples.features
    vocabulary = np.unique(
        np.concatenate(
            (
                model.vocabulary,
                SHAPE_KEYS,
                features.atom_keys[features.atom_keys > 0],
                *(_widespread(examples, keys, "form") for keys in features.word_keys.T),
                _widespread(examples, examples.answer_lemmas, "lemma"),
            )
        )
    )
    embeddings = model.embeddings[np.concatenate(([0], found_in(model.vocabulary, vocabulary)))]
    atoms = found_in(vocabulary, np.setdiff1d(features.atom_keys, model.vocabulary))
    atoms = atoms[atoms > 0]
    embeddings[atoms] = rng.normal(0, 0.15, (len(atoms), WIDTH)) if fresh else 0

    every = 40 if examples.passages[-1] > 100 else 10
    apart = (examples.passages % every == every // 2) & ~examples.counted_only
    # A sentence that recurs, such as a lone "quid", would otherwise never be trained on.
    held_out = np.setdiff1d(examples.fingerprints[new & apart], examples.fingerprints[~apart])
    return replace(
        model,
        count_keys=keys,
        counts=counts,
        vocabulary=vocabulary,
        embeddings=embeddings,
        counted=np.union1d(model.counted, examples.fingerprints),
        held_out=np.union1d(model.held_out, held_out),
    )


def _widespread(examples: Examples, keys: Array, kind: str) -> Array:
    seen = [np.unique(keys[examples.entries[words]]) for words in examples.passage_words()]
    distinct, passages = np.unique(np.concatenate(seen), return_counts=True)
    common: Array = distinct[passages >= _LEAST_PASSAGES[kind]]
    return common


class _Trainer:
    """Batches of examples to train on, and the held-out passages that judge the result."""

    def __init__(self, model: RankerModel, examples: Examples, rng: np.random.Generator) -> None:
        self._examples, self._chance = examples, rng
        self._sentences = Sentences(model, examples.features, examples.entries, examples.lengths)
        held = np.isin(examples.fingerprints, model.held_out)
        self._training = np.flatnonzero(~held & ~examples.counted_only)
        self._held_out = list(
            map(self._sentences.laid_out, self._sentences.batches(np.flatnonzero(held)))
        )
        self.held_out_words = int(examples.lengths[held].sum())
        self._counts = self._counts_elsewhere(model)

    def _counts_elsewhere(self, model: RankerModel) -> Array:
        """For every candidate of every word, its counts outside its own passage."""
        examples, features = self._examples, self._examples.features
        asked = found_in(model.count_keys, features.count_keys)
        answered = found_in(model.count_keys, examples.answer_keys) * examples.analysed[:, None]
        totals = model.counts.astype(np.int32)
        counts = np.empty((self._sentences.row_count, asked.shape[1]), np.uint16)
        for words in examples.passage_words():
            entries = examples.entries[words]
            own, times = np.unique(answered[entries], return_counts=True)
            totals[own] = np.maximum(totals[own] - times, 0)
            found = totals[asked[features.rows_of(entries)[0]]]
            totals[own] = model.counts[own]
            counts[self._sentences.first_rows[words.start] :][: len(found)] = found
        return counts

    def subsample(self, known: Array) -> None:
        """Train on only a sample of the sentences that the model has trained on before."""
        old = self._training[np.isin(self._examples.fingerprints[self._training], known)]
        spared = self._chance.permutation(old)[_REPLAYED_SENTENCES:]
        self._training = np.setdiff1d(self._training, spared)

    def shuffled(self, size: int) -> list[Array]:
        groups = list(self._sentences.batches(self._chance.permutation(self._training), size))
        return [groups[number] for number in self._chance.permutation(len(groups))]

    def _batch(self, layout: Layout, decisions: Array) -> SentenceBatch:
        traits = self._examples.features.traits[layout.rows]
        measured = measures(traits, self._counts[layout.places], layout.owners)
        return self._sentences.batch(layout, measured, decisions)

    def _some_decisions(self, layout: Layout) -> Array:
        """As in a review: some sentences decided up to a point, and some here and there."""
        packing, random = layout.packing, self._chance.random
        manner, share = random((2, len(packing.present)))[:, packing.sentence]
        so_far = packing.place < share * packing.present.sum(axis=1)[packing.sentence]
        decided = ((manner < 0.08) & so_far) | ((manner > 0.95) & (random(len(share)) < share))
        listed = self._examples.right[layout.rows] & (self._examples.features.tags[layout.rows] > 0)
        answers = layout.owners.maximum(np.where(listed, layout.choices, -1.0)).astype(np.intp)
        analysed = self._examples.analysed[self._examples.entries[layout.words]]
        return np.where(decided & analysed, answers, -1)

    def train_step(
        self, model: RankerModel, optimiser: Optimiser, sentences: Array, rate: float
    ) -> None:
        layout = self._sentences.laid_out(sentences)
        batch = self._batch(layout, self._some_decisions(layout))
        forms, lemmas = self._chance.random((2, len(layout.words))) < _WORD_DROPOUT
        batch.word_rows[forms, 0] = batch.lemma_rows[layout.owners.spread(lemmas)] = 0
        used = np.unique(np.concatenate((*batch.word_rows.T, batch.lemma_rows, batch.atom_rows)))
        batch = batch._replace(
            word_rows=np.searchsorted(used, batch.word_rows),
            lemma_rows=np.searchsorted(used, batch.lemma_rows),
            atom_rows=np.searchsorted(used, batch.atom_rows),
        )
        tape, embeddings = Tape(self._chance), Variable(model.embeddings[used])
        weights = {name: Variable(array) for name, array in model.weights.items()}
        right, owners = self._examples.right[layout.rows], layout.owners
        found = logits(tape, weights, embeddings, batch)
        for scores, weight in zip(found, _LOSS_WEIGHTS, strict=True):
            wanted = owners.softmax(np.where(right, scores.value, -np.inf))
            scores.receive((owners.softmax(scores.value) - wanted) * (weight / 1000))
        tape.backward()
        optimiser.step({n: w.gradient for n, w in weights.items() if w.gradient is not None}, rate)
        assert embeddings.gradient is not None
        optimiser.step_rows(used, embeddings.gradient, rate)

    def evaluated(self, model: RankerModel) -> tuple[float, RankerModel]:
        """The loss on the held-out passages, and the model calibrated if they suffice."""
        scored = self.held_out_scores(model)
        enough = self.held_out_words >= _ENOUGH_TO_CALIBRATE
        temperatures = _TEMPERATURES if enough else [float(model.temperature)]
        loss, temperature = min((self.loss(scored, each), each) for each in temperatures)
        return loss, replace(model, temperature=np.array(temperature, np.float32))

    def held_out_scores(self, model: RankerModel) -> list[Array]:
        weights = {name: Variable(array) for name, array in model.weights.items()}
        batches = (self._batch(each, np.full(len(each.words), -1)) for each in self._held_out)
        return [logits(Tape(), weights, Variable(model.embeddings), b)[-1].value for b in batches]

    def loss(self, scores: Sequence[Array], temperature: float = 1) -> float:
        """The negative log-likelihood of the held-out passages."""
        total = 0.0
        for layout, scored in zip(self._held_out, scores, strict=True):
            shares = layout.owners.softmax(scored / np.float32(temperature))
            total -= np.log(layout.owners.sum(shares * self._examples.right[layout.rows])).sum()
        return total
