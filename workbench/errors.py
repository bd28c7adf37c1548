"""The refusals that a user may meet. Each carries one plain message that names the cause."""

import traceback
from collections.abc import Iterator
from contextlib import contextmanager

from workbench.messages import say


class WorkbenchError(Exception):
    """Something was refused, and nothing was changed."""

    @property
    def message(self) -> str:
        return str(self) if len(self.args) != 1 else self.args[0]


class InvalidValue(WorkbenchError):
    """A tag, pattern, rule, table row or other typed value is not well formed."""


class UnreadableFile(WorkbenchError):
    """A file is missing, empty, damaged, too large or of no known format."""


class ExportRefused(WorkbenchError):
    """An export could not be written as asked."""


class NotFound(WorkbenchError):
    """No text, language or row has that name."""


class MissingDictionary(WorkbenchError):
    """The package that holds a language's dictionary is not installed."""


class UnusableWorkspace(WorkbenchError):
    """The workspace is damaged, read-only, on a full disk, too new, or no workspace at all."""


class DamagedWorkspace(UnusableWorkspace):
    """SQLite cannot read the workspace."""


class WorkspaceInUse(UnusableWorkspace):
    """Another window or command is changing the workspace."""


class Cancelled(WorkbenchError):
    """The user stopped a long task."""


class OutOfMemory(WorkbenchError):
    """The computer has too little memory left for the work."""


NO_MEMORY = say(
    "There is not enough memory for this. Close other programs, or divide the text into several"
    " files. All that you had decided is stored."
)


@contextmanager
def memory_shortage_refused() -> Iterator[None]:
    """Turns a `MemoryError` into a refusal. Also a decorator."""
    try:
        yield
    except MemoryError as error:
        traceback.clear_frames(error.__traceback__)  # they hold what filled the memory
        raise OutOfMemory(NO_MEMORY) from None
