"""Two analyses of one text side by side, with a key to take either; or two editions' wording."""

from collections.abc import Callable, Mapping
from difflib import SequenceMatcher
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QShortcut
from PySide6.QtWidgets import QComboBox, QVBoxLayout, QWidget

from workbench.gui.common.report_view import ReportView
from workbench.gui.common.widgets import button, label, row
from workbench.gui.i18n import tr
from workbench.gui.session import Arrival, Session
from workbench.gui.study.exporting import ask_and_save
from workbench.gui.study.page import Answer, Request, StudyPage, captioned, choose, fill_combo
from workbench.gui.tasks import LatestTask
from workbench.messages import Progress
from workbench.operations.project import settling
from workbench.operations.study import comparing
from workbench.operations.study.corpora import Study
from workbench.operations.values import TextInfo
from workbench.study.agreement import LEVELS
from workbench.study.comparison import Comparison
from workbench.study.differences import TwoAnalyses
from workbench.study.disagreements import Disagreements
from workbench.study.report import Report
from workbench.study.variants import WORDING, Variants

COLLEAGUES = 0
"""In the place of the second text's id: what merges brought to the first."""
_MOST_PAIRS_SHOWN = 4


class ComparePage(StudyPage):
    settled = Signal()
    """The report's notes have changed."""

    def __init__(self, session: Session, study: Study) -> None:
        super().__init__(session, study)
        self.taking = False
        """True while its own change is stored, which the comparison follows by itself."""
        self._wanted: tuple[int, int] | None = None
        self._measuring = LatestTask(session.tasks, self)
        self.first, self.second = self.combo(tr("Compare"), {}), self.combo(tr("with"), {})
        for combo in (self.first, self.second):
            combo.setSizeAdjustPolicy(
                QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
            )
            combo.setMinimumContentsLength(18)
        levels = {name: tr(text) for name, text in reversed(LEVELS.items())}
        self.level = self.combo(tr("Differences of"), {**levels, WORDING: tr("wording")})
        self.view = ReportView(session, tr("Differences"))
        self.view.opened.connect(self._open)
        names = tr("1  Take the first"), tr("2  Take the second")
        self.buttons = [button(name, partial(self.take, side)) for side, name in enumerate(names)]
        for side in range(2):
            key = QShortcut(str(side + 1), self.view, partial(self.take, side))
            key.setContext(Qt.ShortcutContext.WidgetShortcut)
            key.setAutoRepeat(False)
        self.hint = label(muted=True)
        self.people = ReportView(session, tr("Agreement between people"))
        self.adding = button(tr("Open another analysis…"), self._open_another)
        self._lay_out()
        self.setFocusProxy(self.view)

    def _lay_out(self) -> None:
        body, self._figures = QWidget(), QWidget()
        layout, figures = QVBoxLayout(body), QVBoxLayout(self._figures)
        layout.addWidget(self.view)
        layout.addLayout(row(self.hint, None, *self.buttons))
        caption = tr("Agreement and Cohen's kappa, on the words that both people have decided.")
        export = button(tr("Export these figures…"), self._export_figures)
        figures.addLayout(row(label(caption), None, export))
        figures.addWidget(self.people)
        for each in (layout, figures):
            each.setContentsMargins(0, 0, 0, 0)
        options = *captioned(self.first), *captioned(self.second), *captioned(self.level)
        self.lay_out(body, *options, None, self.adding)
        if whole := self.layout():
            whole.addWidget(self._figures)
        self._figures.hide()

    def ask_for(self, first: int, second: int, level: str = "") -> None:
        """Compare these texts; or, if they are one, it and what colleagues made of it."""
        self._wanted = first, COLLEAGUES if second == first else second
        choose(self.level, level)
        self.report = None
        self.changed.emit()

    def work(self, request: Request) -> Callable[[Progress], Answer] | None:
        self._hide_figures()
        workspace = self.session.workspace
        texts = {t.id: t for t in workspace.texts() if t.language == self.session.language}
        first, second = self._wanted or (self.first.currentData(), self.second.currentData())
        self._wanted = None
        if first not in texts:
            first, second = request.texts[0].id, None
        titles = {text.id: text.title for text in texts.values()}
        merged = first in settling.merged_texts(workspace)
        others = {COLLEAGUES: tr("colleagues' decisions")} if merged else {}
        others |= titles
        fill_combo(self.first, titles)
        fill_combo(self.second, others)
        choose(self.first, first)
        if len(others) < 2:
            advice = tr("Open a second analysis of the same text, such as a colleague's file.")
            self.explain(tr("Compare two analyses"), advice)
            return None
        if second not in others or second == first:
            second = COLLEAGUES if merged else _likeliest_partner(texts, first)
        choose(self.second, second)
        self.level.setEnabled(second != COLLEAGUES)
        study, level = self.study, self.level.currentData()

        def answer(progress: Progress) -> Answer:
            if second == COLLEAGUES:
                return Answer(settling.disagreements(study, first))
            ours, theirs = (comparing.stored_text(study, each) for each in (first, second))
            if level == WORDING:
                return Answer(comparing.compare_wording(study, ours, theirs))
            return Answer(
                comparing.compare(study, ours, theirs, request.suggestions, level, progress)
            )

        return answer

    def why_empty(self) -> tuple[str, str]:
        if isinstance(self.report, Variants):
            return tr("No differences"), tr("The two have the same words, in the same order.")
        if isinstance(self.report, Disagreements):
            return tr("No differences"), tr("No disagreement with a colleague is left to settle.")
        return tr("No differences"), tr("The two agree wherever both have an analysis.")

    def show_report(self, report: Report, keep_place: bool) -> None:
        super().show_report(report, keep_place)
        self._measure_agreement()

    def fill(self, keep_place: bool) -> None:
        self.view.show_report(self.report, keep_place)
        for each in self.buttons:
            each.setVisible(isinstance(self.report, TwoAnalyses))
        if isinstance(self.report, Variants):
            self.hint.setText(tr("Enter goes to the word, to decide it."))
        elif isinstance(self.report, Disagreements):
            self.hint.setText(tr("Either settles the disagreement. Undo takes it back."))
        else:
            self.hint.setText(tr("Both texts then have that analysis. Undo takes it back."))

    def allow_taking(self, allowed: bool) -> None:
        """Not while the comparison is older than the texts, as it would write old words back."""
        for each in self.buttons:
            each.setEnabled(allowed)

    def take(self, side: int) -> None:
        number, report = self.view.currentIndex().row(), self.report
        if not isinstance(report, TwoAnalyses) or number < 0 or not self.buttons[0].isEnabled():
            return
        self.taking = True
        try:
            with self.session.refusals():
                if isinstance(report, Disagreements):
                    settling.settle(self.study, report, number, take_theirs=bool(side))
                elif isinstance(report, Comparison):
                    comparing.take(self.study, report, number, side)
                    self._measure_agreement()
                self.view.show_report(report, keep_place=True)
                rest = range(number + 1, len(report))
                self.view.select(next((n for n in rest if not report.is_settled(n)), number))
                self.settled.emit()
        finally:
            self.taking = False

    def _measure_agreement(self) -> None:
        if isinstance(report := self.report, TwoAnalyses):
            self._measuring.run("", lambda _: report.by_people(), self._show_figures)

    def _show_figures(self, table: Report) -> None:
        people = self.people
        people.show_report(table)
        rows = min(len(table), _MOST_PAIRS_SHOWN) * people.verticalHeader().defaultSectionSize()
        heading = people.horizontalHeader().sizeHint().height()
        people.setFixedHeight(rows + heading + 2 * people.frameWidth() + 2)
        self._figures.setVisible(len(table) > 0)

    def _hide_figures(self) -> None:
        self._measuring.abandon()
        self._figures.hide()

    def _export_figures(self) -> None:
        if (table := self.people.rows.report) is not None:
            ask_and_save(self, self.session, self.study, table, "xlsx")

    def _open_another(self) -> None:
        session, first = self.session, self.first.currentData()

        def compare(text_id: int) -> None:
            if first is None:
                session.show_text(text_id)
            else:
                session.comparison_requested.emit(first, text_id, "")

        session.arrival_requested.emit(Arrival(tr("Open another analysis"), compare))

    def _open(self, number: int, column: int) -> None:
        if isinstance(self.report, TwoAnalyses | Variants):
            side = int(column == self.view.rows.columnCount() - 1)
            self.session.go_to_word(*self.report.address(number, side))


def _likeliest_partner(texts: Mapping[int, TextInfo], first: int) -> int:
    return max(
        (each for each in texts if each != first),
        key=lambda each: (
            texts[each].work_code == texts[first].work_code,
            SequenceMatcher(None, texts[first].title, texts[each].title).ratio(),
        ),
    )
