"""Building a ranker to ship: teachers label unanalysed texts, and one small network learns from
those and from the analysed ones."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from workbench.context.ranker.corpus import TextUse
from workbench.context.ranker.examples import Examples
from workbench.context.ranker.features import prior_weights
from workbench.context.ranker.masking import mask_weights
from workbench.context.ranker.model import RankerModel
from workbench.context.ranker.neural.network import Size, initial_weights
from workbench.context.ranker.neural.optimiser import Optimiser, orthogonalised
from workbench.context.ranker.neural.sequences import SequenceTape
from workbench.context.ranker.neural.tape import Array
from workbench.context.ranker.neural.threads import one_thread
from workbench.context.ranker.trainer import Noise, Trainer
from workbench.context.ranker.training import FIRST_RATE, extended, schedule, untrained
from workbench.messages import Progress, say


class Epoch(NamedTuple):
    """The analysed sentences once, with a share of the unanalysed ones."""

    unanalysed: float
    noise: Noise
    unanalysed_noise: Noise = Noise()


_BATCH, _EMBEDDING_DECAY = 2048, 0.15
_SHIPPED_SIZE = Size(128, 112)
_ANALYSED = Noise(forms=0.25, lemmas=0.15, masked=(0.07, 0.03), masked_weight=0.4)
_ROUGHLY_LABELLED = Noise(
    forms=0.2, lemmas=0.1, punctuation=0.5, masked=(0.2, 0.08), ranking_weight=0.5
)
_FIRST_ROUND = [
    *[Epoch(0.5, _ANALYSED, _ROUGHLY_LABELLED)] * 8,
    Epoch(0.1, _ANALYSED._replace(masked=(0.03, 0.01)), _ROUGHLY_LABELLED),
]
# By the second round the network begins to know the analysed sentences by heart.
_ANALYSED_AGAIN = Noise(
    forms=0.35, lemmas=0.25, masked=(0.08, 0.03), masked_weight=0.4, ranking_weight=0.8
)
_WELL_LABELLED = Noise(
    forms=0.15, lemmas=0.1, punctuation=0.5, masked=(0.1, 0.04), masked_weight=0.4
)
_SECOND_ROUND, _SECOND_RATE = [Epoch(1, _ANALYSED_AGAIN, _WELL_LABELLED)] * 6, 1.6e-3


@one_thread()
def distil(examples: Examples, installed: RankerModel | None, progress: Progress) -> RankerModel:
    """A new model. The `installed` one is among its teachers, and saves training another."""
    distiller = Distiller(examples, progress)
    quick = distiller.trained(distiller.new_model(Size()), [Epoch(0, Noise())] * 2)
    distiller.label([installed, quick] if installed else [quick])
    model = distiller.trained(distiller.new_model(_SHIPPED_SIZE), _FIRST_ROUND)
    distiller.label([model, installed or quick])
    return _without_mask_weights(distiller.trained(model, _SECOND_ROUND, _SECOND_RATE))


def _without_mask_weights(model: RankerModel) -> RankerModel:
    unused = mask_weights(Size.of(model.weights))
    return replace(model, weights={n: w for n, w in model.weights.items() if n not in unused})


class Distiller:
    """Trains networks that all have the same counts and vocabulary."""

    def __init__(self, examples: Examples, progress: Progress) -> None:
        self._examples, self._progress = examples, progress
        try:
            from workbench.context.ranker.neural import torch_tape
        except ImportError:  # NumPy does the same, more slowly
            tape, self._orthogonalised = SequenceTape, orthogonalised
        else:
            tape, self._orthogonalised = torch_tape.TorchTape, torch_tape.orthogonalised
        self._rng = np.random.default_rng(0)
        self._blank = extended(untrained(Size(), self._rng), examples, self._rng, fresh=True)
        self._trainer = Trainer(self._blank, examples, self._rng, tape)

    def new_model(self, size: Size) -> RankerModel:
        embeddings = self._rng.normal(0, 0.15, (len(self._blank.embeddings), size.width))
        embeddings *= self._blank.embeddings.any(axis=1, keepdims=True)
        weights = initial_weights(prior_weights(), size, self._rng) | mask_weights(size)
        return replace(self._blank, embeddings=embeddings.astype(np.float32), weights=weights)

    def trained(
        self, model: RankerModel, epochs: Sequence[Epoch], rate: float = FIRST_RATE
    ) -> RankerModel:
        """The model, whose weights are changed in place, calibrated after these epochs."""
        trainer = self._trainer
        plain = self._rng.permutation(trainer.unanalysed)
        steps: list[tuple[Array, Noise]] = []
        for share, noise, unanalysed_noise in epochs:
            taken = int(share * len(plain))
            own = [(group, noise) for group in self._batches(self._analysed())]
            own += [(group, unanalysed_noise) for group in self._batches(plain[:taken])]
            steps += [own[number] for number in self._rng.permutation(len(own))]
            plain = np.roll(plain, -taken)
        optimiser = Optimiser(
            model.weights, model.embeddings, self._orthogonalised, _EMBEDDING_DECAY
        )
        for done, (group, noise) in enumerate(steps):
            self._progress(say("Training the ranker"), done, len(steps))
            trainer.train_step(model, optimiser, group, schedule(done, len(steps)) * rate, noise)
        return trainer.evaluated(model)[1]

    def label(self, teachers: Sequence[RankerModel]) -> None:
        self._trainer.label(teachers, self._batches(self._trainer.unanalysed))

    def _batches(self, sentences: Array) -> list[Array]:
        """In a random order, each of sentences of one length. A length's last batch is filled up,
        since PyTorch compiles its kernels anew for every shape."""
        lengths, groups = self._examples.lengths[sentences], []
        for length in np.unique(lengths):
            alike = self._rng.permutation(sentences[lengths == length])
            count = _BATCH // length
            while count > 1.5 * len(alike):
                count //= 2
            groups += list(np.resize(alike, (-(-len(alike) // count), count)))
        return [groups[number] for number in self._rng.permutation(len(groups))]

    def _analysed(self) -> Array:
        """Later Latin is scarce, so it comes twice."""
        training = self._trainer.training
        return np.concatenate((training, training[self._examples.uses[training] >= TextUse.LATER]))
