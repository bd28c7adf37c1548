"""What the keyboard needs of the whole window."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtWidgets import QApplication, QMenu

from workbench.gui.common import mac
from workbench.gui.i18n import tr
from workbench.gui.shell import Shell


def install(shell: Shell) -> None:
    """Make the whole window usable by keyboard. After the features that make menus."""
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    application.focusChanged.connect(_VisibleFocus(shell).reveal)
    if mac.ON_MAC:
        application.focusChanged.connect(mac.ReturnActivates(shell).watch_focus)
        # Else Tab skips the buttons, which have no Alt keys there either.
        application.styleHints().setTabFocusBehavior(Qt.TabFocusBehavior.TabFocusAllControls)
    shell.menus["edit"].addSeparator()
    stop = shell.add_action(
        "edit", "cancel task", tr("Cancel the running task"), shell.task_bar.cancel, "Ctrl+."
    )
    stop.setEnabled(False)
    shell.task_bar.toggled.connect(stop.setEnabled)
    keeper = _KeysStayInMenu(shell)
    for menu in shell.findChildren(QMenu):
        menu.installEventFilter(keeper)


class _VisibleFocus(QObject):
    """Keeps the keyboard's focus visible.

    Qt shows the focus on a window's buttons and lists only once Tab has been pressed in it.
    """

    def reveal(self) -> None:
        if focused := QApplication.focusWidget():
            focused.window().setAttribute(Qt.WidgetAttribute.WA_KeyboardFocusChange)


class _KeysStayInMenu(QObject):
    """Gives an open menu the keys.

    The grid keeps the focus under an open menu, and its letters would beat the menu's own.
    """

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() != QEvent.Type.ShortcutOverride:
            return False
        event.accept()
        return True
