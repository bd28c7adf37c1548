"""The refusals that a user may meet. Each carries one plain message that names the cause."""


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
