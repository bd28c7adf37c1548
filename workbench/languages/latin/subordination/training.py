"""Trains the network on treebanks, as the workbench itself ranks their words."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from workbench.context.ranker.neural.optimiser import Optimiser
from workbench.context.ranker.neural.tape import Array, Tape, Variable
from workbench.context.ranker.neural.threads import one_thread
from workbench.context.ranking import Ranking
from workbench.context.subordination import MAIN
from workbench.languages.latin.subordination.features import EncodedWords, RowOf
from workbench.languages.latin.subordination.links import (
    TO_MAIN,
    TO_PARATACTIC,
    TO_UNKNOWN,
    LinkBatch,
    batches,
)
from workbench.languages.latin.subordination.network import (
    ClauseModel,
    initial_weights,
    logits,
    sigmoid,
)
from workbench.languages.latin.subordination.subordinators import SubordinatorIndex
from workbench.languages.latin.subordination.treebank import LabelledSentence
from workbench.text.model import Word, segments

EPOCHS = 26
_BATCH, _RATE, _LEAST_COUNT = 500, 0.01, 12
_TEACHERS, _UNTAGGED_SHARE, _DECIDED_SHARE = 3, 0.4, 0.15
_ROUND_WEIGHTS = (0.5, 0.5, 1.0)
_TEMPERATURES = np.linspace(0.7, 2, 27)
_NO_LABEL, _TO_WORD = -1, 3
AS_PRINTED, WITHOUT_COMMAS, RUN_ON = range(3)
_SHARES = (0.6, 0.3, 0.1)
"""How much of an epoch is read in each of these ways."""


class RankedTrees(NamedTuple):
    sentences: Sequence[LabelledSentence]
    rankings: Sequence[Ranking]
    """Those of all their words."""


def running_words(sentences: Sequence[LabelledSentence], style: int = AS_PRINTED) -> list[Word]:
    """The trees as one text. As in a text that is opened, a colon does not end a sentence."""
    words: list[Word] = []
    for number, sentence in enumerate(sentences):
        *inner, last = sentence.words
        if style == AS_PRINTED:
            ends = not last.after.endswith((":", ";", ","))
            last = last._replace(after=last.after.strip() or ".", ends_sentence=ends)
        else:
            inner = [word._replace(after=" ") for word in inner]
            ends = style == WITHOUT_COMMAS or number % 4 == 0
            last = last._replace(after="." if style == WITHOUT_COMMAS else " ", ends_sentence=ends)
        words += [*inner, last]
    return words


class _Lessons:
    """Ranked trees in one style of punctuation, with the right answer for each word."""

    def __init__(
        self, subordinators: SubordinatorIndex, row_of: RowOf, trees: RankedTrees, style: int
    ) -> None:
        words = running_words(trees.sentences, style)
        self.encoded = EncodedWords(subordinators, row_of, words, trees.rankings)
        self.teachers: Sequence[ClauseModel] = ()
        """They answer in the place of the trees, where there are none."""
        self.starts, self.lengths = np.array([(s.start, len(s)) for s in segments(words)]).T
        self._targets = np.full(len(words), _NO_LABEL)
        self._introducers = np.full((len(words), 2), -1)
        self._has_code = np.full(len(words), _NO_LABEL)
        starts = accumulate((len(sentence.words) for sentence in trees.sentences), initial=0)
        for start, sentence in zip(starts, trees.sentences, strict=False):
            for place, (introducers, code, finite) in sentence.labels.items():
                if not finite:
                    self._has_code[start + place] = bool(code)
                elif introducers:
                    self._targets[start + place] = _TO_WORD
                    self._introducers[start + place] = (
                        start + introducers[0],
                        start + introducers[-1],
                    )
                else:
                    self._targets[start + place] = TO_MAIN if code == MAIN else TO_PARATACTIC

    def right_links(self, batch: LinkBatch) -> Array:
        """All of a verb's links count as right where its tree does not say."""
        verbs = batch.places[batch.verb]
        named = (self._introducers[verbs] == batch.places[batch.word, None]).any(axis=1)
        right = np.where(batch.real, named, batch.targets == self._targets[verbs])
        right |= self._targets[verbs] == _NO_LABEL
        found = batch.owners.spread(batch.owners.sum(right.astype(np.float32)))
        return np.asarray(right | ((found == 0) & (batch.targets == TO_UNKNOWN)))

    def has_code(self, batch: LinkBatch) -> Array:
        return np.asarray(self._has_code[batch.places[batch.nonfinite]])


Course = Sequence[tuple[_Lessons, float]]
"""Lessons, each with the share of it that an epoch reads."""


