"""What the ranker makes of each decided word when it is not shown that word's decision."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from workbench.context.ranking import Ranking
from workbench.messages import Progress, say
from workbench.morphology.values import Candidate
from workbench.text.model import Word, segments

Ranker = Callable[[Sequence[Word]], list[Ranking]]
"""Ranks whole segments, and follows none of the user's corrections."""
_FOLDS = 4
"""Every fourth ambiguous word is hidden at once, so that four passes serve for all."""
_BATCH = 4000


class Rehearing(NamedTuple):
    """A word's candidates, with two confidences for each."""

    candidates: Sequence[Candidate]
    blind: Sequence[float]
    """With no decision shown, so that a slip nearby cannot mislead."""
    informed: Sequence[float]
    """With the decisions of most other words shown."""


class Rehearings:
    """Ranks a text's decided words afresh. A sentence that has not changed is not ranked again."""

    def __init__(self, rank: Ranker) -> None:
        self._rank = rank
        self._known: dict[tuple[Word, ...], list[Rehearing | None]] = {}

    def of(self, words: Sequence[Word], progress: Progress) -> list[Rehearing | None]:
        """One for each word; None if it is undecided or has no rival candidate."""
        sentences = [tuple(words[span.start : span.stop]) for span in segments(words)]
        known = {each: self._known[each] for each in sentences if each in self._known}
        new = [s for s in sentences if s not in known and any(word.decision for word in s)]
        self._known, done, total = known, 0, sum(map(len, new))
        for batch in _batches(new):
            progress(say("Checking"), done, total)
            found = self._reheard(batch)
            done += len(found)
            for sentence in batch:
                known[sentence], found = found[: len(sentence)], found[len(sentence) :]
        return [each for s in sentences for each in known.get(s, [None] * len(s))]

    def _reheard(self, sentences: Sequence[Sequence[Word]]) -> list[Rehearing | None]:
        words = [word for sentence in sentences for word in sentence]
        hidden = [word._replace(decision=None, join=None, offered=()) for word in words]
        blind = self._rank(hidden)
        folds: list[set[int]] = [set() for _ in range(_FOLDS)]
        for span in segments(words):
            doubtful = [n for n in span if words[n].decision and len(blind[n].candidates) > 1]
            for number, fold in enumerate(folds):
                fold.update(doubtful[number::_FOLDS])
        found: list[Rehearing | None] = [None] * len(words)
        for fold in filter(None, folds):
            informed = self._rank([hidden[n] if n in fold else w for n, w in enumerate(words)])
            for place in fold:
                found[place] = _side_by_side(blind[place], informed[place])
        return found


def _side_by_side(blind: Ranking, informed: Ranking) -> Rehearing:
    shares = dict(zip((c.analyses for c in informed.candidates), informed.confidences, strict=True))
    return Rehearing(
        blind.candidates, blind.confidences, [shares.get(c.analyses, 0.0) for c in blind.candidates]
    )


def _batches(sentences: Sequence[tuple[Word, ...]]) -> Iterator[list[tuple[Word, ...]]]:
    batch: list[tuple[Word, ...]] = []
    size = 0
    for sentence in sentences:
        batch.append(sentence)
        size += len(sentence)
        if size >= _BATCH:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch
