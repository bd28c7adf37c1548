"""Under the grid: the filter, the counts, and a reminder of the keys."""

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QSizePolicy, QWidget

from workbench.gui.common import theme
from workbench.gui.common.widgets import label, named
from workbench.gui.i18n import number, tr
from workbench.gui.review.layout_choice import LayoutChoice
from workbench.gui.review.navigator import Navigator
from workbench.gui.session import Session
from workbench.gui.tasks import LatestTask
from workbench.operations.open_workspace import Event
from workbench.operations.review.selections import ALL, FILTERS, unknown_places

_FEW = 10


class Footer(QWidget):
    surveyed = Signal()
    """The unknown words have been counted."""

    def __init__(self, session: Session, navigator: Navigator) -> None:
        super().__init__()
        self._session, self._navigator = session, navigator
        self._unknown: list[int] | None = None
        self.unknown_forms: set[str] = set()
        """Those to underline: none where most words are guessed, as that would hide the text."""
        self._survey = LatestTask(session.tasks)
        self._share = 0.0
        self.filters = named(QComboBox(), tr("Words to show"))
        self.filters.setMaxVisibleItems(len(FILTERS))
        for name, each in FILTERS.items():
            self.filters.addItem(tr(each.title), name)
        self.layouts = LayoutChoice(session.settings, navigator.grid)
        self.counts = label()
        self.hint = label(
            tr("Enter or a digit: this word · Space: the sentence · F1: all keys"), muted=True
        )
        self.hint.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.hint.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        show = label(tr("Show:"))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(10, 7, 10, 3)
        layout.addWidget(show)
        layout.addWidget(self.filters)
        layout.addWidget(self.layouts)
        layout.addSpacing(10)
        layout.addWidget(self.counts)
        layout.addWidget(self.hint, 1)
        self.filters.activated.connect(self._filter_chosen)
        for choice in (self.filters, self.layouts):
            choice.view().installEventFilter(self)
        navigator.filtered.connect(self._show_filter)
        navigator.shifted.connect(self._count_unknown)
        session.changed.connect(self._follow)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """However a list closes, the keys are the grid's again."""
        lists = self.filters, self.layouts
        if event.type() == QEvent.Type.Hide and self.window().focusWidget() in lists:
            self._navigator.grid.setFocus()
        return False

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._navigator.grid.setFocus()
        else:
            super().keyPressEvent(event)

    def _filter_chosen(self) -> None:
        self._navigator.set_filter(self.filters.currentData())
        self._navigator.grid.setFocus()

    def _show_filter(self) -> None:
        self.filters.setCurrentIndex(self.filters.findData(self._navigator.filter))
        self._show_counts()

    def _follow(self, event: Event) -> None:
        if event.tables:
            self._count_unknown()
        else:
            self._show_counts()

    def _count_unknown(self) -> None:
        """Count the unknown words again.

        Once the grid is painted, which the counting would slow down.
        """
        self._survey.abandon()
        self._unknown = None
        self._show_counts()
        QTimer.singleShot(0, self, self._start_survey)

    def _start_survey(self) -> None:
        text = self._navigator.text
        if not text or self._survey.running or self._unknown is not None:
            return
        words = text.words

        def counted(places: list[int]) -> None:
            if text.words is words:
                marked = places if len(places) <= max(len(words) // 4, _FEW) else ()
                self._unknown, self.unknown_forms = places, {words[n].form for n in marked}
                self._show_counts()
                self.surveyed.emit()

        self._survey.run("", lambda progress: unknown_places(text, progress), counted)

    def _show_counts(self) -> None:
        text = self._navigator.text
        if not text:
            return
        words = text.words
        unknown = sum(not words[n].decision for n in self._unknown or () if n < len(words))
        said = tr(
            "{confirmed} confirmed · {suggested} suggested · {unknown} unknown",
            confirmed=number(text.decided),
            suggested=number(len(words) - text.decided - unknown),
            unknown="…" if self._unknown is None else number(unknown),
        )
        if self._navigator.filter != ALL:
            shown = number(len(self._navigator.model.places))
            said = tr("{shown} shown", shown=shown) + " · " + said
        self.counts.setText(said)
        self._share = text.decided / max(len(words), 1)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        """Its upper edge is the text's progress bar."""
        with QPainter(self) as painter:
            colours = theme.colours()
            painter.fillRect(0, 0, self.width(), 3, colours.rule)
            painter.fillRect(0, 0, round(self.width() * self._share), 3, colours.good)
