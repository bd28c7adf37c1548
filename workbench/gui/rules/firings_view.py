"""Where the rule at hand fires. A rule that is being written is tried as it stands."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QStackedWidget, QVBoxLayout, QWidget

from workbench.context.rules.tables import RULES, Rule
from workbench.errors import WorkbenchError
from workbench.gui.common.report_view import ReportView
from workbench.gui.common.text_chooser import TextChooser
from workbench.gui.common.widgets import EmptyState, label, row
from workbench.gui.i18n import number, tr
from workbench.gui.session import Session
from workbench.gui.tasks import LatestTask
from workbench.operations.lexicon.rules import RuleSurvey, survey_texts
from workbench.operations.study.corpora import Study
from workbench.study.firings import Firings
from workbench.study.report import Wording

Trial = tuple[Rule | None, Rule]
"""A stored rule, if any, and what would take its place."""


class FiringsView(QWidget):
    counted = Signal(object)
    """The stored rules' firings by name, or None while they are not known."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._study = session, Study(session.workspace, Wording(tr, number))
        self._surveys: dict[Trial | None, RuleSurvey] = {}
        """That of the stored rules under None, and that of the last trial."""
        self._tasks: dict[Trial | None, LatestTask] = {}
        self._trial: Trial | None = None
        self._name = self._listed = ""
        self.chooser = TextChooser(session)
        self.chooser.chosen.connect(self.start_afresh)
        self.summary = label(wrap=True)
        self.view = ReportView(session, tr("Where it fires"))
        self.view.opened.connect(self._open)
        self.empty = EmptyState("")
        self._stack = QStackedWidget()
        self._stack.addWidget(self.empty)
        self._stack.addWidget(self.view)
        top = row(self.summary, self.chooser)
        top.setStretch(0, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 6, 0, 0)
        layout.addLayout(top)
        layout.addWidget(self._stack, 1)

    def start_afresh(self) -> None:
        """Try the rules again. The rules or the texts have changed."""
        self.forget()
        self._show()

    def forget(self) -> None:
        self._surveys.clear()
        while self._tasks:
            self._tasks.popitem()[1].abandon()

    def show_rule(self, stored: Rule | None, written: Rule | None) -> None:
        """Show where a rule fires. `written` is None if there is no rule that can run."""
        self._name, self._trial = (written.name or "?") if written else "", None
        if written:
            written = written._replace(name=self._name, off=False, comment="")
            if stored is None or written != stored._replace(comment=""):
                self._trial = stored, written
        for old in {*self._surveys, *self._tasks} - {None, self._trial}:
            self._surveys.pop(old, None)
            if task := self._tasks.pop(old, None):
                task.abandon()
        self._show()

    def _show(self) -> None:
        self.summary.clear()
        if not self.chooser.texts():
            self.counted.emit(None)
            self._explain(tr("No text to try it on"), tr("Open a text in this language."))
            return
        self._survey(None)
        if not self._name:
            self._explain("", tr("The words on which a rule acts appear here as you write it."))
        elif survey := self._surveys.get(self._trial):
            firings = Firings(survey.corpus, survey.fired.get(self._name, ()))
            tried = f"{tr('If applied and switched on:')} " if self._trial else ""
            self.summary.setText(tried + firings.notes[0])
            self.view.show_report(firings, keep_place=self._listed == self._name)
            self._listed = self._name
            self._stack.setCurrentWidget(self.view)
            if not len(firings):
                advice = tr("Try it on more texts. An earlier rule may also have done its work.")
                self._explain(tr("It fires nowhere"), advice)
        else:
            self._explain("", tr("Trying the rules…"))
            self._survey(self._trial)

    def _explain(self, heading: str, explanation: str) -> None:
        self.empty.heading.setText(heading)
        self.empty.explanation.setText(explanation)
        self._stack.setCurrentWidget(self.empty)

    def _survey(self, trial: Trial | None) -> None:
        engine, texts = self._session.engine, self.chooser.texts()
        if not engine or trial in self._surveys or trial in self._tasks:
            return
        lexicon = engine.lexicon
        if trial:
            lexicon = lexicon.changed(RULES, list(filter(None, trial[:1])), trial[1:])

        def done(survey: RuleSurvey) -> None:
            del self._tasks[trial]
            self._surveys[trial] = survey
            if trial is None:
                self.counted.emit(survey.fired)
            if trial == self._trial:
                self._show()

        def refused(error: WorkbenchError) -> None:
            del self._tasks[trial]
            self._explain("", tr(error.message))

        self._tasks[trial] = LatestTask(self._session.tasks, self)
        self._tasks[trial].run(
            tr("Trying the rules"),
            lambda progress: survey_texts(self._study, engine, lexicon, texts, progress),
            done,
            refused,
        )

    def _open(self, number: int) -> None:
        if isinstance(firings := self.view.rows.report, Firings):
            self._session.go_to_word(*firings.address(number))
