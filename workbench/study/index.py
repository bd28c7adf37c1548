"""The index verborum: lemmas in order, each with its frequency, forms and references."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from operator import itemgetter
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from workbench.messages import say
from workbench.morphology.grammar import CATEGORY
from workbench.study import report
from workbench.study.alphabet import sort_keys
from workbench.study.columns import SUGGESTED, Numbers
from workbench.study.corpus import Corpus
from workbench.study.dimensions import FORM, LEMMA, dimension
from workbench.study.query import Query, describe, find, notes_on
from workbench.study.report import Cell, ColumnHeading, Report


class IndexedForm(NamedTuple):
    form: str
    analysis: str
    """Empty unless forms are parted by their analyses."""
    words: Numbers


class IndexEntry(NamedTuple):
    headword: str
    category: str
    frequency: int


class Index(Report):
    """The index verborum. Its entries are lemmas; its rows, for a spreadsheet, are their forms."""

    def __init__(
        self,
        corpus: Corpus,
        query: Query,
        by_frequency: bool = False,
        with_analyses: bool = False,
    ) -> None:
        self.corpus, self.with_analyses = corpus, with_analyses
        self.alphabetical = not by_frequency
        self._lemmas, self._forms = dimension(corpus, LEMMA), dimension(corpus, FORM)
        self._categories = dimension(corpus, CATEGORY)
        corpus.column("reference")
        tokens = find(corpus, query)[:, 0]
        tokens = tokens[corpus.analysed[tokens]]
        lemma = self._lemmas.codes[tokens].astype(np.int64)
        if by_frequency:
            lemma = np.argsort(np.argsort(-np.bincount(lemma), kind="stable"))[lemma]
        key: NDArray[Any] = lemma * len(self._forms.values) + self._forms.codes[tokens]
        if with_analyses:
            key = key * len(corpus.column("tag").values) + corpus.column("tag").codes[tokens]
        order = np.argsort(key, kind="stable")
        self._tokens = tokens[order]
        self._form_starts, self._entry_starts = _runs(key[order]), _runs(lemma[order])
        self.entries = len(self._entry_starts) - 1
        translate, number = corpus.translate, corpus.number
        asked = describe(corpus, query)
        title = say("Index verborum: {query}", query=asked) if asked else say("Index verborum")
        counts = say(
            "Lemmas: {lemmas}. Occurrences: {count}.",
            lemmas=number(self.entries),
            count=number(len(tokens)),
        )
        notes = [*notes_on(corpus, query), translate(counts)]
        if corpus.tally[SUGGESTED]:
            notes[-1] += " " + translate(say("A question mark follows what is not confirmed."))
        headings = [
            ColumnHeading(translate(say("Lemma")), report.WORDS),
            ColumnHeading(translate(say("Category"))),
            ColumnHeading(translate(say("Frequency")), report.NUMBER),
            ColumnHeading(translate(say("Form")), report.WORDS),
            *([ColumnHeading(translate(say("Analysis")))] if with_analyses else []),
            ColumnHeading(translate(say("Occurrences")), report.NUMBER),
            ColumnHeading(translate(say("References"))),
        ]
        super().__init__(translate(title), notes, headings, corpus.right_to_left)

    def tokens(self, number: int) -> Numbers:
        """The occurrences of an entry."""
        return self._tokens[self._entry_starts[number] : self._entry_starts[number + 1]]

    def entry(self, number: int) -> IndexEntry:
        tokens = self.tokens(number)
        values, codes = self._categories
        categories = [values[code] for code in sorted(set(codes[tokens].tolist())) if code >= 0]
        return IndexEntry(self._lemmas.at(tokens[0]), ", ".join(categories), len(tokens))

    def headwords(self) -> list[str]:
        firsts = self._lemmas.codes[self._tokens[self._entry_starts[:-1]]]
        return [self._lemmas.values[code] for code in firsts.tolist()]

    def initials(self) -> list[str]:
        """For each entry, the letter under which it stands, as the first such lemma writes it."""
        headwords = self.headwords()
        keys = [key[:1] for key in sort_keys(headwords, self.corpus.spelling)]
        letters: dict[str, str] = {}
        for key, headword in zip(keys, headwords, strict=True):
            letters.setdefault(key, (headword if headword.isascii() else key)[:1].upper())
        return [letters[key] for key in keys]

    def forms(self, number: int) -> Iterator[IndexedForm]:
        first, last = np.searchsorted(self._form_starts, self._entry_starts[number : number + 2])
        return map(self._form, range(first, last))

    def _form(self, number: int) -> IndexedForm:
        tokens = self._tokens[self._form_starts[number] : self._form_starts[number + 1]]
        analysis = self.corpus.describe(tokens[0]) if self.with_analyses else ""
        return IndexedForm(self._forms.at(tokens[0]), analysis, self.corpus.word_of[tokens])

    def cited(self, words: Numbers) -> Iterator[tuple[str, list[tuple[str, int]]]]:
        """Text by text, its title (if there are several) and each reference with its first word."""
        corpus = self.corpus
        values, codes = corpus.column("reference")
        marks = ("", report.UNCONFIRMED)
        columns = corpus.text_of[words], words, codes[words], corpus.states[words] == SUGGESTED
        rows = zip(*(column.tolist() for column in columns), strict=True)
        for text, its_rows in groupby(rows, itemgetter(0)):
            references = [
                each
                for code, run in groupby(its_rows, itemgetter(2))
                for each in _counted(
                    ((values[code] or corpus.reference(word)) + marks[suggested], word)
                    for _, word, _, suggested in run
                )
            ]
            yield corpus.texts[text].title if len(corpus.texts) > 1 else "", references

    def references(self, words: Numbers) -> str:
        return "; ".join(
            f"{title} {'; '.join(reference for reference, _ in references)}".lstrip()
            for title, references in self.cited(words)
        )

    def __len__(self) -> int:
        return len(self._form_starts) - 1

    def rows(self) -> Iterator[Sequence[Cell]]:
        for number in range(self.entries):
            entry = self.entry(number)
            for form, analysis, words in self.forms(number):
                analyses = [analysis] if self.with_analyses else []
                yield [*entry, form, *analyses, len(words), self.references(words)]


def _counted(references: Iterable[tuple[str, int]]) -> list[tuple[str, int]]:
    """Each reference once, with its number of times if that is more than one: `1,4 (2)`."""
    words: dict[str, list[int]] = {}
    for reference, word in references:
        words.setdefault(reference, []).append(word)
    return [(f"{r} ({len(own)})" if own[1:] else r, own[0]) for r, own in words.items()]


def _runs(keys: Numbers) -> Numbers:
    """Where each run of equal keys begins, and then where the last ends."""
    return np.flatnonzero(np.diff(keys, prepend=-1, append=-2)) if len(keys) else np.zeros(1, int)
