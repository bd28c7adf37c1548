"""Orders the candidates that no rule set aside, by how often their classes follow one another.

It is the forward-backward method on a chain of word classes. A word with one candidate left cuts
the chain, so only the short runs of ambiguous words cost anything.
"""

from collections.abc import Sequence
from operator import itemgetter, mul
from typing import NamedTuple

import numpy as np

from workbench.context.ranking import Ranking
from workbench.languages.english.clauses.parentheses import Parentheses
from workbench.languages.english.clauses.word_classes import (
    CLASSES,
    CONJUGATED,
    EMBEDS,
    OPENS,
    classes_of,
    followers,
)
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Candidate
from workbench.text.model import Word

_UNLISTED = 0.04
"""The share, in percent, of a follower that a class does not list."""
_LEAST = 1e-6

_VERB_WANTED, _VERB_NEEDED = 3.0, 20.0
"""What multiplies the odds of a conjugated verb in a clause that has no sure one: where the
clause may be a mere phrase, and where a word that surely opens a clause stands before it."""
_REMEMBERED = 100_000


class _WordOptions(NamedTuple):
    """A word's candidates in force, or a punctuation mark."""

    firsts: tuple[int, ...]
    lasts: tuple[int, ...]
    """The class of each one's first part, and of its last."""
    conjugated: tuple[bool, ...]
    notes: frozenset[str]
    """What any of them does in a clause."""
    candidates: tuple[Candidate, ...] = ()
    """They are looked up by identity, as hashing them is slow. This keeps their ids from reuse."""


_Link = tuple[int, _WordOptions, Sequence[float]]
"""A word's place, its choices and their weights."""


def likelihood_of(lexicon: Lexicon) -> "Likelihood":
    return lexicon.derived(Likelihood, CLASSES)


class Likelihood:
    def __init__(self, lexicon: Lexicon) -> None:
        self._classes = classes = classes_of(lexicon)
        self._parentheses = Parentheses(lexicon)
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
        self._notes = [
            next(
                filter(None, (classes.rows[wider].clause for wider in classes.lineage(number))), ""
            )
            for number in range(len(shares))
        ]
        self._alone: list[_Link] = [(0, self._choices([[n]]), ()) for n in range(len(shares))]
        self._known: dict[tuple[int, ...], _WordOptions] = {}

    def _choices(
        self, classes: list[list[int]], candidates: tuple[Candidate, ...] = ()
    ) -> _WordOptions:
        notes = [{self._notes[part] for part in parts} for parts in classes]
        return _WordOptions(
            tuple([parts[0] for parts in classes]),
            tuple([parts[-1] for parts in classes]),
            tuple([CONJUGATED in each for each in notes]),
            frozenset().union(*notes),
            candidates,
        )

    def order(self, words: Sequence[Word], rankings: Sequence[Ranking]) -> list[Ranking]:
        """The rankings of one sentence, with new confidences and in their order."""
        chain = self._chain(words, rankings)
        if numbers := self._parentheses.put_last([choices.firsts[0] for _, choices, _ in chain]):
            chain = [chain[number] for number in numbers]
        _expect_a_verb(chain)
        ordered = list(rankings)
        start = 0
        for end, (_, choices, weights) in enumerate(chain):
            if len(weights) < 2:
                if end > start + 1:
                    before, after = chain[start][1].lasts[0], choices.firsts[0]
                    self._settle(before, chain[start + 1 : end], after, ordered)
                start = end
        return ordered

    def _chain(self, words: Sequence[Word], rankings: Sequence[Ranking]) -> list[_Link]:
        classes, known, alone = self._classes, self._known, self._alone
        if len(known) > _REMEMBERED:
            known.clear()
        chain = [alone[classes.edge]]
        for place, (word, ranking) in enumerate(zip(words, rankings, strict=True)):
            if place and (gap := words[place - 1].after + word.before) != " ":
                chain += [alone[number] for number in classes.between(gap)]
            count = 1 if word.decision else ranking.ruled_out.count(None)
            if not (candidates := ranking.candidates[:count]):
                chain.append(alone[classes.unclassed])
                continue
            if not (choices := known.get(key := tuple(map(id, candidates)))):
                parts = [[classes.of(part.analysis) for part in c.parts] for c in candidates]
                choices = known[key] = self._choices(parts, candidates)
            chain.append((place, choices, ranking.confidences[:count]))
        return [*chain, alone[classes.edge]]

    def _settle(self, before: int, run: list[_Link], after: int, rankings: list[Ranking]) -> None:
        odds = self._odds
        forward: list[list[float]] = []
        rows, reached = [odds[before]], [1.0]
        for _, choices, weights in run:
            ways = zip(*map(itemgetter(*choices.firsts), rows), strict=True)
            reached = [
                w * sum(map(mul, reached, way)) for w, way in zip(weights, ways, strict=True)
            ]
            forward.append(reached := _scaled(reached, 1))
            rows = [odds[last] for last in choices.lasts]
        rest = [row[after] for row in rows]
        while True:
            place, choices, weights = run.pop()
            rankings[place] = _reordered(rankings[place], list(map(mul, forward.pop(), rest)))
            if not run:
                return
            pick, onward = itemgetter(*choices.firsts), _scaled(list(map(mul, weights, rest)), 1)
            rest = [sum(map(mul, onward, pick(odds[last]))) for last in run[-1][1].lasts]


def _expect_a_verb(chain: list[_Link]) -> None:
    """Favour the conjugated verbs of a clause that has none yet, which neighbours cannot tell."""
    doubtful: list[int] = []
    lacking, factor = 1, _VERB_WANTED
    for number, (_, choices, weights) in enumerate(chain):
        notes = choices.notes
        if OPENS in notes or EMBEDS in notes:
            for each in doubtful if lacking > 0 else ():
                place, own, shares = chain[each]
                pairs = zip(shares, own.conjugated, strict=True)
                chain[each] = place, own, [s * factor if verb else s for s, verb in pairs]
            interrupts = EMBEDS in notes and lacking > 0 and not doubtful
            lacking = 1 + (interrupts or (lacking > 1 and bool(weights)))
            doubtful, factor = [], _VERB_NEEDED if len(weights) == 1 else _VERB_WANTED
        if CONJUGATED in notes and all(choices.conjugated):
            lacking, factor = lacking - 1, _VERB_WANTED
        elif CONJUGATED in notes:
            doubtful.append(number)


def _scaled(shares: Sequence[float], total: float) -> list[float]:
    scale = total / (sum(shares) or 1)
    return [share * scale for share in shares]


def _reordered(ranking: Ranking, shares: list[float]) -> Ranking:
    count, candidates = len(shares), ranking.candidates
    if not any(shares):
        return ranking
    pick = itemgetter(*sorted(range(count), key=shares.__getitem__, reverse=True))
    confidences = _scaled(pick(shares), sum(ranking.confidences[:count]))
    if count < len(candidates):  # no candidate is shown as likelier than one above it
        least = confidences[-1]
        confidences += [min(least, aside) for aside in ranking.confidences[count:]]
    return Ranking(pick(candidates) + candidates[count:], tuple(confidences), ranking.ruled_out)
