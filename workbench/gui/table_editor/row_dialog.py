"""Adding, editing, deleting and restoring the rows of any table."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QDialogButtonBox, QFormLayout, QLineEdit, QScrollArea, QWidget

from workbench.gui.common.widgets import button, label, named, row, tooltip
from workbench.gui.i18n import number, tr
from workbench.gui.session import Session
from workbench.gui.table_editor.change_dialog import ChangeDialog, FixedChange, Planner
from workbench.gui.table_editor.fields import FieldEditor, field_for
from workbench.gui.table_editor.tag_field import TagField
from workbench.gui.table_editor.wording import cell_words, row_name, unit_words
from workbench.messages import say
from workbench.morphology.tables.core import TERMS, UNITS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.table import Table
from workbench.operations.lexicon import plans
from workbench.operations.lexicon.plans import Plan
from workbench.operations.values import Edit

_LISTED = 6
_TALLEST_FORM = 400


class RowDialog(ChangeDialog):
    row_stored = Signal(object)
    paired: tuple[tuple[str, str], ...] = (("lemma", "index"),)
    """Fields that share a line."""

    def __init__(
        self, parent: QWidget, session: Session, table: Table[Any], old: Any, start: Any
    ) -> None:
        adding = old is None
        title = (
            tr("{table}: add", table=table.title)
            if adding
            else tr("{table}: edit", table=table.title)
        )
        super().__init__(parent, session, title, tr("Add") if adding else tr("Apply"))
        self.table, self.old = table, old
        self._start = start
        page = QWidget()
        self.form = QFormLayout(page)
        self.form.setContentsMargins(0, 0, 6, 0)
        self.form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.fields = {name: self._field(name, getattr(start, name)) for name in table.fields}
        self.lines: dict[str, QWidget] = {}
        self._lay_out_fields()
        scroller = named(QScrollArea(widgetResizable=True), self.windowTitle())
        scroller.setFrameShape(QScrollArea.Shape.NoFrame)
        scroller.setFocusPolicy(page.focusPolicy())
        scroller.setWidget(page)
        scroller.setMinimumHeight(min(page.sizeHint().height() + 4, _TALLEST_FORM))
        self.content.addWidget(scroller, 3)
        self.enlarge(780, page.sizeHint().height() + 280)
        self.another_button = button(tr("Add, and then another"), self._add_another)
        if adding:
            self.buttons.addButton(self.another_button, QDialogButtonBox.ButtonRole.ActionRole)
        self.apply_button.pressed.connect(self._close_after)
        self.order_tabs(*self.chain)
        self._focus_first_line()

    def make_field(self, name: str) -> FieldEditor:
        return field_for(self.engine.lexicon, self.table, name)

    def typed(self) -> Any:
        cells = self.table.make(field.get() for field in self.fields.values())
        if self.table is TERMS and self.old is None:  # else the grid would show nothing for it
            cells = cells._replace(short=cells.short or cells.label or cells.value)
        return plans.as_listed(self.engine.language, self.table, cells, self._start)

    def planner(self) -> Planner:
        engine, table, old, new = self.engine, self.table, self.old, self.typed()
        values = {"table": table.title, "row": row_name(table, new)}
        if old is None:
            description = say("{table}: add {row}", **values)
        else:
            description = say("{table}: change {row}", **values)
        return lambda _: plans.plan(engine, description, [Edit(table, old, new)])

    def after_storing(self, plan: Plan) -> None:
        self.row_stored.emit(self.typed())
        if self.stays_open:
            self.plan = None
            self._await_next()
        else:
            self.accept()

    def _await_next(self) -> None:
        """The cells stay, as the next row mostly differs in one or two."""
        self.effect_view.clear(tr("Added. Change what differs in the next one."))
        self.apply_button.setEnabled(True)
        self._focus_first_line()

    def _field(self, name: str, value: Any) -> FieldEditor:
        column, field = self.table.columns[name], self.make_field(name)
        field.set(value)
        field.changed.connect(self.replan)
        named(field.widget, tr(column.label))
        if column.help and column.holds not in ("tag", "features"):
            field.widget.setToolTip(tooltip(tr(column.help)))
            field.widget.setAccessibleDescription(tr(column.help))
            if isinstance(field.widget, QLineEdit):
                field.widget.setPlaceholderText(tr(column.help))
        return field

    def _lay_out_fields(self) -> None:
        pairs = {a: b for a, b in self.paired if a in self.fields and b in self.fields}
        chain: list[QWidget] = []
        for name in [name for name in self.fields if name not in pairs.values()]:
            line = first = self.fields[name].widget
            chain += first.controls() if isinstance(first, TagField) else [first]
            if name in pairs:
                second, line = self.fields[pairs[name]].widget, QWidget()
                layout = row(first, label(f" {second.accessibleName()}"), second)
                layout.setContentsMargins(0, 0, 0, 0)
                layout.setStretch(0, 1)
                layout.setStretch(2, 1)
                line.setLayout(layout)
                chain.append(second)
            self.lines[name] = line
            self.form.addRow(label(first.accessibleName()), line)
        self.chain = chain

    def _focus_first_line(self) -> None:
        for field in self.fields.values():
            if isinstance(field.widget, QLineEdit):
                field.widget.setFocus()
                field.widget.selectAll()
                return

    def _add_another(self) -> None:
        self.stays_open = True
        self.apply()

    def _close_after(self) -> None:
        self.stays_open = False


def delete_rows(
    parent: QWidget, session: Session, table: Table[Any], rows: Sequence[Any]
) -> ChangeDialog:
    description = say("{table}: delete {row}", table=table.title, row=_names(table, rows))
    edits = [Edit(table, row, None) for row in rows]
    return change_rows(parent, session, description, tr("Delete"), edits)


def change_rows(
    parent: QWidget, session: Session, description: str, verb: str, edits: Sequence[Edit]
) -> ChangeDialog:
    engine = session.engine
    assert engine is not None
    what = _listed(f"{verb}:", engine.lexicon, edits[0].table, [edit.old for edit in edits])
    return FixedChange(
        parent,
        session,
        tr(description),
        verb,
        what,
        lambda _: plans.plan(engine, description, edits),
    )


def restore_rows(
    parent: QWidget, session: Session, table: Table[Any], own: Sequence[Edit]
) -> ChangeDialog:
    engine, rows = session.engine, [edit.old for edit in own]
    assert engine is not None
    description = say("{table}: restore {row}", table=table.title, row=_names(table, rows))
    return FixedChange(
        parent,
        session,
        tr("{table}: restore", table=table.title),
        tr("Restore"),
        _listed(tr("To be restored as shipped:"), engine.lexicon, table, rows),
        lambda _: plans.restoring(engine, description, own),
    )


def _names(table: Table[Any], rows: Sequence[Any]) -> str:
    return row_name(table, rows[0]) + (f" (+{len(rows) - 1})" if len(rows) > 1 else "")


def _listed(heading: str, lexicon: Lexicon, table: Table[Any], rows: Sequence[Any]) -> str:
    def words(row: Any) -> str:
        if table is UNITS:
            return unit_words(lexicon, row)
        cells = (cell_words(lexicon, table, name)(getattr(row, name)) for name in table.fields)
        return " · ".join(filter(None, cells))[:200]

    lines = [heading, *(f"•  {words(row)}" for row in rows[:_LISTED])]
    if len(rows) > _LISTED:
        lines.append(tr("and {count} more", count=number(len(rows) - _LISTED)))
    return "\n".join(lines)
