"""A table's list, with the buttons and keys that change it."""

from typing import Any

from PySide6.QtGui import QKeyEvent

from workbench.gui.common import mac
from workbench.gui.common.widgets import button
from workbench.gui.i18n import tr
from workbench.gui.session import Session
from workbench.gui.table_editor.browser import TableBrowser
from workbench.gui.table_editor.listing import DELETED
from workbench.gui.table_editor.row_dialog import RowDialog, delete_rows, restore_rows
from workbench.morphology.tables.table import Table
from workbench.operations.values import Edit


class TableEditor(TableBrowser):
    def __init__(self, session: Session, table: Table[Any]) -> None:
        super().__init__(session, table)
        self.add_button = button(tr("Add…"), self.add)
        self.edit_button = button(tr("Edit…"), self.edit)
        self.duplicate_button = button(tr("Duplicate…"), self.duplicate)
        self.delete_button = button(tr("Delete…"), self.delete)
        self.restore_button = button(tr("Restore…"), self.restore)
        self.restore_button.setToolTip(tr("Take back your change, and return to what was shipped"))
        for place, each in enumerate(
            (
                self.add_button,
                self.edit_button,
                self.duplicate_button,
                self.delete_button,
                self.restore_button,
            )
        ):
            self.bottom.insertWidget(place, each)
        self.view.doubleClicked.connect(self.edit)
        self.current_changed.connect(self._enable)
        self._enable()

    def blank(self) -> Any:
        return self.table.parse({})

    def open_row(self, old: Any, start: Any) -> None:
        """Edit `old`, or add a row if it is None, beginning with the cells of `start`."""
        dialog = RowDialog(self, self.session, self.table, old, start)
        dialog.row_stored.connect(self.select)
        dialog.show()

    def add(self) -> None:
        self.open_row(None, self.blank())

    def edit(self) -> None:
        if self.edit_button.isEnabled():
            self.open_row(self.current(), self.current())

    def duplicate(self) -> None:
        self.open_row(None, self.current())

    def delete(self) -> None:
        if self.delete_button.isEnabled():
            delete_rows(self, self.session, self.table, self.chosen()).show()

    def restore(self) -> None:
        restore_rows(self, self.session, self.table, self._own_changes()).show()

    def _own_changes(self) -> list[Edit]:
        chosen, deleted = set(self.chosen()), self.origin.currentData() == DELETED
        own = self.listing.own if self.listing else ()
        return [e for e in own if e.old is not None and (e.old if deleted else e.new) in chosen]

    def key_pressed(self, event: QKeyEvent) -> bool:
        for keys, do in (
            ("Del", self.delete),
            ("Ins", self.add),
            (("Return", "Enter", "F2"), self.edit),
        ):
            if mac.is_pressed(event, keys):
                do()
                return True
        return False

    def _enable(self) -> None:
        living = self.current() is not None and self.origin.currentData() != DELETED
        for each in (self.edit_button, self.duplicate_button):
            each.setEnabled(living)
        self.add_button.setEnabled(self.session.engine is not None)
        self.delete_button.setEnabled(living and self.view.selectionModel().hasSelection())
        self.restore_button.setEnabled(
            bool(self.listing and self.listing.own and self._own_changes())
        )
