"""The dialog through which every change to the tables goes: it shows the effect first."""

from collections.abc import Callable
from itertools import pairwise

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QVBoxLayout,
    QWidget,
)

from workbench.errors import Cancelled, WorkbenchError
from workbench.gui.common import theme
from workbench.gui.common.widgets import label
from workbench.gui.i18n import number, tr
from workbench.gui.session import Session
from workbench.gui.table_editor.effect_view import EffectView
from workbench.gui.tasks import LatestTask
from workbench.messages import Progress
from workbench.operations.lexicon.effects import Effect, commit, preview
from workbench.operations.lexicon.plans import Plan
from workbench.operations.open_workspace import Event

Planner = Callable[[Progress], Plan]
_PAUSE_MILLISECONDS = 180
_MANY_EDITS = 200
_TALLEST = 670


class ChangeDialog(QDialog):
    """A subclass fills `content`, overrides `planner`, and calls `replan` after each keystroke."""

    planned = Signal(object)
    """The `Plan` whose effect is now shown, or None if what is typed was refused."""
    stored = Signal()
    refusals_alarm = False
    """Half-typed input is no fault, so a refusal turns red only when the user asks to store."""

    def __init__(self, parent: QWidget, session: Session, title: str, verb: str) -> None:
        super().__init__(parent.window())
        assert session.engine is not None
        self.session, self.engine = session, session.engine
        self.plan: Plan | None = None
        self.effect: Effect | None = None
        self.stays_open = False
        self._trial = LatestTask(self.session.tasks, self)
        self._asked = self._storing = self._over = False
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(title)
        self.resize(780, 440)
        self.content = QHBoxLayout()
        self.content.setSpacing(14)
        self.message = label(wrap=True)
        self.effect_view = EffectView(session)
        self.effect_view.clear()
        self.carry = QCheckBox()
        self.carry.setChecked(True)
        self.carry.hide()
        self.carry.toggled.connect(self._show_effect)
        self.aware = QCheckBox(tr("I know, and want this all the same"))
        self.aware.hide()
        self.aware.toggled.connect(self._enable)
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.apply_button = self.buttons.addButton(verb, QDialogButtonBox.ButtonRole.AcceptRole)
        self.apply_button.setDefault(True)
        self.buttons.accepted.connect(self.apply)
        self.buttons.rejected.connect(self.reject)
        self._layout = QVBoxLayout(self)
        self._layout.addLayout(self.content)
        self._layout.addWidget(self.message)
        self._layout.addWidget(self.aware)
        self._layout.addWidget(self.effect_view, 1)
        last = QHBoxLayout()
        last.addWidget(self.carry)
        last.addWidget(self.buttons, 1)
        self._layout.addLayout(last)
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._plan_now)
        self._timer.start(0)
        session.changed.connect(self._follow)
        session.engine_switched.connect(self.reject)

    def planner(self) -> Planner:
        """Read the controls, and give the work that makes a plan of them in the background."""
        raise NotImplementedError

    def enlarge(self, width: int = 960, height: int = 640) -> None:
        """For a dialog whose content needs more room than the effect."""
        self._layout.setStretch(0, 5)
        self._layout.setStretchFactor(self.effect_view, 3)
        room = self.screen().availableGeometry()
        self.resize(min(width, room.width() - 20), min(height, room.height() - 50, _TALLEST))

    def order_tabs(self, *first: QWidget) -> None:
        chain = [*first, self.aware, self.effect_view.list, self.carry, *self.buttons.buttons()]
        for before, after in pairwise(chain):
            self.setTabOrder(before, after)

    @property
    def busy(self) -> bool:
        return self._timer.isActive() or self._trial.running or self._storing

    def replan(self, *_: object, at_once: bool = False) -> None:
        self._forget()
        self._asked = False
        self._enable()
        self._timer.start(0 if at_once else _PAUSE_MILLISECONDS)

    def apply(self) -> None:
        """If the effect is not yet shown, store only one that takes nothing away."""
        if self._storing:
            return
        if self.plan:
            self._store(self.plan)
        else:
            self._asked = True
            if not self._trial.running:
                self._plan_now()

    def is_plain(self) -> bool:
        """Whether the plan holds nothing that the user has not seen or typed."""
        return True

    def tables_changed(self) -> None:
        self.replan()

    def after_storing(self, plan: Plan) -> None:
        if self.stays_open:
            self.replan()
        else:
            self.accept()

    def done(self, result: int) -> None:
        self._over = True
        self._forget()
        super().done(result)

    def _forget(self) -> None:
        self._timer.stop()
        self._trial.abandon()
        self.plan = self.effect = None

    def _plan_now(self) -> None:
        self._forget()
        planner, workspace, engine = self.planner(), self.session.workspace, self.engine

        def work(progress: Progress) -> tuple[Plan, Effect]:
            plan = planner(progress)
            return plan, preview(workspace, engine, plan, progress)

        self.effect_view.summary.setText(tr("Trying the change on your texts…"))
        self._trial.run("", work, lambda tried: self._show(*tried), self._refused)

    def _show(self, plan: Plan, effect: Effect) -> None:
        self.plan, self.effect = plan, effect
        self._say("\n".join(f"⚠ {tr(warning)}" for warning in plan.warnings[:4]), alarming=True)
        self.aware.setVisible(bool(plan.warnings))
        self.aware.setChecked(False)
        count = number(sum(use.times for use in effect.carried))
        self.carry.setText(tr("Carry the decisions along ({count})", count=count))
        self.carry.setVisible(bool(effect.carried))
        self._show_effect()
        self._enable()
        self.planned.emit(plan)
        harmless = not (plan.warnings or effect.carried or any(c.lost for c in effect.forms))
        if self._asked and harmless and self.is_plain():
            self._store(plan)
        self._asked = False

    def _show_effect(self) -> None:
        if self.plan and self.effect:
            self.effect_view.show_effect(self.plan.trial, self.effect, self.carry.isChecked())

    def _refused(self, error: WorkbenchError) -> None:
        alarming = self._asked or self.refusals_alarm
        self._say("" if isinstance(error, Cancelled) else tr(error.message), alarming)
        self._asked = self._storing = False
        self.effect_view.clear()
        self.aware.hide()
        self.carry.hide()
        self._enable()
        self.planned.emit(None)

    def _say(self, text: str, alarming: bool) -> None:
        palette, colours = self.message.palette(), theme.colours()
        palette.setColor(QPalette.ColorRole.WindowText, colours.bad if alarming else colours.muted)
        self.message.setPalette(palette)
        self.message.setText(text)

    def _enable(self) -> None:
        unaware = self.plan and self.plan.warnings and not self.aware.isChecked()
        self.apply_button.setEnabled(not unaware and not self._storing)

    def _store(self, plan: Plan) -> None:
        if plan.warnings and not self.aware.isChecked():
            return
        session, engine = self.session, self.engine
        # Also with no decision to carry, as a locution's lemma stands in its joins alone.
        carry = self.effect if plan.renamed and self.carry.isChecked() else None

        def stored(_: object = None) -> None:
            self._storing = False
            if plan.edits or carry:
                session.tell(tr("Done: {step}. Undo takes it back.", step=plan.description))
            self.stored.emit()
            self.after_storing(plan)

        def refused(error: WorkbenchError) -> None:
            self._asked = True
            self._forget()
            self._refused(error)

        self._storing = True
        self._enable()
        if plan.imported or len(plan.edits) + len(carry.carried if carry else ()) > _MANY_EDITS:
            title = tr("Storing the change")
            session.tasks.run(
                title,
                lambda _: commit(session.workspace, engine, plan, carry),
                stored,
                refused,
                self,
            )
            return
        try:
            commit(session.workspace, engine, plan, carry)
        except WorkbenchError as error:
            refused(error)
        else:
            stored()

    def _follow(self, event: Event) -> None:
        if not self._storing and not self._over:
            self.tables_changed() if event.tables else self.replan()


class FixedChange(ChangeDialog):
    """A change with nothing to type: a deletion, a restoring, or the like."""

    refusals_alarm = True

    def __init__(
        self, parent: QWidget, session: Session, title: str, verb: str, what: str, planner: Planner
    ) -> None:
        super().__init__(parent, session, title, verb)
        self._planner = planner
        self.what = label(what, wrap=True)
        self.content.addWidget(self.what)
        self.apply_button.setFocus()

    def planner(self) -> Planner:
        return self._planner
