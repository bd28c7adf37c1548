"""What each of the Review menu's commands does."""

from collections.abc import Callable
from functools import partial

from workbench.context.joins import Proposal
from workbench.context.subordination import written_code
from workbench.errors import InvalidValue, NotFound
from workbench.gui.i18n import tr
from workbench.gui.review.bulk import BulkForm
from workbench.gui.review.concordance import ApplyForm
from workbench.gui.review.entry import EntryForm
from workbench.gui.review.prompts import CodePrompt, LinePrompt, ListPrompt, SyntaxForm
from workbench.gui.review.screen import ReviewScreen
from workbench.messages import say
from workbench.morphology.values import Analysis, Candidate
from workbench.operations.lexicon.dictionary import set_own_gloss
from workbench.operations.open_text import OpenText
from workbench.operations.review import reviewing, selections, subordination, text_editing
from workbench.text.model import Word


class WordCommands:
    """What the Review menu does to a word.

    Made for one command, on the word that is current. A form finds that word again by its id.
    """

    def __init__(self, screen: ReviewScreen, text: OpenText) -> None:
        self._screen, self._text, self._session = screen, text, screen.session
        self._navigator, self._grid = screen.navigator, screen.grid
        self._open = screen.drawer.open

    @property
    def _place(self) -> int:
        if self._grid.number < 0 or self._navigator.place >= len(self._text.words):
            raise NotFound(say("No word is shown. Choose another filter."))
        return self._navigator.place

    @property
    def _word(self) -> Word:
        return self._text.words[self._place]

    @property
    def _candidate(self) -> Candidate:
        if not (candidate := self._grid.candidate):
            raise NotFound(say("“{form}” has no candidate.", form=self._word.form))
        return candidate

    @property
    def _analysis(self) -> Analysis:
        """The analysis that a command is about.

        That of the marked candidate, without its clitics.
        """
        analyses = self._candidate.analyses
        return analyses[self._navigator.model.wording.host(analyses)]

    def _on_word(self, do: Callable[[OpenText, int, str], object]) -> Callable[[str], object]:
        text, word_id = self._text, self._word.id
        return lambda typed: do(text, reviewing.place_of(text, word_id), typed)

    def next_undecided(self, backward: bool = False) -> None:
        if not self._navigator.seek(lambda word: not word.decision, backward):
            self._session.tell(tr("No word here is undecided."))

    def next_unknown(self, backward: bool = False) -> None:
        if not self._navigator.seek(lambda w: selections.is_unknown(self._text, w), backward):
            self._session.tell(tr("No word here is unknown."))

    def next_flagged(self) -> None:
        if not self._navigator.seek(lambda word: word.flagged):
            self._session.tell(tr("No word here is flagged."))

    def doubtful_first(self) -> None:
        already = self._navigator.filter == selections.DOUBTFUL
        self._navigator.set_filter(selections.ALL if already else selections.DOUBTFUL)

    def choose_filter(self) -> None:
        self._screen.footer.filters.setFocus()
        self._screen.footer.filters.showPopup()

    def find(self) -> None:
        def find(sought: str) -> None:
            self._screen.sought = sought
            self.find_next()

        hint = tr("A form, a decided lemma, a phrase or a note; the beginning will do. F3 goes on.")
        self._open(LinePrompt(tr("Find"), tr("Find"), find, self._screen.sought, hint))

    def find_next(self, backward: bool = False) -> None:
        if sought := self._screen.sought:
            self._screen.go_to(selections.find(self._text, sought, self._navigator.place, backward))
        else:
            self.find()

    def go_to_reference(self) -> None:
        def go(typed: str) -> None:
            self._screen.go_to(
                selections.at_reference(self._text.words, typed, self._navigator.place)
            )

        words = self._text.words
        hint = tr("From {first} to {last}.", first=words[0].reference, last=words[-1].reference)
        self._open(LinePrompt(tr("Go to reference"), tr("Go"), go, hint=hint))

    def enter_analysis(self) -> None:
        word, wording = self._word, self._navigator.model.wording
        decide = partial(self._screen.decide, word.id)
        self._open(EntryForm(self._text, wording, word, self._grid.candidate, decide))

    def take_back(self) -> None:
        reviewing.take_back(self._text, self._place)

    def apply_elsewhere(self) -> None:
        wording, reading = self._navigator.model.wording, self._candidate.reading
        finder = self._screen.occurrences
        self._open(ApplyForm(self._session, finder, self._text, wording, self._word, reading))

    def confirm_in_bulk(self) -> None:
        self._open(BulkForm(self._session, self._text))

    def join_or_part(self) -> None:
        if self._word.join:
            reviewing.part(self._text, self._place)
        elif reviewing.revised(self._text.words, best := self._possible_joins()[0]):
            self.choose_join()
        else:
            self._join(best)

    def refuse_or_allow_join(self) -> None:
        text, place, word = self._text, self._place, self._word
        proposal = self._navigator.model.proposal(place)
        if word.join:
            reviewing.part(text, place)
        elif proposal:
            reviewing.refuse_join(text, proposal)
            said = self._navigator.model.wording.joined(proposal)
            self._session.tell(tr("Refused {join}", join=said))
        elif word.apart:
            reviewing.allow_join(text, place)
        else:
            raise NotFound(say("No join is proposed for “{form}”.", form=word.form))

    def choose_join(self) -> None:
        text, proposals = self._text, self._possible_joins()
        words = [text.words[place] for each in proposals for place in each.places]

        def join(number: int) -> None:
            places = [place for each in proposals for place in each.places]
            if max(places) >= len(text.words) or [text.words[n] for n in places] != words:
                raise InvalidValue(say("These words have changed meanwhile."))
            self._join(proposals[number])

        def said(proposal: Proposal) -> str:
            joined = self._navigator.model.wording.joined(proposal)
            for word in reviewing.revised(text.words, proposal):
                return tr("{join} (changes the decision on “{form}”)", join=joined, form=word.form)
            return joined

        choices = [said(each) for each in proposals]
        self._open(ListPrompt(tr("Join “{form}”", form=self._word.form), tr("Join"), choices, join))

    def _possible_joins(self) -> list[Proposal]:
        """The joins that the word can be in.

        If the user has marked another candidate than the first, those that go with it.
        """
        place, word = self._place, self._word
        if word.join:
            raise InvalidValue(say("“{form}” is joined already. J parts it.", form=word.form))
        proposals = reviewing.possible_joins(self._text, place)
        if self._grid.marked:
            marked = place, self._candidate.reading
            proposals = [p for p in proposals if marked in zip(p.places, p.readings, strict=True)]
        if not proposals:
            raise NotFound(
                say("“{form}” fits no compound tense or locution in its sentence.", form=word.form)
            )
        return proposals

    def _join(self, proposal: Proposal) -> None:
        moving_on = not self._word.decision and self._place in proposal.places
        said = self._navigator.model.wording.joined(proposal)
        with self._navigator.deciding():
            reviewing.join(self._text, proposal)
            self._session.tell(tr("Joined {join}", join=said))
            if moving_on:
                self._navigator.advance(to_undecided=True)

    def subordination(self) -> None:
        text, head = self._text, reviewing.head_of(self._text, self._place)
        shown = subordination.shown(text, head, tr)
        code = shown.code if shown else written_code(text.words[head])
        if not code and self._analysis.tag.category != "verb":
            raise InvalidValue(say("Only a verb takes a subordination code."))
        meanings = subordination.meanings(reviewing.lexicon_of(text))
        codes = {each: tr(meaning) for each, meaning in meanings.items()}
        offered = sorted(subordination.offered(text, head, tr), key=lambda each: each.code == code)
        title = tr("Subordination code of “{form}”", form=self._word.form)
        do = self._on_word(reviewing.set_subordination)
        self._open(CodePrompt(title, codes, offered, code, do))

    def syntax(self) -> None:
        self._open(SyntaxForm(self._text, self._place))

    def note(self) -> None:
        title, do = tr("Note on “{form}”", form=self._word.form), self._on_word(reviewing.set_note)
        prompt = LinePrompt(title, tr("Keep"), do, self._word.note)
        prompt.field.deselect()
        self._open(prompt)

    def flag(self) -> None:
        reviewing.toggle_flag(self._text, self._place)

    def add_word(self) -> None:
        """Ask for the word to be added to the lexicon.

        An unknown word is added without its enclitic.
        """
        form, known = self._word.form, None
        if candidate := self._grid.candidate:
            form = candidate.parts[candidate.analyses.index(self._analysis)].form
            known = self._analysis if candidate.guess or self._word.decision else None
        self._session.add_word_requested.emit(form, known)

    def remove_candidate(self) -> None:
        self._session.remove_candidate_requested.emit(self._word.form, self._candidate)

    def show_lemma(self) -> None:
        self._session.lemma_requested.emit(*self._analysis[:2])

    def show_concordance(self) -> None:
        self._session.concordance_requested.emit(*self._analysis[:2])

    def next_side_tab(self) -> None:
        self._screen.side.next_tab()

    def look_up(self) -> None:
        self._screen.side.look_up()

    def write_gloss(self, analysis: Analysis | None = None) -> None:
        """Ask for the user's own gloss of a lemma: by default, that of the marked candidate."""
        glossed, engine = analysis or self._analysis, self._text.engine
        title = tr("Your gloss for {lemma}", lemma=glossed.headword)
        hint = tr("Leave it empty to have the lexicon's gloss again.")
        do = partial(set_own_gloss, self._session.workspace, engine, glossed)
        self._open(LinePrompt(title, tr("Keep"), do, engine.lexicon.own_gloss(glossed), hint))

    def correct(self) -> None:
        hint = tr("With its punctuation. A space splits it into several words.")
        title = tr("Correct or split “{form}”", form=self._word.form)
        typed, font = text_editing.as_written(self._word), self._session.text_font()
        do = self._on_word(text_editing.correct)
        self._open(LinePrompt(title, tr("Change"), do, typed, hint, font))

    def insert(self, before: bool = False) -> None:
        form = self._word.form
        title = (
            tr("Insert before “{form}”", form=form)
            if before
            else tr("Insert after “{form}”", form=form)
        )
        do = self._on_word(partial(text_editing.insert, before=before))
        self._open(LinePrompt(title, tr("Insert"), do, font=self._session.text_font()))

    def delete(self) -> None:
        form = self._word.form
        text_editing.delete(self._text, self._place)
        self._session.tell(tr("“{form}” was deleted. Undo brings it back.", form=form))

    def merge(self) -> None:
        text_editing.merge_with_next(self._text, self._place)

    def sentence_end(self) -> None:
        text_editing.toggle_sentence_end(self._text, self._place)
        self._session.tell(
            tr("The sentence now ends after “{form}”.", form=self._word.form)
            if self._word.ends_sentence
            else tr("The sentence now goes on after “{form}”.", form=self._word.form)
        )
