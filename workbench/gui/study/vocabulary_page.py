"""The vocabulary of a passage, less the words that are known."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QLineEdit, QMenu, QPushButton

from workbench.gui.common.report_view import ReportView
from workbench.gui.common.widgets import named
from workbench.gui.i18n import number, tr
from workbench.gui.session import Session
from workbench.gui.study.page import CONCORDANCE, Answer, Request, StudyPage, captioned
from workbench.gui.study.query_builder import Offer
from workbench.messages import Progress, say
from workbench.operations.study.corpora import Study
from workbench.operations.study.vocabulary import VocabularyOptions, vocabulary_list
from workbench.operations.values import TextInfo
from workbench.study.query import lemma_query
from workbench.study.vocabulary import VOCABULARY_ORDERS

_MOST_COMMONEST = 99_999


class VocabularyPage(StudyPage):
    lead = say("Among")

    def __init__(self, session: Session, study: Study) -> None:
        super().__init__(session, study)
        self._known: set[int | Path] = set()
        """The ids of texts, and the files, whose words are known."""
        self.first, self.last = self._reference(tr("From")), self._reference(tr("through"))
        self.order = self.combo(tr("Sort by"), {n: tr(t) for n, t in VOCABULARY_ORDERS.items()})
        self.commonest = self.spin(tr("Without the commonest"), 0, _MOST_COMMONEST, 0)
        self.commonest.setSingleStep(50)
        self.commonest.setKeyboardTracking(False)
        self.commonest.setToolTip(tr("So many lemmas, counted in all your texts of the language"))
        self.known = QPushButton(tr("Known words"))
        self.known.setMenu(QMenu(self))
        self.known.menu().aboutToShow.connect(self._list_known)
        self.view = ReportView(session, tr("Vocabulary"))
        self.view.opened.connect(self._open)
        controls = self.first, self.last, self.order, self.commonest
        self.lay_out(
            self.view, *(w for each in controls for w in captioned(each)), self.known, None
        )
        self.setFocusProxy(self.view)
        session.text_switched.connect(self._forget_passage)

    def _reference(self, name: str) -> QLineEdit:
        field = named(QLineEdit(), name)
        field.setMaximumWidth(self.fontMetrics().averageCharWidth() * 10)
        field.setToolTip(tr("A reference, such as 1,20. Leave it empty for the whole text."))
        field.editingFinished.connect(self.changed)
        return field

    def work(self, request: Request) -> Callable[[Progress], Answer]:
        texts = [info for info in self._texts() if info.id in self._known]
        files = self._files()
        count = len(texts) + len(files)
        self.known.setText(
            tr("Known words ({count})", count=number(count)) if count else tr("Known words")
        )
        passage = self.first.text().strip(), self.last.text().strip()
        options = VocabularyOptions(
            self.order.currentData(), passage, texts, files, self.commonest.value()
        )

        def answer(progress: Progress) -> Answer:
            made = vocabulary_list(self.study, *request, progress, options)
            return Answer(made, Offer(made.corpus))

        return answer

    def fill(self, keep_place: bool) -> None:
        self.view.show_report(self.report, keep_place)

    def why_empty(self) -> tuple[str, str]:
        return tr("No word is left to learn"), tr(
            "All the lemmas asked for are known, or the passage has none."
        )

    def toggle_known(self, source: int | Path) -> None:
        self._known ^= {source}
        self.changed.emit()

    def _texts(self) -> list[TextInfo]:
        return [t for t in self.session.workspace.texts() if t.language == self.session.language]

    def _files(self) -> list[Path]:
        return sorted(each for each in self._known if isinstance(each, Path))

    def _list_known(self) -> None:
        menu = self.known.menu()
        menu.clear()
        menu.addAction(tr("A list of words in a file…"), self._ask_for_file)
        menu.addSeparator()
        sources: dict[int | Path, str] = {path: path.name for path in self._files()}
        for source, name in (sources | {info.id: info.title for info in self._texts()}).items():
            action = menu.addAction(name.replace("&", "&&"), partial(self.toggle_known, source))
            action.setCheckable(True)
            action.setChecked(source in self._known)

    def _ask_for_file(self) -> None:
        dialog = QFileDialog(self, tr("A list of known words"))
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.setFileMode(QFileDialog.FileMode.ExistingFile)

        def chosen(name: str) -> None:
            self._known.add(Path(name))
            self.changed.emit()

        dialog.fileSelected.connect(chosen)
        dialog.open()

    def _forget_passage(self) -> None:
        self.first.clear()
        self.last.clear()

    def _open(self, row: int) -> None:
        if self.report is not None:
            self.page_requested.emit(CONCORDANCE, lemma_query(str(self.report.row(row)[0])))
