"""Long work in the background, with progress and Cancel."""

import sys
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, Signal
from shiboken6 import isValid

from workbench.errors import Cancelled, WorkbenchError, memory_shortage_refused
from workbench.gui.i18n import tr
from workbench.messages import Progress, say

Result = TypeVar("Result")
_REPORT_SECONDS = 0.08


@dataclass(eq=False)
class Task:
    title: str
    """Empty for work that shows no progress."""
    done: Callable[[Any], object] | None
    refused: Callable[[WorkbenchError], object] | None
    owner: QObject | None
    stage: str = ""
    steps: tuple[int, int] = (0, 0)
    cancelled: bool = False

    def cancel(self) -> None:
        """Ask the work to stop. Takes effect at the work's next call of `progress`."""
        self.cancelled = True


class Tasks(QObject):
    changed = Signal()
    """A task began, advanced or ended."""
    refused = Signal(str)
    _advanced = Signal()
    _ended = Signal(object, object, object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.running: list[Task] = []
        self._pool = ThreadPoolExecutor(4, "task")
        self._closed = False
        self._advanced.connect(self.changed, Qt.ConnectionType.QueuedConnection)
        self._ended.connect(self._end, Qt.ConnectionType.QueuedConnection)

    def run(
        self,
        title: str,
        work: Callable[[Progress], Result],
        done: Callable[[Result], object] | None = None,
        refused: Callable[[WorkbenchError], object] | None = None,
        owner: QObject | None = None,
    ) -> Task:
        """`work` runs in another thread and must not touch Qt; `done` and `refused` run in ours.

        Without `refused`, a refusal is shown in the window's banner and Cancel passes silently.
        If `owner`, such as a dialog, has been deleted meanwhile, neither is called.
        """
        task = Task(title, done, refused, owner)
        if not self._closed:
            self.running.append(task)
            self._pool.submit(self._work, task, work)
            self.changed.emit()
        return task

    def close(self) -> None:
        """Cancel everything, and wait until it has stopped."""
        self._closed = True
        for task in self.running:
            task.cancel()
        self._pool.shutdown(cancel_futures=True)
        self.running.clear()

    def _work(self, task: Task, work: Callable[[Progress], object]) -> None:
        reported = 0.0

        def progress(stage: str, done: int, total: int) -> None:
            nonlocal reported
            if task.cancelled:
                raise Cancelled(say("Cancelled."))
            task.stage, task.steps = stage, (done, total)
            if task.title and time.monotonic() - reported > _REPORT_SECONDS:
                reported = time.monotonic()
                self._advanced.emit()

        try:
            with memory_shortage_refused():
                self._ended.emit(task, [work(progress)], None)
        except Exception as error:
            self._ended.emit(task, [], error)

    def _end(self, task: Task, results: list[object], error: Exception | None) -> None:
        if self._closed:
            return
        if task.owner is not None and not isValid(task.owner):
            task.done = task.refused = None
        try:
            if isinstance(error, WorkbenchError):
                if task.refused:
                    task.refused(error)
                elif not isinstance(error, Cancelled):
                    raise error
            elif error:
                sys.excepthook(type(error), error, error.__traceback__)
            elif task.done:
                task.done(results[0])
        except WorkbenchError as refusal:
            self.refused.emit(tr(refusal.message))
        finally:
            if task in self.running:
                self.running.remove(task)
            self.changed.emit()


class LatestTask:
    """Background work of which only the latest run matters, such as a search as one types."""

    def __init__(self, tasks: Tasks, owner: QObject | None = None) -> None:
        self._tasks, self._owner = tasks, owner
        self._task: Task | None = None

    @property
    def running(self) -> bool:
        """Whether an outcome is still to come."""
        return self._task in self._tasks.running

    def run(
        self,
        title: str,
        work: Callable[[Progress], Result],
        done: Callable[[Result], object],
        refused: Callable[[WorkbenchError], object] | None = None,
    ) -> None:
        """As `Tasks.run`, after abandoning the earlier run."""

        def ending(then: Callable[[Any], object]) -> Callable[[Any], object]:
            def ended(outcome: object) -> None:
                self._task = None
                then(outcome)

            return ended

        self.abandon()
        self._task = self._tasks.run(
            title, work, ending(done), ending(refused) if refused else None, self._owner
        )

    def abandon(self) -> None:
        """Cancel the run under way, and tell nobody how it ends."""
        if task := self._task:
            task.cancel()
            task.done, task.refused, self._task = None, lambda _: None, None
