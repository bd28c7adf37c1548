"""The philologist's workbench. What this module exports is the whole public API."""

from workbench.errors import WorkbenchError
from workbench.workspace import Workspace

__all__ = ["WorkbenchError", "Workspace"]
