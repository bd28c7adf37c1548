"""Apply a decision to other occurrences of its form, picked from their concordance."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, Qt
from PySide6.QtGui import QFont, QKeyEvent
from PySide6.QtWidgets import QHeaderView, QStyledItemDelegate, QStyleOptionViewItem, QTableView

from workbench.gui.common import theme
from workbench.gui.common.widgets import button, label, named, row, tooltip
from workbench.gui.i18n import number, tr
from workbench.gui.review.drawer import DrawerForm
from workbench.gui.review.model import Index
from workbench.gui.review.rows import RowBuilder
from workbench.gui.session import Session
from workbench.morphology.values import Reading
from workbench.operations.open_text import OpenText
from workbench.operations.review.occurrences import Occurrence, Occurrences, agrees, apply_to
from workbench.text.model import Word

WHERE, BEFORE, FORM, AFTER, NOW = range(5)
_LINES = 8
_TOP = QModelIndex()
_Role = Qt.ItemDataRole


class OccurrencesModel(QAbstractTableModel):
    def __init__(self, wording: RowBuilder, text_id: int, parent: QObject) -> None:
        super().__init__(parent)
        self._wording, self._text_id = wording, text_id
        self.occurrences: list[Occurrence] = []
        self.picked: set[int] = set()
        self._font = theme.text_font(11)
        self._bold = QFont(self._font)
        self._bold.setBold(True)

    def show(self, occurrences: list[Occurrence]) -> None:
        self.beginResetModel()
        self.occurrences, self.picked = occurrences, set()
        self.endResetModel()

    def pick(self, numbers: set[int]) -> None:
        self.picked = numbers
        if self.occurrences:
            self.dataChanged.emit(self.index(0, 0), self.index(len(self.occurrences) - 1, 0))

    def rowCount(self, parent: Index = _TOP) -> int:
        return 0 if parent.isValid() else len(self.occurrences)

    def columnCount(self, parent: Index = _TOP) -> int:
        return 0 if parent.isValid() else NOW + 1

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index)
        return flags | Qt.ItemFlag.ItemIsUserCheckable if index.column() == WHERE else flags

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        if not index.isValid():
            return None
        column, (text, word, before, after) = index.column(), self.occurrences[index.row()]
        if role in (_Role.DisplayRole, _Role.ToolTipRole):
            where = word.reference if text.id == self._text_id else f"{text.title} {word.reference}"
            now = "✓ " + self._wording.reading(word.decision.reading) if word.decision else ""
            said = (where, before, word.form, after, now or tr("undecided"))[column]
            return said if role == _Role.DisplayRole else tooltip(said)
        if role == _Role.CheckStateRole and column == WHERE:
            return Qt.CheckState.Checked if index.row() in self.picked else Qt.CheckState.Unchecked
        if role == _Role.FontRole and column in (BEFORE, FORM, AFTER):
            return self._bold if column == FORM else self._font
        if role == _Role.ForegroundRole and column == NOW:
            return theme.colours().good if word.decision else theme.colours().muted
        return None

    def setData(self, index: Index, value: Any, role: int = _Role.EditRole) -> bool:
        if role != _Role.CheckStateRole or not index.isValid():
            return False
        wanted = {index.row()} if Qt.CheckState(value) == Qt.CheckState.Checked else set()
        self.pick(self.picked - {index.row()} | wanted)
        return True


class _KeepsItsEnd(QStyledItemDelegate):
    """Paints the context to the left of a form.

    What comes before the form is cut short at its beginning.
    """

    def initStyleOption(self, option: QStyleOptionViewItem, index: Index) -> None:
        super().initStyleOption(option, index)
        option.textElideMode = Qt.TextElideMode.ElideLeft
        option.displayAlignment = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class _OccurrenceTable(QTableView):
    def __init__(self, model: OccurrencesModel) -> None:
        super().__init__()
        self._model = model
        self.setModel(model)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Space ticks the selected lines, or unticks them, and goes on."""
        if event.key() == Qt.Key.Key_Space:
            rows = {index.row() for index in self.selectionModel().selectedRows()}
            picked = self._model.picked
            self._model.pick(picked - rows if rows <= picked else picked | rows)
            self.selectRow(max(rows, default=-1) + 1)
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            event.ignore()
        else:
            super().keyPressEvent(event)


