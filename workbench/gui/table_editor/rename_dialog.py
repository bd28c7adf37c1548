"""Renaming a lemma or merging it into another, in the lexicon and in every text."""

from PySide6.QtWidgets import QFormLayout, QLineEdit, QWidget

from workbench.gui.common.widgets import label, named
from workbench.gui.i18n import tr
from workbench.gui.session import Session
from workbench.gui.table_editor.change_dialog import ChangeDialog, Planner
from workbench.operations.lexicon import plans
from workbench.operations.lexicon.plans import Headword, Plan


class RenameDialog(ChangeDialog):
    def __init__(self, parent: QWidget, session: Session, old: Headword) -> None:
        super().__init__(parent, session, tr("Rename or merge a lemma"), tr("Apply"))
        self._old = old
        self.lemma = named(QLineEdit(old[0]), tr("New lemma"))
        self.index = named(QLineEdit(old[1]), tr("New index"))
        self.outcome = label(wrap=True)
        form = QFormLayout()
        advice = tr(
            "The units of {lemma}, and its decisions in all your texts, move to the lemma that you"
            " name here. If it exists already, the two are merged.",
            lemma=" ".join(old).strip(),
        )
        form.addRow(label(advice, wrap=True, muted=True))
        for line in (self.lemma, self.index):
            form.addRow(line.accessibleName(), line)
            line.textChanged.connect(self.replan)
        form.addRow(self.outcome)
        self.content.addLayout(form)
        self.planned.connect(self._show_outcome)
        self.order_tabs(self.lemma, self.index)
        self.resize(780, 500)
        self.lemma.setFocus()

    def planner(self) -> Planner:
        engine, old, new = self.engine, self._old, (self.lemma.text(), self.index.text())
        return lambda _: plans.renaming(engine, old, new)

    def _show_outcome(self, plan: Plan | None) -> None:
        self.outcome.setText(f"→ {tr(plan.description)}" if plan and plan.renamed else "")
