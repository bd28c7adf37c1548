"""What upgrades did about the user's changes to the tables."""

from html import escape

from PySide6.QtWidgets import QTreeWidgetItem

from workbench.gui.common.dialogs import ListDialog
from workbench.gui.i18n import tr
from workbench.gui.shell import Shell


class UpgradeNotesDialog(ListDialog):
    def __init__(self, shell: Shell) -> None:
        super().__init__(
            shell,
            tr("Upgrade notes"),
            tr(
                "These rows had been deleted or edited when an upgrade changed them. Where the new"
                " row was not certain, nothing was guessed: look it up, and change it if need be."
            ),
            (tr("Outcome"), tr("Table"), tr("Row"), tr("Now, or perhaps"), tr("Origin")),
        )
        workspace, code = shell.session.workspace, shell.session.language
        notes = workspace.upgrade_notes(code).read(workspace.language(code))
        for outcome, table, row, now, origin in notes:
            cells = [tr(outcome), tr(table), row, now, tr(origin)]
            item = QTreeWidgetItem(self.list, cells)
            for column, cell in enumerate(cells):
                item.setToolTip(column, f"<p>{escape(cell)}</p>")
        self.fit_columns()
        self.list.resizeColumnToContents(0)
        self.resize(1240, 480)
        if not notes:
            remark = QTreeWidgetItem(self.list, [tr("✓ Nothing was found.")])
            remark.setFirstColumnSpanned(True)
