"""Where the user is: the filter, the current word, and how both follow changes to the text."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import chain

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from workbench.errors import WorkbenchError
from workbench.gui.i18n import tr
from workbench.gui.review.grid import Grid
from workbench.gui.review.model import WordsModel
from workbench.gui.session import Session
from workbench.gui.tasks import LatestTask
from workbench.messages import no_progress
from workbench.operations.open_text import OpenText
from workbench.operations.open_workspace import Event
from workbench.operations.review.selections import ALL, FILTERS, onward
from workbench.text.model import Word

_REMEMBER_MILLISECONDS = 2000
_AHEAD = 32
"""The rows below the view that are ranked before they come into it."""


class Navigator(QObject):
    """A filter's list is made once: a word that is decided stays in it, and can be looked at."""

    shifted = Signal()
    """Another text is shown, or words were added to this one, removed or regrouped."""
    filtered = Signal()

    def __init__(self, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self._session = session
        self.model = WordsModel(self)
        self.grid = Grid(self.model)
        self.filter = ALL
        self.place = 0
        """That of the current word; while a filter shows none, of the last that was."""
        self._words: Sequence[Word] = ()
        self._selecting = LatestTask(session.tasks)
        self._remembering = QTimer(self, singleShot=True, interval=_REMEMBER_MILLISECONDS)
        self._remembering.timeout.connect(self._remember_when_free)
        self._unremembered = False
        self.idle = QTimer(self, singleShot=True, interval=0)
        self.idle.timeout.connect(self._catch_up)
        self.grid.scrolled.connect(self.idle.start)
        self.grid.moved.connect(self._moved)
        session.text_switched.connect(self.switch_text)
        session.changed.connect(self._follow)
        session.text_size_changed.connect(self._set_type)

    @property
    def text(self) -> OpenText | None:
        return self.model.text

    def switch_text(self) -> None:
        self.remember()
        self._selecting.abandon()
        text = self._session.text
        self.filter, self.place, self._words = ALL, 0, text.words if text else ()
        if text:
            cursor = next((i.cursor for i in self._session.workspace.texts() if i.id == text.id), 0)
            self.place = (cursor and text.place_of(cursor)) or 0
            mirrored = text.engine.language.right_to_left
            self.grid.setLayoutDirection(
                Qt.LayoutDirection.RightToLeft if mirrored else Qt.LayoutDirection.LeftToRight
            )
        place = self.place  # taking the focus, the grid would go to its first row
        self.model.show(text, range(len(self._words)))
        self._set_type()
        self.shifted.emit()
        self.filtered.emit()
        self._return_to(place)

    def remember(self) -> None:
        """Store the place. A workspace that cannot be written can still be read through."""
        if self._unremembered and self.text and self.place < len(self._words):
            with suppress(WorkbenchError):
                self._session.workspace.remember_place(self.text.id, self._words[self.place].id)
        self._unremembered = False
        self._remembering.stop()

    def _remember_when_free(self) -> None:
        """A task that is writing would make the window wait."""
        if any(task.title for task in self._session.tasks.running):
            self._remembering.start()
        else:
            self.remember()

    def set_filter(self, name: str) -> None:
        text, chosen = self.text, FILTERS[name]
        if not text:
            return
        self._selecting.abandon()
        words = text.words

        def show(places: Sequence[int]) -> None:
            if self.text is not text:
                return
            if text.words is not words:
                self.set_filter(name)
                return
            self.filter, place = name, self.place
            self.model.show(text, places)
            self.filtered.emit()
            self._return_to(place if name == ALL or not places else places[0])

        if chosen.slow:
            self._selecting.run(
                tr("Choosing the words"),
                lambda progress: chosen.select(text, progress),
                show,
                lambda _: self.filtered.emit(),
            )
        else:
            show(chosen.select(text, no_progress))

    def go_to(self, place: int) -> None:
        """Show all words, if the filter hides this one."""
        if self.model.number_of(place) is None:
            self.place = place
            self.set_filter(ALL)
        else:
            self._return_to(place)

    def seek(self, test: Callable[[Word], object], backward: bool = False) -> bool:
        """Go to the next such word in the list, round the end if need be."""
        places = self.model.places
        for number in onward(len(places), self.grid.number, backward):
            if test(self._words[places[number]]):
                self.grid.go_to(number)
                return True
        return False

    @contextmanager
    def deciding(self) -> Iterator[None]:
        """Paint what is decided within at once, and its effect on the neighbours just after."""
        self.model.lagging = True
        try:
            yield
        finally:
            self.idle.start()

    def _catch_up(self) -> None:
        """Between keys, and a sentence at a time so that no key waits long."""
        if self.model.lagging:
            self.model.lagging = False
            self.model.refresh()
            self.grid.keep_in_view()
            self.idle.start()
        elif self.grid.isVisible():
            shown = self.grid.in_view()
            below = range(shown.stop, shown.stop + _AHEAD)
            above = range(shown.start - _AHEAD // 4, shown.start)
            if self.model.prepare([*below, *above]) or self.grid.prepare():
                self.idle.start()

    def advance(self, to_undecided: bool) -> None:
        places, here = self.model.places, self.grid.number
        if to_undecided:
            for number in self._onward():
                if not self._words[places[number]].decision:
                    if not self.model.numbering.of(self._words[places[number]].id):
                        self.model.lagging = False  # unseen, so it can still get the best order
                    self.grid.go_to(number)
                    return
            assert self.text is not None
            self._session.tell(
                tr("No undecided word follows here. N goes to those that are left.")
                if self.text.decided < len(self._words)
                else tr("Every word of this text is decided.")
            )
        self.grid.go_to(min(here + 1, len(places) - 1))

    def _onward(self) -> Iterable[int]:
        """The rows in which the next undecided word is sought. The interlinear view is corrected
        here and there, so it goes round its sentence before leaving it."""
        places, here = self.model.places, self.grid.number
        if not self.grid.word_layout.flowing:
            return range(here + 1, len(places))
        sentence = self.model.sentence_rows(here)
        skipped = [n for n in range(sentence.start, here) if not self._words[places[n]].flagged]
        return chain(range(here + 1, sentence.stop), skipped, range(sentence.stop, len(places)))

    def _return_to(self, place: int) -> None:
        if self.model.places:
            self.grid.go_to(self.model.number_of(min(place, len(self._words) - 1)) or 0)
        else:
            self.grid.moved.emit()

    def _moved(self) -> None:
        if self.grid.number >= 0:
            self.place = self.model.places[self.grid.number]
            self._unremembered = True
            self._remembering.start()

    def _set_type(self) -> None:
        step = len(self._words) // 500 + 1
        longest = max((word.reference for word in self._words[::-step]), key=len, default="")
        self.grid.set_type(self._session.text_size, longest)

    def _follow(self, event: Event) -> None:
        text = self.text
        if not text:
            return
        changed = event.words.get(text.id, [])
        if changed is None or text.words is not self._words:
            self._shift(text)
        elif event.tables or event.settings or event.texts:
            self._refresh_everything()
        elif event.words:
            self.model.refresh()
            if self.place in changed:
                self.grid.marked = 0

    def _refresh_everything(self) -> None:
        """What Enter confirms stays marked, unless the lexicon has taken it from its line."""
        grid, marked = self.grid, self.grid.marked
        word_id = self._words[self.place].id if self._words else 0
        shown = self.model.numbering.of(word_id)
        self.model.refresh(everything=True)
        grid.go_to(grid.number)
        if marked and grid.row and self.model.numbering.of(word_id)[: len(shown)] == shown:
            grid.mark(marked)

    def _shift(self, text: OpenText) -> None:
        old, self._words = self._words, text.words
        places: Sequence[int] = range(len(text.words))
        if self.filter != ALL:
            moved = (text.place_of(old[place].id) for place in self.model.places)
            places = [place for place in moved if place is not None]
        number = self.grid.number
        place = text.place_of(old[self.place].id) if self.place < len(old) else None
        if place is None:
            place = places[min(number, len(places) - 1)] if places else 0
        self.place = place
        self.model.show(text, places)
        self.shifted.emit()
        self._return_to(place)
