"""The choices that each finite verb has, and what speaks for each of them.

A *link* ties a verb to a word that may introduce its clause, or to one of three *stand-ins*: the
clause is a main one, it has a subjunctive with no conjunction, or its word was not recognised.
"""

from collections.abc import Iterator

import numpy as np

from workbench.context.ranker.neural.sequences import Packing
from workbench.context.ranker.neural.tape import Array, Groups
from workbench.context.subordination import MAIN
from workbench.languages.latin.subordination.features import (
    COMMA,
    FINITE,
    NOMINATIVE,
    STOP,
    EncodedWords,
)
from workbench.languages.latin.subordination.nonfinite import nonfinite_measures
from workbench.languages.latin.subordination.subordinators import PARATACTIC

TO_MAIN, TO_PARATACTIC, TO_UNKNOWN = STAND_INS = range(3)
_FARTHEST_BACK, _FARTHEST_AHEAD = 10, 3
"""In possible introducers before the verb, and in words after it."""


def ranges(starts: Array, sizes: Array) -> Array:
    """The numbers of several ranges, one after another."""
    shifts: Array = np.repeat(starts - np.cumsum(sizes) + sizes, sizes)
    return np.arange(len(shifts)) + shifts


class _Runs:
    """Sums along runs of an array, in which equal keys stand together."""

    def __init__(self, keys: Array) -> None:
        self._first = np.searchsorted(keys, keys)
        self._end = np.searchsorted(keys, keys, "right")
        places = np.arange(len(keys))
        self._has_previous, self._has_next = places > self._first, places + 1 < self._end

    def sums(self, values: Array) -> tuple[Array, Array]:
        """Of the values before each, and of those after it."""
        totals = _totals(values)
        return totals[:-1] - totals[self._first], totals[self._end] - totals[1:]

    def neighbours(self, values: Array) -> tuple[Array, Array]:
        padded = np.concatenate(([0], values, [0]))
        return padded[:-2] * self._has_previous, padded[2:] * self._has_next


def _totals(values: Array) -> Array:
    return np.concatenate(([0], np.cumsum(values, dtype=float)))


def _steps(values: Array, *thresholds: float) -> list[Array]:
    """How far each value has come in the unit that follows each threshold."""
    return list(np.clip(values - np.array(thresholds)[:, None], 0, 1))


