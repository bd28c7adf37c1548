"""What the pages of the Study screen have in common."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QSpinBox, QStackedWidget, QVBoxLayout, QWidget

from workbench.gui.common.widgets import EmptyState, label, named, row
from workbench.gui.i18n import tr
from workbench.gui.session import Session
from workbench.gui.study.query_builder import Offer
from workbench.messages import Progress
from workbench.morphology.grammar import Grammar
from workbench.operations.study.corpora import Study
from workbench.operations.values import TextInfo
from workbench.study.corpus import Corpus
from workbench.study.query import Query
from workbench.study.report import Report

INDEX, CONCORDANCE, COUNTS, GROWTH, SPREAD, SUBORDINATE_VERBS = range(6)
VOCABULARY, SPECIFICITIES, COMPARE = range(6, 9)


class Request(NamedTuple):
    texts: Sequence[TextInfo]
    suggestions: bool
    query: Query


class Answer(NamedTuple):
    report: Report
    offer: Offer | None = None


class StudyPage(QWidget):
    changed = Signal()
    """One of its options has changed."""
    page_requested = Signal(int, object)
    """Show that page with this `Query`."""
    all_texts_requested = Signal()
    """The page that it is about to ask for needs all the texts of the language."""
    lead = ""
    """The words before the query's fields. A page without them takes no query."""

    def __init__(self, session: Session, study: Study) -> None:
        super().__init__()
        self.session, self.study = session, study
        self.report: Report | None = None
        self.empty = EmptyState("")
        self._stack = QStackedWidget()
        self._stack.addWidget(self.empty)

    def lay_out(self, body: QWidget, *options: QWidget | None) -> None:
        self._stack.addWidget(body)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        if options:
            layout.addLayout(row(*options))
        layout.addWidget(self._stack, 1)

    @property
    def terms(self) -> tuple[Grammar, Mapping[str, str]]:
        """The grammar and the syntactic functions of the language that is being studied."""
        code = self.session.language
        return self.study.lexicon(code).grammar, self.study.workspace.language(code).functions

    def maker(self) -> Callable[[Corpus, Query], Report]:
        """Reads the page's options now, and gives what makes its report in the background."""
        raise NotImplementedError

    def work(self, request: Request) -> Callable[[Progress], Answer] | None:
        """The background work that answers a request.

        None if the page has explained why there is nothing to do.
        """
        make = self.maker()

        def answer(progress: Progress) -> Answer:
            corpus = self.study.corpus(request.texts, request.suggestions, progress)
            return Answer(make(corpus, request.query), Offer(corpus))

        return answer

    def fill(self, keep_place: bool) -> None:
        """Show `report`, which has rows."""
        raise NotImplementedError

    def show_report(self, report: Report, keep_place: bool) -> None:
        self.report = report
        if len(report):
            self._stack.setCurrentIndex(1)
            self.fill(keep_place)
        else:
            self.explain(*self.why_empty())

    def why_empty(self) -> tuple[str, str]:
        return tr("Nothing found"), tr(
            "Try * for any letters, fewer features or more texts. With “Confirmed words only”,"
            " an undecided word is found by its form alone."
        )

    def explain(self, heading: str, explanation: str = "") -> None:
        self.empty.heading.setText(heading)
        self.empty.explanation.setText(explanation)
        self._stack.setCurrentIndex(0)

    def combo(self, name: str, choices: Mapping[str, str]) -> QComboBox:
        made = named(QComboBox(), name)
        made.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        fill_combo(made, choices)
        made.currentIndexChanged.connect(self.changed)
        return made

    def tick(self, text: str) -> QCheckBox:
        made = QCheckBox(text)
        made.toggled.connect(self.changed)
        return made

    def spin(self, name: str, least: int, most: int, value: int) -> QSpinBox:
        made = named(QSpinBox(minimum=least, maximum=most, value=value), name)
        made.valueChanged.connect(self.changed)
        return made


def captioned(control: QWidget) -> tuple[QWidget, QWidget]:
    caption = label(control.accessibleName())
    caption.setBuddy(control)
    return caption, control


def fill_combo(combo: QComboBox, choices: Mapping[str, str] | Mapping[int, str]) -> None:
    """Fill a list of choices. Silently, and keeping the choice if it is still there."""
    if [(combo.itemData(n), combo.itemText(n)) for n in range(combo.count())] == [*choices.items()]:
        return
    chosen = combo.currentData()
    combo.blockSignals(True)
    combo.clear()
    for value, text in choices.items():
        combo.addItem(text, value)
    combo.setCurrentIndex(max(combo.findData(chosen), 0))
    combo.blockSignals(False)


def choose(combo: QComboBox, value: object) -> None:
    combo.blockSignals(True)
    combo.setCurrentIndex(max(combo.findData(value), 0))
    combo.blockSignals(False)
