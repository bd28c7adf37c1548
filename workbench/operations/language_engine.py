"""One language at work in one workspace: from words to their ranked candidates."""

from collections.abc import Iterable, Sequence
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple

from workbench.bundled import bundled
from workbench.context.ranker.corrections import Corrections
from workbench.context.ranker.model import DamagedModel, RankerModel
from workbench.context.ranker.ordering import rank
from workbench.context.ranking import Ranking
from workbench.context.rules.tables import RULES, SETS
from workbench.errors import UnreadableFile
from workbench.languages.base import Language
from workbench.memory import collection_paused
from workbench.messages import say
from workbench.morphology.analyser import Analyser, Candidates
from workbench.morphology.habit_detection import detect_habits
from workbench.morphology.tables.core import (
    ENDINGS,
    LOCUTIONS,
    SPELLINGS,
    SUBORDINATIONS,
    TERMS,
    UNITS,
)
from workbench.morphology.tables.glosses import GLOSSES
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.table import Table
from workbench.morphology.values import Candidate, Reading, analyses_of
from workbench.operations.learned_model import LearnedModel
from workbench.store import Store
from workbench.text.model import BY_USER, Word

_WITHOUT_CANDIDATES = (GLOSSES, RULES, SETS, TERMS, LOCUTIONS, SUBORDINATIONS)


def shipped_weights(language: Language) -> Path:
    return bundled("resources", "models", f"{language.folder}.npz")


@cache
def _shipped_model(path: Path) -> RankerModel | None:
    try:
        return RankerModel.from_bytes(path.read_bytes()) if path.is_file() else None
    except DamagedModel:
        cause = say("{name} is damaged. Install the workbench again.", name=path)
        raise UnreadableFile(cause) from None


class _Analysers(NamedTuple):
    """Texts that have the same habits share an analyser, unless one has provisional units."""

    by_text: dict[int, Analyser]
    by_habits: dict[frozenset[str], Analyser]


