"""A stored text in memory. It changes only through actions, and follows their undoing too."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import AbstractContextManager
from dataclasses import replace

from workbench.memory import collection_paused
from workbench.messages import say
from workbench.morphology.values import Reading, analyses_of
from workbench.operations.language_engine import LanguageEngine
from workbench.operations.rankings import Rankings
from workbench.store import Store
from workbench.store.history import Action, Change
from workbench.text.model import BY_USER, Decision, Text, Word

Begin = Callable[[str, int, int], AbstractContextManager[Action]]
WordChange = tuple[Word | None, Word | None]


class OpenText:
    """A stored text in memory, with its rankings.

    A word's *place* is its index in `words`; its id outlives insertions and deletions.
    """

    def __init__(self, store: Store, engine: LanguageEngine, text_id: int, begin: Begin) -> None:
        self._store, self._begin = store, begin
        self.engine, self.id = engine, text_id
        with collection_paused():
            self._set_words(store.texts.words(text_id))

    def _set_words(self, words: list[Word]) -> None:
        self.words, self.rankings = words, Rankings(self.engine, words, self.id)
        self.decided = sum(word.decision is not None for word in words)
        self._places: dict[int, int] = {}
        self._occurrences: dict[str, list[int]] = {}

    @property
    def text(self) -> Text:
        return replace(self._store.texts.header(self.id), words=self.words)

    def place_of(self, word_id: int) -> int | None:
        if 0 < word_id <= len(self.words) and self.words[word_id - 1].id == word_id:
            return word_id - 1
        if not self._places:
            self._places = {word.id: place for place, word in enumerate(self.words)}
        return self._places.get(word_id)

    def occurrences(self, form: str) -> list[int]:
        """The places of this form, in any spelling that the lexicon takes for the same."""
        spelling = self.engine.lexicon.spelling
        if not self._occurrences:
            forms = list({word.form for word in self.words})
            keys = dict(zip(forms, spelling.keys(forms), strict=True))
            index: dict[str, list[int]] = {}
            for place, word in enumerate(self.words):
                index.setdefault(keys[word.form], []).append(place)
            self._occurrences = index
        return self._occurrences.get(spelling.key(form), [])

    def supported(self, word: Word) -> bool:
        """Whether the lexicon gives a word's decision.

        False if the word has a decision that the lexicon does not produce.
        """
        if word.decision is None:
            return True
        analyses = analyses_of(word.decision.reading)
        return any(c.analyses == analyses for c in self.engine.analyser(self.id).analyse(word.form))

    def decide(self, place: int, reading: Reading, source: str = BY_USER) -> None:
        word = self.words[place]
        lemmas = " + ".join(analysis.headword for _, analysis in reading)
        description = say("Decide {form}: {lemma}", form=word.form, lemma=lemmas)
        self.update(description, [word._replace(decision=Decision(reading, source))])

    def update(self, description: str, words: Sequence[Word]) -> None:
        """Store changed words, found by their ids, as one step that can be undone."""
        if words := [self._marked(word) for word in words]:
            with self._begin(description, self.id, words[0].id) as action:
                self._store.texts.update(action, self.id, words)

    def _marked(self, word: Word) -> Word:
        """The word, marked if its new decision is a correction.

        Later occurrences follow a correction, but not a mere confirmation.
        """
        place = self.place_of(word.id)
        if place is None or (word.decision and word.decision.repeats(self.words[place].decision)):
            return word
        if not word.decision or word.decision.source != BY_USER:
            return word._replace(corrected=False)
        first = [candidate.analyses for candidate in self.rankings[place].candidates[:1]]
        return word._replace(corrected=first != [analyses_of(word.decision.reading)])

    def splice(
        self, description: str, places: range, new: Sequence[Word], others: Iterable[Word] = ()
    ) -> None:
        """Replace the words at `places` by new ones, and change `others`, as one step."""
        previous = self.words[places.start - 1].id if places.start else 0
        texts = self._store.texts
        with self._begin(description, self.id, previous) as action:
            texts.update(action, self.id, others)
            texts.insert(action, self.id, previous, new)
            texts.delete(action, self.id, [self.words[place].id for place in places])

    def follow(self, changes: Sequence[Change]) -> tuple[list[WordChange], list[int] | None]:
        """Take in stored changes. Returns each word before and after, and the places that
        changed, or None for them if words were added, removed, regrouped or renumbered."""
        ids = {change.key["id"] for change in changes}
        places = {word_id: self.place_of(word_id) for word_id in ids}
        after = {word.id: word for word in self._store.texts.words(self.id, ids)}
        pairs = [(None if p is None else self.words[p], after.get(i)) for i, p in places.items()]
        if any(old is None or new is None for old, new in pairs):
            by_id = {word.id: word for word in self.words} | after
            self._set_words([by_id[word_id] for word_id in self._store.texts.order(self.id)])
            return pairs, None
        changed = {place: after[i] for i, place in places.items() if place is not None}
        regrouped = any(
            (word.form, word.ends_sentence, word.reference)
            != (old.form, old.ends_sentence, old.reference)
            for old, word in pairs
            if old and word
        )
        for place, word in changed.items():
            self.decided += bool(word.decision) - bool(self.words[place].decision)
            self.words[place] = word
        if regrouped:
            self._set_words(self.words)
            return pairs, None
        self.rankings.forget(changed)
        return pairs, sorted(changed)

    def forget_forms(self, forms: Iterable[str]) -> None:
        self.rankings.forget(place for form in forms for place in self.occurrences(form))

    def forget_rankings(self) -> None:
        self.rankings = Rankings(self.engine, self.words, self.id)
        self._occurrences = {}
