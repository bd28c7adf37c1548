"""Steps of training on batches of examples, and the held-out passages that judge the result."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from workbench.context.ranker.calibration import HeldOut, calibrated, loss, sentence_unfamiliarity
from workbench.context.ranker.corpus import TextUse
from workbench.context.ranker.examples import Examples
from workbench.context.ranker.features import measures, unfamiliarity
from workbench.context.ranker.masking import MASK_KEYS, Masking
from workbench.context.ranker.model import RankerModel, found_in
from workbench.context.ranker.neural.network import SentenceBatch, forward
from workbench.context.ranker.neural.optimiser import Optimiser
from workbench.context.ranker.neural.sequences import SequenceTape
from workbench.context.ranker.neural.tape import Array, Groups, Variable
from workbench.context.ranker.scoring import EncodedText, Layout, Sentences, batch_logits

_LOSS_WEIGHTS = (0.1, 0.3, 1.0)
_ENOUGH_TO_CALIBRATE = 5000
_REPLAYED_SENTENCES = 15_000
_NOT_TRAINED_ON = (TextUse.COUNTED_ONLY, TextUse.UNANALYSED)


class Noise(NamedTuple):
    """The shares of what training hides from the network, so that it can do without it."""

    forms: float = 0.3
    lemmas: float = 0.2
    punctuation: float = 0.3
    masked: tuple[float, float] = (0, 0)
    """The words of which it must tell the tag, and the lemma."""
    masked_weight: float = 0.5
    ranking_weight: float = 1


class Trainer:
    """Serves any model that has the counts and the vocabulary of the one that it is given."""

    def __init__(
        self,
        model: RankerModel,
        examples: Examples,
        rng: np.random.Generator,
        tape: type[SequenceTape] = SequenceTape,
    ) -> None:
        self._tape = tape
        self._examples, self._rng = examples, rng
        self._text = EncodedText(
            examples.features, examples.entries, examples.punctuation, examples.lengths
        )
        self._sentences = Sentences(model, self._text)
        held = np.isin(examples.fingerprints, model.held_out)
        self.training = np.flatnonzero(~held & ~np.isin(examples.uses, _NOT_TRAINED_ON))
        """The analysed sentences to train on."""
        self.unanalysed = np.flatnonzero(examples.uses == TextUse.UNANALYSED)
        self._labels = np.zeros(0, np.float16)
        """The teachers' probability for each candidate of each word."""
        self._mask_rows = found_in(model.vocabulary, MASK_KEYS)
        self._held_out = list(self._sentences.batches(np.flatnonzero(held)))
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
        old = self.training[np.isin(self._examples.fingerprints[self.training], known)]
        spared = self._rng.permutation(old)[_REPLAYED_SENTENCES:]
        self.training = np.setdiff1d(self.training, spared)

    def shuffled(self, size: int) -> list[Array]:
        groups = list(self._sentences.batches(self._rng.permutation(self.training), size))
        return [groups[number] for number in self._rng.permutation(len(groups))]

    def label(self, teachers: Sequence[RankerModel], groups: Iterable[Array]) -> None:
        """Let the mean of these models answer for the unanalysed sentences."""
        if not len(self._labels):
            self._labels = np.zeros(self._sentences.row_count, np.float16)
        views = [Sentences(teacher, self._text) for teacher in teachers]
        for layout in map(self._sentences.laid_out, groups):
            given = layout, self._measures(layout), np.full(len(layout.words), -1)
            shares = [
                layout.owners.softmax(
                    batch_logits(self._tape(), teacher, view.batch(*given)) / teacher.temperature
                )
                for teacher, view in zip(teachers, views, strict=True)
            ]
            self._labels[layout.places] = np.mean(shares, axis=0)

    def _batch(
        self, layout: Layout, decisions: Array, punctuated: Array | bool = True
    ) -> SentenceBatch:
        return self._sentences.batch(layout, self._measures(layout), decisions, punctuated)

    def _measures(self, layout: Layout) -> Array:
        traits = self._examples.features.traits[layout.rows]
        return measures(traits, self._counts[layout.places], layout.owners)

    def _answers(self, layout: Layout, labels: Array, labelled: Array) -> Array:
        """For each word one right candidate, drawn by chance if there are several; else -1."""
        examples, owners = self._examples, layout.owners
        weights = np.where(labelled, labels, examples.right[layout.rows])
        weights = np.where(labelled | owners.spread(self._analysed(layout)), weights, 0)
        draws = weights / self._rng.exponential(size=len(weights))
        drawn = (draws == owners.spread(owners.maximum(draws))) & (weights > 0)
        listed = drawn & (examples.features.tags[layout.rows] > 0)
        return owners.maximum(np.where(listed, np.arange(len(listed)), -1.0)).astype(np.intp)

    def _analysed(self, layout: Layout) -> Array:
        analysed: Array = self._examples.analysed[self._examples.entries[layout.words]]
        return analysed

    def _some_decisions(self, layout: Layout, answers: Array) -> Array:
        """As in a review: some sentences decided up to a point, and some here and there."""
        packing, random = layout.packing, self._rng.random
        manner, share = random((2, len(packing.present)))[:, packing.sentence]
        so_far = packing.place < share * packing.present.sum(axis=1)[packing.sentence]
        decided = ((manner < 0.08) & so_far) | ((manner > 0.95) & (random(len(share)) < share))
        return np.where(decided & (answers >= 0), layout.choices[answers], -1)

    def train_step(
        self, model: RankerModel, optimiser: Optimiser, sentences: Array, rate: float, noise: Noise
    ) -> None:
        layout, random = self._sentences.laid_out(sentences), self._rng.random
        owners, of_word = layout.owners, layout.packing.sentence
        labelled = owners.spread((self._examples.uses[sentences] == TextUse.UNANALYSED)[of_word])
        labels = np.zeros(len(labelled), np.float32)
        labels[labelled] = self._labels[layout.places[labelled]]
        answers = self._answers(layout, labels, labelled)
        decisions = self._some_decisions(layout, answers)
        batch = self._batch(
            layout, decisions, (random(len(sentences)) > noise.punctuation)[of_word]
        )
        masking = Masking(batch, answers, self._mask_rows, noise.masked, self._rng)
        batch = masking.batch
        forms, lemmas = (
            (random(len(of_word)) < share) & ~masking.masked
            for share in (noise.forms, noise.lemmas)
        )
        batch.word_rows[forms, 0] = batch.lemma_rows[owners.spread(lemmas)] = 0
        rows = (*batch.word_rows.T, batch.lemma_rows, batch.atom_rows, masking.lemma_choices)
        used = np.unique(np.concatenate(rows))
        batch = batch._replace(
            word_rows=np.searchsorted(used, batch.word_rows),
            lemma_rows=np.searchsorted(used, batch.lemma_rows),
            atom_rows=np.searchsorted(used, batch.atom_rows),
        )
        tape, embeddings = self._tape(self._rng), Variable(model.embeddings[used])
        weights = {name: Variable(array) for name, array in model.weights.items()}
        right = self._examples.right[layout.rows]
        asked = owners.spread(~masking.masked & (decisions < 0)) * np.float32(noise.ranking_weight)
        outputs = forward(tape, weights, embeddings, batch)
        for scores, weight in zip(outputs.logits, _LOSS_WEIGHTS, strict=True):
            wanted = owners.softmax(np.where(right, scores.value, -np.inf))
            wanted = np.where(labelled, labels, wanted)
            scores.receive((owners.softmax(scores.value) - wanted) * asked * (weight / 1000))
        if masking.masked.any():
            choices = tape.take(embeddings, np.searchsorted(used, masking.lemma_choices))
            masking.add_gradients(tape, weights, outputs, choices, noise.masked_weight / 1000)
        tape.backward()
        optimiser.step({n: w.gradient for n, w in weights.items() if w.gradient is not None}, rate)
        assert embeddings.gradient is not None
        optimiser.step_rows(used, embeddings.gradient, rate)

    def evaluated(self, model: RankerModel) -> tuple[float, RankerModel]:
        """The loss on the held-out passages, and the model calibrated if they suffice."""
        batches = [self._scored(model, group) for group in self._held_out]
        if self.held_out_words >= _ENOUGH_TO_CALIBRATE:
            model = calibrated(model, batches)
        return loss(model, batches), model

    def _scored(self, model: RankerModel, group: Array) -> HeldOut:
        layout = self._sentences.laid_out(group)
        examples, packing = self._examples, layout.packing
        batch = self._batch(layout, np.full(len(layout.words), -1))
        traits, counts = examples.features.traits[layout.rows], self._counts[layout.places]
        sentences = Groups(packing.sentence, len(packing.present))
        return HeldOut(
            batch_logits(SequenceTape(), model, batch),
            examples.right[layout.rows],
            layout.owners,
            sentence_unfamiliarity(unfamiliarity(traits, counts, layout.owners), sentences),
            sentences.spread(examples.uses[group] >= TextUse.LATER),
        )
