"""The philologist's workbench. What this module exports is the whole public API."""

from typing import TYPE_CHECKING

from workbench.errors import WorkbenchError

__all__ = ["WorkbenchError", "Workspace"]

if TYPE_CHECKING:
    from workbench.workspace import Workspace
else:

    def __getattr__(name: str) -> object:
        """Imported late, so that `__main__` can prepare the process first."""
        if name != "Workspace":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from workbench.workspace import Workspace

        return Workspace
