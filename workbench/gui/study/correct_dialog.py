"""Giving the selected words of a result another lemma or analysis, with a preview."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLineEdit,
    QVBoxLayout,
    QWidget,
)

from workbench.gui.common.report_view import ReportView
from workbench.gui.common.widgets import label, named, row
from workbench.gui.i18n import number, tr
from workbench.gui.session import Session
from workbench.gui.table_editor.tag_field import TagField
from workbench.gui.table_editor.wording import analyses_words
from workbench.gui.tasks import LatestTask
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis
from workbench.operations.language_engine import LanguageEngine
from workbench.operations.lexicon.plans import tidy
from workbench.operations.study import correcting
from workbench.operations.study.correcting import Amendment, SelectedWord
from workbench.study import report
from workbench.study.columns import Numbers
from workbench.study.corpus import Corpus
from workbench.study.report import Cell, ColumnHeading, Report

_PAUSE_MILLISECONDS = 150
_LEMMAS_OFFERED = 40


def ask_to_correct(parent: QWidget, session: Session, corpus: Corpus, tokens: Numbers) -> None:
    workspace, language = session.workspace, session.language
    session.tasks.run(
        tr("Reading the texts"),
        partial(correcting.selected_words, workspace, corpus, tokens),
        lambda words: CorrectDialog(parent, session, workspace.engine(language), words).show(),
        owner=parent,
    )


class _AmendedWords(Report):
    def __init__(
        self, lexicon: Lexicon, words: Sequence[SelectedWord], amendments: Sequence[Amendment]
    ) -> None:
        headings = [
            ColumnHeading(tr("Reference"), report.CITATION),
            ColumnHeading(tr("Context"), report.WORDS),
            ColumnHeading(tr("Now")),
            ColumnHeading(tr("Becomes")),
        ]
        super().__init__("", (), headings)
        self._lexicon, self._words, self._amendments = lexicon, words, amendments

    def __len__(self) -> int:
        return len(self._words)

    def row(self, number: int) -> Sequence[Cell]:
        selected, (remark, new, _) = self._words[number], self._amendments[number]
        now = analyses_words(self._lexicon, [selected.analysis]) if selected.analysis.lemma else ""
        return (
            selected.line.citation,
            "",
            now if selected.word.decision else f"{report.UNCONFIRMED} {now}",
            f"→ {analyses_words(self._lexicon, [new])}  {tr(remark)}".rstrip()
            if new
            else tr(remark),
        )

    def stressed(self, number: int) -> dict[int, list[str]]:
        line = self._words[number].line
        gap = " " * line.after[:1].isalnum()
        return {1: ["", f"{line.before} ".lstrip(), line.match, gap + line.after]}


class CorrectDialog(QDialog):
    def __init__(
        self,
        parent: QWidget,
        session: Session,
        engine: LanguageEngine,
        words: Sequence[SelectedWord],
    ) -> None:
        super().__init__(parent.window())
        self._session, self._engine, self._words = session, engine, words
        self._amendments: Sequence[Amendment] = ()
        self._trial = LatestTask(session.tasks, self)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Correct the selected words"))
        self.resize(min(1150, self.screen().availableGeometry().width() - 20), 640)
        self.lemma = named(QLineEdit(placeholderText=tr("as it is")), tr("Lemma"))
        self.index = named(QLineEdit(maxLength=8), tr("Index"))
        self.index.setMaximumWidth(70)
        self.offered = named(QComboBox(), tr("Lemmas that these words can have"))
        self.offered.addItem(tr("Lemmas that these words can have"), ["", ""])
        for lemma in correcting.possible_lemmas(words)[:_LEMMAS_OFFERED]:
            self.offered.addItem(" ".join(lemma).strip(), list(lemma))
        self.tag = TagField(engine.lexicon)
        self.tag.more.click()  # with no category to go by, any feature may be wanted
        self.unlisted_too = QCheckBox(tr("Also where the lexicon does not give it"))
        self.view = ReportView(session, tr("What becomes of each word"))
        self.summary = label()
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.apply_button = buttons.addButton(tr("Correct"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.button(QDialogButtonBox.StandardButton.Cancel).setAutoDefault(False)
        advice = tr("Give a lemma, some features, or both. What you leave empty stays if it can.")
        form = QFormLayout()
        form.addRow(tr("Lemma"), row(self.lemma, label(tr("Index")), self.index, self.offered))
        form.addRow(tr("Analysis"), self.tag)
        form.addRow("", self.unlisted_too)
        layout = QVBoxLayout(self)
        layout.addWidget(label(advice, wrap=True, muted=True))
        layout.addLayout(form)
        layout.addWidget(self.view, 1)
        layout.addLayout(row(self.summary, None, buttons))
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MILLISECONDS)
        self._pause.timeout.connect(self._try)
        self.offered.currentIndexChanged.connect(self._take_offered)
        for signal in (self.lemma.textChanged, self.index.textChanged, self.unlisted_too.toggled):
            signal.connect(self._edited)
        self.tag.changed.connect(self._edited)
        buttons.accepted.connect(self._store)
        buttons.rejected.connect(self.reject)
        session.engine_switched.connect(self.reject)
        self._try()

    def _take_offered(self) -> None:
        lemma, index = self.offered.currentData()
        self.lemma.setText(lemma)
        self.index.setText(index)

    def _edited(self) -> None:
        self._trial.abandon()
        self.apply_button.setEnabled(False)  # the preview is that of what was typed before
        self._pause.start()

    def _try(self) -> None:
        spell, words = self._engine.language.spell_lemma, self._words
        lemma, index = (spell(" ".join(tidy(f.text()).split())) for f in (self.lemma, self.index))
        wanted, unlisted_too = (
            Analysis(lemma, index, Tag.parse(self.tag.text())),
            self.unlisted_too.isChecked(),
        )
        if not (lemma + index).isprintable():
            self._explain(tr("What was typed holds a character that cannot be printed."))
        elif index and not lemma:
            self._explain(tr("Type the lemma."))
        elif not lemma and not wanted.tag.text:
            self._explain(tr("Words selected: {count}", count=number(len(words))))
        else:
            self._trial.run(
                "",
                lambda _: [correcting.amendment(word, wanted, unlisted_too) for word in words],
                self._preview,
            )

    def _explain(self, remark: str) -> None:
        self._preview([Amendment()] * len(self._words))
        self.summary.setText(remark)

    def _preview(self, amendments: Sequence[Amendment]) -> None:
        self._amendments, count = amendments, sum(bool(each.words) for each in amendments)
        self.view.show_report(_AmendedWords(self._engine.lexicon, self._words, amendments), True)
        self.summary.setText(
            tr(
                "Words to change: {count} of {all}",
                count=number(count),
                all=number(len(amendments)),
            )
        )
        self.apply_button.setEnabled(count > 0)
        self.apply_button.setDefault(True)

    def _store(self) -> None:
        session, words, amendments = self._session, self._words, self._amendments
        session.tasks.run(
            tr("Deciding"),
            lambda _: correcting.correct(session.workspace, words, amendments),
            lambda count: session.tell(
                tr("Words corrected: {count}. Undo takes that back.", count=number(count))
            ),
        )
        self.accept()