class ApplyForm(DrawerForm):
    def __init__(
        self,
        session: Session,
        finder: Occurrences,
        text: OpenText,
        wording: RowBuilder,
        word: Word,
        reading: Reading,
    ) -> None:
        title = tr(
            "Also decide “{form}” as {reading}", form=word.form, reading=wording.reading(reading)
        )
        super().__init__(title, tr("Apply"))
        self._session, self._reading, self._word = session, reading, word
        self._own: list[Occurrence] = []
        self.model = OccurrencesModel(wording, text.id, self)
        self.table = named(_OccurrenceTable(self.model), tr("Other occurrences"))
        if text.engine.language.right_to_left:
            self.table.setLayoutDirection(Qt.LayoutDirection.RightToLeft)
        self._dress_table()
        self.count = label(tr("Searching the texts…"), muted=True)
        self.all_button = button(tr("Tick all &undecided"), self._pick_undecided)
        none = button(tr("Tick &none"), lambda: self.model.pick(set()))
        for each in (self.all_button, none):
            each.clicked.connect(self.table.setFocus)
        self.body.addWidget(self.table)
        self.body.addLayout(row(self.count, None, self.all_button, none))
        self.setFocusProxy(self.table)
        self.submit_button.setEnabled(False)
        self.model.dataChanged.connect(self._count)

        def found(occurrences: list[Occurrence]) -> None:
            if not word.decision:  # then it is the first to be decided
                info = next(each for each in session.workspace.texts() if each.id == text.id)
                self._own = [Occurrence(info, word, "", "")]
            others = [o for o in occurrences if not (o.word.join or agrees(o.word, reading))]
            if not others:
                session.tell(tr("No other occurrence is left to decide so."))
                self.finished.emit()
                return
            self.model.show(others)
            self.table.selectRow(0)
            self.table.setFixedHeight(
                min(len(others), _LINES) * self.table.verticalHeader().defaultSectionSize() + 2
            )
            self._count()

        session.tasks.run("", lambda p: finder.of(text, word, progress=p), found, owner=self)

    def _dress_table(self) -> None:
        table, header = self.table, self.table.horizontalHeader()
        table.setItemDelegateForColumn(BEFORE, _KeepsItsEnd(self))
        table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        table.setShowGrid(False)
        table.setWordWrap(False)
        table.setTabKeyNavigation(False)
        table.setAlternatingRowColors(True)
        table.verticalHeader().hide()
        table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 9)
        table.setFixedHeight(table.verticalHeader().defaultSectionSize())
        header.hide()
        header.setResizeContentsPrecision(50)
        header.setMaximumSectionSize(600)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        header.setSectionResizeMode(FORM, QHeaderView.ResizeMode.ResizeToContents)
        for column, letters in ((WHERE, 16), (NOW, 22)):
            header.setSectionResizeMode(column, QHeaderView.ResizeMode.Fixed)
            header.resizeSection(column, self.fontMetrics().averageCharWidth() * letters)

    def _pick_undecided(self) -> None:
        listed = enumerate(self.model.occurrences)
        self.model.pick({n for n, each in listed if not each.word.decision})

    def _count(self) -> None:
        picked, listed = len(self.model.picked), len(self.model.occurrences)
        self.submit_button.setEnabled(bool(picked))
        self.count.setText(
            tr("Ticked: {picked} of {all}. Space ticks a line.", picked=picked, all=number(listed))
        )

    def apply(self) -> None:
        session, reading = self._session, self._reading
        picked = self._own + [self.model.occurrences[n] for n in sorted(self.model.picked)]
        session.tasks.run(
            tr("Deciding"),
            lambda _: apply_to(session.workspace, reading, picked),
            lambda count: session.tell(tr("Words decided: {count}", count=number(count))),
        )
