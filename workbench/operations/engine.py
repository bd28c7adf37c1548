"""One language at work in one workspace: from words to their ranked candidates."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from workbench.context.ranking import Ranking
from workbench.languages.base import Language
from workbench.memory import collection_paused
from workbench.morphology.analyser import Analyser, Candidates
from workbench.morphology.core_tables import UNITS
from workbench.morphology.lexicon import Lexicon
from workbench.morphology.tables import Table
from workbench.morphology.values import Candidate, analyses_of
from workbench.store import Store
from workbench.text.model import Word


class Engine:
    def __init__(self, store: Store, language: Language) -> None:
        self._store = store
        self.language = language
        self.lexicon = Lexicon(partial(store.tables.rows, language.code))
        self._analysers = {0: Analyser(self.lexicon, language.methods)}

    def warm_up(self) -> None:
        """Load now what the first word would otherwise wait for."""
        with collection_paused():
            self.lexicon.stems, self.lexicon.series, self.lexicon.lemmas  # noqa: B018

    def analyser(self, text_id: int = 0) -> Analyser:
        """The analyser for a text: the common one, unless the text has provisional units."""
        if text_id not in self._analysers:
            lexicon = self.lexicon.for_text(text_id)
            own = lexicon is not self.lexicon
            common = self._analysers[0]
            self._analysers[text_id] = Analyser(lexicon, common.methods) if own else common
        return self._analysers[text_id]

    def candidates(self, word: Word, text_id: int = 0) -> Candidates:
        """The lexicon's candidates, then any others that the word's file or decision gives."""
        found = self.analyser(text_id).analyse(word.form)
        if word.decision or word.offered:
            for reading in (*word.offered, *([word.decision.reading] if word.decision else ())):
                analyses = analyses_of(reading)
                if all(candidate.analyses != analyses for candidate in found):
                    found = (*found, Candidate.given(reading))
        return found

    def rank(self, words: Sequence[Word], text_id: int = 0) -> list[Ranking]:
        """A ranking for each word. The words are whole segments (see `text.model.segments`)."""
        rankings = []
        for word in words:
            found = self.candidates(word, text_id)
            weights = [0.5 ** min(candidate.rarity, 50) for candidate in found]
            confidences = tuple(weight / sum(weights) for weight in weights)
            rankings.append(Ranking(found, confidences, (None,) * len(found)))
        return self.language.refine(self.lexicon, words, rankings)

    def table_changed(
        self, table: Table[Any], removed: Sequence[Any], added: Sequence[Any]
    ) -> None:
        """Follow a stored edit. For units, only the forms that it can affect are analysed again."""
        if table is UNITS:
            self.lexicon = self.lexicon.changed(UNITS, removed, added)
            analyser = self._analysers[0].after_edit(self.lexicon, [*removed, *added])
        else:
            rows = self._store.tables.rows(self.language.code, table)
            self.lexicon = self.lexicon.replaced(table, rows)
            analyser = Analyser(self.lexicon, self.language.methods)
        self._analysers = {0: analyser}

    def decisions_changed(self, changes: Sequence[tuple[Word | None, Word | None]] | None) -> None:
        """Told each changed word before and after, once stored; None if they are not known."""

    def settings_changed(self) -> None:
        """Told when an action, or its undoing, changed a setting such as the learned model."""
