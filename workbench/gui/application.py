"""Starting the window, and moving it from one workspace to another."""

import gc
import signal
import sys
from pathlib import Path

from PySide6.QtCore import QObject, Qt, QTimer, QTranslator
from PySide6.QtWidgets import QApplication

from workbench.errors import DamagedWorkspace, WorkbenchError
from workbench.gui.common.paths import open_path
from workbench.gui.failures import Failures, message_box
from workbench.gui.frame import appearance
from workbench.gui.frame.backups import RecoveryDialog
from workbench.gui.i18n import install_translators, tr
from workbench.gui.project import signing
from workbench.gui.session import window_settings
from workbench.gui.shell import Shell
from workbench.gui.window import make_window
from workbench.operations.open_workspace import OpenWorkspace, default_path, home
from workbench.operations.upkeep import safekeeping
from workbench.workspace_files import is_database, name_in_use

_COLLECTION_MILLISECONDS = 3000
_WORKSPACE_SUFFIXES = (".sqlite", ".db")


class Launcher(QObject):
    """Owns the one window."""

    def __init__(self, application: QApplication, language: str = "la") -> None:
        super().__init__()
        self._application, self._language = application, language
        self._translators: list[QTranslator] = []
        self.window: Shell | None = None
        self.translate()

    def translate(self) -> None:
        for translator in self._translators:
            self._application.removeTranslator(translator)
        chosen = str(window_settings().value(appearance.INTERFACE, ""))
        self._translators = install_translators(self._application, chosen)

    def open(self, path: Path) -> None:
        """Show a window on this workspace. The old one closes only once the new one can open."""
        old = self.window
        if old and old.session.workspace.path == (name_in_use(path) or path.resolve()):
            self._close_window()
        workspace = OpenWorkspace(path)
        try:
            workspace.language(self._language)
            safekeeping.reserve_for_window(workspace)
        except WorkbenchError:
            workspace.close()
            raise
        self._close_window()
        self.translate()
        self.window = make_window(workspace, self._language)
        self._language = "la"
        queued = Qt.ConnectionType.QueuedConnection
        self.window.workspace_requested.connect(self._switch, queued)
        self.window.restore_requested.connect(self._restore, queued)
        signing.ask_once(self.window)
        appearance.show_within_screen(self.window)

    def refuse(self, message: str) -> None:
        if self.window:
            self.window.banner.announce(message)
        else:
            print(message, file=sys.stderr)
            message_box(message).exec()

    def _close_window(self) -> None:
        if self.window:
            window, self.window = self.window, None
            self._application.setQuitOnLastWindowClosed(False)
            window.close()
            window.deleteLater()
            self._application.setQuitOnLastWindowClosed(True)

    def _switch(self, path: Path) -> None:
        try:
            self._open_or_recover(path)
        except WorkbenchError as error:
            self.refuse(tr(error.message))
            if not self.window:
                self._application.exit(1)

    def _restore(self, backup: Path) -> None:
        """Restore a backup.

        With the window closed, so that nothing of the old state is written over the new.
        """
        assert self.window is not None
        path = self.window.session.workspace.path
        self._close_window()
        refusal = ""
        try:
            safekeeping.restore(path, backup)
        except WorkbenchError as error:
            refusal = tr(error.message)
        self._switch(path)
        if refusal:
            self.refuse(refusal)
        elif self.window:
            self.window.session.tell(tr("The backup was restored."))

    def start(self, path: Path) -> bool:
        """Open the first window, or say why not."""
        try:
            self._open_or_recover(path)
        except WorkbenchError as error:
            self.refuse(tr(error.message))
        return self.window is not None

    def _open_or_recover(self, path: Path) -> None:
        """Open a workspace, or help to recover it.

        A damaged workspace is offered each of its sound backups.
        """
        try:
            self.open(path)
        except DamagedWorkspace as error:
            sound = safekeeping.sound(path)
            if not sound:
                raise
            dialog = RecoveryDialog(self.window, tr(error.message), sound)
            backup = dialog.chosen() if dialog.exec() else None
            dialog.deleteLater()
            if not backup:
                raise
            safekeeping.restore(path, backup)
            self.open(path)


def _collect_garbage_here(application: QApplication) -> None:
    """Collect garbage in the window's thread only.

    A collection in a task's thread could destroy a Qt object there, which crashes. Young objects
    are enough: a full collection would scan the whole lexicon and text between two keys.
    """
    gc.disable()
    timer = QTimer(application, interval=_COLLECTION_MILLISECONDS)

    def collect() -> None:
        if gc.get_count()[0] > 200_000:
            gc.freeze()  # a lexicon or text was just loaded
        gc.collect(1)

    timer.timeout.connect(collect)
    timer.start()


def run(file: Path | None, workspace: Path | None, language: str) -> int:
    application = QApplication(sys.argv[:1])
    application.setApplicationName("philologists-workbench")
    application.setStyle(appearance.Style())
    appearance.apply_theme()
    application.styleHints().colorSchemeChanged.connect(appearance.apply_theme)
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    sys.setswitchinterval(0.001)  # so that a key does not wait long for a busy task's thread
    _collect_garbage_here(application)
    launcher = Launcher(application, language)
    failures = Failures(home() / "errors.log")
    failures.refused.connect(launcher.refuse)
    failures.install()
    if file and file.exists() and (is_database(file) or file.suffix in _WORKSPACE_SUFFIXES):
        file, workspace = None, file
    if not launcher.start(workspace or default_path()):
        return 1
    if file and launcher.window:
        open_path(launcher.window, file)
    return application.exec()
