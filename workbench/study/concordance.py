"""The concordance: each match of a query, in its context."""

import re
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from workbench.errors import InvalidValue
from workbench.messages import say
from workbench.morphology.grammar import Grammar
from workbench.study import report
from workbench.study.alphabet import ranks
from workbench.study.columns import SUGGESTED, Coded, Numbers
from workbench.study.corpus import Corpus
from workbench.study.dimensions import FORM, FUNCTION, LEMMA, dimension, dimensions, function_label
from workbench.study.query import Query, describe, find, notes_on, uses_functions
from workbench.study.report import Cell, ColumnHeading, Report

IN_TEXT, LEFT, RIGHT = "text", "left", "right"
ORDERS = {
    IN_TEXT: say("order of the text"),
    LEFT: say("left neighbour"),
    RIGHT: say("right neighbour"),
    FORM: say("form"),
    LEMMA: say("lemma"),
}
DEFAULT_CONTEXT, WIDEST_CONTEXT = 6, 100
_NEIGHBOURS_COMPARED = 3
_SPACES = re.compile(r"\s+")
_SHOWN_COLUMNS = ("written", "before", "after", "reference", "lemma", "tag")


def orders(grammar: Grammar, functions: Mapping[str, str]) -> dict[str, str]:
    """All that a concordance can be sorted by: each order's label by its name."""
    known = dimensions(grammar, functions)
    return ORDERS | {name: label for name, label in known.items() if name not in ORDERS}


class ConcordanceLine(NamedTuple):
    citation: str
    before: str
    match: str
    """From the first word found to the last, with those in the gaps."""
    after: str
    pieces: list[str]
    """`match`, cut so that the words asked for and the gaps between them alternate."""


