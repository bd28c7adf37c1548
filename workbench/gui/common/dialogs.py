"""The plain parts of the frame's dialogs."""

from collections.abc import Sequence

from PySide6.QtCore import QDateTime, QLocale, Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QTreeWidget, QVBoxLayout, QWidget

from workbench.gui.common.widgets import label, named


class ListDialog(QDialog):
    """An explanation, a list with columns, and buttons. It does not block the window."""

    def __init__(
        self, parent: QWidget | None, title: str, explanation: str, headers: Sequence[str]
    ) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(title)
        self.resize(720, 520)
        self.list = named(QTreeWidget(), title)
        self.list.setHeaderLabels(list(headers))
        self.list.setRootIsDecorated(False)
        self.list.setUniformRowHeights(True)
        self.list.setAlternatingRowColors(True)
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        self.buttons.rejected.connect(self.close)
        layout = QVBoxLayout(self)
        layout.addWidget(label(explanation, wrap=True))
        layout.addWidget(self.list, 1)
        layout.addWidget(self.buttons)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.choose_first()

    def choose_first(self) -> None:
        """Select the first line, if none is selected.

        Else the buttons would act on a first line that does not look chosen.
        """
        if not self.list.currentItem() and (first := self.list.topLevelItem(0)):
            self.list.setCurrentItem(first)

    def fit_columns(self) -> None:
        for column in range(self.list.columnCount() - 1):
            self.list.resizeColumnToContents(column)
            self.list.setColumnWidth(column, min(self.list.columnWidth(column) + 16, 340))


def local_time(timestamp: float) -> str:
    moment, locale = QDateTime.fromSecsSinceEpoch(int(timestamp)), QLocale()
    return locale.toString(moment, "d MMM yyyy, HH:mm:ss")
