"""Handing one text over to a colleague, as a workspace of its own."""

import shutil
import tempfile
from pathlib import Path
from typing import BinaryIO

from workbench.operations.installation import stamp_setting
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.study.corpora import Study
from workbench.store.copying import write_alone


def hand_over(workspace: OpenWorkspace, text_id: int, target: Path) -> None:
    """The file appears whole or not at all, and replaces no workspace."""
    with Study(workspace).file(target) as file:
        write_workspace(workspace, text_id, file)


def write_workspace(workspace: OpenWorkspace, text_id: int, file: BinaryIO) -> None:
    # Without their stamps, the languages are compiled again by whoever opens the file.
    stamps = [stamp_setting(code) for code in workspace.languages()]
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        made = Path(folder, "text.sqlite")
        write_alone(workspace.store, text_id, made, stamps)
        with made.open("rb") as finished:
            shutil.copyfileobj(finished, file)
