"""The keys on a Mac. The window names its keys as on Windows and Linux, and they are changed here.

Qt itself takes Ctrl for ⌘ and Alt for ⌥.
"""

import sys
from collections.abc import Sequence

from PySide6.QtCore import QEvent, QKeyCombination, QObject, Qt
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import QApplication, QListWidget, QTreeWidget, QWidget

ON_MAC = sys.platform == "darwin"
_INSTEAD = {
    # The key labelled delete is Qt's Backspace. Most Macs have no Del, and none has Ins.
    "Del": ("Backspace", "Del"),
    "Shift+Del": ("Shift+Backspace", "Shift+Del"),
    "Ins": ("Ctrl+N",),
    # ⌘H hides the application. ⌘Y is the history in Safari, and is never Redo.
    "Ctrl+H": ("Ctrl+Y",),
    "Ctrl+Y": (),
    # ⌘G finds the next.
    "F3": ("Ctrl+G", "F3"),
    "Shift+F3": ("Ctrl+Shift+G", "Shift+F3"),
    "Ctrl+G": ("Ctrl+L",),
}


def shortcuts(keys: str | Sequence[str]) -> list[QKeySequence]:
    """What stands for these keys on this computer."""
    names = [keys] if isinstance(keys, str) else keys
    if ON_MAC:
        names = [each for name in names for each in _INSTEAD.get(name, (name,))]
    return [QKeySequence(name) for name in dict.fromkeys(names)]


def is_pressed(event: QKeyEvent, keys: str | Sequence[str]) -> bool:
    held = event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier
    return QKeySequence(QKeyCombination(held, Qt.Key(event.key()))) in shortcuts(keys)


def as_labelled(said: str) -> str:
    """A translated sentence, with Ctrl and Alt as this computer's keyboard shows them."""
    return said.replace("Ctrl+", "⌘").replace("Alt+", "⌥") if ON_MAC else said


def confine(action: QAction, widget: QWidget) -> None:
    """Make a menu item's keys work only while `widget` has the focus.

    A Mac's menu bar is the system's, which knows nothing of a shortcut's context: Space in any list
    would accept a sentence. So there the widget takes the keys, and the item only names them.
    """
    here = Qt.ShortcutContext.WidgetShortcut
    if not ON_MAC:
        action.setShortcutContext(here)
        widget.addAction(action)
        return
    key = QShortcut(widget)
    key.setKeys(action.shortcuts())
    key.setContext(here)
    key.setAutoRepeat(action.autoRepeat())
    key.activated.connect(action.trigger)
    shown = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
    action.setText(f"{action.text()}  ({shown})")
    action.setShortcuts([])


class ReturnActivates(QObject):
    """Makes Return open a list's line. On a Mac, Qt keeps that key for renaming."""

    def watch_focus(self) -> None:
        if isinstance(focused := QApplication.focusWidget(), QListWidget | QTreeWidget):
            focused.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if (
            isinstance(event, QKeyEvent)
            and event.type() == QEvent.Type.KeyPress
            and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
            and isinstance(watched, QListWidget | QTreeWidget)
            and watched.hasFocus()
            and watched.currentIndex().isValid()
        ):
            watched.activated.emit(watched.currentIndex())
        return False
