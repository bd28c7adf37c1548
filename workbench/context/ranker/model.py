"""What the ranker has learned, and how it scores sentences with it."""

import io
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, fields

import numpy as np

from workbench.context.ranker.features import DECIDED, SHAPE_KEYS, Features, measures, prior_weights
from workbench.context.ranker.neural.network import WIDTH, SentenceBatch, initial_weights, logits
from workbench.context.ranker.neural.sequences import Packing
from workbench.context.ranker.neural.tape import Array, Groups, Tape, Variable
from workbench.context.ranker.neural.threads import one_thread
from workbench.memory import reuse_freed_blocks

FORMAT = 1
"""Raised whenever features or layers change, so that older weights are not misread."""
Arrays = dict[str, Array]
MIGRATIONS: Mapping[int, Callable[[Arrays], Arrays]] = {}
"""For each earlier format, what turns its stored arrays into those of the next. Users' workspaces
hold models of every released format, and all that they learned must keep counting."""
MOST_COUNTED = np.iinfo(np.uint16).max
_BATCH = 1200
_STORED_AS = {"first_query": "first_wish", "second_query": "second_wish"}
"""The names under which format 1 stores these layers."""
_SORTED = ("count_keys", "vocabulary", "counted", "held_out", "taught")


class DamagedModel(Exception):
    """The bytes are not those of a whole model."""


class NewerModel(Exception):
    """The model is of a format that only a later version can read."""


def found_in(keys: Array, wanted: Array) -> Array:
    """For each wanted key, one more than its place among the sorted keys; 0 if it is absent."""
    if not len(keys):
        return np.zeros(wanted.shape, np.intp)
    flat = wanted.ravel()
    order = np.argsort(flat)  # searching in order stays in the cache, and is thrice as fast
    places = np.empty(len(flat), np.intp)
    places[order] = np.minimum(np.searchsorted(keys, flat[order]), len(keys) - 1)
    return np.where(keys[places] == flat, places + 1, 0).reshape(wanted.shape)


@dataclass(frozen=True, eq=False)
class RankerModel:
    """All that a ranker has learned: its counts, embeddings and layers.

    Keys are sorted hashes. `counts` and `embeddings` begin with a row for any unknown key.
    """

    count_keys: Array
    counts: Array
    vocabulary: Array
    embeddings: Array
    temperature: Array
    counted: Array
    """The sentences that are in the counts."""
    held_out: Array
    """Those of them that the network is never trained on, and is calibrated by."""
    taught: Array
    """The files that `learn` has been given."""
    weights: dict[str, Array] = field(repr=False)

    def to_bytes(self) -> bytes:
        arrays = {f.name: getattr(self, f.name) for f in fields(self) if f.name != "weights"}
        for name in _SORTED:  # differences compress better
            arrays[name] = np.diff(arrays[name], prepend=np.uint32(0))
        steps = np.abs(self.embeddings).max(axis=1, keepdims=True) / 127 + 1e-12
        arrays |= {"embeddings": np.rint(self.embeddings / steps).astype(np.int8), "steps": steps}
        for name, array in self.weights.items():
            arrays[f"_{_STORED_AS.get(name, name)}"] = array.astype(np.float16)
        file = io.BytesIO()
        np.savez_compressed(file, format=FORMAT, **arrays)
        return file.getvalue()

    @staticmethod
    def from_bytes(data: bytes) -> "RankerModel":
        """Load a model of this or any earlier format. Raises `DamagedModel` or `NewerModel`."""
        try:
            with np.load(io.BytesIO(data), allow_pickle=False) as file:
                stored_format = int(file["format"])
                if stored_format > FORMAT:
                    raise NewerModel
                arrays = {name: file[name] for name in file if name != "format"}
            for earlier in range(stored_format, FORMAT):
                arrays = MIGRATIONS[earlier](arrays)
            model = _unpacked(arrays)
            if model._is_sound():
                return model
        except (NewerModel, MemoryError):
            raise
        except Exception as error:  # zipfile, zlib and NumPy have a dozen errors for bad bytes
            raise DamagedModel from error
        raise DamagedModel

    def _is_sound(self) -> bool:
        layers = initial_weights(prior_weights(), np.random.default_rng(0))
        numbers = (self.embeddings, self.temperature, *self.weights.values())
        return (
            self.counts.shape == (len(self.count_keys) + 1,)
            and self.embeddings.shape == (len(self.vocabulary) + 1, WIDTH)
            and all(self.weights[name].shape == layer.shape for name, layer in layers.items())
            and all(np.isfinite(array).all() for array in numbers)
            and float(self.temperature) > 0
        )

    def counts_of(self, keys: Array) -> Array:
        counts: Array = self.counts[found_in(self.count_keys, keys)]
        return counts


def _unpacked(arrays: Arrays) -> RankerModel:
    for name in _SORTED:
        arrays[name] = np.cumsum(arrays[name], dtype=np.uint32)
    arrays["embeddings"] = arrays["embeddings"] * arrays.pop("steps")
    weights = {n[1:]: arrays.pop(n).astype(np.float32) for n in list(arrays) if n[0] == "_"}
    layers = {stored: name for name, stored in _STORED_AS.items()}
    return RankerModel(**arrays, weights={layers.get(n, n): array for n, array in weights.items()})


class Sentences:
    """Sentences as entries of `Features`, ready to be cut into batches for one model."""

    def __init__(
        self, model: RankerModel, features: Features, entries: Array, lengths: Array
    ) -> None:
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

    def batch(self, layout: "Layout", measured: Array, decisions: Array) -> SentenceBatch:
        """The network's input. `decisions` has each word's decided candidate, or -1."""
        entries = self.entries[layout.words]
        shapes = self._shape_rows[self.features.initials[entries] + DECIDED * (decisions >= 0)]
        used, tags = np.unique(self.features.tags[layout.rows], return_inverse=True)
        atom_rows, atoms = np.unique(self._atom_rows[used], return_inverse=True)
        tag_atoms = np.zeros((len(used), len(atom_rows)), np.float32)
        np.put_along_axis(tag_atoms, atoms.reshape(len(used), -1), 0.5, axis=1)
        tag_atoms[:, atom_rows == 0] = 0
        decided = layout.owners.spread(decisions)
        return SentenceBatch(
            layout.packing,
            np.column_stack((self._word_rows[entries], shapes)),
            layout.owners,
            self._lemma_rows[layout.rows],
            tags,
            tag_atoms,
            atom_rows,
            measured,
            (decided >= 0) & (decided != layout.choices),
        )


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


def scores(
    model: RankerModel, features: Features, entries: Array, lengths: Array, decisions: Array
) -> Array:
    """Calibrated log odds for the candidates of each word in turn, each then "none of these"."""
    sentences = Sentences(model, features, entries, lengths)
    _, owners = features.rows_of(np.arange(len(features.sizes)))
    measured = measures(features.traits, model.counts_of(features.count_keys), owners)
    weights = {name: Variable(array) for name, array in model.weights.items()}
    embeddings = Variable(model.embeddings)
    found = np.zeros(sentences.row_count, np.float32)
    undecided = np.flatnonzero(np.minimum.reduceat(decisions, sentences.starts) < 0)
    reuse_freed_blocks()
    with one_thread():
        for group in sentences.batches(undecided):
            layout = sentences.laid_out(group)
            batch = sentences.batch(layout, measured[layout.rows], decisions[layout.words])
            found[layout.places] = logits(Tape(), weights, embeddings, batch)[-1].value
    calibrated: Array = found / model.temperature
    return calibrated
