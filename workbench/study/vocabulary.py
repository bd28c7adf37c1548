"""A vocabulary list: a passage's lemmas with their principal parts, less those that are known."""

import csv
from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple, TextIO

import numpy as np

from workbench.messages import say
from workbench.morphology.grammar import CATEGORY
from workbench.morphology.values import Analysis
from workbench.study import report
from workbench.study.columns import SUGGESTED
from workbench.study.corpus import Corpus
from workbench.study.counts import titled
from workbench.study.dimensions import LEMMA, dimension
from workbench.study.query import Query, find, notes_on
from workbench.study.report import Cell, ColumnHeading, Report, percent
from workbench.study.sheets import Rows

IN_TEXT, ALPHABET, FREQUENCY = "text", "alphabet", "frequency"
VOCABULARY_ORDERS = {
    IN_TEXT: say("order of the text"),
    ALPHABET: say("alphabet"),
    FREQUENCY: say("frequency"),
}

GLOSS_COLUMN = 3
Glossary = Callable[[int, Analysis], tuple[str, str]]
"""Given a text's id and an analysis, the principal parts and the gloss of its lemma."""


class KnownWords(NamedTuple):
    """Lemmas that a list leaves out."""

    source: str
    """Where they come from, in words."""
    headwords: frozenset[str]


def lemmas_of(corpus: Corpus, commonest: int | None = None) -> frozenset[str]:
    """The headwords of a corpus: all, or so many of the commonest."""
    values, codes = dimension(corpus, LEMMA)
    counts = np.bincount(codes[corpus.analysed], minlength=len(values))
    order = np.argsort(-counts, kind="stable")[:commonest]
    return frozenset(values[code] for code in order.tolist() if counts[code])


class VocabularyList(Report):
    """A row for each lemma that is left to learn. `passage` has the places of its words."""

    def __init__(
        self,
        corpus: Corpus,
        query: Query,
        glossary: Glossary,
        order: str = IN_TEXT,
        known: Sequence[KnownWords] = (),
        passage: range | None = None,
    ) -> None:
        self.corpus, self._glossary = corpus, cache(glossary)
        translate, number = corpus.translate, corpus.number
        self._headwords, codes = dimension(corpus, LEMMA)
        self._categories = dimension(corpus, CATEGORY)
        tokens = find(corpus, query)[:, 0]
        if passage is not None:
            tokens = tokens[np.isin(corpus.word_of[tokens], passage)]
        self._total = int(corpus.counted[tokens].sum())
        tokens = tokens[corpus.analysed[tokens]]
        lemmas, firsts, counts = np.unique(codes[tokens], return_index=True, return_counts=True)
        left_out = frozenset[str]().union(*(each.headwords for each in known))
        new = np.array([self._headwords[code] not in left_out for code in lemmas.tolist()], bool)
        covered = int(counts[~new].sum())
        keys = {IN_TEXT: firsts, ALPHABET: lemmas, FREQUENCY: -counts}[order]
        rows = np.flatnonzero(new)[np.argsort(keys[new], kind="stable")]
        self._lemmas, self._counts, self._tokens = lemmas[rows], counts[rows], tokens[firsts[rows]]
        self._covered = covered + np.cumsum(self._counts)

        confirmed = tokens[corpus.states[corpus.word_of[tokens]] > SUGGESTED]
        self._confirmed = np.isin(self._lemmas, codes[confirmed])
        notes = [say("Lemmas to learn: {count}.", count=number(len(rows)))]
        if known:
            notes += [
                say("Left out: {sources}.", sources="; ".join(translate(k.source) for k in known)),
                say(
                    "The known words cover {share}% of the passage: {count} of {total} words.",
                    share=100 * covered // max(self._total, 1),
                    count=number(covered),
                    total=number(self._total),
                ),
            ]
        if not self._confirmed.all():
            notes.append(say("A question mark follows what is not confirmed."))
        ends = (passage[0], passage[-1]) if passage else ()
        span = "–".join(dict.fromkeys(map(corpus.reference, ends)))
        title = say("Vocabulary of {passage}", passage=span) if span else say("Vocabulary")
        headings = {
            say("Lemma"): report.WORDS,
            say("Principal parts"): report.WORDS,
            say("Category"): report.PLAIN,
            say("Gloss"): report.PLAIN,
            say("Occurrences"): report.NUMBER,
            say("First at"): report.CITATION,
            say("Covered %"): report.NUMBER,
        }
        super().__init__(
            titled(corpus, title, query),
            [*notes_on(corpus, query), " ".join(map(translate, notes))],
            [ColumnHeading(translate(label), kind) for label, kind in headings.items()],
            corpus.right_to_left,
        )

    def __len__(self) -> int:
        return len(self._lemmas)

    def row(self, number: int) -> Sequence[Cell]:
        corpus, token = self.corpus, int(self._tokens[number])
        lemma, _, index = corpus.column(LEMMA).at(token).partition("\t")
        analysis = Analysis(lemma, index, corpus.tags[corpus.column("tag").codes[token]])
        word = int(corpus.word_of[token])
        parts, gloss = self._glossary(corpus.address(word)[0], analysis)
        return (
            self._headwords[self._lemmas[number]],
            parts,
            self._categories.at(token) if analysis.tag.category else "",
            gloss,
            int(self._counts[number]),
            corpus.citation(word) + ("" if self._confirmed[number] else report.UNCONFIRMED),
            percent(int(self._covered[number]), self._total),
        )


def write_anki(vocabulary: VocabularyList, rows: Rows, stream: TextIO) -> None:
    """Write flash cards as the text that Anki imports: a front, a back and tags on each line."""
    stream.write("#separator:tab\n#html:false\n#tags column:3\n")
    tags = " ".join("_".join(text.title.split()) for text in vocabulary.corpus.texts)
    cards = [
        (parts, headword, f"{gloss} ({category})" if gloss else category)
        for headword, parts, category, gloss, *_ in rows
    ]
    fronts = Counter(front for front, _, _ in cards)
    # Quoted, or a line that begins with # would be a comment.
    writer = csv.writer(stream, delimiter="\t", lineterminator="\n", quoting=csv.QUOTE_ALL)
    for front, headword, back in cards:
        # Anki takes two notes with the same front for one.
        writer.writerow([front if fronts[front] == 1 else f"{front} [{headword}]", back, tags])
