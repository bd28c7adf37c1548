"""Errors that nobody expected: logged, shown, and survived."""

import logging
import logging.handlers
import sys
import threading
import traceback
from contextlib import suppress
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QApplication, QMessageBox

from workbench.errors import NO_MEMORY, WorkbenchError
from workbench.gui.i18n import tr


def message_box(text: str) -> QMessageBox:
    box = QMessageBox(QApplication.activeWindow())
    box.setIcon(QMessageBox.Icon.Warning)
    box.setWindowTitle(tr("Philologist's workbench"))
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    return box


class Failures(QObject):
    refused = Signal(str)
    """A refusal that no screen caught. It needs no log."""
    _failed = Signal(str)

    def __init__(self, log: Path) -> None:
        super().__init__()
        self.log = log
        self.box: QMessageBox | None = None
        self._failed.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def install(self) -> None:
        sys.excepthook = self.report
        threading.excepthook = lambda e: self.report(e.exc_type, e.exc_value, e.exc_traceback)

    def report(
        self, kind: type[BaseException], error: BaseException | None, trace: TracebackType | None
    ) -> None:
        if isinstance(error, WorkbenchError):
            self.refused.emit(tr(error.message))
            return
        if isinstance(error, MemoryError):
            self.refused.emit(tr(NO_MEMORY))
            return
        details = "".join(traceback.format_exception(kind, error, trace))
        with suppress(OSError):  # the dialog shows the details even if the disk takes no log
            self.log.parent.mkdir(parents=True, exist_ok=True)
            handler = logging.handlers.RotatingFileHandler(self.log, "a", 1_000_000, 2, "utf-8")
            handler.setFormatter(logging.Formatter("%(asctime)s %(message)s"))
            handler.emit(logging.makeLogRecord({"msg": details}))
            handler.close()
        self._failed.emit(details)

    def _show(self, details: str) -> None:
        if self.box and self.box.isVisible():
            return  # an error while painting would otherwise open dialogs without end
        self.box = message_box(
            tr(
                "Something went wrong in the workbench. All that you had decided is stored, and"
                " you can go on.\n\nThe details are in {log}.",
                log=str(self.log),
            )
        )
        self.box.setParent(None, self.box.windowFlags())
        self.box.setDetailedText(details)
        self.box.setModal(False)
        self.box.show()
