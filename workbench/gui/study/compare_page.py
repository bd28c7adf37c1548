"""Two analyses of one text side by side, with a key to take either."""

from collections.abc import Callable
from difflib import SequenceMatcher
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QShortcut
from PySide6.QtWidgets import QComboBox, QVBoxLayout, QWidget

from workbench.gui.common.report_view import ReportView
from workbench.gui.common.widgets import button, label, row
from workbench.gui.i18n import tr
from workbench.gui.session import Session
from workbench.gui.study.page import Answer, Request, StudyPage, captioned, choose, fill_combo
from workbench.messages import Progress
from workbench.operations.study import comparing
from workbench.operations.study.corpora import Study
from workbench.study.comparison import LEVELS, Comparison


class ComparePage(StudyPage):
    settled = Signal()
    """The report's notes have changed."""

    def __init__(self, session: Session, study: Study) -> None:
        super().__init__(session, study)
        self.taking = False
        """True while its own change is stored, which the comparison follows by itself."""
        self.first, self.second = self.combo(tr("Compare"), {}), self.combo(tr("with"), {})
        for combo in (self.first, self.second):
            combo.setSizeAdjustPolicy(
                QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
            )
            combo.setMinimumContentsLength(18)
        levels = {name: tr(text) for name, text in reversed(LEVELS.items())}
        self.level = self.combo(tr("Differences of"), levels)
        self.view = ReportView(session, tr("Differences"))
        self.view.opened.connect(self._open)
        names = tr("1  Take the first"), tr("2  Take the second")
        self.buttons = [button(name, partial(self.take, side)) for side, name in enumerate(names)]
        for side in range(2):
            key = QShortcut(str(side + 1), self.view, partial(self.take, side))
            key.setContext(Qt.ShortcutContext.WidgetShortcut)
            key.setAutoRepeat(False)
        hint = label(tr("Both texts then have that analysis. Undo takes it back."), muted=True)
        body = QWidget()
        layout = QVBoxLayout(body)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.view)
        layout.addLayout(row(hint, None, *self.buttons))
        adding = button(tr("Open another analysis…"), lambda: session.open_requested.emit(None))
        options = *captioned(self.first), *captioned(self.second), *captioned(self.level)
        self.lay_out(body, *options, None, adding)
        self.setFocusProxy(self.view)

    def work(self, request: Request) -> Callable[[Progress], Answer] | None:
        language = self.session.language
        texts = {t.id: t for t in self.session.workspace.texts() if t.language == language}
        titles = {text.id: text.title for text in texts.values()}
        first, second = self.first.currentData(), self.second.currentData()
        for combo in (self.first, self.second):
            fill_combo(combo, titles)
        if len(titles) < 2:
            advice = tr("Open a second analysis of the same text, such as a colleague's file.")
            self.explain(tr("Compare two analyses"), advice)
            return None
        if first not in titles:
            first = request.texts[0].id
        if second not in titles or second == first:
            second = max(
                (each for each in titles if each != first),
                key=lambda each: (
                    texts[each].work_code == texts[first].work_code,
                    SequenceMatcher(None, titles[first], titles[each]).ratio(),
                ),
            )
        choose(self.first, first)
        choose(self.second, second)
        study, level = self.study, self.level.currentData()

        def answer(progress: Progress) -> Answer:
            ours, theirs = (comparing.stored_text(study, each) for each in (first, second))
            return Answer(
                comparing.compare(study, ours, theirs, request.suggestions, level, progress)
            )

        return answer

    def why_empty(self) -> tuple[str, str]:
        return tr("No differences"), tr("The two agree wherever both have an analysis.")

    def fill(self, keep_place: bool) -> None:
        self.view.show_report(self.report, keep_place)

    def allow_taking(self, allowed: bool) -> None:
        """Not while the comparison is older than the texts, as it would write old words back."""
        for each in self.buttons:
            each.setEnabled(allowed)

    def take(self, side: int) -> None:
        number = self.view.currentIndex().row()
        if not isinstance(self.report, Comparison) or number < 0 or not self.buttons[0].isEnabled():
            return
        self.taking = True
        try:
            with self.session.refusals():
                comparing.take(self.study, self.report, number, side)
                self.view.show_report(self.report, keep_place=True)
                rest = range(number + 1, len(self.report))
                self.view.select(next((n for n in rest if not self.report.is_settled(n)), number))
                self.settled.emit()
        finally:
            self.taking = False

    def _open(self, number: int, column: int) -> None:
        if isinstance(self.report, Comparison):
            which = int(column == self.view.rows.columnCount() - 1)
            side = self.report.sides[which]
            self.session.go_to_word(
                side.text_id, side.words[self.report.differences[number][which]].id
            )
