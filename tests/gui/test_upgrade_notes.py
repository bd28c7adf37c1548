"""After an upgrade, the commands and the window say what became of the user's changes."""

import sqlite3
from contextlib import closing

import pytest
from PySide6.QtWidgets import QDialog

from tests.thin_latin import thin_latin, workspace_path  # noqa: F401
from workbench.languages import shipped_language
from workbench.morphology.tables.core import UNITS
from workbench.operations.installation import stamp_setting
from workbench.operations.open_workspace import OpenWorkspace
from workbench.store import backups
from workbench.store.layers import Edit


@pytest.fixture(autouse=True)
def upgrade(workspace_path, monkeypatch):  # noqa: F811
    """The user deleted ROSA and edited NAVTA. The next version respells one and drops the other."""
    with closing(OpenWorkspace()) as workspace:
        lemmas = workspace.engine("la").lexicon.lemmas
        rose, sailor = lemmas["ROSA"][0], lemmas["NAVTA"][0]
        edits = [Edit(UNITS, rose, None), Edit(UNITS, sailor, sailor._replace(gloss="mine"))]
        with workspace.action("Edit") as action:
            workspace.store.tables.apply(action, "la", edits)
        workspace.store.settings.set(stamp_setting("la"), "an older version")
    newer = {UNITS: [rose._replace(lemma="RHOSA")]}
    monkeypatch.setattr(type(shipped_language("la")), "compile_dictionary", lambda *_: newer)


def test_the_commands_warn_until_the_notes_are_read(run, workspace_path):  # noqa: F811
    for _ in range(2):
        result = run("lexicon", "export", "--own")
        assert "Carried over: 1. To check: 1." in result.stderr
    assert "RHOSA" in result.stdout
    (backup,) = [b for b in backups.listed(workspace_path) if b.reason == backups.BEFORE_UPGRADE]
    with closing(sqlite3.connect(backup.path)) as before:
        deleted = before.execute("select lemma from lexicon_units where _deleted").fetchall()
    assert deleted == [("ROSA",)]
    doubt, followed = run("lexicon", "upgrade-notes").stdout.splitlines()
    assert doubt.startswith("To check") and "NAVTA" in doubt
    assert followed.startswith("Still deleted") and "RHOSA" in followed
    assert "upgrade" not in run("lexicon", "export", "--own").stderr


def test_the_window_announces_and_lists_them(window):
    assert window.banner.isVisible() and "To check: 1" in window.banner.message.text()
    window.actions_by_name["upgrade notes"].trigger()
    shown = window.findChild(QDialog).list
    assert [shown.topLevelItem(n).text(2).split()[1] for n in range(2)] == ["NAVTA", "ROSA"]
