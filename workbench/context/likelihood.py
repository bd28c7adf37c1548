"""Orders the candidates that no rule set aside, by how often their classes follow one another.

It is the forward-backward method on a chain of word classes. A word with one candidate left cuts
the chain, so only the short runs of ambiguous words cost anything.
"""

from collections.abc import Sequence
from operator import itemgetter, mul

import numpy as np

from workbench.context.ranking import Ranking
from workbench.context.word_classes import CLASSES, classes_of, followers
from workbench.morphology.lexicon import Lexicon
from workbench.morphology.values import Candidate
from workbench.text.model import Word

_UNLISTED = 0.04
"""The share, in percent, of a follower that a class does not list."""
_LEAST = 1e-6

Choices = tuple[tuple[int, ...], tuple[int, ...], tuple[float, ...]]
"""For a word's candidates in force: the class of each one's first part, of its last, its weight."""


def likelihood_of(lexicon: Lexicon) -> "Likelihood":
    return lexicon.derived(Likelihood, CLASSES)


class Likelihood:
    def __init__(self, lexicon: Lexicon) -> None:
        self._classes = classes = classes_of(lexicon)
        shares = [followers(row) for row in classes.rows]
        # A class without followers of its own counts as the wider one that has some.
        counted_as = [
            next((wider for wider in classes.lineage(number) if shares[wider]), classes.unclassed)
            for number in range(len(shares))
        ]
        table = np.zeros((len(shares), len(shares)))
        table[:, counted_as] = _UNLISTED
        for number, listed in enumerate(shares):
            for name, share in listed.items():
                if name in classes.numbers:
                    table[number, counted_as[classes.numbers[name]]] += share
        table /= table.sum(axis=1, keepdims=True)
        overall = np.linalg.matrix_power(table, 32).mean(axis=0)
        odds = (table / np.maximum(overall, _LEAST))[counted_as][:, counted_as]
        odds[:, np.array(counted_as) == classes.unclassed] = 1
        odds[np.array(counted_as) == classes.unclassed] = 1
        self._odds: list[list[float]] = odds.tolist()
        """By class and next class: how much likelier the second is there than anywhere."""
        self._ends: dict[int, tuple[int, int, Candidate]] = {}

    def order(self, words: Sequence[Word], rankings: Sequence[Ranking]) -> list[Ranking]:
        """The rankings of one sentence, with new confidences and in their order."""
        ordered = list(rankings)
        between, ends = self._classes.between, self._ends
        before = self._classes.edge
        run: list[tuple[int, Choices]] = []
        for place, (word, ranking) in enumerate(zip(words, rankings, strict=True)):
            gap = words[place - 1].after + word.before if place else " "
            if gap != " " and (marks := between(gap)):
                if run:
                    self._settle(before, run, marks[0], ordered)
                before, run = marks[-1], []
            candidates = ranking.candidates
            count = 1 if word.decision else ranking.ruled_out.count(None)
            if count > 1:
                found = [ends.get(id(c)) or self._ends_of(c) for c in candidates[:count]]
                firsts, lasts, _ = zip(*found, strict=True)
                run.append((place, (firsts, lasts, ranking.confidences[:count])))
                continue
            first = last = self._classes.unclassed
            if candidates:
                first, last, _ = ends.get(id(candidates[0])) or self._ends_of(candidates[0])
            if run:
                self._settle(before, run, first, ordered)
            before, run = last, []
        if run:
            self._settle(before, run, self._classes.edge, ordered)
        return ordered

    def _ends_of(self, candidate: Candidate) -> tuple[int, int, Candidate]:
        """Known by identity, as hashing a candidate is slow. The entry keeps the id from reuse."""
        if len(self._ends) > 200_000:
            self._ends.clear()
        of, parts = self._classes.of, candidate.parts
        found = self._ends[id(candidate)] = of(parts[0].analysis), of(parts[-1].analysis), candidate
        return found

    def _settle(
        self, before: int, run: list[tuple[int, Choices]], after: int, rankings: list[Ranking]
    ) -> None:
        odds = self._odds
        forward: list[list[float]] = []
        for _, (firsts, lasts, weights) in run:
            if forward:
                rows = [odds[last] for last in run[len(forward) - 1][1][1]]
                reach = [sum(map(mul, forward[-1], map(itemgetter(f), rows))) for f in firsts]
            else:
                reach = [odds[before][first] for first in firsts]
            reach = list(map(mul, reach, weights))
            total = sum(reach) or 1
            forward.append([each / total for each in reach])
        following: Sequence[int] = ()
        onward: list[float] = []
        for place, (firsts, lasts, weights) in reversed(run):
            if following:
                pick = itemgetter(*following)
                rest = [sum(map(mul, onward, pick(odds[last]))) for last in lasts]
            else:
                rest = [odds[last][after] for last in lasts]
            shares = list(map(mul, forward.pop(), rest))
            if total := sum(shares):
                rankings[place] = _reordered(rankings[place], shares, sum(weights) / total)
            following, onward = (
                firsts,
                [w * r / (total or 1) for w, r in zip(weights, rest, strict=True)],
            )


def _reordered(ranking: Ranking, shares: list[float], scale: float) -> Ranking:
    count, candidates = len(shares), ranking.candidates
    pick = itemgetter(*sorted(range(count), key=shares.__getitem__, reverse=True))
    confidences = [share * scale for share in pick(shares)]
    if count < len(candidates):  # no candidate is shown as likelier than one above it
        least = confidences[-1]
        confidences += [min(least, aside) for aside in ranking.confidences[count:]]
    return Ranking(pick(candidates) + candidates[count:], tuple(confidences), ranking.ruled_out)
