"""Importing and exporting the tables from the menu."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QFileDialog, QFormLayout

from workbench.gui.common.widgets import label, named
from workbench.gui.i18n import tr
from workbench.gui.shell import Shell
from workbench.gui.table_editor.change_dialog import ChangeDialog, Planner
from workbench.gui.table_editor.fields import choice_field
from workbench.messages import Progress
from workbench.operations.files.streams import text_file
from workbench.operations.lexicon import exchange
from workbench.operations.lexicon.plans import Plan

_SUFFIXES = {"tsv": ".tsv", "csv": ".csv", "cards": ".txt"}


def ask_import(shell: Shell) -> None:
    name, _ = QFileDialog.getOpenFileName(shell, tr("Import unit and ending cards, TSV or CSV"))
    if name:
        ImportDialog(shell, Path(name)).show()


class ImportDialog(ChangeDialog):
    refusals_alarm = True

    def __init__(self, shell: Shell, path: Path) -> None:
        super().__init__(shell, shell.session, tr("Import {name}", name=path.name), tr("Import"))
        self._path = path
        self._read: list[exchange.Imported] = []
        self.summary = label(tr("Reading {name}", name=path.name), wrap=True)
        self.content.addWidget(self.summary)
        self.planned.connect(self._sum_up)

    def planner(self) -> Planner:
        workspace, engine, path, read = self.session.workspace, self.engine, self._path, self._read

        def work(progress: Progress) -> Plan:
            if not read or read[0].plan.basis is not engine.lexicon:
                read[:] = [exchange.read_import(workspace, engine, path, progress=progress)]
            return read[0].plan

        return work

    def is_plain(self) -> bool:
        return False

    def _sum_up(self, plan: Plan | None) -> None:
        lines = [self._read[0].summary, *self._read[0].remarks] if plan else []
        self.summary.setText("\n".join(map(tr, lines)) or tr("Nothing was imported."))


class ExportTablesDialog(QDialog):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        assert shell.session.engine is not None
        self._shell, self._engine = shell, shell.session.engine
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Export tables"))
        self.setMinimumWidth(440)
        formats = exchange.formats_for(self._engine)
        self.format = choice_field({name: tr(exchange.FORMATS[name]) for name in formats})
        tables = {table.name: tr(table.title) for table in self._engine.language.tables}
        self.table = choice_field({"": tr("All tables"), **tables})
        self.own = QCheckBox(tr("Only my own additions, edits and deletions"))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        buttons.addButton(tr("Export…"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.accepted.connect(self._ask_file)
        buttons.rejected.connect(self.reject)
        form = QFormLayout(self)
        form.addRow(tr("Format"), named(self.format.widget, tr("Format")))
        form.addRow(tr("Table"), named(self.table.widget, tr("Table")))
        form.addRow(self.own)
        form.addRow(buttons)

    def export_to(self, path: Path) -> None:
        shell, engine, format, own = (
            self._shell,
            self._engine,
            self.format.get(),
            self.own.isChecked(),
        )
        tables = [exchange.table_named(engine, self.table.get())] if self.table.get() else []
        workspace = shell.session.workspace

        def work(progress: Progress) -> list[str]:
            with text_file(workspace, path) as stream:
                return exchange.export(workspace, engine, format, stream, own, tables, progress)

        def written(warnings: list[str]) -> None:
            shell.session.tell(tr("Exported to {name}.", name=path.name))
            if warnings:
                shell.banner.announce(" ".join(map(tr, warnings)))

        shell.session.tasks.run(tr("Exporting the tables"), work, written)
        self.accept()

    def _ask_file(self) -> None:
        stem = f"{self.table.get() or 'lexicon'}-{self._engine.language.code}"
        name, _ = QFileDialog.getSaveFileName(
            self, self.windowTitle(), stem + _SUFFIXES[self.format.get()]
        )
        if name:
            self.export_to(Path(name))
