"""Editing a unit or an ending beside its paradigm, and making a selector."""

from typing import Any

from PySide6.QtWidgets import QWidget

from workbench.gui.common.paradigm import ParadigmView
from workbench.gui.common.widgets import named
from workbench.gui.i18n import tr
from workbench.gui.lexicon.parts import texts_by_id
from workbench.gui.session import Session
from workbench.gui.table_editor.change_dialog import Planner
from workbench.gui.table_editor.fields import FieldEditor, choice_field
from workbench.gui.table_editor.row_dialog import RowDialog
from workbench.gui.table_editor.wording import selector_words
from workbench.morphology.paradigm import word_of
from workbench.morphology.tables.core import ENDINGS, SELECTORS, UNITS
from workbench.morphology.tables.rows import FORM, GENERATOR, Ending, Selector, Unit
from workbench.operations.lexicon import plans
from workbench.operations.lexicon.plans import Plan

_OF_STEMS = ("selector", "generator")


class UnitDialog(RowDialog):
    paired = (
        ("lemma", "index"), ("generator", "plural_only"), ("stop", "compound"), ("rarity", "text"),
    )  # fmt: skip

    def __init__(self, parent: QWidget, session: Session, old: Unit | None, start: Unit) -> None:
        super().__init__(parent, session, UNITS, old, start)
        self.paradigm = ParadigmView(session)
        self.content.addWidget(self.paradigm, 2)
        self.enlarge(980, 700)
        self.planned.connect(self._show_paradigm)
        self.fields["kind"].changed.connect(self._fit_kind)
        self._fit_kind()

    def make_field(self, name: str) -> FieldEditor:
        if name != "text":
            return super().make_field(name)
        texts = texts_by_id(self.session)
        if self._start.text:
            texts.setdefault(self._start.text, tr("a text that was removed"))
        return choice_field({0: tr("no, for all"), **texts})

    def typed(self) -> Any:
        unit = super().typed()
        if unit.kind == FORM:
            return unit._replace(selector="", generator=0, plural_only=False)
        return unit

    def _fit_kind(self) -> None:
        kind = self.fields["kind"].get()
        for name in _OF_STEMS:
            self.form.setRowVisible(self.lines[name], kind != FORM)
        if kind == GENERATOR and not self.fields["generator"].get():
            self.fields["generator"].set(2)

    def _show_paradigm(self, plan: Plan | None) -> None:
        if plan:
            unit = self.typed()
            lexicon = plan.trial.for_text(unit.text) if unit.text else plan.trial
            self.paradigm.show_units(word_of(lexicon, unit), lexicon=lexicon)
        else:
            self.paradigm.clear()


class EndingDialog(RowDialog):
    def __init__(
        self, parent: QWidget, session: Session, old: Ending | None, start: Ending
    ) -> None:
        super().__init__(parent, session, ENDINGS, old, start)
        self.paradigm = ParadigmView(session)
        self.content.addWidget(self.paradigm, 2)
        self.enlarge(980, 600)
        self.planned.connect(self._show_paradigm)

    def make_field(self, name: str) -> FieldEditor:
        if name != "generator" or self._start.generator not in (0, 2, 3):
            return super().make_field(name)
        return choice_field(
            {
                0: tr("no: an ordinary ending"),
                2: tr("the whole form of every generator unit"),
                3: tr("the whole form of those with three analyses"),
            }
        )

    def _show_paradigm(self, plan: Plan | None) -> None:
        ending = self.typed()
        self.paradigm.show_selector(
            ending.selector, plan.trial if plan else self.engine.lexicon, ending
        )


class SelectorDialog(RowDialog):
    """A new selector, with no endings or with a copy of another's."""

    def __init__(self, parent: QWidget, session: Session, model: Selector | None) -> None:
        start = model._replace(selector="", example="", guess=False) if model else Selector("")
        super().__init__(parent, session, SELECTORS, None, start)
        lexicon = self.engine.lexicon
        choices = {s.selector: selector_words(lexicon, s.selector) for s in lexicon.rows(SELECTORS)}
        self.model = choice_field({"": tr("none: start without endings"), **choices})
        self.model.set(model.selector if model else "")
        self.model.changed.connect(self.replan)
        self.form.addRow(
            tr("Copy the endings of"), named(self.model.widget, tr("Copy the endings of"))
        )
        self.order_tabs(*self.chain, self.model.widget)
        self.enlarge(720, 480)

    def planner(self) -> Planner:
        engine, selector, model = self.engine, self.typed(), self.model.get()
        return lambda _: plans.new_selector(engine, selector, model)
