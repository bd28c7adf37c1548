"""Printing the current text interlinear, or saving it so as PDF or HTML."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QCheckBox, QDialog, QVBoxLayout, QWidget

from workbench.errors import WorkbenchError
from workbench.gui.common.reference_range import ReferenceRange
from workbench.gui.common.widgets import button, label, row
from workbench.gui.i18n import number, tr
from workbench.gui.session import Session
from workbench.gui.study.exporting import ask_and_save
from workbench.gui.study.printing import print_interlinear
from workbench.gui.tasks import LatestTask
from workbench.operations.open_text import OpenText
from workbench.operations.study.corpora import Study
from workbench.operations.study.interlinear import interlinear_of
from workbench.study.interlinear import Interlinear
from workbench.study.report import Wording


class InterlinearDialog(QDialog):
    def __init__(self, window: QWidget, session: Session, text: OpenText) -> None:
        super().__init__(window)
        self._window, self._session, self._text = window, session, text
        self._glossing = LatestTask(session.tasks, self)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Print or save interlinear"))
        self.references = ReferenceRange(text.words)
        self.glosses = QCheckBox(tr("With &glosses"))
        self.glosses.setChecked(True)
        self.codes = QCheckBox(tr("With &codes"))
        self.problem = label(wrap=True)
        self.print_button = button(tr("&Print…"), lambda: self._gloss(self._print))
        self.pdf_button = button(tr("Save as P&DF…"), lambda: self._save("pdf"))
        self.html_button = button(tr("Save as a &web page…"), lambda: self._save("html"))
        self.print_button.setDefault(True)
        hint = tr("Each word stands over its lemma and analysis. Undecided ones are marked with ?.")
        layout = QVBoxLayout(self)
        for each in (label(hint, wrap=True), self.references, self.glosses, self.codes):
            layout.addWidget(each)
        layout.addWidget(self.problem)
        buttons = self.print_button, self.pdf_button, self.html_button
        layout.addLayout(row(None, *buttons, button(tr("Cancel"), self.reject)))
        self.rejected.connect(self._glossing.abandon)

    def _gloss(self, then: Callable[[Interlinear], object]) -> None:
        """The dialog stays meanwhile, so that no edit overtakes the work."""
        text, glosses, codes = self._text, self.glosses.isChecked(), self.codes.isChecked()
        try:
            places = self.references.places(text.words)
        except WorkbenchError as error:
            self._refused(error)
            return

        def glossed(report: Interlinear) -> None:
            self.accept()
            then(report)

        self._glossing.run(
            tr("Analysing"),
            lambda each: interlinear_of(text, places, Wording(tr, number), glosses, codes, each),
            glossed,
            self._refused,
        )

    def _refused(self, error: WorkbenchError) -> None:
        self.problem.setText(tr(error.message))

    def _save(self, format: str) -> None:
        window, session = self._window, self._session
        study = Study(session.workspace)
        self._gloss(lambda report: ask_and_save(window, session, study, report, format))

    def _print(self, report: Interlinear) -> None:
        session, printer = self._session, QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setDocName(report.title)
        dialog = QPrintDialog(printer, self._window)
        dialog.setOption(QPrintDialog.PrintDialogOption.PrintPageRange, False)
        accepted = dialog.exec()
        dialog.deleteLater()
        if accepted:
            session.tasks.run(
                tr("Printing"),
                lambda progress: print_interlinear(report, printer, progress),
                lambda _: session.tell(tr("Sent to the printer: {title}", title=report.title)),
            )
