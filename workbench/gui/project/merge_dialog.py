"""What a colleague's workspace would bring, with a tick for each text and each unit."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialogButtonBox, QLineEdit, QTreeWidget, QTreeWidgetItem, QVBoxLayout

from workbench.gui.common.dialogs import ListDialog
from workbench.gui.common.widgets import label, named, row, tooltip
from workbench.gui.i18n import number, tr
from workbench.gui.session import Session
from workbench.gui.shell import Shell
from workbench.operations.project.merging import MergeOutcome, Merging
from workbench.operations.user import LONGEST_NAME

_TICKED, _UNTICKED = Qt.CheckState.Checked, Qt.CheckState.Unchecked


def offer_merge(shell: Shell, path: Path) -> None:
    merging = Merging(shell.session.workspace, path)
    shell.session.tasks.run(
        tr("Reading"), merging.trial, lambda trial: MergeDialog(shell, merging, trial).open()
    )


class MergeDialog(ListDialog):
    def __init__(self, shell: Shell, merging: Merging, trial: MergeOutcome) -> None:
        explanation = tr(
            "Their work fills what you have left undecided, and none of yours is overwritten."
            " Disagreements are settled afterwards, in Compare. Undo takes the whole merge back."
        )
        title = tr("Merge {name}", name=merging.path.name)
        super().__init__(shell, title, explanation, [tr("Text"), tr("What it brings")])
        self.resize(900, 520 if trial.units else 380)
        self._session, self._merging, self._trial = shell.session, merging, trial
        self._texts = [
            _ticked(self.list, text.theirs.title, tr(text.summary)) for text in trial.texts
        ]
        self.fit_columns()
        self.units = named(QTreeWidget(), tr("Units that they added to the lexicon"))
        self.units.setHeaderLabel(self.units.accessibleName())
        self.units.setRootIsDecorated(False)
        self._units = [_ticked(self.units, each.written) for each in trial.units]
        for item, each in zip(self._units, trial.units, strict=True):
            if each.problem:
                item.setText(0, f"{each.written} — {tr(each.problem)}")
                item.setCheckState(0, _UNTICKED)
                item.setDisabled(True)
        self.colleague = named(QLineEdit(maxLength=LONGEST_NAME), tr("Colleague's name"))
        self.colleague.setPlaceholderText(self.colleague.accessibleName())
        self.buttons.setStandardButtons(QDialogButtonBox.StandardButton.Cancel)
        self.go = self.buttons.addButton(tr("&Merge"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.go.setDefault(True)
        self.buttons.accepted.connect(self.accept)
        self.list.itemChanged.connect(self._ticks_changed)
        self._ticks_changed()
        self._lay_out()

    def _lay_out(self) -> None:
        layout, trial = self.layout(), self._trial
        assert isinstance(layout, QVBoxLayout)
        layout.removeWidget(self.buttons)
        if warnings := [f"⚠ {tr(text.warning)}" for text in trial.texts if text.warning]:
            layout.addWidget(label("\n".join(warnings), wrap=True))
        last = self.list
        if trial.units:
            layout.addWidget(self.units, 1)
            self.setTabOrder(last, last := self.units)
        if trial.unsigned:
            question = tr(
                "Decisions that bear no name: {count}. Who made them?", count=number(trial.unsigned)
            )
            layout.addLayout(row(label(question), self.colleague))
            self.setTabOrder(last, self.colleague)
        layout.addWidget(self.buttons)

    def _ticks_changed(self) -> None:
        self.go.setEnabled(any(item.checkState(0) == _TICKED for item in self._texts))

    def accept(self) -> None:
        trial = self._trial
        texts = zip(trial.texts, self._texts, strict=True)
        titles = [text.theirs.title for text, item in texts if item.checkState(0) == _TICKED]
        offered = zip(trial.units, self._units, strict=True)
        units = [each for each, item in offered if item.checkState(0) == _TICKED]
        merging = replace(self._merging, titles=titles, colleague=self.colleague.text())
        self._session.tasks.run(
            tr("Merging"), partial(merging.commit, units), partial(_show_outcome, self._session)
        )
        super().accept()


def _ticked(tree: QTreeWidget, *cells: str) -> QTreeWidgetItem:
    item = QTreeWidgetItem(tree, list(cells))
    item.setCheckState(0, _TICKED)
    item.setToolTip(len(cells) - 1, tooltip(cells[-1]))
    return item


def _show_outcome(session: Session, outcome: MergeOutcome) -> None:
    disputed = [text.ours for text in outcome.texts if text.blend and text.blend.disputed]
    if disputed and (first := disputed[0]):
        session.show_text(
            first.id, partial(session.comparison_requested.emit, first.id, first.id, "")
        )
    session.tell("  ".join(f"{t.theirs.title} — {tr(t.summary)}" for t in outcome.texts))
