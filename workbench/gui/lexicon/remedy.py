"""“Remove this false candidate”: the notes and form units that would do it."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from workbench.errors import InvalidValue
from workbench.gui.common.widgets import label, named
from workbench.gui.i18n import tr
from workbench.gui.lexicon.parts import column, current_analyser
from workbench.gui.shell import Shell
from workbench.gui.table_editor.change_dialog import ChangeDialog, Planner
from workbench.gui.table_editor.wording import analyses_words
from workbench.messages import Progress, say
from workbench.morphology.tables.core import UNITS
from workbench.morphology.upkeep.remedies import Remedy, host_of, remedies
from workbench.morphology.values import Candidate
from workbench.operations.lexicon.plans import Plan, plan
from workbench.operations.values import Edit


class RemedyDialog(ChangeDialog):
    def __init__(self, shell: Shell, form: str, candidate: Candidate) -> None:
        analyser = current_analyser(shell.session)
        self._found = [c for c in analyser.analyse(form) if not c.guess]
        if candidate.guess:
            raise InvalidValue(say("This is only a guess. Add the right word, and the guesses go."))
        if all(c.analyses != candidate.analyses for c in self._found):
            raise InvalidValue(
                say("This candidate comes from a decision or a file, not from the lexicon.")
            )
        title = tr("Remove a false candidate of {form}", form=form)
        super().__init__(shell, shell.session, title, tr("Apply"))
        self._form = form
        self._remedies: list[Remedy] = []
        self.candidates = named(QListWidget(), tr("False candidates"))
        self.ways = named(QListWidget(), tr("Ways to remove them"))
        self.ways.setSpacing(3)
        self.ways.setWordWrap(True)
        self.ways.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        # A form that cannot belong to a word mostly cannot in any of its cases.
        false = [
            c for c in self._found if host_of(c).analysis[:2] == host_of(candidate).analysis[:2]
        ]
        if len(false) == len(self._found):
            false = [c for c in false if c.analyses == candidate.analyses]
        for each in self._found:
            item = QListWidgetItem(analyses_words(analyser.lexicon, each.analyses), self.candidates)
            item.setCheckState(Qt.CheckState.Checked if each in false else Qt.CheckState.Unchecked)
        self.content.addWidget(
            column(label(tr("Tick what {form} can never be:", form=form)), self.candidates)
        )
        self.content.addWidget(column(label(tr("Choose how to remove it:")), self.ways))
        self.candidates.itemChanged.connect(self._propose)
        self.ways.currentRowChanged.connect(self.replan)
        self.order_tabs(self.candidates, self.ways)
        self.enlarge(900, 520)
        self._propose()
        self.ways.setFocus()

    def planner(self) -> Planner:
        engine, place, any_false = self.engine, self.ways.currentRow(), bool(self._false())
        remedy = self._remedies[place] if place >= 0 else None

        def work(progress: Progress) -> Plan:
            if not any_false:
                raise InvalidValue(say("Tick at least one candidate."))
            if not remedy:
                raise InvalidValue(
                    say(
                        "No note removes just these. Tick others too, or change the ending,"
                        " enclitic, abbreviation, suffix or spelling rule that gives them."
                    )
                )
            return plan(engine, remedy.title, [Edit(UNITS, *change) for change in remedy.changes])

        return work

    def tables_changed(self) -> None:
        self._propose()

    def _false(self) -> list[Candidate]:
        ticks = (self.candidates.item(n).checkState() for n in range(len(self._found)))
        return [
            c for c, tick in zip(self._found, ticks, strict=True) if tick == Qt.CheckState.Checked
        ]

    def _propose(self) -> None:
        self.ways.clear()
        false = self._false()
        self._remedies = (
            remedies(current_analyser(self.session), self._form, false) if false else []
        )
        self.ways.addItems([f"{tr(each.title)}\n{tr(each.reach)}" for each in self._remedies])
        self.ways.setCurrentRow(0)
        self.replan()
