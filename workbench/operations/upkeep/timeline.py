"""Moving through a workspace's history, and taking single steps out of it or back into it."""

from collections.abc import Iterable, Sequence

from workbench.errors import InvalidValue
from workbench.messages import Progress, no_progress, say
from workbench.operations.open_workspace import OpenWorkspace
from workbench.store.backups import BEFORE_RETURN
from workbench.store.history import DONE, Action, Change, HistoryStep
from workbench.store.layers import PREFIX
from workbench.store.replay import Replay, net, reshapes


class Timeline:
    def __init__(self, workspace: OpenWorkspace) -> None:
        self._workspace, self._history = workspace, workspace.store.history
        self.entries = self._history.entries
        self.to_undo, self.to_redo = self._history.to_undo, self._history.to_redo
        self.set_aside_by = self._history.set_aside_by

    def undone_by_return(self, entry: HistoryStep, progress: Progress = no_progress) -> list[str]:
        """What `return_to` would undo, a line for each kind of work, if anything."""
        later = self._history.done_after(entry)
        if not later:
            return []
        changes = net(self._changes(later, progress))
        words = [change for change in changes if change.table == "words"]
        texts = self._workspace.store.texts
        added = [c.key["id"] for c in changes if c.table == "texts" and _shows_text(c)]
        counts = {
            say("Steps: {count}", count=len(later)): True,
            say(
                "Texts added since: {titles}",
                titles=", ".join(texts.header(text_id).title for text_id in added),
            ): bool(added),
            say("Words decided or changed: {count}", count=len(words)): bool(words),
            say("Changes to the lexicon and rules"): any(
                change.table.startswith(PREFIX) for change in changes
            ),
            say("What the ranker learned"): any(change.table == "settings" for change in changes),
        }
        return [line for line, applies in counts.items() if applies]

    def return_to(self, entry: HistoryStep, progress: Progress = no_progress) -> None:
        """Undo or redo until this is the last step done. A backup precedes any undoing."""
        if (last := self.to_undo()) and last.id > entry.id:
            self._workspace.back_up_before(BEFORE_RETURN, progress)
        while (last := self.to_undo()) and last.id > entry.id:
            progress(say("Undoing"), 0, 0)
            self._workspace.undo()
        while (following := self.to_redo()) and following.id <= entry.id:
            progress(say("Redoing"), 0, 0)
            self._workspace.redo()

    def withdraw(self, entry: HistoryStep, progress: Progress = no_progress) -> int:
        """Take back one step, as a new one. Returns how many of its changes later work kept."""
        description = say("Withdraw: {step}", step=entry.description)
        with self._workspace.action(description, entry.text_id, entry.word_id) as action:
            if entry not in self.entries(1, entry.id + 1) or entry.state != DONE:
                raise InvalidValue(say("That step has been undone already."))
            replay = Replay(action, net(self._changes(self._history.done_after(entry), progress)))
            replay.apply([change.reversed() for change in reversed(self._history.changes(entry))])
            if not action.changes:
                raise InvalidValue(
                    say("Nothing was withdrawn: later work has replaced that step, or rests on it.")
                )
            self._keep_texts_usable(action)
        return len(replay.passed_over)

    def bring_back(self, entries: Sequence[HistoryStep], progress: Progress = no_progress) -> int:
        """Make again, as one new step, steps that were set aside together, the oldest first.

        Returns how many of their changes gave way to later work.
        """
        first, last = entries[0], entries[-1]
        description = (
            say("Bring back: {step}", step=first.description)
            if first == last
            else say("Bring back {count} steps", count=len(entries))
        )
        with self._workspace.action(description, last.text_id, last.word_id) as action:
            # The steps knew the words as those before them had left them.
            missing = net(self._changes(self._history.undone_before(first), progress))
            later = net(self._changes(self._history.done_after(last), progress))
            replay = Replay(action, [*filter(reshapes, missing), *later])
            for done, entry in enumerate(entries):
                progress(say("Redoing"), done, len(entries))
                replay.apply(self._history.changes(entry))
            if not action.changes:
                raise InvalidValue(
                    say("Nothing was brought back: it is there already, or later work bars it.")
                )
            self._keep_texts_usable(action)
        return len(replay.passed_over)

    def _changes(self, entries: Sequence[HistoryStep], progress: Progress) -> Iterable[Change]:
        for done, entry in enumerate(entries):
            progress(say("Going through the history"), done, len(entries))
            yield from self._history.changes(entry)

    def _keep_texts_usable(self, action: Action) -> None:
        """See to the texts that a step brings back.

        Each needs its language, and a title of its own: a later text may have taken that.
        """
        workspace = self._workspace
        changed = {change.key["id"] for change in action.changes if change.table == "texts"}
        for info in workspace.texts():
            if info.language not in workspace.languages():
                raise InvalidValue(
                    say("That would leave {title} without its language.", title=info.title)
                )
            if info.id in changed and sum(t.title == info.title for t in workspace.texts()) > 1:
                workspace.store.texts.set(action, info.id, title=workspace.free_title(info.title))


def _shows_text(change: Change) -> bool:
    return bool(change.before and change.before.get("removed"))
