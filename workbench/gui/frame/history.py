"""Undo, redo, and the list of all that was done."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QDialogButtonBox, QMessageBox, QTreeWidgetItem

from workbench.gui.common import theme
from workbench.gui.common.dialogs import ListDialog, local_time
from workbench.gui.common.widgets import button
from workbench.gui.failures import message_box
from workbench.gui.i18n import tr
from workbench.gui.shell import Shell
from workbench.messages import Progress, say
from workbench.operations.upkeep.timeline import Timeline
from workbench.operations.values import ABANDONED, DONE, UNDONE, HistoryStep

_PAGE = 500
_QUICK_BYTES = 200_000
"""A step whose record is larger than this is undone in the background."""
_STATES = {DONE: "", UNDONE: say("undone"), ABANDONED: say("set aside")}


def install(shell: Shell) -> None:
    history = Timeline(shell.session.workspace)
    undo = shell.add_action(
        "edit",
        "undo",
        tr("&Undo"),
        lambda: _step(shell, False),
        QKeySequence.StandardKey.Undo,
        history.to_undo,
    )
    redo = shell.add_action(
        "edit",
        "redo",
        tr("&Redo"),
        lambda: _step(shell, True),
        ("Ctrl+Shift+Z", "Ctrl+Y"),
        history.to_redo,
    )
    shell.add_action(
        "edit", "history", tr("&History…"), lambda: HistoryDialog(shell).show(), "Ctrl+H"
    )
    shell.menus["edit"].addSeparator()

    def name_the_steps() -> None:
        done, undone = history.to_undo(), history.to_redo()
        undo.setText(tr("&Undo: {step}", step=_in_menu(done)) if done else tr("&Undo"))
        redo.setText(tr("&Redo: {step}", step=_in_menu(undone)) if undone else tr("&Redo"))

    shell.menus["edit"].aboutToShow.connect(name_the_steps)
    newest = history.entries(1)

    def tell_what_was_set_aside() -> None:
        nonlocal newest
        known, newest = newest, history.entries(1)
        if not newest or (known and known[0][:2] == newest[0][:2]):
            return
        if steps := history.set_aside_by(newest[0].id):
            notice = tr(
                "Undone steps set aside: {count}, from “{step}” on. Edit ▸ History can bring them"
                " back.",
                count=len(steps),
                step=tr(steps[0].description),
            )
            # Taking back one word's decision to make another is routine.
            routine = len(steps) == 1 and steps[0].word_id
            shell.session.tell(notice) if routine else shell.banner.announce(notice)

    shell.session.changed.connect(tell_what_was_set_aside)


def _in_menu(entry: HistoryStep) -> str:
    text = tr(entry.description)
    return (text if len(text) < 50 else text[:48] + "…").replace("&", "&&")


def _step(shell: Shell, forward: bool) -> None:
    session = shell.session
    history = Timeline(session.workspace)
    step = session.workspace.redo if forward else session.workspace.undo

    def stepped(entry: HistoryStep | None) -> None:
        if entry is None:
            return
        what = tr(entry.description)
        session.tell(
            tr("Redone: {step}", step=what) if forward else tr("Undone: {step}", step=what)
        )
        _show_word(shell, entry)

    entry = history.to_redo() if forward else history.to_undo()
    if entry and entry.size > _QUICK_BYTES:
        session.tasks.run(tr("Redoing") if forward else tr("Undoing"), lambda _: step(), stepped)
    else:
        stepped(step())


def _show_word(shell: Shell, entry: HistoryStep) -> None:
    """Go to the word of an undone or redone step.

    Only from the grid: elsewhere the user wants to stay on the screen that they are on.
    """
    session = shell.session
    listed = any(info.id == entry.text_id for info in session.workspace.texts())
    if entry.word_id and listed and shell.tabs.currentIndex() == 0:
        session.go_to_word(entry.text_id, entry.word_id)


class HistoryDialog(ListDialog):
    def __init__(self, shell: Shell) -> None:
        super().__init__(
            shell,
            tr("History"),
            tr("Every change is stored at once, and can be undone even after a restart."),
            (tr("When"), tr("What"), tr("Text"), tr("State")),
        )
        self._shell, self._workspace = shell, shell.session.workspace
        self._timeline = Timeline(self._workspace)
        self._entries: list[HistoryStep] = []
        self.withdraw_button = button(tr("Withdraw &this step"), self._withdraw)
        self.bring_back_button = button(tr("&Bring back"), self._ask_to_bring_back)
        self.return_button = button(tr("&Return to just after this step"), self._ask_to_return)
        self.word_button = button(tr("Show the &word"), self._show_word)
        for each in (
            self.word_button,
            self.withdraw_button,
            self.bring_back_button,
            self.return_button,
        ):
            self.buttons.addButton(each, QDialogButtonBox.ButtonRole.ActionRole)
        self.list.currentItemChanged.connect(self._enable_buttons)
        self.list.itemActivated.connect(self._show_word)
        self.list.verticalScrollBar().valueChanged.connect(self._scrolled)
        shell.session.changed.connect(self._refill)
        self._refill()

    def _refill(self) -> None:
        self._entries = []
        self.list.clear()
        self._add_page()
        self.fit_columns()
        self._enable_buttons()

    def _add_page(self) -> None:
        titles = {info.id: info.title for info in self._workspace.texts()}
        before = [entry.id for entry in self._entries[-1:]]
        for entry in self._timeline.entries(_PAGE, *before):
            when, title = local_time(entry.time.timestamp()), titles.get(entry.text_id, "")
            item = QTreeWidgetItem([when, tr(entry.description), title, tr(_STATES[entry.state])])
            if entry.state != DONE:
                for column in range(item.columnCount()):
                    item.setData(column, Qt.ItemDataRole.ForegroundRole, theme.colours().muted)
            self._entries.append(entry)
            self.list.addTopLevelItem(item)

    def _scrolled(self, position: int) -> None:
        if position and position == self.list.verticalScrollBar().maximum():
            self._add_page()

    def _chosen(self) -> HistoryStep | None:
        row = self.list.currentIndex().row()
        return self._entries[row] if 0 <= row < len(self._entries) else None

    def _enable_buttons(self) -> None:
        entry = self._chosen()
        listed = {info.id for info in self._workspace.texts()}
        self.return_button.setEnabled(bool(entry and entry.state != ABANDONED))
        self.withdraw_button.setEnabled(bool(entry and entry.state == DONE))
        self.bring_back_button.setEnabled(bool(entry and entry.state == ABANDONED))
        self.word_button.setEnabled(bool(entry and entry.word_id and entry.text_id in listed))

    def _show_word(self) -> None:
        if (entry := self._chosen()) and self.word_button.isEnabled():
            self._shell.session.go_to_word(entry.text_id, entry.word_id)

    def _ask_to_return(self) -> None:
        entry, timeline, tasks = self._chosen(), self._timeline, self._shell.session.tasks
        if not entry:
            return
        title = tr("Going through the history")

        def go() -> None:
            tasks.run(title, partial(timeline.return_to, entry))

        def ask(undone: Sequence[str]) -> None:
            question = tr(
                "Returning undoes all that came after “{step}”:\n\n{work}\n\nA backup is made"
                " first. If you then go on working, these steps are set aside, and History can"
                " bring them back.",
                step=tr(entry.description),
                work="\n".join(f"• {tr(line)}" for line in undone),
            )
            self._ask(question, {tr("&Return"): go}) if undone else go()

        tasks.run(title, partial(timeline.undone_by_return, entry), ask, owner=self)

    def _withdraw(self) -> None:
        if entry := self._chosen():
            self._replay(partial(self._timeline.withdraw, entry))

    def _ask_to_bring_back(self) -> None:
        if not (entry := self._chosen()):
            return

        def bring_back(entries: Sequence[HistoryStep]) -> None:
            self._replay(partial(self._timeline.bring_back, entries))

        together = self._timeline.set_aside_by(entry.set_aside_by)
        if len(together) < 2:
            bring_back([entry])
            return
        self._ask(
            tr(
                "This is one of {count} steps that were set aside together. What you have done"
                " since will stay.",
                count=len(together),
            ),
            {
                tr("Bring back &all"): partial(bring_back, together),
                tr("&Only this one"): partial(bring_back, [entry]),
            },
        )

    def _replay(self, work: Callable[[Progress], int]) -> None:
        shell = self._shell

        def done(passed_over: int) -> None:
            if passed_over:
                shell.banner.announce(
                    tr(
                        "Words or rows left as your other work has them: {count}.",
                        count=passed_over,
                    )
                )

        shell.session.tasks.run(tr("Going through the history"), work, done)

    def _ask(self, question: str, answers: Mapping[str, Callable[[], None]]) -> None:
        box = message_box(question)
        box.setParent(self, box.windowFlags())
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.setIcon(QMessageBox.Icon.Question)
        for text, do in answers.items():
            answer = box.addButton(text, QMessageBox.ButtonRole.AcceptRole)
            answer.clicked.connect(lambda _=False, chosen=do: chosen())
        box.setDefaultButton(box.addButton(QMessageBox.StandardButton.Cancel))
        box.open()