def train(
    subordinators: SubordinatorIndex,
    training: RankedTrees,
    held_out: RankedTrees,
    untagged: RankedTrees | None = None,
    epochs: int = EPOCHS,
) -> ClauseModel:
    """The held-out trees set the temperatures, and nothing else. With `untagged` sentences, a few
    networks learn from the trees first, and the last also from what they agree on in those."""
    rng = np.random.default_rng(0)
    vocabulary = _vocabulary(subordinators, training)

    def lessons(trees: RankedTrees) -> list[_Lessons]:
        row_of = ClauseModel(vocabulary, {}).row_of
        return [_Lessons(subordinators, row_of, trees, style) for style in range(len(_SHARES))]

    course = list(zip(lessons(training), _SHARES, strict=True))
    with one_thread():
        if untagged:
            teachers = [_fitted(vocabulary, course, epochs, rng) for _ in range(_TEACHERS)]
            for each, share in zip(lessons(untagged), _SHARES, strict=True):
                each.teachers = teachers
                course.append((each, share * _UNTAGGED_SHARE))
        model = _fitted(vocabulary, course, epochs, rng)
        _calibrate(model, lessons(held_out)[:RUN_ON])
    return model


def _fitted(
    vocabulary: dict[str, int], course: Course, epochs: int, rng: np.random.Generator
) -> ClauseModel:
    model = ClauseModel(vocabulary, initial_weights(len(vocabulary), rng))
    weights = {name: array for name, array in model.weights.items() if name != "embeddings"}
    optimiser = Optimiser(weights, model.weights["embeddings"])
    for epoch in range(epochs):
        steps = list(_epoch(course, rng))
        for done, number in enumerate(rng.permutation(len(steps))):
            rate = _RATE * min(1, 1.5 * (1 - (epoch + done / len(steps)) / epochs))
            lessons, batch = steps[number]
            _practise(model, optimiser, lessons, batch, rate, rng)
    return model


def _vocabulary(subordinators: SubordinatorIndex, trees: RankedTrees) -> dict[str, int]:
    """Every feature and mark, and the lemmas that are common enough to learn from."""
    lemmas = Counter(
        part.analysis.lemma
        for ranking in trees.rankings
        for candidate in ranking.candidates[:1]
        for part in candidate.parts[:1]
    )
    rows: dict[str, int] = {}

    def row_of(key: str) -> int:
        rare = key.isalpha() and lemmas[key] < _LEAST_COUNT
        return 0 if rare or not key else rows.setdefault(key, len(rows) + 1)

    EncodedWords(subordinators, row_of, running_words(trees.sentences), trees.rankings)
    return rows


def _epoch(course: Course, rng: np.random.Generator) -> Iterator[tuple[_Lessons, LinkBatch]]:
    for lessons, share in course:
        chosen = rng.permutation(len(lessons.starts))[: int(share * len(lessons.starts))]
        starts, lengths = lessons.starts[chosen], lessons.lengths[chosen]
        for batch in batches(lessons.encoded, starts, lengths, _BATCH):
            if len(batch.verbs):
                yield lessons, batch


def _practise(
    model: ClauseModel,
    optimiser: Optimiser,
    lessons: _Lessons,
    batch: LinkBatch,
    rate: float,
    rng: np.random.Generator,
) -> None:
    tape, owners = Tape(rng), batch.owners
    weights = {name: Variable(array) for name, array in model.weights.items()}
    right, has_code = lessons.right_links(batch), lessons.has_code(batch)
    decided = owners.spread(rng.random(owners.size) < _DECIDED_SHARE)  # as in a review
    found = logits(tape, weights, batch, decided & ~right)
    taught = [teacher.logits(batch) for teacher in lessons.teachers]
    for scores, weight in zip(found.links, _ROUND_WEIGHTS, strict=True):
        if taught:
            wanted = np.mean([owners.softmax(each.links[-1].value) for each in taught], axis=0)
        else:
            wanted = owners.softmax(np.where(right, scores.value, -np.inf))
        scores.receive((owners.softmax(scores.value) - wanted) * (weight / 100))
    known = has_code != _NO_LABEL
    if taught:
        has_code, known = (
            np.mean([sigmoid(each.nonfinite.value) for each in taught], axis=0),
            ~known,
        )
    errors = (sigmoid(found.nonfinite.value) - has_code) * known
    found.nonfinite.receive(errors.astype(np.float32) / 100)
    tape.backward()
    gradients = {name: each.gradient for name, each in weights.items() if each.gradient is not None}
    embeddings = gradients.pop("embeddings")
    used = np.flatnonzero(embeddings.any(axis=1))
    optimiser.step(gradients, rate)
    optimiser.step_rows(used, embeddings[used], rate)


def _calibrate(model: ClauseModel, styles: Sequence[_Lessons]) -> None:
    losses = np.zeros((2, len(_TEMPERATURES)))
    for lessons in styles:
        for batch in batches(lessons.encoded, lessons.starts, lessons.lengths, _BATCH):
            right, has_code = lessons.right_links(batch), lessons.has_code(batch)
            found = model.logits(batch)
            margins = (found.nonfinite.value * (2 * has_code - 1))[has_code != _NO_LABEL]
            for number, temperature in enumerate(_TEMPERATURES):
                shares = batch.owners.softmax(found.links[-1].value / temperature)
                losses[0, number] -= np.log(batch.owners.sum(shares * right)).sum()
                losses[1, number] -= np.log(sigmoid(margins / temperature)).sum()
    model.weights["temperatures"][:] = _TEMPERATURES[losses.argmin(axis=1)]
