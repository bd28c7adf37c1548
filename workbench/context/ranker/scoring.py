"""How a model scores sentences: they are cut into batches, and go through its network."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from workbench.context.ranker.calibration import sentence_unfamiliarity, temperatures
from workbench.context.ranker.features import DECIDED, SHAPE_KEYS, Features, measures, unfamiliarity
from workbench.context.ranker.model import RankerModel, found_in
from workbench.context.ranker.neural.network import SentenceBatch, forward
from workbench.context.ranker.neural.sequences import Packing, SequenceTape
from workbench.context.ranker.neural.tape import Array, Groups, Variable
from workbench.context.ranker.neural.threads import one_thread
from workbench.context.ranker.punctuation import PUNCTUATION_KEYS
from workbench.memory import reuse_freed_blocks

_BATCH = 1200
_EARLIER_SHARE = 0.25
"""The least say of a network that the user taught before the shipped one was replaced."""


class EncodedText(NamedTuple):
    features: Features
    entries: Array
    """For each word, its entry of `features`."""
    punctuation: Array
    """For each word."""
    lengths: Array
    """Those of the sentences."""


class Sentences:
    """Sentences as entries of `Features`, ready to be cut into batches for one model."""

    def __init__(self, model: RankerModel, text: EncodedText) -> None:
        features, entries, punctuation, lengths = text
        self.features, self.entries, self.lengths = features, entries, lengths
        self.starts = np.cumsum(lengths) - lengths
        sizes = features.sizes[entries]
        self.first_rows = np.cumsum(sizes) - sizes
        """Where each word's candidates begin, among those of all the words."""
        self.row_count = int(sizes.sum())
        self._word_rows, self._lemma_rows, self._atom_rows, self._shape_rows = (
            found_in(model.vocabulary, keys)
            for keys in (features.word_keys, features.lemma_keys, features.atom_keys, SHAPE_KEYS)
        )
        self._atoms, self._atom_numbers = np.unique(self._atom_rows, return_inverse=True)
        self._mark_rows = found_in(model.vocabulary, PUNCTUATION_KEYS)
        self._punctuation = punctuation

    def batches(self, chosen: Array, size: int = _BATCH) -> Iterator[Array]:
        """The chosen sentences in groups of like length, each longest first."""
        order = chosen[np.argsort(-self.lengths[chosen], kind="stable")]
        start = 0
        while start < len(order):
            end = start + max(size // self.lengths[order[start]], 1)
            yield order[start:end]
            start = end

    def laid_out(self, sentences: Array) -> "Layout":
        packing = Packing(self.lengths[sentences])
        words = self.starts[sentences][packing.sentence] + packing.place
        rows, owners = self.features.rows_of(self.entries[words])
        choices = rows - owners.spread(self.features.starts[self.entries[words]])
        places = owners.spread(self.first_rows[words]) + choices
        return Layout(packing, words, owners, rows, choices, places)

    def batch(
        self, layout: "Layout", measured: Array, decisions: Array, punctuated: Array | bool = True
    ) -> SentenceBatch:
        """The network's input. `decisions` has each word's decided candidate, or -1. The marks of
        a word that is not `punctuated` are withheld."""
        marks = self._mark_rows[self._punctuation[layout.words] * punctuated]
        entries = self.entries[layout.words]
        shapes = self._shape_rows[self.features.initials[entries] + DECIDED * (decisions >= 0)]
        used, tags = _distinct(self.features.tags[layout.rows])
        used_atoms, atoms = _distinct(self._atom_numbers[used].ravel())
        atom_rows = self._atoms[used_atoms]
        tag_atoms = np.zeros((len(used), len(atom_rows)), np.float32)
        np.put_along_axis(tag_atoms, atoms.reshape(len(used), -1), 0.5, axis=1)
        tag_atoms[:, atom_rows == 0] = 0
        decided = layout.owners.spread(decisions)
        return SentenceBatch(
            layout.packing,
            np.column_stack((self._word_rows[entries], shapes, marks)),
            layout.owners,
            self._lemma_rows[layout.rows],
            tags,
            tag_atoms,
            atom_rows,
            measured,
            (decided >= 0) & (decided != layout.choices),
        )


def _distinct(numbers: Array) -> tuple[Array, Array]:
    """What `np.unique` gives with `return_inverse`, for small numbers and without sorting."""
    present = np.bincount(numbers) > 0
    return np.flatnonzero(present), (np.cumsum(present) - 1)[numbers]


@dataclass(frozen=True)
class Layout:
    """One batch's words in the network's order, and their candidates."""

    packing: Packing
    words: Array
    owners: Groups
    rows: Array
    """Each candidate's row of `Features`."""
    choices: Array
    """Its number among its word's."""
    places: Array
    """Its place among the candidates of all the sentences."""


def scores(model: RankerModel, text: EncodedText, decisions: Array) -> Array:
    """Calibrated log odds for the candidates of each word in turn, each then "none of these"."""
    features = text.features
    _, owners = features.rows_of(np.arange(len(features.sizes)))
    counts = model.counts_of(features.count_keys)
    measured = measures(features.traits, counts, owners)
    sentences = Groups(np.repeat(np.arange(len(text.lengths)), text.lengths), len(text.lengths))
    of_words = unfamiliarity(features.traits, counts, owners)[text.entries]
    heat = temperatures(model, sentence_unfamiliarity(of_words, sentences))
    sizes = features.sizes[text.entries]
    found: Array = _logits(model, text, measured, decisions) / np.repeat(heat, sizes)
    if model.earlier:
        # It has the more say on a form, the more of what is known of it came from the user.
        own = owners.sum(model.earlier.counts_of(features.count_keys[:, 0]).astype(np.float32))
        taught = own / (owners.sum(counts[:, 0].astype(np.float32)) + 1)
        shares = np.maximum(taught, _EARLIER_SHARE)[text.entries]
        earlier = _logits(model.earlier, text, measured, decisions) / model.earlier.temperature
        found += np.repeat(shares, sizes) * (earlier - found)
    return found


def _logits(model: RankerModel, text: EncodedText, measured: Array, decisions: Array) -> Array:
    sentences = Sentences(model, text)
    found = np.zeros(sentences.row_count, np.float32)
    undecided = np.flatnonzero(np.minimum.reduceat(decisions, sentences.starts) < 0)
    reuse_freed_blocks()
    with one_thread():
        for group in sentences.batches(undecided):
            layout = sentences.laid_out(group)
            batch = sentences.batch(layout, measured[layout.rows], decisions[layout.words])
            found[layout.places] = batch_logits(SequenceTape(), model, batch)
    return found


def batch_logits(tape: SequenceTape, model: RankerModel, batch: SentenceBatch) -> Array:
    """The network's last word on each candidate of a batch, before calibration."""
    weights = {name: Variable(array) for name, array in model.weights.items()}
    return forward(tape, weights, Variable(model.embeddings), batch).logits[-1].value
