"""Undo, redo, and the list of all that was done."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QDialogButtonBox, QTreeWidgetItem

from workbench.gui import theme
from workbench.gui.frame.dialogs import ListDialog, local_time
from workbench.gui.i18n import tr
from workbench.gui.shell import Shell
from workbench.gui.widgets import button
from workbench.messages import Progress, say
from workbench.store.history import ABANDONED, DONE, UNDONE, Entry

_PAGE = 500
_QUICK_BYTES = 200_000
"""A step whose record is larger than this is undone in the background."""
_STATES = {DONE: "", UNDONE: say("undone"), ABANDONED: say("undone for good")}


def install(shell: Shell) -> None:
    history = shell.session.bench.store.history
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


def _in_menu(entry: Entry) -> str:
    text = tr(entry.description)
    return (text if len(text) < 50 else text[:48] + "…").replace("&", "&&")


def _step(shell: Shell, forward: bool) -> None:
    session = shell.session
    history = session.bench.store.history
    step = session.bench.redo if forward else session.bench.undo

    def stepped(entry: Entry | None) -> None:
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


def _show_word(shell: Shell, entry: Entry) -> None:
    """Only from the grid: elsewhere the user wants to stay on the screen that they are on."""
    session = shell.session
    listed = any(info.id == entry.text_id for info in session.bench.texts())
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
        self._shell, self._bench = shell, shell.session.bench
        self._entries: list[Entry] = []
        self.return_button = button(tr("&Return to just after this step"), self._return_here)
        self.word_button = button(tr("Show the &word"), self._show_word)
        for each in (self.word_button, self.return_button):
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
        titles = {info.id: info.title for info in self._bench.texts()}
        before = [entry.id for entry in self._entries[-1:]]
        for entry in self._bench.store.history.entries(_PAGE, *before):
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

    def _chosen(self) -> Entry | None:
        row = self.list.currentIndex().row()
        return self._entries[row] if 0 <= row < len(self._entries) else None

    def _enable_buttons(self) -> None:
        entry = self._chosen()
        listed = {info.id for info in self._bench.texts()}
        self.return_button.setEnabled(bool(entry and entry.state != ABANDONED))
        self.word_button.setEnabled(bool(entry and entry.word_id and entry.text_id in listed))

    def _show_word(self) -> None:
        if (entry := self._chosen()) and self.word_button.isEnabled():
            self._shell.session.go_to_word(entry.text_id, entry.word_id)

    def _return_here(self) -> None:
        entry, bench = self._chosen(), self._bench
        if entry:

            def work(progress: Progress) -> None:
                bench.return_to(entry, progress)

            self._shell.session.tasks.run(tr("Going through the history"), work)