class LanguageEngine:
    def __init__(self, store: Store, language: Language) -> None:
        self._store = store
        self.language = language
        self.lexicon = Lexicon(partial(store.tables.rows, language.code))
        self._analysers = _Analysers({}, {frozenset(): Analyser(self.lexicon, language.methods)})
        self.model_setting = f"model {language.code}"
        self._learned: LearnedModel | None = None
        self._corrections: Corrections | None = None

    def warm_up(self) -> None:
        """Load now what the first word would otherwise wait for."""
        with collection_paused():
            self.lexicon.stems, self.lexicon.series, self.lexicon.lemmas  # noqa: B018
            self.model, self.corrections  # noqa: B018
        self.language.warm_up(self.lexicon)

    @property
    def model(self) -> RankerModel | None:
        """The ranker's model.

        The one that this workspace has learned, or else the shipped one, if there is any.
        """
        return self.learned_model.model or self.shipped_model()

    def shipped_model(self) -> RankerModel | None:
        return _shipped_model(shipped_weights(self.language))

    @property
    def learned_model(self) -> LearnedModel:
        if self._learned is None:
            self._learned = LearnedModel(
                self._store.settings, self.model_setting, self.language, self.shipped_model
            )
        return self._learned

    @property
    def corrections(self) -> Corrections:
        if self._corrections is None:
            choices = self._store.texts.own_choices(self.language.code)
            self._corrections = Corrections(self.lexicon.spelling, choices)
        return self._corrections

    def analyser(self, text_id: int = 0, habits: frozenset[str] = frozenset()) -> Analyser:
        """The analyser for a stored text, with its provisional units and spelling habits, or for
        one that is not stored and has these `habits`."""
        # Read once, as an edit in another thread replaces them.
        by_text, by_habits = self._analysers
        if text_id in by_text:
            return by_text[text_id]
        if text_id:
            habits = self._store.texts.habits(text_id) or frozenset()
        if habits not in by_habits:
            lexicon = by_habits[frozenset()].lexicon.with_habits(habits)
            by_habits[habits] = Analyser(lexicon, self.language.methods)
        common = by_habits[habits]
        if not text_id:
            return common
        lexicon = common.lexicon.for_text(text_id)
        by_text[text_id] = (
            common if lexicon is common.lexicon else Analyser(lexicon, common.methods)
        )
        return by_text[text_id]

    def detect_habits(self, words: Iterable[Word]) -> frozenset[str]:
        """The spelling habits that these words show."""
        forms = (word.form for word in words)
        return detect_habits(self.lexicon, forms, self.language.rarest_witness)

    def habits_changed(self) -> None:
        """Told when an action, or its undoing, changed a text's spelling habits."""
        self._analysers = _Analysers({}, self._analysers.by_habits)

    def candidates(self, word: Word, text_id: int = 0) -> Candidates:
        """The lexicon's candidates, then any others that the word's file or decision gives."""
        return _with_given(self.analyser(text_id).analyse(word.form), word)

    def rank(
        self, words: Sequence[Word], text_id: int = 0, habits: frozenset[str] = frozenset()
    ) -> list[Ranking]:
        """A ranking for each word. The words are whole segments (see `text.model.segments`)."""
        analyser, corrections = self.analyser(text_id, habits), self.corrections
        forms = {word.form for word in words} if corrections else ()
        corrected = {form: choices for form in forms if (choices := corrections.of(form))}
        candidates = [
            _with_given(found, word) if word.decision or word.offered else found
            for word, found in zip(
                words, analyser.analyse_all([w.form for w in words]), strict=True
            )
        ]
        for place, word in enumerate(words if corrected else ()):
            if word.form in corrected:
                typed = corrected[word.form].readings_for(word.form)
                candidates[place] = _including(candidates[place], typed)
        rankings = rank(analyser.lexicon, self.model, words, candidates, corrected)
        return self.language.refine(self.lexicon, words, rankings)

    def table_changed(
        self, table: Table[Any], removed: Sequence[Any], added: Sequence[Any]
    ) -> None:
        """Follow a stored edit. Where that can be told, only the forms that it can affect are
        analysed again."""
        edited = [*removed, *added]
        if table is UNITS:
            self.lexicon = self.lexicon.changed(UNITS, removed, added)
        else:
            rows = self._store.tables.rows(self.language.code, table)
            self.lexicon = self.lexicon.replaced(table, rows)
        by_habits = {}
        for habits, before in list(self._analysers.by_habits.items()):
            lexicon = self.lexicon.with_habits(habits)
            if table is UNITS:
                by_habits[habits] = before.after_edit(lexicon, edited)
            elif table is ENDINGS:
                by_habits[habits] = before.after_edit(lexicon, (), edited)
            elif table in _WITHOUT_CANDIDATES:
                by_habits[habits] = before.after_edit(lexicon, ())
            else:
                by_habits[habits] = Analyser(lexicon, self.language.methods)
        self._analysers = _Analysers({}, by_habits)
        if table is SPELLINGS:
            self._corrections = None

    def decisions_changed(self, changes: Sequence[tuple[Word | None, Word | None]] | None) -> None:
        """Keep the user's corrections up to date.

        Told each changed word before and after, once stored; None if they are not known.
        """
        if changes is None or self._corrections is None:
            self._corrections = None
            return
        for pair in changes:
            for word, sign in zip(pair, (-1, 1), strict=True):
                if word and word.decision and word.decision.source == BY_USER:
                    reading = word.decision.reading
                    self._corrections.count(word.form, reading, sign, sign * word.corrected)

    def settings_changed(self) -> None:
        """Load the model again if need be.

        Told when an action, or its undoing, changed a setting such as the learned model.
        """
        if self._learned and not self._learned.is_current:
            self._learned = None


def _with_given(found: Candidates, word: Word) -> Candidates:
    if word.offered:
        found = _including(found, word.offered)
    return _including(found, [word.decision.reading]) if word.decision else found


def _including(candidates: Candidates, readings: Iterable[Reading]) -> Candidates:
    for reading in readings:
        analyses = analyses_of(reading)
        if all(candidate.analyses != analyses for candidate in candidates):
            candidates = (*candidates, Candidate.given(reading))
    return candidates
