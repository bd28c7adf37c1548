"""Frequency lists, cross-tables, the growth of the vocabulary and the spread of a word."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from workbench.errors import InvalidValue
from workbench.messages import say
from workbench.study import report
from workbench.study.columns import Numbers
from workbench.study.corpus import Corpus
from workbench.study.dimensions import FORM, LEMMA, dimension, dimensions
from workbench.study.query import Query, describe, find, notes_on
from workbench.study.report import Cell, Chart, ColumnHeading, Report, ShortReport, percent

MOST_COLUMNS = 1000
DEFAULT_STRETCHES = 20
_BARS, _SERIES, _POINTS = 20, 9, 100


class Counts(Report):
    """A frequency list or a cross-table.

    A row for each value of `by`. With `across`, a column for each of its values, and totals.

    `by_frequency` is by default true of lemmas and forms; features keep a grammar's order.
    """

    def __init__(
        self,
        corpus: Corpus,
        query: Query,
        by: str,
        across: str = "",
        by_frequency: bool | None = None,
        shares: bool = False,
    ) -> None:
        self._query, self._by, self._across, self._shares = query, by, across, shares
        translate = self._translate = corpus.translate
        self._row_names, rows = dimension(corpus, by)
        names, columns = dimension(corpus, across) if across else ([""], np.zeros_like(rows))
        tokens = find(corpus, query)[:, 0]
        tokens = tokens[corpus.counted[tokens] & (rows[tokens] >= 0) & (columns[tokens] >= 0)]
        rows, columns, self.total = rows[tokens], columns[tokens], len(tokens)
        self._row_totals, column_totals = np.bincount(rows), np.bincount(columns)
        self._rows, used = np.flatnonzero(self._row_totals), np.flatnonzero(column_totals)
        self._ascending = np.sort(self._row_totals)
        if by in (LEMMA, FORM) if by_frequency is None else by_frequency:
            self._rows = self._rows[np.argsort(-self._row_totals[self._rows], kind="stable")]
        labels = {
            name: translate(label)
            for name, label in dimensions(corpus.grammar, corpus.functions).items()
        }
        if len(used) > MOST_COLUMNS:
            raise InvalidValue(
                say(
                    "The table would have {count} columns. Put “{name}” in the rows instead.",
                    count=len(used),
                    name=labels[across],
                )
            )
        self._column_names = [names[code] for code in used]
        self._column_totals: list[int] = column_totals[used].tolist()
        # Only the cells that are not empty: forms by texts would otherwise fill the memory.
        cells = rows.astype(np.int64) * len(used) + np.searchsorted(used, columns)
        self._cells, self._counts = np.unique(cells, return_counts=True)
        title = (
            say("Words by {rows} and by {columns}", rows=labels[by], columns=labels[across])
            if across
            else say("Words by {rows}", rows=labels[by])
        )
        notes = [
            *notes_on(corpus, query, by, across),
            translate(say("Counted: {count}", count=corpus.number(self.total))),
        ]
        kind = report.WORDS if by in (LEMMA, FORM) else report.PLAIN
        headings = [ColumnHeading(labels[by][:1].upper() + labels[by][1:], kind)]
        headings += [ColumnHeading(name, report.NUMBER) for name in self._number_headings()]
        super().__init__(titled(corpus, title, query), notes, headings)
        self.chart = self._chart(labels[by])

    def _number_headings(self) -> list[str]:
        if not self._across:
            return list(map(self._translate, (say("Occurrences"), say("Per cent"), say("Rank"))))
        names = [f"{name} %" if self._shares else name for name in self._column_names]
        return [*names, self._translate(say("Total"))]

    def __len__(self) -> int:
        return len(self._rows) + bool(self._across and self.total)

    def row(self, number: int) -> Sequence[Cell]:
        if number == len(self._rows):
            name, counts, total = self._translate(say("Total")), self._column_totals, self.total
        else:
            code = self._rows[number]
            name, total = self._row_names[code], int(self._row_totals[code])
            if not self._across:
                return name, total, percent(total, self.total), self._rank(total)
            counts = self._in_row(code).tolist()
        return [name, *(percent(c, total) if self._shares else c for c in counts), total]

    def _rank(self, count: int) -> int:
        """A row's rank by frequency. Equal frequencies share a rank."""
        return len(self._ascending) - int(np.searchsorted(self._ascending, count, "right")) + 1

    def _in_row(self, code: int) -> Numbers:
        width = len(self._column_names)
        start, stop = np.searchsorted(self._cells, [code * width, (code + 1) * width])
        counts = np.zeros(width, np.int64)
        counts[self._cells[start:stop] % width] = self._counts[start:stop]
        return counts

    def query_of(self, row: int, column: int) -> Query:
        """The query that finds exactly the words counted in a cell."""
        within = dict.fromkeys(filter(None, (self._by, self._across)), "")
        if self._across and 0 < column <= len(self._column_names):
            within[self._across] = self._column_names[column - 1]
        if row < len(self._rows):
            within[self._by] = self._row_names[self._rows[row]]
        return self._query._replace(within=(*self._query.within, *within.items()))

    def _chart(self, label: str) -> Chart | None:
        if not self.total:
            return None
        translate, shown, title = self._translate, self._rows, self.title
        if len(shown) > _BARS:
            commonest = np.argsort(-self._row_totals[shown], kind="stable")[:_BARS]
            shown = shown[np.sort(commonest)]
            title = translate(say("{title} (the {count} commonest)", title=title, count=_BARS))
        table = np.array([self._in_row(code) for code in shown.tolist()], np.float64)
        shares = self._shares and self._across
        if shares:
            table *= 100 / table.sum(axis=1, keepdims=True)
        kept = np.sort(np.argsort(-table.sum(axis=0), kind="stable")[:_SERIES])
        series = [(self._column_names[n], table[:, n].tolist()) for n in kept]
        if len(kept) < table.shape[1]:
            series.append((translate(say("others")), np.delete(table, kept, 1).sum(1).tolist()))
        axis = translate(say("Per cent") if shares else say("Occurrences"))
        return Chart(report.BARS, title, [self._row_names[c] for c in shown], series, label, axis)