class LinkBatch:
    """Some sentences, the longest first. Words are numbered as they stand in the batch."""

    def __init__(self, encoded: EncodedWords, starts: Array, lengths: Array) -> None:
        self.encoded = encoded
        self.places = ranges(starts, lengths)
        """Where each word is in `encoded`."""
        self._sentence = np.repeat(np.arange(len(lengths)), lengths)
        self._ends = np.cumsum(lengths)
        self._starts = self._ends - lengths
        self.packing = Packing(lengths)
        self.packed = self._starts[self.packing.sentence] + self.packing.place
        """The words in the order in which the LSTM reads them."""
        self.unpacked = np.argsort(self.packed)
        forms = encoded.first.verb_form[self.places]
        self.verbs, self.nonfinite = np.flatnonzero(forms == FINITE), np.flatnonzero(forms > FINITE)
        self.introducers = np.flatnonzero(encoded.introduces[self.places])
        self._link()

    def _link(self) -> None:
        verbs, introducers, sentence = self.verbs, self.introducers, self._sentence[self.verbs]
        reached = np.searchsorted(introducers, verbs)
        first = np.searchsorted(introducers, self._starts[sentence])
        first = np.maximum(first, reached - _FARTHEST_BACK)
        limit = np.minimum(verbs + _FARTHEST_AHEAD + 1, self._ends[sentence])
        sizes = np.searchsorted(introducers, limit) - first + len(STAND_INS)
        self.owners = Groups(np.repeat(np.arange(len(verbs)), sizes), len(verbs))
        """The verb of each link, as its number among `verbs`."""
        number = ranges(np.zeros_like(sizes), sizes)
        self.real = number >= len(STAND_INS)
        self.targets = np.where(self.real, self.owners.spread(first) + number, number)
        """A stand-in, or else its number among `introducers` counted on from the stand-ins."""
        self.verb = self.owners.spread(verbs)
        opening = self._starts[self._sentence[self.verb]]
        padded = np.concatenate((np.zeros(len(STAND_INS), np.intp), introducers))
        self.word = np.where(self.real, padded[self.targets], opening)
        """The introducer, or for a stand-in the sentence's first word."""
        self._of_verb = _Runs(self.owners.members)
        keys = self.word * (len(STAND_INS) + 1) + np.minimum(self.targets, len(STAND_INS))
        self._by_target = np.argsort(keys, stable=True)
        self._by_verb = np.argsort(self._by_target)
        self._of_target = _Runs(keys[self._by_target])

    def codes(self) -> tuple[Array, Array, Array]:
        """The codes that the links give: for each, its link, its place in `encoded.codes`, and
        its probability if that link is right."""
        encoded, real = self.encoded, np.flatnonzero(self.real)
        words = self.places[self.word[real]]
        sizes = encoded.sizes[words]
        likely = ranges(encoded.starts[words], sizes)
        codes = encoded.traits.introduces[encoded.candidates[likely]]
        shares = encoded.shares[likely] / np.repeat(encoded.introduces[words], sizes)
        own = np.flatnonzero(self.targets < TO_UNKNOWN)
        own_codes = np.array([encoded.codes.index(code) for code in (MAIN, PARATACTIC)])
        return (
            np.concatenate((own, np.repeat(real, sizes)[codes > 0])),
            np.concatenate((own_codes[self.targets[own]], codes[codes > 0])),
            np.concatenate((np.ones(len(own)), shares[codes > 0])),
        )

    def word_measures(self) -> Array:
        encoded, places = self.encoded, self.places
        punctuated = np.add.reduceat(encoded.pauses[places] == COMMA, self._starts) > 0
        introduces = encoded.introduces[places]
        columns = [
            encoded.finite[places],
            introduces,
            introduces > 0,
            encoded.shares[encoded.starts[places]],
            punctuated[self._sentence],
            np.arange(len(places)) == self._starts[self._sentence],
        ]
        return np.array(columns, np.float32).T

    def nonfinite_measures(self) -> Array:
        sentences = self._sentence[self.nonfinite]
        starts, lasts = self.places[self._starts[sentences]], self.places[self._ends[sentences] - 1]
        return nonfinite_measures(self.encoded, self.places[self.nonfinite], starts, lasts + 1)

    def link_measures(self) -> Array:
        """What stands between the verb and the word, and how the verb fits those around it."""
        encoded, verb, word, real = self.encoded, self.verb, self.word, self.real
        finite, introduces, coordinates, pauses = (
            each[self.places]
            for each in (encoded.finite, encoded.introduces, encoded.coordinates, encoded.pauses)
        )
        mood, inflection, agreement, number, case = (
            each[self.places]
            for each in (
                encoded.first.mood,
                encoded.first.inflection,
                encoded.first.agreement,
                encoded.first.number,
                encoded.first.case_number,
            )
        )

        def summed(values: Array, start: Array, end: Array) -> Array:
            totals = _totals(values)
            return np.asarray(totals[end] - totals[start]).clip(0)

        after_word = word + real
        verbs, openers = (summed(each, after_word, verb) for each in (finite, introduces))
        # The verb that a coordinated one would resemble: the first after the word, or the last.
        nearest = self.verbs[np.minimum(np.searchsorted(self.verbs, word), self.owners.members)]
        previous = self.verbs[np.maximum(self.owners.members - 1, 0)]
        follows = (previous < verb) & (self._sentence[previous] == self._sentence[verb])
        since = np.where(follows, previous + 1, self._starts[self._sentence[verb]])
        joined = np.minimum(summed(coordinates, since, verb + 1), 1)
        ahead = word >= verb
        sure = introduces[word] * real
        self._sure, self._ahead = sure, ahead & real
        self._alike = follows & (inflection[previous] == inflection[verb])
        self._joined = joined
        columns = [
            real & (word > verb),
            real & (word == verb),
            *_steps(np.log2(np.maximum(verb - word, 1)), 0, 1, 2, 3, 4),
            *_steps(verbs, 0, 1, 2),
            *_steps(openers, 0, 1),
            *_steps(verbs - openers, -2, -1, 0, 1),
            *_steps(summed(pauses == COMMA, word, verb), 0, 1, 2),
            *_steps(summed(pauses == STOP, word, verb), 0, 1),
            *_steps(summed(pauses > 0, np.maximum(since - 1, 0), verb) * follows, 0),
            sure,
            np.log(sure + 1e-3) * real / 4,
            joined,
            coordinates[since] * follows,
            follows & (mood[previous] == mood[verb]),
            self._alike,
            follows & (agreement[previous] == agreement[verb]),
            (nearest < verb) & (mood[nearest] == mood[verb]),
            (nearest < verb) & (inflection[nearest] == inflection[verb]),
            (nearest < verb) & (agreement[nearest] == agreement[verb]),
            real & (case[word] == NOMINATIVE) & (number[word] != number[verb]),
        ]
        self._moods = mood[verb]
        return np.array(columns, np.float32).T

    def belief_measures(self, beliefs: Array) -> Array:
        """How each link fits with what is believed of the sentence's other verbs."""

        def along_target(values: Array) -> list[Array]:
            return [each[self._by_verb] for each in self._of_target.sums(values[self._by_target])]

        earlier, later = along_target(beliefs)
        previous, following = (
            each[self._by_verb] for each in self._of_target.neighbours(beliefs[self._by_target])
        )
        subjunctive = self._moods == 2
        in_subjunctive = along_target(beliefs * subjunctive)[0]
        alike = np.where(subjunctive, in_subjunctive, earlier - in_subjunctive)
        unclaimed = self._sure * ~self._ahead * np.maximum(1 - earlier, 0)
        still_open = self._of_verb.sums(unclaimed)[1]
        abandoned = self._of_verb.sums(unclaimed * np.maximum(1 - later, 0))
        outside = self._of_verb.sums(beliefs)[0] * self.real * ~self._ahead
        columns = [
            np.minimum(earlier, 1),
            np.minimum(later, 1),
            np.minimum(alike, 1),
            previous,
            previous * self._joined,
            previous * self._alike,
            following,
            *_steps(still_open, 0, 1),
            *(np.minimum(each, 1) for each in abandoned),
            np.minimum(along_target(outside)[0], 1),
        ]
        return np.array(columns, np.float32).T


def batches(encoded: EncodedWords, starts: Array, lengths: Array, size: int) -> Iterator[LinkBatch]:
    """Sentences of like length together, about `size` words at a time."""
    order = np.argsort(-lengths, stable=True)
    cuts = np.flatnonzero(np.diff(np.cumsum(lengths[order]) // size)) + 1
    for chosen in np.split(order, cuts) if len(order) else ():
        yield LinkBatch(encoded, starts[chosen], lengths[chosen])
