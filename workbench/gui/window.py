"""The main window: the shell with every feature installed."""

import sys
from importlib import import_module

from PySide6.QtGui import QAction, QIcon

from workbench.bundled import bundled
from workbench.gui import files, lexicon, project, review, rules, study, transcription
from workbench.gui.frame import appearance, help, history, keyboard, text_details, workspaces
from workbench.gui.i18n import tr
from workbench.gui.lexicon import learning
from workbench.gui.session import Session
from workbench.gui.shell import Shell
from workbench.operations.open_workspace import OpenWorkspace

_FEATURES = (
    history, files, review, lexicon, rules, study, learning, transcription, text_details,
    project, workspaces, appearance, help, keyboard,
)  # fmt: skip
"""In the order of their tabs and menu items."""


def make_window(workspace: OpenWorkspace, language: str = "la") -> Shell:
    """The main window on a workspace. The window takes the workspace over, and closes it."""
    workspace.claim()
    if sys.platform == "win32":
        # Its font library waits for Python's lock while it holds Windows's loader lock. Loaded by
        # the first chart's task, with other threads at work, it could freeze the window for good.
        import_module("matplotlib.ft2font")
    shell = Shell(Session(workspace, language))
    shell.setWindowIcon(QIcon(str(bundled("resources", "icons", "workbench.svg"))))
    for feature in _FEATURES:
        feature.install(shell)
    shell.menus["file"].addSeparator()
    shell.add_action("file", "quit", tr("&Quit"), shell.close, "Ctrl+Q")
    _set_menu_roles(shell)
    if shell.tabs.count():
        shell.show_screen("review")
    shell.session.resume()
    return shell


def _set_menu_roles(shell: Shell) -> None:
    """Say which items a Mac moves to the application's menu. Qt would guess from their words."""
    for menu in shell.menus.values():
        for action in menu.actions():
            action.setMenuRole(QAction.MenuRole.NoRole)
    shell.actions_by_name["about"].setMenuRole(QAction.MenuRole.AboutRole)
    shell.actions_by_name["quit"].setMenuRole(QAction.MenuRole.QuitRole)