def growth(corpus: Corpus, query: Query) -> Report:
    """How many different lemmas and forms have come, as the text goes on."""
    translate = corpus.translate
    tokens = find(corpus, query)[:, 0]
    tokens = tokens[corpus.analysed[tokens]]
    read = np.unique(np.linspace(0, len(tokens), _POINTS + 1).round().astype(int))[1:]
    names = [translate(say("Different lemmas")), translate(say("Different forms"))]
    curves = []
    for name in (LEMMA, FORM):
        values, codes = dimension(corpus, name)
        firsts = np.full(len(values), len(tokens))
        np.minimum.at(firsts, codes[tokens], np.arange(len(tokens)))
        curves.append(np.searchsorted(np.sort(firsts), read).tolist())
    axis = translate(say("Words read"))
    headings = [
        ColumnHeading(translate(say("Up to")), report.CITATION),
        *(ColumnHeading(name, report.NUMBER) for name in (axis, *names)),
    ]
    made = ShortReport(
        titled(corpus, say("Growth of the vocabulary"), query), notes_on(corpus, query), headings
    )
    citations = [corpus.citation(word) for word in corpus.word_of[tokens[read - 1]]]
    made.cells = list(zip(citations, read.tolist(), *curves, strict=True))
    if made.cells:
        series = [(name, [0, *curve]) for name, curve in zip(names, curves, strict=True)]
        made.chart = Chart(report.LINES, made.title, [0, *read.tolist()], series, axis, "")
    return made


def spread(corpus: Corpus, query: Query, stretches: int = DEFAULT_STRETCHES) -> Report:
    """The matches in each of several stretches of equal length."""
    translate = corpus.translate
    words = corpus.word_of[find(corpus, query)[:, 0]]
    edges = np.unique(np.linspace(0, corpus.size, stretches + 1).round().astype(int))
    counts = np.diff(np.searchsorted(words, edges)).tolist()
    axis = translate(say("Occurrences"))
    headings = [
        ColumnHeading(translate(say("From")), report.CITATION),
        ColumnHeading(translate(say("To")), report.CITATION),
        ColumnHeading(axis, report.NUMBER),
        ColumnHeading(translate(say("Per 1,000 words")), report.NUMBER),
    ]
    notes = [
        *notes_on(corpus, query),
        translate(say("Occurrences: {count}", count=corpus.number(len(words)))),
    ]
    made = ShortReport(titled(corpus, say("Spread through the text"), query), notes, headings)
    if len(words):
        made.cells = [
            (corpus.citation(start), corpus.citation(stop - 1), n, percent(10 * n, stop - start))
            for (start, stop), n in zip(pairwise(edges.tolist()), counts, strict=True)
        ]
        labels = [row[0] for row in made.cells]
        made.chart = Chart(report.STRETCHES, made.title, labels, [(axis, counts)], "", axis)
    return made


def titled(corpus: Corpus, title: str, query: Query) -> str:
    """A result's title in the reader's language, with what the query asks."""
    asked = describe(corpus, query)
    return corpus.translate(say("{title}: {query}", title=title, query=asked) if asked else title)
