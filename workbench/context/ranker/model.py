"""What the ranker has learned, and how that is stored and carried into later versions."""

import io
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields, replace
from zlib import crc32

import numpy as np

from workbench.context.ranker.features import prior_weights
from workbench.context.ranker.migrations import Arrays, to_format_2
from workbench.context.ranker.neural.network import Size, initial_weights
from workbench.context.ranker.neural.tape import Array

FORMAT = 2
"""Raised whenever features or layers change, so that older weights are not misread."""
MIGRATIONS: Mapping[int, Callable[[Arrays], Arrays]] = {1: to_format_2}
"""For each earlier format, what turns its stored arrays into those of the next. Users' workspaces
hold models of every released format, and all that they learned must keep counting."""
MOST_COUNTED = np.iinfo(np.uint16).max
_STORED_AS = {"first_query": "first_wish", "second_query": "second_wish"}
"""The names under which these layers are stored."""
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
    familiar: Array
    caution: Array
    """How fast the temperature rises once a sentence's unfamiliarity is above `familiar`."""
    counted: Array
    """The sentences that are in the counts."""
    held_out: Array
    """Those of them that the network is never trained on, and is calibrated by."""
    taught: Array
    """The files that `learn` has been given."""
    edition: Array
    """Tells the shipped model that it is, or that it was taught on top of."""
    weights: dict[str, Array] = field(repr=False)
    earlier: "RankerModel | None" = None
    """What the user taught on top of an earlier shipped model: the network, and their own share
    of the counts."""

    def to_bytes(self) -> bytes:
        arrays = {f.name: getattr(self, f.name) for f in fields(self)}
        del arrays["weights"], arrays["earlier"]
        if self.earlier:
            arrays["earlier"] = np.frombuffer(self.earlier.to_bytes(), np.uint8)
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
        size = Size.of(self.weights)
        layers = initial_weights(prior_weights(), size, np.random.default_rng(0))
        numbers = (
            self.embeddings,
            self.temperature,
            self.familiar,
            self.caution,
            *self.weights.values(),
        )
        return (
            self.counts.shape == (len(self.count_keys) + 1,)
            and self.embeddings.shape == (len(self.vocabulary) + 1, size.width)
            and all(self.weights[name].shape == layer.shape for name, layer in layers.items())
            and all(np.isfinite(array).all() for array in numbers)
            and float(self.temperature) > 0
        )

    def counts_of(self, keys: Array) -> Array:
        counts: Array = self.counts[found_in(self.count_keys, keys)]
        return counts

    def as_new_edition(self) -> "RankerModel":
        """To be shipped: what users taught on top of any other will be `rebased` on it."""
        return replace(self, edition=np.array(crc32(self.embeddings.tobytes()), np.uint32))

    def rebased(self, shipped: "RankerModel") -> "RankerModel":
        """The shipped model with all that this one was taught on top of an earlier edition."""
        if self.edition == shipped.edition:
            return self
        if (found_in(self.counted, shipped.counted) > 0).mean() < 0.5:
            return self  # it was taught from nothing, before the language had a shipped model
        keys = np.union1d(self.count_keys, shipped.count_keys)
        ours, theirs = self.counts_of(keys), shipped.counts_of(keys)
        own = ours > theirs
        earlier = replace(
            self,
            count_keys=keys[own],
            counts=np.insert((ours - theirs)[own], 0, 0),
            counted=keys[:0],
            held_out=keys[:0],
            earlier=None,
        )
        return replace(
            shipped,
            count_keys=keys,
            counts=np.insert(np.maximum(ours, theirs), 0, 0),
            counted=np.union1d(self.counted, shipped.counted),
            held_out=np.union1d(shipped.held_out, np.setdiff1d(self.held_out, shipped.counted)),
            taught=self.taught,
            earlier=earlier,
        )


def _unpacked(arrays: Arrays) -> RankerModel:
    for name in _SORTED:
        arrays[name] = np.cumsum(arrays[name], dtype=np.uint32)
    arrays["embeddings"] = arrays["embeddings"] * arrays.pop("steps")
    weights = {n[1:]: arrays.pop(n).astype(np.float32) for n in list(arrays) if n[0] == "_"}
    layers = {stored: name for name, stored in _STORED_AS.items()}
    weights = {layers.get(name, name): array for name, array in weights.items()}
    earlier = (
        RankerModel.from_bytes(arrays.pop("earlier").tobytes()) if "earlier" in arrays else None
    )
    return RankerModel(**arrays, weights=weights, earlier=earlier)
