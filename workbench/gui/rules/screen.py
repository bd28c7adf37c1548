"""The rules in a list, the chosen one in a form, and under it where it fires."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QKeySequence, QShortcut, QShowEvent
from PySide6.QtWidgets import (
    QLineEdit,
    QPushButton,
    QSplitter,
    QTabWidget,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from workbench.context.rules.runner import rules_of
from workbench.context.rules.tables import RULES, SETS, Rule
from workbench.gui.common import mac
from workbench.gui.common.widgets import button, named, row
from workbench.gui.i18n import tr
from workbench.gui.rules.firings_view import FiringsView
from workbench.gui.rules.rule_form import RuleForm
from workbench.gui.rules.rule_list import ListedRule, RuleList
from workbench.gui.rules.syntax_help import syntax_help
from workbench.gui.session import Session
from workbench.gui.table_editor import TableEditor
from workbench.operations.lexicon import rules
from workbench.operations.lexicon.origins import own_edits

_TYPING_MILLISECONDS = 400


class RulesScreen(QSplitter):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._stale = session, True
        self._runs = False
        self._drafts: dict[tuple[str, str | None], Rule] = {}
        """What is typed and not applied, by language and stored name; a new rule is under None."""
        self._wanted: str | None = ""
        self.search = named(QLineEdit(clearButtonEnabled=True), tr("Search the rules"))
        self.search.setPlaceholderText(self.search.accessibleName())
        self.list, self.form, self.firings = RuleList(), RuleForm(), FiringsView(session)
        self.sets = TableEditor(session, SETS)
        self.help = named(QTextBrowser(), tr("How to write a rule"))
        self.add_button = self._button(tr("New"), self.add, "Ins", self.list)
        self.up_button = self._button("↑", partial(self.move_rule, -1), "Alt+Up", self.list)
        self.down_button = self._button("↓", partial(self.move_rule, 1), "Alt+Down", self.list)
        self.delete_button = self._button(tr("Delete"), self.delete, "Del", self.list)
        self.restore_button = button(tr("Restore"), self.restore)
        self.restore_button.setToolTip(tr("Take back your change, and return to what was shipped"))
        self.apply_button = self._button(tr("Apply"), self.apply, "Ctrl+Return", self.form)
        self.revert_button = button(tr("Discard"), self.discard)
        for each, name in ((self.up_button, tr("Move up")), (self.down_button, tr("Move down"))):
            named(each, name).setToolTip(f"{name} ({each.toolTip()})")
            each.setMaximumWidth(36)
        self._timer = QTimer(self, singleShot=True, interval=_TYPING_MILLISECONDS)
        self._lay_out()
        self._timer.timeout.connect(self._try)
        self.search.textChanged.connect(self.list.narrow)
        self.list.currentItemChanged.connect(self._chosen)
        self.list.itemActivated.connect(lambda: self.form.setFocus())
        self.list.switched.connect(lambda rule, on: self._change(rules.switch, rule, on))
        self.form.edited.connect(self._edited)
        self.firings.counted.connect(self.list.show_counts)
        session.engine_switched.connect(self._language_changed)
        for signal in (session.changed, session.text_switched):
            signal.connect(self.refresh)

    def _button(self, text: str, do: Callable[[], None], keys: str, where: QWidget) -> QPushButton:
        made = button(text, do)
        key = QShortcut(where)
        key.setKeys(mac.shortcuts(keys))
        key.activated.connect(made.click)
        made.setToolTip(key.key().toString(QKeySequence.SequenceFormat.NativeText))
        key.setContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
        return made

    def _lay_out(self) -> None:
        left, right = QWidget(self), QWidget(self)
        layout = QVBoxLayout(left)
        layout.setContentsMargins(8, 8, 3, 6)
        layout.addWidget(self.search)
        layout.addWidget(self.list)
        moving = self.up_button, self.down_button
        layout.addLayout(
            row(self.add_button, *moving, None, self.delete_button, self.restore_button)
        )
        self.tabs = named(QTabWidget(documentMode=True), tr("About the rule"))
        self.tabs.addTab(self.firings, tr("Where it fires"))
        self.tabs.addTab(self.sets, tr("Named sets"))
        self.tabs.addTab(self.help, tr("How to write a rule"))
        self.sets.setContentsMargins(0, 6, 0, 0)
        applying = row(self.form.verdict, self.revert_button, self.apply_button)
        applying.setStretch(0, 1)
        layout = QVBoxLayout(right)
        layout.setContentsMargins(3, 8, 8, 6)
        layout.addWidget(self.form)
        layout.addLayout(applying)
        layout.addWidget(self.tabs, 1)
        self.setChildrenCollapsible(False)
        self.setSizes([400, 690])
        self.setFocusProxy(self.list)

    def refresh(self) -> None:
        """Bring the screen up to date. A hidden screen waits until it is shown."""
        engine, self._stale = self._session.engine, True
        self.firings.forget()
        self.setEnabled(engine is not None)
        if not engine or not self.isVisible():
            return
        self._stale, lexicon = False, engine.lexicon
        edits = own_edits(self._session.workspace, engine.language.code, RULES)
        own = {edit.new.name: edit for edit in edits if edit.new}
        problems = {name: tr(error.reason) for name, error in rules_of(lexicon).problems.items()}
        listed = [
            ListedRule(rule, own.get(rule.name), problems.get(rule.name, ""))
            for rule in rules.in_order(lexicon)
        ]
        listed += [ListedRule(edit.old, edit) for edit in edits if edit.new is None]
        self.list.show_rules(listed, self._wanted)
        self.list.narrow(self.search.text())
        if (written := syntax_help(lexicon)) != self.help.property("written"):
            self.help.setProperty("written", written)
            self.help.setHtml(written)
        self._chosen()

    def add(self) -> None:
        self.list.setCurrentIndex(self.list.rootIndex())
        self.list.clearSelection()
        self.form.name.setFocus()

    def apply(self) -> None:
        stored, written, key = self._stored(), self.form.rule(), self._key()
        wanted, self._wanted = self._wanted, written.name
        if self._change(rules.save, stored, written):
            self._drafts.pop(key, None)
            self._chosen()
        else:
            self._wanted = wanted

    def discard(self) -> None:
        self._drafts.pop(self._key(), None)
        self._chosen()

    def move_rule(self, step: int) -> None:
        self._change(rules.move, self._stored(), step)

    def delete(self) -> None:
        self._change(rules.delete, self._stored())

    def restore(self) -> None:
        if (current := self.list.current()) and current.own:
            self._drafts.pop(self._key(), None)
            self._wanted = current.own.old.name
            self._change(rules.restore, current.own)

    def _change(self, operation: Callable[..., None], *arguments: object) -> bool:
        with self._session.refusals():
            operation(self._session.workspace, self._session.engine, *arguments)
            return True
        return False

    def _stored(self) -> Rule | None:
        current = self.list.current()
        return current.rule if current and not current.deleted else None

    def _key(self) -> tuple[str, str | None]:
        current = self.list.current()
        return self._session.language, current.rule.name if current else None

    def _unedited(self) -> Rule:
        if current := self.list.current():
            return current.rule
        last = max((each.rule.order for each in self.list.listed), default=0)
        return Rule("", last + rules.ORDER_STEP)

    def _chosen(self) -> None:
        current, rule = self.list.current(), self._unedited()
        self._wanted = current.rule.name if current else None
        self.form.show_rule(self._drafts.get(self._key(), rule)._replace(off=rule.off))
        self._edited()
        self._try()

    def _edited(self) -> None:
        engine, current, stored = self._session.engine, self.list.current(), self._stored()
        if not engine:
            return
        key, written = self._key(), self.form.rule()
        self._drafts[key] = written
        if written == self._unedited():
            del self._drafts[key]
        living = [each.rule for each in self.list.listed if not each.deleted]
        self._runs = self.form.check(engine.lexicon, {r.name for r in living if r != stored})
        self.list.show_unapplied({n for code, n in self._drafts if n and code == key[0]})
        self.form.setEnabled(not (current and current.deleted))
        drafted = key in self._drafts
        for each, enabled in (
            (self.apply_button, drafted and self.form.sound),
            (self.revert_button, drafted),
            (self.up_button, stored and not drafted and stored != living[0]),
            (self.down_button, stored and not drafted and stored != living[-1]),
            (self.delete_button, stored),
            (self.restore_button, current and current.own and current.own.old),
        ):
            each.setEnabled(bool(enabled))
        self._timer.start()

    def _try(self) -> None:
        self._timer.stop()
        self.firings.show_rule(self._stored(), self.form.rule() if self._runs else None)

    def _language_changed(self) -> None:
        self._wanted = ""
        self.list.show_counts(None)
        self.refresh()

    def showEvent(self, event: QShowEvent) -> None:
        if self._stale:
            self.refresh()
