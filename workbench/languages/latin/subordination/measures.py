"""What speaks for and against each link, as the columns that the network weighs."""

import numpy as np

from workbench.context.ranker.neural.tape import Array
from workbench.languages.latin.subordination.features import COMMA, NOMINATIVE, STOP
from workbench.languages.latin.subordination.links import STAND_INS, LinkBatch

WORD_MEASURES, LINK_MEASURES, BELIEF_MEASURES = 6, 33, 16


class _Runs:
    """Sums along runs of an array, in which equal keys stand together."""

    def __init__(self, keys: Array) -> None:
        self._order = np.argsort(keys, stable=True)
        self._back, keys = np.argsort(self._order), keys[self._order]
        self._first, self._end = np.searchsorted(keys, keys), np.searchsorted(keys, keys, "right")
        places = np.arange(len(keys))
        self._has_previous, self._has_next = places > self._first, places + 1 < self._end

    def sums(self, values: Array) -> tuple[Array, Array]:
        """Of the values before each in its run, and of those after it."""
        totals = _totals(values[self._order])
        before, after = totals[:-1] - totals[self._first], totals[self._end] - totals[1:]
        return before[self._back], after[self._back]

    def neighbours(self, values: Array) -> tuple[Array, Array]:
        padded = np.concatenate(([0], values[self._order], [0]))
        before, after = padded[:-2] * self._has_previous, padded[2:] * self._has_next
        return before[self._back], after[self._back]


def _totals(values: Array) -> Array:
    return np.concatenate(([0], np.cumsum(values, dtype=float)))


def _summed(values: Array, start: Array, end: Array) -> Array:
    totals = _totals(values)
    return np.asarray(np.maximum(totals[end] - totals[start], 0))


def _steps(values: Array, *thresholds: float) -> list[Array]:
    """How far each value has come in the unit that follows each threshold."""
    return list(np.minimum(np.maximum(values - np.array(thresholds)[:, None], 0), 1))


def word_measures(batch: LinkBatch) -> Array:
    encoded, places = batch.encoded, batch.places
    punctuated = np.add.reduceat(encoded.pauses[places] == COMMA, batch.starts) > 0
    introduces = encoded.introduces[places]
    columns = [
        encoded.finite[places],
        introduces,
        introduces > 0,
        encoded.shares[encoded.starts[places]],
        punctuated[batch.sentence],
        np.arange(len(places)) == batch.starts[batch.sentence],
    ]
    return np.array(columns, np.float32).T


class LinkMeasures:
    """Each method gives a row for each link of the batch."""

    def __init__(self, batch: LinkBatch) -> None:
        self._batch, verb, sentence = batch, batch.verb, batch.sentence
        self._previous = previous = batch.verbs[np.maximum(batch.owners.members - 1, 0)]
        self._follows = (previous < verb) & (sentence[previous] == sentence[verb])
        self._since = np.where(self._follows, previous + 1, batch.starts[sentence[verb]])
        """The first word after the previous verb of the sentence."""
        self._coordinates = batch.encoded.coordinates[batch.places]
        self._joined = np.minimum(_summed(self._coordinates, self._since, verb + 1), 1)
        self._sure = batch.encoded.introduces[batch.places[batch.word]] * batch.real
        self._alike = self._follows & self._same(batch.encoded.first.inflection, previous)
        self._of_verb = _Runs(batch.owners.members)
        kinds = np.minimum(batch.targets, len(STAND_INS))
        self._of_target = _Runs(batch.word * (len(STAND_INS) + 1) + kinds)

    def _same(self, trait: Array, others: Array) -> Array:
        places = self._batch.places
        return np.asarray(trait[places[others]] == trait[places[self._batch.verb]])

    def fixed(self) -> Array:
        """What stands between the verb and the word, and how the verb fits those around it."""
        batch, follows, since, sure = self._batch, self._follows, self._since, self._sure
        encoded, verb, word, real = batch.encoded, batch.verb, batch.word, batch.real
        first, pauses = encoded.first, encoded.pauses[batch.places]
        verbs = _summed(encoded.finite[batch.places], word + real, verb)
        openers = _summed(encoded.introduces[batch.places], word + real, verb)
        # A coordinated verb resembles the previous one, and the first after their word.
        nearest = batch.verbs[np.minimum(np.searchsorted(batch.verbs, word), batch.owners.members)]
        subject = real & (first.case_number[batch.places[word]] == NOMINATIVE)
        columns = [
            real & (word > verb),
            real & (word == verb),
            *_steps(np.log2(np.maximum(verb - word, 1)), 0, 1, 2, 3, 4),
            *_steps(verbs, 0, 1, 2),
            *_steps(openers, 0, 1),
            *_steps(verbs - openers, -2, -1, 0, 1),
            *_steps(_summed(pauses == COMMA, word, verb), 0, 1, 2),
            *_steps(_summed(pauses == STOP, word, verb), 0, 1),
            *_steps(_summed(pauses > 0, np.maximum(since - 1, 0), verb) * follows, 0),
            sure,
            np.log(sure + 1e-3) * real / 4,
            self._joined,
            self._coordinates[since] * follows,
            follows & self._same(first.mood, self._previous),
            self._alike,
            follows & self._same(first.agreement, self._previous),
            (nearest < verb) & self._same(first.mood, nearest),
            (nearest < verb) & self._same(first.inflection, nearest),
            (nearest < verb) & self._same(first.agreement, nearest),
            subject & ~self._same(first.number, word),
        ]
        return np.array(columns, np.float32).T

    def under(self, beliefs: Array, decided: Array) -> Array:
        """How each link fits with what is believed of the sentence's other verbs. `decided` marks
        the links of those that have a code."""
        batch, of_verb, of_target = self._batch, self._of_verb, self._of_target
        earlier, later = of_target.sums(beliefs)
        previous, following = of_target.neighbours(beliefs)
        subjunctive = batch.subjunctive
        in_subjunctive = of_target.sums(beliefs * subjunctive)[0]
        behind = batch.real & (batch.word < batch.verb)
        unclaimed = self._sure * behind * np.maximum(1 - earlier, 0)
        outside = of_verb.sums(beliefs)[0] * behind
        certain = beliefs * decided
        certain_previous = of_target.neighbours(certain)[0]
        columns = [
            earlier,
            later,
            np.where(subjunctive, in_subjunctive, earlier - in_subjunctive),
            previous,
            previous * self._joined,
            previous * self._alike,
            following,
            *_steps(of_verb.sums(unclaimed)[1], 0, 1),  # clauses that are still open inside
            *of_verb.sums(unclaimed * np.maximum(1 - later, 0)),  # words left with no verb
            of_target.sums(outside)[0],  # verbs between that belong to an outer clause
            *of_target.sums(certain),
            certain_previous,
            certain_previous * self._joined,
        ]
        return np.minimum(np.array(columns, np.float32).T, np.float32(1))
