"""Making a workspace smaller by deleting its removed texts and its old history."""

from collections.abc import Mapping
from datetime import UTC, datetime, timedelta
from typing import NamedTuple

from workbench.messages import Progress, no_progress, say
from workbench.operations.open_workspace import OpenWorkspace
from workbench.store import purge as stored
from workbench.store.backups import BEFORE_PURGE

DAYS_KEPT, MOST_DAYS = 30, 9999


class Purge(NamedTuple):
    """What a purge would delete."""

    texts: Mapping[int, str]
    last_step: int
    steps: int

    @property
    def summary(self) -> list[str]:
        titles = ", ".join(self.texts.values()) or say("no text")
        return [
            say("Removed texts to delete, with their decisions: {titles}.", titles=titles),
            say("Old steps to delete from the history: {count}.", count=self.steps),
        ]


def plan(workspace: OpenWorkspace, days_kept: int = DAYS_KEPT) -> Purge:
    database = workspace.store.database
    until = datetime.now(UTC) - timedelta(days=days_kept) if days_kept else None
    return Purge(stored.removed_texts(database), *stored.old_steps(database, until))


def purge(workspace: OpenWorkspace, planned: Purge, progress: Progress = no_progress) -> str:
    """Delete removed texts and old history, and shrink the file.

    Only the backup made first can undo it. Returns a report.
    """
    database = workspace.store.database
    before = stored.size(database)
    backup = workspace.back_up_before(BEFORE_PURGE, progress)
    progress(say("Purging"), 0, 0)
    with workspace.rewriting_history():
        stored.purge(database, planned.texts, planned.last_step)
        stored.shrink(database)
    return say(
        "The workspace went from {before} MB to {after} MB. What it held is in {backup}.",
        before=round(before / 1e6, 1),
        after=round(stored.size(database) / 1e6, 1),
        backup=str(backup),
    )