class Concordance(Report):
    """`order` is one of `orders`, or several features with commas: `mood,tense`."""

    section_columns = 0
    """How many of the first columns only repeat the heading of their section."""

    def __init__(
        self,
        corpus: Corpus,
        query: Query,
        context: int = DEFAULT_CONTEXT,
        order: str = IN_TEXT,
        within_sentence: bool = False,
    ) -> None:
        self.corpus, self._context, self._order = corpus, context, order
        self._unit_of = corpus.sentence_of if within_sentence else corpus.text_of
        self._sort_keys = _sort_keys(corpus, order)
        sorted_by = [name.strip() for name in order.split(",")]
        self._with_functions = uses_functions(corpus, query, *sorted_by)
        matches = self._find(query)
        self._matches = matches[self._sorted(matches)]
        for name in _SHOWN_COLUMNS:
            corpus.column(name)  # now, rather than when the window paints the first line
        translate = corpus.translate
        asked = describe(corpus, query)
        title = say("Concordance: {query}", query=asked) if asked else say("Concordance")
        count = say("Occurrences: {count}", count=corpus.number(len(matches)))
        headings = [
            ColumnHeading(translate(say("Reference")), report.CITATION),
            ColumnHeading(translate(say("Before")), report.BEFORE),
            ColumnHeading(translate(say("Found")), report.MATCH),
            ColumnHeading(translate(say("After")), report.AFTER),
            ColumnHeading(translate(say("Analysis"))),
        ]
        notes = [*notes_on(corpus, query, *sorted_by), translate(count)]
        super().__init__(translate(title), notes, headings, corpus.right_to_left)

    def _find(self, query: Query) -> Numbers:
        return find(self.corpus, query)

    def _ranks(self, matches: Numbers) -> Numbers:
        """A row for each sort key and each word of the query. Words with no value come last."""
        ranked = [np.where(codes < 0, len(values), codes) for values, codes in self._sort_keys]
        return np.concatenate([each[matches].T for each in ranked])

    def _sorted(self, matches: Numbers) -> Numbers:
        corpus = self.corpus
        if self._order == IN_TEXT:
            return np.arange(len(matches))
        if self._sort_keys:
            return np.lexsort(self._ranks(matches)[::-1])
        backwards = (self._order == LEFT) != corpus.right_to_left
        edge = corpus.word_of[matches[:, 0 if backwards else -1]]
        near = edge + np.arange(_NEIGHBOURS_COMPARED, 0, -1)[:, None] * (-1 if backwards else 1)
        inside = near.clip(0, corpus.size - 1)
        there = (near == inside) & (self._unit_of[inside] == self._unit_of[edge])
        values, codes = corpus.column("written")
        used = np.flatnonzero(np.bincount(codes[inside].ravel()))
        places = np.zeros(len(values), np.int32)
        places[used] = ranks([values[code] for code in used.tolist()], corpus.spelling)
        return np.lexsort(np.where(there, places[codes[inside]], -1))

    def __len__(self) -> int:
        return len(self._matches)

    @property
    def steps(self) -> int:
        """How many words the query asks for."""
        return int(self._matches.shape[1])

    def tokens(self, lines: Sequence[int], step: int) -> Numbers:
        """What one word of the query found in these lines."""
        return self._matches[list(lines), step]

    def address(self, number: int) -> tuple[int, int]:
        return self.corpus.address(int(self.corpus.word_of[self._matches[number, 0]]))

    def row(self, number: int) -> Sequence[Cell]:
        analyses = map(self._analysis, self._matches[number].tolist())
        return [*self._line(number)[:4], " | ".join(filter(None, analyses))]

    def stressed(self, number: int) -> dict[int, list[str]]:
        return {self.section_columns + 2: self._line(number).pieces}

    def _line(self, number: int) -> ConcordanceLine:
        words = self.corpus.word_of[self._matches[number]].tolist()
        return line_at(self.corpus, words, self._context, self._unit_of)

    def _analysis(self, token: int) -> str:
        corpus = self.corpus
        said = f"{corpus.headword(token)} {corpus.describe(token)}".strip()
        word = corpus.word_of[token]
        if corpus.is_host[token] and (code := corpus.column("subordination").at(word)):
            said += f" [{code}]"
        if self._with_functions and (function := corpus.column(FUNCTION).at(token)):
            doubt = report.UNCONFIRMED if corpus.function_suggested[token] else ""
            said += f" [{function_label(corpus, function)}{doubt}]"
        return f"{report.UNCONFIRMED} {said}" if corpus.states[word] == SUGGESTED else said

    def sections(self) -> list[tuple[str, range]]:
        """The lines under each value that they are sorted by; else all under no heading."""
        if not (self._sort_keys and len(self)):
            return [("", range(len(self)))]
        heading = self._matches[:, :1] if self._order in (FORM, LEMMA) else self._matches
        changes = np.diff(self._ranks(heading)).any(axis=0)
        starts = [0, *(np.flatnonzero(changes) + 1).tolist(), len(self)]

        def name(tokens: Numbers) -> str:
            found = (key.at(t) for key in self._sort_keys for t in tokens if key.codes[t] >= 0)
            return " · ".join(found)

        return [(name(heading[start]), range(start, stop)) for start, stop in pairwise(starts)]


def _sort_keys(corpus: Corpus, order: str) -> list[Coded]:
    if order in (IN_TEXT, LEFT, RIGHT):
        return []
    names = [name.strip() for name in order.split(",")]
    if unknown := [
        name for name in names if name not in dimensions(corpus.grammar, corpus.functions)
    ]:
        raise InvalidValue(
            say(
                "A concordance cannot be sorted by “{name}”. Choose from: {known}.",
                name=unknown[0] if len(names) == 1 else order,
                known=", ".join(orders(corpus.grammar, corpus.functions)),
            )
        )
    return [dimension(corpus, name) for name in names]


def line_at(
    corpus: Corpus, words: Sequence[int], context: int, unit_of: Numbers
) -> ConcordanceLine:
    """These words with their context, which stops at the ends of their text or sentence."""
    first, last = words[0], words[-1]
    start = max(first - context, int(unit_of.searchsorted(unit_of[first])))
    stop = min(last + context + 1, int(unit_of.searchsorted(unit_of[first], "right")))
    befores, forms, afters = (
        [values[code] for code in codes[start:stop].tolist()]
        for values, codes in map(corpus.column, ("before", "written", "after"))
    )
    pieces = [""]
    for word, before, form, after in zip(range(start, stop), befores, forms, afters, strict=True):
        if word in words:
            pieces[-1] += before
            pieces += [form, after]
        else:
            pieces[-1] += before + form + after
    head, *match, tail = map(on_one_line, pieces)
    return ConcordanceLine(
        corpus.citation(first), head.strip(), "".join(match), tail.strip(), match
    )


def on_one_line(text: str) -> str:
    return _SPACES.sub(" ", text)
