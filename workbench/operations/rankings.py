"""A text's rankings, computed only when and where they are asked for."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from typing import overload

from workbench.context.ranking import Ranking
from workbench.memory import collection_paused
from workbench.messages import Progress, no_progress, say
from workbench.operations.language_engine import LanguageEngine
from workbench.text.model import Word, portions, segments

_KEPT_BATCH = 4000
"""Larger batches are quicker, but the window wants its first rankings soon."""


class Rankings(Sequence[Ranking]):
    """The ranking of each word of a text.

    Indexing ranks one sentence and keeps it. Iterating ranks in batches and keeps nothing new, so
    that exporting a corpus takes little memory.
    """

    def __init__(
        self,
        engine: LanguageEngine,
        words: Sequence[Word],
        text_id: int = 0,
        progress: Progress = no_progress,
        habits: frozenset[str] | None = None,
    ) -> None:
        """A stored text has its own spelling habits. Another's are detected, if none are given."""
        self._engine, self._words, self._text_id = engine, words, text_id
        if habits is None:
            habits = frozenset() if text_id else engine.detect_habits(words)
        self._habits = habits
        self._progress = progress
        self._starts = [segment.start for segment in segments(words)] + [len(words)]
        self._known: list[Ranking | None] = [None] * len(words)
        self._forgotten = 0

    def __len__(self) -> int:
        return len(self._known)

    @overload
    def __getitem__(self, place: int) -> Ranking: ...
    @overload
    def __getitem__(self, place: slice) -> list[Ranking]: ...
    def __getitem__(self, place: int | slice) -> Ranking | list[Ranking]:
        if isinstance(place, slice):
            return [self[each] for each in range(*place.indices(len(self)))]
        known = self._known[place]
        if known is not None:
            return known
        place %= len(self)
        number = self._segment_number(place)
        return self._rank(number, number + 1, keep=True)[place - self._starts[number]]

    def __iter__(self) -> Iterator[Ranking]:
        return self._in_batches(self._progress, keep=False)

    def known(self, place: int) -> Ranking | None:
        """The ranking, if it costs nothing."""
        return self._known[place]

    def rank_all(self, progress: Progress = no_progress) -> list[Ranking]:
        """Rank and keep every word. May run in the background while the user reviews."""
        return list(self._in_batches(progress, keep=True))

    def segment(self, place: int) -> range:
        number = self._segment_number(place)
        return range(self._starts[number], self._starts[number + 1])

    def forget(self, places: Iterable[int]) -> None:
        """Rank the sentences of these words again when they are next asked for."""
        self._forgotten += 1
        reach = self._engine.language.previous_sentences + 1
        for number in {self._segment_number(place) for place in places}:
            start, end = (
                self._starts[number],
                self._starts[min(number + reach, len(self._starts) - 1)],
            )
            self._known[start:end] = [None] * (end - start)

    def _in_batches(self, progress: Progress, keep: bool) -> Iterator[Ranking]:
        for span in self._kept_batches() if keep else portions(self._words):
            progress(say("Analysing"), span.start, len(self))
            known = [ranking for ranking in self._known[span.start : span.stop] if ranking]
            first, last = self._segment_number(span.start), self._segment_number(span.stop)
            yield from known if len(known) == len(span) else self._rank(first, last, keep)

    def _kept_batches(self) -> Iterator[range]:
        start = 0
        while start < len(self):
            end = self._starts[self._segment_number(start + _KEPT_BATCH)]
            yield range(start, end)
            start = end

    def _segment_number(self, place: int) -> int:
        return bisect_right(self._starts, place) - 1

    def _rank(self, first: int, last: int, keep: bool) -> list[Ranking]:
        context = self._starts[max(first - self._engine.language.previous_sentences, 0)]
        start, end = self._starts[first], self._starts[last]
        forgotten = self._forgotten
        with collection_paused():
            ranked = self._engine.rank(self._words[context:end], self._text_id, self._habits)
        found = ranked[start - context :]
        if keep and forgotten == self._forgotten:  # else a decision overtook this thread
            self._known[start:end] = found
        return found
