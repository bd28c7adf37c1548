"""The thin Qt model over the rows that were found, and the view that shows it."""

from collections.abc import Callable, Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QFont, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QTableView

from workbench.gui.common import theme
from workbench.gui.common.widgets import tooltip
from workbench.gui.table_editor.listing import ViewColumn

Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()
_ROLE = Qt.ItemDataRole
_DISPLAY, _TIP, _FONT, _COLOUR, _SPOKEN = map(
    int,
    (
        _ROLE.DisplayRole, _ROLE.ToolTipRole, _ROLE.FontRole, _ROLE.ForegroundRole,
        _ROLE.AccessibleTextRole,
    ),
)  # fmt: skip
_LEAST_LETTERS = 10


class RowsModel(QAbstractTableModel):
    """With `group`, the first column names each group once, in bold."""

    def __init__(self, view: QTableView) -> None:
        super().__init__(view)
        self.rows: Sequence[Any] = ()
        self.columns: Sequence[ViewColumn] = ()
        self.group: Callable[[Any], str] | None = None
        self._view = view

    def show(self, rows: Sequence[Any], columns: Sequence[ViewColumn]) -> None:
        self.beginResetModel()
        self.rows, self.columns = rows, columns
        self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def data(self, index: Index, role: int = _DISPLAY) -> Any:
        if role not in (_DISPLAY, _TIP, _FONT, _COLOUR, _SPOKEN) or not index.isValid():
            return None
        place, column = index.row(), self.columns[index.column()]
        heads_group = self.group and not index.column()
        if role == _COLOUR:
            return theme.colours().muted if column.secondary else None
        if role == _FONT:
            font = QFont(self._view.font())
            font.setBold(True)
            return font if heads_group else None
        row = self.rows[place]
        if role == _DISPLAY and self.group and heads_group and place:
            return "" if self.group(row) == self.group(self.rows[place - 1]) else column.text(row)
        return tooltip(column.text(row)) if role == _TIP else column.text(row)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        if orientation != Qt.Orientation.Horizontal or section >= len(self.columns):
            return None
        column = self.columns[section]
        return {_DISPLAY: column.title, _TIP: tooltip(column.help) or None}.get(role)


class RowsView(QTableView):
    def __init__(self) -> None:
        super().__init__()
        self.rows_model = RowsModel(self)
        self.setModel(self.rows_model)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        header = self.horizontalHeader()
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.setHighlightSections(False)
        header.setStretchLastSection(True)
        header.setSortIndicatorShown(True)
        header.setSortIndicatorClearable(True)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)

    def fit_columns(self) -> None:
        metrics, columns = self.fontMetrics(), self.rows_model.columns
        letter = metrics.horizontalAdvance("n")
        widths = [
            max(
                (c.width or _LEAST_LETTERS) * letter,
                metrics.horizontalAdvance(c.title) + 2 * letter,
            )
            for c in columns
        ]
        sharing = [n for n, c in enumerate(columns) if not c.width] or range(len(columns))
        spare = max(self.viewport().width() - sum(widths), 0)
        shares = {number: columns[number].share for number in sharing}
        for number, width in enumerate(widths):
            more = spare * shares.get(number, 0) // sum(shares.values())
            self.setColumnWidth(number, width + more)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self.fit_columns()
