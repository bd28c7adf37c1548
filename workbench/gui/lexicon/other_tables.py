"""The Tables screen: every other table of the language, in the one editor."""

from typing import Any

from PySide6.QtWidgets import QListWidget, QWidget

from workbench.gui.common.widgets import named
from workbench.gui.i18n import tr
from workbench.gui.lexicon.parts import side_by_side
from workbench.gui.shell import Shell
from workbench.gui.table_editor import TableEditor
from workbench.morphology.tables.core import ENDINGS, SELECTORS, TERMS, UNITS
from workbench.morphology.tables.table import Table

_ON_OWN_SCREENS = (UNITS, ENDINGS, SELECTORS)


class TablesScreen(QWidget):
    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._session = shell.session
        self._tables: list[Table[Any]] = []
        self.list = named(QListWidget(), tr("Tables"))
        self.list.setSpacing(2)
        self.editor = TableEditor(shell.session, TERMS)
        side_by_side(self, (self.list, self.editor), (200, 880))
        self.setFocusProxy(self.list)
        self.list.currentRowChanged.connect(self._chosen)
        shell.session.engine_switched.connect(self._fill)
        self._fill()

    def show_table(self, table: Table[Any]) -> None:
        self.list.setCurrentRow(self._tables.index(table))

    def _fill(self) -> None:
        engine, shown = self._session.engine, self.editor.table
        self.list.clear()
        self._tables = [
            t for t in (engine.language.tables if engine else ()) if t not in _ON_OWN_SCREENS
        ]
        self.list.addItems([tr(table.title) for table in self._tables])
        self.list.setCurrentRow(self._tables.index(shown) if shown in self._tables else 0)

    def _chosen(self, place: int) -> None:
        if place >= 0 and self._tables[place] is not self.editor.table:
            self.editor.set_table(self._tables[place])
