"""The choices that each finite verb has.

A *link* ties a verb to a word that may introduce its clause, or to one of three *stand-ins*: the
clause is a main one, it has a subjunctive with no conjunction, or its word was not recognised.
"""

from collections.abc import Iterator

import numpy as np

from workbench.context.ranker.neural.sequences import Packing
from workbench.context.ranker.neural.tape import Array, Groups
from workbench.context.subordination import MAIN
from workbench.languages.latin.subordination.features import (
    FINITE,
    SUBJUNCTIVE,
    EncodedWords,
)
from workbench.languages.latin.subordination.subordinators import PARATACTIC

TO_MAIN, TO_PARATACTIC, TO_UNKNOWN = STAND_INS = range(3)
_FARTHEST_BACK, _FARTHEST_AHEAD = 10, 3
"""In possible introducers before the verb, and in words after it."""
_ASKING_IN_INDICATIVE, _ASKING_IN_SUBJUNCTIVE = 1 / 3, 0.6
"""How often an interrogative introduces a subordinate verb, as against a relative, in the training
trees. The rest of its probability is that of a direct question, which a link rules out."""


def ranges(starts: Array, sizes: Array) -> Array:
    """The numbers of several ranges, one after another."""
    shifts: Array = np.repeat(starts - np.cumsum(sizes) + sizes, sizes)
    return np.arange(len(shifts)) + shifts


class LinkBatch:
    """Some sentences, the longest first. Words are numbered as they stand in the batch."""

    def __init__(self, encoded: EncodedWords, starts: Array, lengths: Array) -> None:
        self.encoded = encoded
        self.places = ranges(starts, lengths)
        """Where each word is in `encoded`."""
        self.sentence = np.repeat(np.arange(len(lengths)), lengths)
        self.ends = np.cumsum(lengths)
        self.starts = self.ends - lengths
        self.packing = Packing(lengths)
        self.packed = self.starts[self.packing.sentence] + self.packing.place
        """The words in the order in which the LSTM reads them."""
        self.unpacked = np.argsort(self.packed)
        forms = encoded.first.verb_form[self.places]
        self.verbs, self.nonfinite = np.flatnonzero(forms == FINITE), np.flatnonzero(forms > FINITE)
        self.introducers = np.flatnonzero(encoded.introduces[self.places])
        self._link()

    def _link(self) -> None:
        verbs, introducers, sentence = self.verbs, self.introducers, self.sentence[self.verbs]
        reached = np.searchsorted(introducers, verbs)
        first = np.searchsorted(introducers, self.starts[sentence])
        first = np.maximum(first, reached - _FARTHEST_BACK)
        limit = np.minimum(verbs + _FARTHEST_AHEAD + 1, self.ends[sentence])
        sizes = np.searchsorted(introducers, limit) - first + len(STAND_INS)
        self.owners = Groups(np.repeat(np.arange(len(verbs)), sizes), len(verbs))
        """The verb of each link, as its number among `verbs`."""
        number = ranges(np.zeros_like(sizes), sizes)
        self.real = number >= len(STAND_INS)
        self.targets = np.where(self.real, self.owners.spread(first) + number, number)
        """A stand-in, or else its number among `introducers` counted on from the stand-ins."""
        self.verb = self.owners.spread(verbs)
        self.subjunctive = self.encoded.first.mood[self.places[self.verb]] == SUBJUNCTIVE
        opening = self.starts[self.sentence[self.verb]]
        padded = np.concatenate((np.zeros(len(STAND_INS), np.intp), introducers))
        self.word = np.where(self.real, padded[self.targets], opening)
        """The introducer, or for a stand-in the sentence's first word."""

    def impossible(self) -> Array:
        """Only a subjunctive is paratactic. And `licet` cannot be both a verb and its conjunction,
        though an enclitic may introduce its own verb, as in `ueniatne`."""
        alone = self.encoded.first.clitic[self.places[self.verb]] == 0
        itself = self.real & (self.word == self.verb) & alone
        return np.asarray(itself | ((self.targets == TO_PARATACTIC) & ~self.subjunctive))

    def codes(self) -> tuple[Array, Array, Array]:
        """The codes that the links give: for each, its link, its place in `encoded.codes`, and
        its probability if that link is right."""
        encoded, real = self.encoded, np.flatnonzero(self.real)
        words = self.places[self.word[real]]
        sizes = encoded.sizes[words]
        likely = ranges(encoded.starts[words], sizes)
        codes = encoded.traits.introduces[encoded.candidates[likely]]
        asks = encoded.traits.interrogative[encoded.candidates[likely]] > 0
        odds = np.where(self.subjunctive[real], _ASKING_IN_SUBJUNCTIVE, _ASKING_IN_INDICATIVE)
        shares = encoded.shares[likely] * (codes > 0) * np.where(asks, np.repeat(odds, sizes), 1)
        of_link = Groups(np.repeat(np.arange(len(real)), sizes), len(real))
        shares /= of_link.spread(of_link.sum(shares))
        own = np.flatnonzero(self.targets < TO_UNKNOWN)
        own_codes = np.array([encoded.codes.index(code) for code in (MAIN, PARATACTIC)])
        return (
            np.concatenate((own, np.repeat(real, sizes)[codes > 0])),
            np.concatenate((own_codes[self.targets[own]], codes[codes > 0])),
            np.concatenate((np.ones(len(own)), shares[codes > 0])),
        )


def batches(encoded: EncodedWords, starts: Array, lengths: Array, size: int) -> Iterator[LinkBatch]:
    """Sentences of like length together, about `size` words at a time."""
    order = np.argsort(-lengths, stable=True)
    cuts = np.flatnonzero(np.diff(np.cumsum(lengths[order]) // size)) + 1
    for chosen in np.split(order, cuts) if len(order) else ():
        yield LinkBatch(encoded, starts[chosen], lengths[chosen])
