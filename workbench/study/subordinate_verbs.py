"""Denooz's list of subordinate verbs: by subordination code, then mood, then tense."""

from collections.abc import Sequence

import numpy as np

from workbench.context.subordination import MAIN
from workbench.messages import say
from workbench.study import report
from workbench.study.columns import SUGGESTED, Mask, Numbers
from workbench.study.concordance import Concordance
from workbench.study.corpus import Corpus
from workbench.study.dimensions import SUBORDINATION, dimension, of_tokens
from workbench.study.query import Query, describe, find
from workbench.study.report import Cell, ColumnHeading

DEFAULT_CLAUSE_CONTEXT = 8
_FINITE_MOODS = ("ind", "subj", "imp")


class SubordinateVerbs(Concordance):
    """Every verb that has a code other than that of a main verb, within its sentence."""

    def __init__(self, corpus: Corpus, query: Query, context: int = DEFAULT_CLAUSE_CONTEXT) -> None:
        features = [name for name in ("mood", "tense") if name in corpus.grammar.features]
        self._keys = [SUBORDINATION, *features]
        super().__init__(corpus, query, context, ",".join(self._keys), within_sentence=True)
        translate, asked = corpus.translate, describe(corpus, query)
        self.title = translate(
            say("Subordinate verbs: {query}", query=asked) if asked else say("Subordinate verbs")
        )
        names = [say("Code"), *map(corpus.grammar.feature_label, self._keys[1:])]
        self.headings[-1] = ColumnHeading(translate(say("Lemma")))
        self.headings[:0] = [ColumnHeading(translate(name).capitalize()) for name in names]
        self.section_columns = len(names)
        finite = np.array([tag.get("mood") in _FINITE_MOODS for tag in corpus.tags], bool)
        uncoded = finite[corpus.column("tag").codes] & _has_code(corpus, "") & corpus.is_host
        if count := int(uncoded.sum()):
            note = say(
                "Finite verbs left out, as they have no code yet: {count}.",
                count=corpus.number(count),
            )
            self.notes.append(translate(note))

    def _find(self, query: Query) -> Numbers:
        """The subordinate verbs among the words that the query finds."""
        subordinate = ~_has_code(self.corpus, "", MAIN)
        tokens = find(self.corpus, query).ravel()
        return np.unique(tokens[subordinate[tokens]])[:, None]

    def row(self, number: int) -> Sequence[Cell]:
        corpus, token = self.corpus, int(self._matches[number, 0])
        keys = [dimension(corpus, name) for name in self._keys]
        values = [key.at(token) if key.codes[token] >= 0 else "" for key in keys]
        lemma = corpus.headword(token)
        if corpus.states[corpus.word_of[token]] == SUGGESTED:
            lemma = f"{report.UNCONFIRMED} {lemma}"
        return [*values, *self._line(number)[:4], lemma]


def _has_code(corpus: Corpus, *wanted: str) -> Mask:
    values, codes = of_tokens(corpus, SUBORDINATION)
    return np.array([value in wanted for value in values], bool)[codes]
